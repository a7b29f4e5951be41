namespace NanoPlc.Tests;

/// <summary>Programs that retain their variables, and save them often.</summary>
internal static class RetainingPrograms
{
    public const string Often = "retain.interval = '100ms'";

    // Every scan leaves all of these in step, so values of two scans cannot pass for those of one.
    public static readonly byte[] InStep = Retaining(
        "n : DINT; table : ARRAY[1..20] OF DINT; r : REAL; wide : LINT;",
        "n := n + 1; FOR i := 1 TO 20 DO table[i] := n * i; END_FOR; r := TO_REAL(n); wide := -n; D1000 := TO_INT(n); plain := plain + 1;"
    );

    public static byte[] Retaining(string variables, string body) =>
        Sources.Image(
            ("main.st", $"PROGRAM Main VAR RETAIN {variables} END_VAR VAR i, plain : INT; END_VAR\n{body}\nEND_PROGRAM"),
            ("plc.toml", Often)
        );

    public static long ScanOf(TestPlc plc)
    {
        long n = plc.Number("n");
        Assert.Equal(PlcState.Run, plc.Status.State);
        plc.Expect($"table[1]={n} table[20]={20 * n} r={n}.0 wide={-n} D1000={n}");
        return n;
    }
}
