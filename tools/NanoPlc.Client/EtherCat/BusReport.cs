using NanoPlc.EtherCat;

namespace NanoPlc.Client;

/// <summary>What an EtherCAT master knows. The number of slaves on the bus is null while no frame comes back.</summary>
public sealed record BusReport(
    bool HasLink,
    int? SlavesOnBus,
    int CycleUs,
    long Frames,
    int LostFrames,
    int LateFrames,
    int WrongCounters,
    IReadOnlyList<SlaveState> Slaves
)
{
    internal static BusReport Read(MessageReader answer, IReadOnlyList<SlaveState> slaves) =>
        new(
            answer.Read8() != 0,
            SlaveState.NumberOrNone(answer),
            answer.Read32(),
            answer.Read64(),
            answer.Read32(),
            answer.Read32(),
            answer.Read32(),
            slaves
        );
}

/// <summary>A slave of the program. Its state is that of its AL status register, or 0.</summary>
public sealed record SlaveState(
    int Number,
    bool IsRequired,
    bool HasClock,
    int? Position,
    SlaveStatus Status,
    int State,
    int StateCode,
    int FailedAt,
    int FailedWith,
    long LastEmergency
)
{
    internal static SlaveState Read(MessageReader answer, int number)
    {
        int flags = answer.Read8();
        return new(
            number,
            (flags & 1) != 0,
            (flags & 2) != 0,
            NumberOrNone(answer),
            (SlaveStatus)(short)answer.Read16(),
            answer.Read8(),
            answer.Read16(),
            answer.Read32(),
            answer.Read32(),
            answer.Read64()
        );
    }

    internal static int? NumberOrNone(MessageReader answer) => (short)answer.Read16() is >= 0 and var number ? number : null;
}
