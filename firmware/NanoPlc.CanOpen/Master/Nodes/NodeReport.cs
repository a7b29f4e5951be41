using NanoPlc.Fieldbus;
using NanoPlc.Runtime;

namespace NanoPlc.CanOpen;

/// <summary>How a node stands, as the program's variables, the fault log and the link learn it.</summary>
internal sealed class NodeReport(SectionReader words, Plc plc, int nodeId)
{
    /// <summary>Whether the PLC faults without it.</summary>
    public readonly bool IsRequired = words.Flag();

    public NodeStatus Status = NodeStatus.Starting;

    /// <summary>The NMT state that it has last given.</summary>
    public int State = MasterFormat.UnknownState;

    /// <summary>The data of its latest EMCY.</summary>
    public long LastEmergency;

    private readonly ProcessImage _image = words.Image;
    private readonly int _statusSlot = words.Slot();
    private readonly int _onlineSlot = words.Slot();
    private readonly int _axisSlot = words.Slot();

    public void Show()
    {
        int online = Status == NodeStatus.Well ? 1 : 0;
        _image.Write(_statusSlot, (int)Status);
        _image.Write(_onlineSlot, online);
        _image.Write(_axisSlot, online);
    }

    public void Set(NodeStatus status)
    {
        Status = status;
        Show();
    }

    /// <summary>A node that stays away is logged once, however often it is tried.</summary>
    public void Fail(NodeStatus status, int address)
    {
        if (status == NodeStatus.Refused && Status != status)
        {
            Log(FaultCode.NodeRefused, (nodeId << MasterFormat.DetailAddressShift) | address);
        }
        else if (Status <= NodeStatus.Well || (status == NodeStatus.WrongDevice && Status != status))
        {
            Log(FaultCode.NodeFailed, (nodeId << MasterFormat.DetailNodeShift) | (int)status);
        }

        Set(status);
    }

    public void HearEmergency(long data)
    {
        LastEmergency = data;
        if (Emergency.CodeOf(data) != Emergency.NoError)
        {
            Log(FaultCode.NodeEmergency, (nodeId << MasterFormat.DetailNodeShift) | Emergency.CodeOf(data));
        }
    }

    // The very highest details have no room in the log.
    private void Log(FaultCode code, int detail) =>
        plc.Faults.AddEvent(code, detail < int.MaxValue ? detail : int.MaxValue - 1, plc.Statistics.Scans);
}
