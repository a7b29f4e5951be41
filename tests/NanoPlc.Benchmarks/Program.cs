using NanoPlc.Benchmarks;

// Counts are the same on every machine, so only they decide the exit code.
if (args is ["--modbus"])
{
    ModbusFigures.Print();
    return 0;
}

if (args is ["--jitter", .. var rest] && JitterFigures.SecondsOf(rest) is { } seconds)
{
    JitterFigures.Print(seconds);
    return 0;
}

if (args is ["--axes"])
{
    CoordinatedFigures.PrintTimes();
    return CoordinatedFigures.PrintCounts() ? 0 : 1;
}

if (args is ["--ethercat"])
{
    return EtherCatFigures.PrintTimes() & EtherCatFigures.PrintCounts() ? 0 : 1;
}

if (args is ["--ethernet-ip"])
{
    return AdapterFigures.Print(withTimes: true) ? 0 : 1;
}

if (args is not ([] or ["--counts"]))
{
    Console.Error.WriteLine(
        "The options are --counts, which leaves out the timings, and --modbus, --axes, --ethercat, --ethernet-ip and --jitter [SECONDS], which measure only those."
    );
    return 2;
}

bool countsHold =
    CilFigures.Print() & MotionFigures.Print() & CoordinatedFigures.PrintCounts() & EtherCatFigures.PrintCounts() & ThumbFigures.Print();
countsHold &= AdapterFigures.Print(withTimes: args.Length == 0);
PathFigures.Print();
if (args.Length == 0)
{
    CoordinatedFigures.PrintTimes();
    EtherCatFigures.PrintTimes();
    StatementFigures.Print();
    FeatureFigures.Print();
    PeerFigures.Print();
    ModbusFigures.Print();
    CompileFigures.Print();
    NanoClrFigures.Print();
}

return countsHold ? 0 : 1;
