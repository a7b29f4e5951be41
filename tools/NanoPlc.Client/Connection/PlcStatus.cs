namespace NanoPlc.Client;

/// <summary>What a PLC is.</summary>
public sealed record PlcIdentity(
    int MessageLimit,
    string Firmware,
    string Board,
    int Inputs,
    int Outputs,
    IReadOnlyList<string> Modules,
    string Core
)
{
    internal static PlcIdentity Read(MessageReader answer) =>
        new(
            answer.Read16(),
            answer.ReadText(),
            answer.ReadText(),
            answer.Read16(),
            answer.Read16(),
            [.. Enumerable.Range(0, answer.Read8()).Select(_ => answer.ReadText())],
            answer.Remaining > 0 ? answer.ReadText() : "managed"
        );
}

/// <summary>A fault or an event. Its position is a code word, which <see cref="ImageFile.SpanOf"/> finds in the sources.</summary>
public sealed record PlcFault(FaultCode Code, int Position, int Count, long Scan);

/// <summary>How a motion cycle is doing. Times are in microseconds, and counts run from the last start.</summary>
public sealed record PlcCycle(int Period, long Count, long Missed, int Longest, int Latest)
{
    internal static PlcCycle? Read(MessageReader answer) =>
        answer.Remaining > 0 && answer.Read32() is > 0 and var period
            ? new(period, answer.Read64(), answer.Read64(), answer.Read32(), answer.Read32())
            : null;
}

/// <summary>How a PLC is doing. Times are in microseconds, and counts run from the last start.</summary>
public sealed record PlcStatus(
    PlcState State,
    int ImageLength,
    int ImageId,
    int Period,
    long Scans,
    long Overruns,
    int LastScan,
    int ShortestScan,
    int MeanScan,
    int LongestScan,
    FaultCode Cause,
    int CausePosition,
    IReadOnlyList<PlcFault> Log
)
{
    public bool HasProgram => ImageLength > 0;

    public int Forces { get; init; }

    public DebugStates Debug { get; init; }

    public int OnlineChanges { get; init; }

    public long InterruptsLost { get; init; }

    public long TaskRunsMissed { get; init; }

    /// <summary>Null where the motion cycle is the scan.</summary>
    public PlcCycle? Cycle { get; init; }

    internal static PlcStatus Read(MessageReader answer)
    {
        var status = ReadFirstFields(answer);
        return answer.Remaining == 0
            ? status
            : status with
            {
                Forces = answer.Read8(),
                Debug = (DebugStates)answer.Read8(),
                OnlineChanges = answer.Read32(),
                InterruptsLost = answer.Read64(),
                TaskRunsMissed = answer.Read64(),
                Cycle = PlcCycle.Read(answer),
            };
    }

    private static PlcStatus ReadFirstFields(MessageReader answer) =>
        new(
            (PlcState)answer.Read8(),
            answer.Read32(),
            answer.Read32(),
            answer.Read32(),
            answer.Read64(),
            answer.Read64(),
            answer.Read32(),
            answer.Read32(),
            answer.Read32(),
            answer.Read32(),
            (FaultCode)answer.Read16(),
            answer.Read32(),
            [
                .. Enumerable
                    .Range(0, answer.Read8())
                    .Select(_ => new PlcFault((FaultCode)answer.Read16(), answer.Read32(), answer.Read32(), answer.Read64())),
            ]
        );
}
