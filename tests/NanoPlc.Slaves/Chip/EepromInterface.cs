namespace NanoPlc.Slaves;

/// <summary>Registers 0x0500 to 0x050F.</summary>
internal sealed class EepromInterface(SimulatedSlave slave, byte[] memory)
{
    private const int WriteEnable = 0x0001;
    private const int ReadsEight = 0x0040;
    private const int TwoAddressBytes = 0x0080;
    private const int Read = 0x0100;
    private const int Write = 0x0200;
    private const int Reload = 0x0400;
    private const int Commands = Read | Write | Reload;
    private const int NotLoaded = 0x1800;
    private const int CommandError = 0x2000;
    private const int WriteError = 0x4000;
    private const int Busy = 0x8000;
    private const int WriteSlowness = 10;

    private int _status;
    private int _asked = -1;
    private long _doneNs;

    public bool IsLoaded => (_status & NotLoaded) == 0;

    public bool IsOffered => (memory[Register.EepromOffer] & 1) != 0;

    public bool TakesWrites => (_status & Busy) == 0 && !IsOffered && memory[Register.EepromHeld] == 0;

    public void PowerUp()
    {
        _status = 0;
        _asked = -1;
        Load();
        if (IsLoaded)
        {
            // A reload leaves these as they are.
            Array.Copy(slave.Eeprom, 8, memory, Register.Alias, 2);
            memory[Register.PdiControl + 1] = slave.Eeprom[1];
        }

        Show();
    }

    /// <summary>The slave's controller takes the EEPROM if it may, and keeps it until it is forced off.</summary>
    public void Seize() => memory[Register.EepromHeld] |= (byte)(memory[Register.EepromOffer] == 1 ? 1 : 0);

    public void Put(int address, byte value)
    {
        if (address == Register.EepromOffer)
        {
            memory[address] = (byte)(value & 3);
            memory[Register.EepromHeld] &= (byte)((value & 2) != 0 ? 0 : 1);
        }
        else if (address == Register.EepromControl)
        {
            _status = (_status & ~WriteEnable) | (value & WriteEnable);
        }
        else if (address == Register.EepromControl + 1)
        {
            _asked = (value << 8) & Commands;
        }
        else
        {
            memory[address] = value;
        }
    }

    /// <summary>A command starts when its frame has ended, and the write enable lasts no longer.</summary>
    public void EndFrame(long nowNs)
    {
        if (_asked >= 0)
        {
            _status &= ~(CommandError | WriteError);
            _status |= _asked switch
            {
                0 => 0,
                Write when (_status & WriteEnable) == 0 => WriteError,
                Read or Write or Reload => _asked | Busy,
                _ => CommandError,
            };
            _doneNs = nowNs + (1000L * slave.EepromBusyUs * (_asked == Write ? WriteSlowness : 1));
            _asked = -1;
        }

        _status &= ~WriteEnable;
        Show();
    }

    public void Advance(long nowNs)
    {
        if ((_status & Busy) == 0 || nowNs < _doneNs)
        {
            return;
        }

        int command = _status & Commands;
        _status &= ~(Commands | Busy);
        long at = 2 * memory.Number(Register.EepromAddress, 4);
        byte[] image = slave.Eeprom;
        if (slave.EepromFails)
        {
            _status |= CommandError;
        }
        else if (command == Reload)
        {
            Load();
        }
        else if (command == Write)
        {
            Array.Copy(memory, Register.EepromData, image, at % image.Length, 2);
        }
        else
        {
            for (int i = 0; i < slave.EepromReadBytes; i++)
            {
                memory[Register.EepromData + i] = image[(at + i) % image.Length];
            }
        }

        Show();
    }

    private void Load()
    {
        bool isSound = Sii.Checksum(slave.Eeprom) == slave.Eeprom[Sii.CheckedBytes];
        _status = (_status & ~NotLoaded) | (isSound ? 0 : NotLoaded);
        if (isSound)
        {
            memory[Register.PdiControl] = slave.Eeprom[0];
        }
    }

    private void Show() =>
        memory.Put(
            Register.EepromControl,
            2,
            _status | (slave.EepromReadBytes == 8 ? ReadsEight : 0) | (slave.Eeprom.Length > 2048 ? TwoAddressBytes : 0)
        );
}
