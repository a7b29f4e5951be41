using System;
using NanoPlc.Fieldbus;
using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>Carries out a transfer of a slave controller's registers, or of the EEPROM behind them.</summary>
internal sealed class MemoryAccess(ErrandQueue queue, Transfer transfer) : Errand(queue, 0)
{
    // The control word, the address, and four bytes of data.
    private const int WindowBytes = 10;
    private const int AddressAt = 2;
    private const int DataAt = 6;

    private const int TakeFromPdi = 2;
    private const int ReadCommand = 0x0100;
    private const int WriteCommand = 0x0201;
    private const int Failed = 0x6000;
    private const int Busy = 0x8000;
    private const int LookUs = 200;

    private readonly byte[] _window = new byte[WindowBytes];
    private Phase _phase;
    private long _endUs;
    private bool _isOrdered;

    private enum Phase
    {
        Registers,
        Taking,
        Ordering,
        Loading,
        Looking,
    }

    private int Word => transfer.Address + (transfer.Length >> 1);

    public void Begin(int target)
    {
        Target = target;
        _isOrdered = false;
        _endUs = Queue.NowUs + transfer.TimeoutUs;
        _phase = transfer.Space == SlaveSpace.Registers ? Phase.Registers : Phase.Taking;
        Data = _phase == Phase.Registers ? transfer.Data : _window;
        if (_phase == Phase.Taking)
        {
            Put(Esc.EepromOwner, 1, TakeFromPdi);
        }
        else if (transfer.IsWrite)
        {
            Write(transfer.Address, transfer.Size);
        }
        else
        {
            Read(transfer.Address, transfer.Size);
        }
    }

    public override void Answered()
    {
        // A busy EEPROM takes no order, which the next look shows.
        if (!IsServed && (_phase != Phase.Ordering || Counter != 0))
        {
            transfer.End(Counter == NotBack ? SdoOutcome.BusDown : SdoOutcome.NoAnswer);
        }
        else if (_phase == Phase.Registers)
        {
            transfer.Length = transfer.Size;
            transfer.End(SdoOutcome.Done);
        }
        else if (_phase == Phase.Taking)
        {
            _phase = Phase.Ordering;
            Put(Esc.EepromOwner, 1, 0);
        }
        else if (_phase == Phase.Ordering)
        {
            _isOrdered &= IsServed;
            _phase = Phase.Looking;
            Read(Esc.EepromControl, WindowBytes);
        }
        else if (_phase == Phase.Loading)
        {
            Order(WriteCommand);
        }
        else
        {
            Judge(LittleEndian.Read16(Data, 0));
        }
    }

    private void Judge(int status)
    {
        // Another errand may have used the EEPROM meanwhile.
        if ((status & (Busy | Failed)) == 0 && _isOrdered && LittleEndian.Read32(Data, AddressAt) == Word)
        {
            int count = transfer.IsWrite || transfer.Size - transfer.Length < 4 ? 2 : 4;
            Array.Copy(Data, DataAt, transfer.Data, transfer.Length, transfer.IsWrite ? 0 : count);
            transfer.Length += count;
            _endUs = Queue.NowUs + transfer.TimeoutUs;
        }

        if (transfer.Length == transfer.Size || Queue.NowUs > _endUs)
        {
            transfer.End(
                transfer.Length == transfer.Size ? SdoOutcome.Done
                : (status & Failed) != 0 ? SdoOutcome.Refused
                : SdoOutcome.NoAnswer
            );
        }
        else if ((status & Busy) != 0)
        {
            Read(Esc.EepromControl, WindowBytes, LookUs);
        }
        else if ((status & Failed) != 0)
        {
            Order(0);
        }
        else if (transfer.IsWrite)
        {
            _phase = Phase.Loading;
            Put(Esc.EepromData, 2, LittleEndian.Read16(transfer.Data, transfer.Length));
        }
        else
        {
            Order(ReadCommand);
        }
    }

    // The command 0 clears the errors.
    private void Order(int command)
    {
        _isOrdered = command != 0;
        _phase = Phase.Ordering;
        LittleEndian.Write16(Data, 0, command);
        LittleEndian.Write32(Data, AddressAt, Word);
        Write(Esc.EepromControl, DataAt, command == 0 ? LookUs : 0);
    }
}
