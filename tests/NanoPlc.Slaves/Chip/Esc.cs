namespace NanoPlc.Slaves;

/// <summary>The memory of an EtherCAT slave controller as frames see it, and what reading and writing it sets off.</summary>
internal sealed class Esc
{
    private const int RamKilobytes = 8;

    private readonly SimulatedSlave _slave;
    private byte[] _rights = [];
    private bool _hasFrameWritten;
    private bool _isControlWritten;
    private long _fedNs;

    public Esc(SimulatedSlave slave)
    {
        _slave = slave;

        // One whose EEPROM puts buffers further up has a larger chip.
        int needed = slave.Sii.SyncManagers.Select(entry => entry.Start + (3 * entry.Length)).DefaultIfEmpty().Max();
        Memory = new byte[needed > Register.Ram + (1024 * RamKilobytes) ? 0x10000 : Register.Ram + (1024 * RamKilobytes)];
        Eeprom = new EepromInterface(slave, Memory);
        Clock = new DistributedClock(slave, Memory);
        Ports = new Ports(Memory);
    }

    public byte[] Memory { get; }

    public EepromInterface Eeprom { get; }

    public DistributedClock Clock { get; }

    public Ports Ports { get; }

    public SyncManager[] SyncManagers { get; private set; } = [];

    public Fmmu[] ReadingFmmus { get; private set; } = [];

    public Fmmu[] WritingFmmus { get; private set; } = [];

    public long FirstLogicalBit { get; private set; }

    public long EndLogicalBit { get; private set; }

    /// <summary>The frame that is passing has asked for its receive times.</summary>
    public bool IsLatching { get; set; }

    public bool HasWatchdogExpired => (Memory[Register.WatchdogStatus] & 1) == 0;

    private long WatchdogNs => 40L * (Memory.Word(Register.WatchdogDivider) + 2) * Memory.Word(Register.WatchdogTime);

    public void PowerUp(long nowNs)
    {
        Array.Clear(Memory);
        _rights = Register.Rights(_slave.FmmuCount, _slave.SyncManagerCount, _slave.Clock);
        SyncManagers = [.. Enumerable.Range(0, _slave.SyncManagerCount).Select(number => new SyncManager(Memory, number))];
        Memory[0] = 0x11;
        Memory[4] = (byte)_slave.FmmuCount;
        Memory[5] = (byte)_slave.SyncManagerCount;
        Memory[6] = (byte)((Memory.Length - Register.Ram) / 1024);
        Memory[7] = 0xFF;
        int clockBits = _slave.Clock switch
        {
            ClockKind.None => 0,
            ClockKind.Bits32 => 0x04,
            _ => 0x0C,
        };
        Memory.Put(Register.Features, 2, 0xF0 | clockBits | (_slave.Sii.RefusesLrw ? 0x200 : 0));
        Memory.Put(Register.DlControl, 4, 0x0007_0001);
        Memory[Register.AlControl] = Memory[Register.AlStatus] = (byte)AlState.Init;
        Memory.Put(Register.WatchdogDivider, 2, 2498);
        Memory.Put(Register.WatchdogTime, 2, 1000);
        Eeprom.PowerUp();
        Clock.PowerUp(nowNs);
        ConfigureFmmus();
    }

    public bool HasStation(int address) =>
        address == Memory.Word(Register.Station) || ((Memory[Register.AliasEnable] & 1) != 0 && address == Memory.Word(Register.Alias));

    public void Watch(long nowNs)
    {
        long limitNs = WatchdogNs;
        if (limitNs == 0)
        {
            Memory[Register.WatchdogStatus] = 1;
        }
        else if (!HasWatchdogExpired && nowNs - _fedNs > limitNs)
        {
            Memory[Register.WatchdogStatus] = 0;
            Ports.Count(Register.WatchdogCount);
            _slave.OnWatchdog();
        }
    }

    /// <summary>True if any byte could be read. The others stay as they are.</summary>
    public bool Read(int address, byte[] data, int at, int length, bool merges)
    {
        int end = Math.Min(address + length, Memory.Length);
        if (end > Register.DigitalOutputs && !Pass(address, end, writes: false))
        {
            return false;
        }

        if (Touches(address, end, Register.SystemTime, 0x90))
        {
            Clock.ShowTimes();
        }

        if (Touches(address, end, Register.DlStatus, 2))
        {
            Memory.Put(Register.DlStatus, 2, Ports.Status | (Eeprom.IsLoaded ? 3 : 2));
        }

        bool isRead = false;
        for (int i = address; i < end; i++, at++)
        {
            if (i >= Register.Ram ? Eeprom.IsLoaded : _rights[i] != 0)
            {
                data[at] = (byte)(Memory[i] | (merges ? data[at] : 0));
                isRead = true;
            }
        }

        return isRead;
    }

    /// <summary>True if any byte was taken.</summary>
    public bool Write(int address, byte[] data, int length)
    {
        int end = Math.Min(address + length, Memory.Length);
        if (end > Register.DigitalOutputs && !Pass(address, end, writes: true))
        {
            return false;
        }

        bool isTaken = false;
        for (int i = address; i < end; i++)
        {
            if (i < Register.Ram)
            {
                isTaken |= (_rights[i] & Register.Writable) != 0 && Put(i, data[i - address]);
            }
            else if (Eeprom.IsLoaded)
            {
                Memory[i] = data[i - address];
                isTaken = true;
            }
        }

        if (isTaken && address < Register.DigitalOutputs)
        {
            React(address, end);
        }

        if (isTaken && end > Register.DigitalOutputs)
        {
            Complete(address, end);
        }

        return isTaken;
    }

    public void EndFrame(long nowNs)
    {
        if (_hasFrameWritten)
        {
            _hasFrameWritten = false;
            Eeprom.EndFrame(nowNs);
            Clock.Activate();
            if (_isControlWritten)
            {
                _isControlWritten = false;
                _slave.States.OnControl();
            }
        }
    }

    private static bool Touches(int from, int end, int register, int bytes) => from < register + bytes && register < end;

    private bool Pass(int from, int end, bool writes)
    {
        foreach (SyncManager manager in SyncManagers)
        {
            if (manager.IsEnabled && from < manager.End && manager.Start < end && !manager.Admits(from, writes))
            {
                return false;
            }
        }

        for (int i = 0; !writes && i < SyncManagers.Length; i++)
        {
            SyncManager manager = SyncManagers[i];
            if (manager.IsEnabled && from < manager.End && manager.Start < end)
            {
                if (from <= manager.Start && !manager.IsMailbox)
                {
                    _slave.OnInputsWanted(manager);
                }

                manager.Access(end);
            }
        }

        return true;
    }

    private void Complete(int from, int end)
    {
        foreach (SyncManager manager in SyncManagers)
        {
            if (manager.IsEnabled && from < manager.End && manager.Start < end && manager.Access(end))
            {
                if (manager.TriggersWatchdog)
                {
                    _fedNs = _slave.NowNs;
                    Memory[Register.WatchdogStatus] = 1;
                }

                _slave.OnWritten(manager);
            }
        }
    }

    private bool Put(int address, byte value)
    {
        switch (address)
        {
            case Register.AlControl or Register.AlControl + 1 when _slave.States.IsControlUnread:
            case >= Register.EepromControl and < Register.EepromData + 8 when !Eeprom.TakesWrites:
            case >= Register.SyncManagers and < Register.ReceiveTimes when !SyncManagers[(address >> 3) & 31].Takes(address & 7):
                return false;
            case >= Register.RxErrors and < Register.RxErrors + 12:
                Array.Clear(Memory, Register.RxErrors, 12);
                break;
            case >= Register.LostLinks and < Register.LostLinks + 4:
                Array.Clear(Memory, Register.LostLinks, 4);
                break;
            case Register.RxErrors + 12 or Register.RxErrors + 13 or Register.WatchdogCount or Register.WatchdogCount + 1:
                Memory[address] = 0;
                break;
            case >= Register.EepromOffer and < Register.EepromData + 8:
                Eeprom.Put(address, value);
                break;
            case Register.ReceiveTimes:
                IsLatching = true;
                break;
            default:
                Memory[address] = value;
                break;
        }

        return true;
    }

    private void React(int from, int end)
    {
        if (from <= Register.SystemTime && end >= Register.SystemTime + 4 && _rights[Register.SystemTime] != 0)
        {
            Clock.Follow();
            if (from == Register.SystemTime && end <= Register.UnitReceiveTime)
            {
                return;
            }
        }

        _hasFrameWritten = true;
        _isControlWritten |= Touches(from, end, Register.AlControl, 1) && !_slave.States.IsControlUnread;
        if (Touches(from, end, Register.LoopControl, 1))
        {
            Ports.Reopen();
        }

        if (Touches(from, end, Register.Fmmus, 0x100))
        {
            ConfigureFmmus();
        }

        if (Touches(from, end, Register.SyncManagers, 0x100))
        {
            foreach (SyncManager manager in SyncManagers)
            {
                _slave.States.HasSetupChanged |= manager.Configure();
            }
        }

        if (Touches(from, end, Register.TimeOffset, 12))
        {
            Clock.Step();
        }

        if (Touches(from, end, Register.SpeedStart, 2))
        {
            Clock.ResetLoop();
        }
    }

    private void ConfigureFmmus()
    {
        Fmmu[] all = [.. Enumerable.Range(0, _slave.FmmuCount).Select(number => Fmmu.At(Memory, Register.Fmmus + (16 * number)))];
        ReadingFmmus = Array.FindAll(all, fmmu => fmmu.Reads);
        WritingFmmus = Array.FindAll(all, fmmu => fmmu.Writes);
        Fmmu[] used = [.. ReadingFmmus, .. WritingFmmus];
        FirstLogicalBit = used.Select(fmmu => fmmu.FirstBit).DefaultIfEmpty().Min();
        EndLogicalBit = used.Select(fmmu => fmmu.EndBit).DefaultIfEmpty().Max();
    }
}
