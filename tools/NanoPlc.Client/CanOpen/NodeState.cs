using NanoPlc.CanOpen;

namespace NanoPlc.Client;

/// <summary>A CANopen master, and the nodes that its program lists.</summary>
public sealed record NetworkReport(int OwnId, bool IsBusUp, IReadOnlyList<NodeState> Nodes);

/// <param name="Id">Its number on the bus.</param>
/// <param name="IsRequired">Whether the PLC faults without it.</param>
/// <param name="State">Null while it is silent.</param>
/// <param name="Status">As its status variable has it.</param>
/// <param name="FailedAddress">The object at which its boot-up has last failed.</param>
/// <param name="FailedWith">The abort code there, or the value that was not expected.</param>
/// <param name="LastEmergency">The data of its latest EMCY.</param>
public sealed record NodeState(
    int Id,
    bool IsRequired,
    NmtState? State,
    NodeStatus Status,
    int FailedAddress,
    int FailedWith,
    long LastEmergency
)
{
    internal static NodeState Read(MessageReader answer) =>
        new(
            answer.Read8(),
            answer.Read8() != 0,
            (sbyte)answer.Read8() is >= 0 and var state ? (NmtState)state : null,
            (NodeStatus)(short)answer.Read16(),
            answer.Read32(),
            answer.Read32(),
            answer.Read64()
        );
}
