using NanoPlc.Fieldbus;

namespace NanoPlc.EtherCat;

/// <summary>
/// A slave's process data, in a datagram of its own, so that a working counter speaks of it alone. Some values are exchanged
/// with each motion cycle, and the others between two scans.
/// </summary>
internal sealed class SlaveData
{
    private const int ReadCounts = 1;
    private const int WriteCounts = 2;

    private readonly Slave _slave;
    private readonly Bus _bus;
    private readonly CyclicFrame _outFrame;
    private readonly CyclicFrame _inFrame;
    private readonly PackedValues _scanOutputs;
    private readonly PackedValues _scanInputs;
    private readonly PackedValues _cycleOutputs;
    private readonly PackedValues _cycleInputs;
    private readonly int _outAt;
    private readonly int _inAt;
    private readonly bool _hasTwoDatagrams;
    private int _badWrites;
    private int _badReads;
    private bool _isWritten;
    private bool _isWell;
    private bool _isNewToCycle;
    private bool _isNewToScan;
    private bool _mustShow = true;

    // The failure that the program has yet to see, however short it was.
    private SlaveStatus _unseen = SlaveStatus.Starting;

    public SlaveData(SectionReader words, Slave slave, Bus bus, bool readsApart)
    {
        int address = words.Next();
        int outBytes = words.Next(0, BusFormat.MostDataBytes);
        int inBytes = words.Next(0, BusFormat.MostDataBytes);
        CyclicFrames frames = bus.Frames;
        _slave = slave;
        _bus = bus;
        _outFrame = _inFrame = frames.First;
        _hasTwoDatagrams = readsApart && outBytes > 0 && inBytes > 0;
        if (readsApart && outBytes > 0)
        {
            _outFrame = frames.WithRoomFor(outBytes);
            _outAt = _outFrame.Add(this, DatagramCommand.WriteLogical, address, outBytes, 1);
        }

        if (readsApart && inBytes > 0)
        {
            _inFrame = frames.WithRoomFor(inBytes);
            _inAt = _inFrame.Add(this, DatagramCommand.ReadLogical, address, inBytes, 1);
        }

        if (!readsApart && outBytes + inBytes > 0)
        {
            int bytes = outBytes > inBytes ? outBytes : inBytes;
            int counter = (outBytes > 0 ? WriteCounts : 0) + (inBytes > 0 ? ReadCounts : 0);
            _outFrame = _inFrame = frames.WithRoomFor(bytes);
            _outAt = _inAt = _inFrame.Add(this, DatagramCommand.ExchangeLogical, address, bytes, counter);
        }

        if (outBytes + inBytes == 0)
        {
            frames.First.Carry(this);
        }

        _scanOutputs = new PackedValues(words, outBytes);
        _scanInputs = new PackedValues(words, inBytes);
        _cycleOutputs = new PackedValues(words, outBytes);
        _cycleInputs = new PackedValues(words, inBytes);
    }

    /// <summary>For a slave that is being started: whether it has served its datagrams since <see cref="Begin"/>.</summary>
    public bool HasArrived => _isNewToCycle;

    /// <summary>Nothing that has come so far counts.</summary>
    public void Begin()
    {
        _badWrites = _badReads = 0;
        _isWritten = _isNewToScan = _isNewToCycle = false;
    }

    /// <summary>One of its datagrams is back with the right counter.</summary>
    public void Arrive(bool isOnlyWrite)
    {
        if (_hasTwoDatagrams && isOnlyWrite)
        {
            _badWrites = 0;
            _isWritten = true;
            return;
        }

        _badReads = 0;
        _isNewToCycle = _isNewToScan = _isWritten || !_hasTwoDatagrams;
    }

    /// <summary>One has failed in so many cycles. Says whether it should have passed.</summary>
    public bool Miss(bool isOnlyWrite, int cycles, SlaveStatus status)
    {
        bool wasWell = _isWell;
        if (_slave.IsExchanging)
        {
            bool isWrite = _hasTwoDatagrams && isOnlyWrite;
            int bad = isWrite ? _badWrites += cycles : _badReads += cycles;
            _isNewToCycle = _isNewToScan = false;
            _isWritten &= !isWrite;
            if (bad > _bus.Tolerated)
            {
                _badWrites = _badReads = _bus.Tolerated;
                _slave.MissData(status);
            }
        }

        return wasWell;
    }

    public void Follow(SlaveStatus status)
    {
        bool wasWell = _isWell;
        _isWell = status == SlaveStatus.Well;
        _unseen = _isWell ? _unseen : status;
        _mustShow = true;
        if (wasWell && !_isWell)
        {
            _scanOutputs.Pack(_outFrame.Request, _outAt, isRunning: false);
            _cycleInputs.Lose();
        }
    }

    public void TakeCycleInputs()
    {
        if (_isNewToCycle && (_isWell || _slave.IsExchanging))
        {
            _isNewToCycle = false;
            _cycleInputs.Unpack(_inFrame.Answer, _inAt);
            if (!_isWell)
            {
                _slave.Prove();
            }
        }
    }

    public void TakeScanInputs()
    {
        if (_unseen != SlaveStatus.Well)
        {
            _scanInputs.Lose();
            _slave.Report.Show(_unseen);
            _unseen = SlaveStatus.Well;
            return;
        }

        if (_isWell && _isNewToScan)
        {
            _isNewToScan = false;
            _scanInputs.Unpack(_inFrame.Answer, _inAt);
            if (_mustShow)
            {
                _mustShow = false;
                _slave.Report.Show(SlaveStatus.Well);
            }
        }
    }

    public void GiveCycleOutputs(bool isRunning) => _cycleOutputs.Pack(_outFrame.Request, _outAt, isRunning && _isWell);

    /// <summary>They are the program's only once that has seen the slave as well.</summary>
    public void GiveScanOutputs(bool isRunning) => _scanOutputs.Pack(_outFrame.Request, _outAt, isRunning && _isWell && !_mustShow);

    /// <summary>A start or an online change has given the variables their initial values.</summary>
    public void Restore()
    {
        _scanInputs.Restore();
        _cycleInputs.Restore();
        _slave.Report.Show(_isWell && _mustShow ? SlaveStatus.Starting : _slave.Report.Status);
    }
}
