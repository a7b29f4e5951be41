namespace NanoPlc.Fuzz;

/// <summary>One part of an input. A mark parts two, and not a length, so that a byte more or less changes only one message.</summary>
internal sealed record Step(int Kind, byte[] Bytes)
{
    private const int MostSteps = 64;

    private static ReadOnlySpan<byte> Mark => [0xD5, 0x1E, 0xAF];

    /// <summary>0 beyond its end.</summary>
    public int this[int at] => at < Bytes.Length ? Bytes[at] : 0;

    public static List<Step> AllIn(ReadOnlySpan<byte> input)
    {
        List<Step> steps = [];
        foreach (var range in input.Split(Mark))
        {
            if (input[range] is [var kind, .. var bytes] && steps.Count < MostSteps)
            {
                steps.Add(new Step(kind, bytes.ToArray()));
            }
        }

        return steps;
    }

    public static byte[] Join(params IEnumerable<Step> steps) =>
        [.. steps.SelectMany(step => (byte[])[(byte)step.Kind, .. step.Bytes, .. Mark])];

    /// <summary>Mostly changes the bytes of one step, and else adds a step, drops one, or changes any bytes.</summary>
    public static byte[] Mutate(byte[] input, byte[] other, Random random)
    {
        var (steps, others) = (AllIn(input), AllIn(other));
        if (steps.Count == 0 || others.Count == 0 || random.Next(8) == 0)
        {
            return ByteMutator.Mutate(input, other, random);
        }

        do
        {
            var (at, borrowed) = (random.Next(steps.Count), others[random.Next(others.Count)]);
            switch (random.Next(10))
            {
                case 0 or 1:
                    steps.Insert(at + 1, borrowed);
                    break;
                case 2:
                    steps.Insert(at + 1, steps[random.Next(steps.Count)]);
                    break;
                case 3 when at > 0:
                    steps.RemoveAt(at);
                    break;
                default:
                    steps[at] = steps[at] with { Bytes = ByteMutator.Mutate(steps[at].Bytes, borrowed.Bytes, random) };
                    break;
            }
        } while (random.Next(3) == 0);

        return Join(steps);
    }

    public static Step Of<T>(T kind, string hex = "")
        where T : struct, Enum => Of(kind, Hex(hex));

    public static Step Of<T>(T kind, byte[] bytes)
        where T : struct, Enum => new((int)(object)kind, bytes);

    public static byte[] Hex(string digits) => Convert.FromHexString(digits.Replace(" ", string.Empty, StringComparison.Ordinal));

    public T As<T>()
        where T : struct, Enum => Kinds<T>.All[Kind % Kinds<T>.All.Length];

    public byte[] From(int at) => Bytes[Math.Min(at, Bytes.Length)..];

    private static class Kinds<T>
        where T : struct, Enum
    {
        public static readonly T[] All = Enum.GetValues<T>();
    }
}
