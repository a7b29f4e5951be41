using NanoPlc.Fieldbus;
using NanoPlc.Runtime;

namespace NanoPlc.EtherCat;

/// <summary>How a slave stands, as the program's variables, the fault log and the link learn it.</summary>
internal sealed class SlaveReport
{
    public SlaveStatus Status = SlaveStatus.Starting;

    /// <summary>Its state and its error flag as last read; 0 if it is silent.</summary>
    public int State;

    /// <summary>Its AL status code at its latest failure.</summary>
    public int StateCode;

    /// <summary>The word of its EEPROM, the object or the state at which it has failed.</summary>
    public int FailedAt;

    /// <summary>What it has there, or its abort code.</summary>
    public int FailedWith;

    /// <summary>The eight bytes of its latest emergency.</summary>
    public long LastEmergency;

    private readonly Bus _bus;
    private readonly int _number;
    private readonly int _statusSlot;
    private readonly int _onlineSlot;
    private readonly int[] _axisSlots;

    public SlaveReport(SectionReader words, Bus bus, int number)
    {
        _bus = bus;
        _number = number;
        _statusSlot = words.Slot();
        _onlineSlot = words.Slot();
        _axisSlots = new int[2 * words.Next(0, BusFormat.MostAxesOnSlave)];
        for (int i = 0; i < _axisSlots.Length; i++)
        {
            _axisSlots[i] = words.Slot();
        }
    }

    public bool HasAxes => _axisSlots.Length > 0;

    public bool HasFailed => Status > SlaveStatus.Well && Status != SlaveStatus.Held;

    public void Show(SlaveStatus status)
    {
        _bus.Image.Write(_statusSlot, (int)status);
        _bus.Image.Write(_onlineSlot, status == SlaveStatus.Well ? 1 : 0);
    }

    public void ShowAxes(bool isBusFailed)
    {
        for (int i = 0; i < _axisSlots.Length; i += 2)
        {
            _bus.Image.Write(_axisSlots[i], Status == SlaveStatus.Well ? 1 : 0);
            _bus.Image.Write(_axisSlots[i + 1], isBusFailed ? 1 : 0);
        }
    }

    /// <summary>A slave that stays as it is gets one entry in the log, however often it is tried.</summary>
    public void Fail(SlaveStatus status)
    {
        if (status != Status)
        {
            FaultCode code = status switch
            {
                SlaveStatus.FrameLost => FaultCode.EtherCatFrameLost,
                SlaveStatus.WrongCounter => FaultCode.EtherCatWrongCounter,
                SlaveStatus.Missing or SlaveStatus.NoLink => FaultCode.EtherCatSlaveMissing,
                SlaveStatus.WrongState => FaultCode.EtherCatStateRefused,
                _ => FaultCode.EtherCatNotStarted,
            };
            _bus.Events.AddFirst(code, _number, status == SlaveStatus.WrongState ? StateCode : (int)status);
        }

        Status = status;
        State = status is SlaveStatus.Missing or SlaveStatus.NoLink ? 0 : State;
    }

    public void HearEmergency(long data)
    {
        LastEmergency = data;
        if (((int)data & 0xFFFF) != 0)
        {
            _bus.Events.Add(FaultCode.EtherCatEmergency, _number, (int)data & 0xFFFF);
        }
    }
}
