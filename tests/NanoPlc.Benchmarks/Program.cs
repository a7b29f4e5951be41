using NanoPlc.Benchmarks;

// Counts are the same on every machine, so only they decide the exit code.
if (args is ["--modbus"])
{
    ModbusFigures.Print();
    return 0;
}

if (args is not ([] or ["--counts"]))
{
    Console.Error.WriteLine("The options are --counts, which leaves out the timings, and --modbus, which times only that.");
    return 2;
}

bool countsHold = CilFigures.Print() & MotionFigures.Print() & ThumbFigures.Print();
PathFigures.Print();
if (args.Length == 0)
{
    StatementFigures.Print();
    FeatureFigures.Print();
    PeerFigures.Print();
    ModbusFigures.Print();
    CompileFigures.Print();
    NanoClrFigures.Print();
}

return countsHold ? 0 : 1;
