namespace NanoPlc.Tests;

/// <summary>An adapter with two connections, and a scanner that owns the first.</summary>
internal static class IoLine
{
    public const string Variables = "a, b, c, d, state, why : INT; online : BOOL;";
    public const string Body = "c := a + 1; d := b + 1;";
    public const string Settings = """
        refusal = 'why'
        [ethernet-ip.connection.line]
        received = ['a', 'b']
        sent = ['c', 'd']
        state = 'state'
        online = 'online'
        [ethernet-ip.connection.other]
        received = ['D0']
        [ethernet-ip.on-loss]
        a = 20
        b = 'hold'
        [ethernet-ip.stop]
        d = 9
        """;

    public static Opening Owner { get; } = new();

    public static AdapterRig Rig() => new(Variables, Body, Settings);

    public static PlayedScanner Running(AdapterRig rig, Opening? opening = null)
    {
        var scanner = rig.Scanner();
        scanner.Open(opening ?? Owner);
        scanner.Run("0500 0600");
        rig.Plc.Expect("a=5 b=6 state=1 online=1");
        return scanner;
    }
}
