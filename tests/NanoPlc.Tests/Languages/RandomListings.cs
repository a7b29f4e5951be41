namespace NanoPlc.Tests;

/// <summary>Ladders of every shape that a listing can have.</summary>
internal static class RandomListings
{
    // Few elements, so that coils often change the contacts of their own rung.
    public static readonly string[] Inputs = ["X0", "X1", "X2", "X3"];
    public static readonly string[] Relays = ["M0", "M1", "M2", "Y0", "Y1", "S0"];
    public static readonly string[] Words = ["D0", "D1", "R0"];
    public static readonly string Reserved =
        $"plc.reserve = [{string.Join(", ", Inputs.Concat(Relays).Concat(Words).Select(name => $"'{name}'"))}]";

    public static List<string> Listing(Random random) =>
        [.. Enumerable.Range(0, 4).SelectMany(_ => Block(random, 2).Concat(Tail(random, 3)))];

    public static List<string> Flow(Random random, int level, string label) =>
        [
            .. Enumerable
                .Range(0, random.Next(2, 4))
                .SelectMany<int, string>(part =>
                {
                    string own = $"{label}{part}";
                    List<string> Inner() => Flow(random, level + 1, own);
                    return (level == 3 ? 0 : random.Next(6)) switch
                    {
                        3 => [.. Block(random, 1), $"MC N{level}", .. Inner(), $"MCR N{level}"],
                        4 => [.. Block(random, 1), $"CJ {own}", .. Inner(), $"LBL {own}"],
                        5 => [$"FOR {random.Next(4)}", .. Inner(), "NEXT"],
                        _ => [.. Block(random, 1), .. Tail(random, 1)],
                    };
                }),
        ];

    public static string Contact(Random random, string joint)
    {
        if (random.Next(5) == 0)
        {
            return $"{joint}{random.Pick("=", "<>", "<", "<=", ">", ">=")} {Word(random)} {Word(random)}";
        }

        return $"{(joint + random.Pick("", "", "I", "P", "F")).Replace("ANDI", "ANI", StringComparison.Ordinal)} {random.Pick([.. Inputs, .. Relays])}";
    }

    private static string Word(Random random) => random.Pick([.. Words, "0", "1", "-7", "32767"]);

    private static List<string> Block(Random random, int depth) => [Contact(random, "LD"), .. Extension(random, depth)];

    private static List<string> Extension(Random random, int depth) =>
        [
            .. Enumerable
                .Range(0, random.Next(3))
                .SelectMany(_ =>
                    random.Next(8) switch
                    {
                        < 2 when depth > 0 => Block(random, depth - 1).Append(random.Pick("ANB", "ORB")),
                        2 => [random.Pick("INV", "INV", "MEP", "MEF")],
                        _ => [Contact(random, random.Pick("AND", "OR"))],
                    }
                ),
        ];

    private static List<string> Tail(Random random, int depth)
    {
        List<string> Branch() => [.. Extension(random, 1), .. Tail(random, depth - 1)];
        List<string> outputs =
        [
            .. Enumerable
                .Range(0, random.Next(1, 3))
                .Select(_ =>
                    random.Next(8) switch
                    {
                        < 5 => $"{random.Pick("OUT", "OUT", "OUT", "SET", "SET", "RST", "RST", "PLS", "PLF")} {random.Pick(Relays)}",
                        5 => $"{random.Pick("ADD", "SUB", "WXOR")} {Word(random)} {Word(random)} {random.Pick(Words)}",
                        6 => $"MOV {Word(random)} {random.Pick(Words)}",
                        _ => $"INCP {random.Pick(Words)}",
                    }
                ),
        ];
        return (depth == 0 ? 0 : random.Next(5)) switch
        {
            2 => [.. outputs, .. Branch()],
            3 => ["MPS", .. Branch(), "MPP", .. Branch()],
            4 => ["MPS", .. Branch(), "MRD", .. Branch(), "MPP", .. Branch()],
            _ => outputs,
        };
    }
}
