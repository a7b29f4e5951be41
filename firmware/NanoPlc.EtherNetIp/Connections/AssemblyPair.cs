using System;
using NanoPlc.Fieldbus;
using NanoPlc.Vm;

namespace NanoPlc.EtherNetIp;

/// <summary>What a connection's <c>state</c> shows.</summary>
internal enum PairState
{
    Closed,
    Running,
    Idle,
    OnlyRead,
    TimedOut,
}

/// <summary>The two assemblies of one of plc.toml's connections. What comes waits in a buffer, and is applied whole between two scans.</summary>
internal sealed class AssemblyPair
{
    public readonly int Number;
    public readonly int ReceivedInstance;
    public readonly int SentInstance;
    public readonly int ReceivedBytes;
    public readonly int SentBytes;
    public readonly int ApplyUs;
    public readonly int PackUs;
    public readonly Producer Multicast = new();

    /// <summary>The datagram, whose header is set for each producer.</summary>
    public readonly byte[] Datagram;

    public IoConnection? Owner;

    /// <summary>Its input-only and listen-only connections.</summary>
    public int Readers;
    public bool HasTimedOut;

    /// <summary>The variables do not yet show what has happened.</summary>
    public bool IsPending = true;

    private readonly ProcessImage _image;
    private readonly int _stateSlot;
    private readonly int _onlineSlot;
    private readonly PackedValues _received;
    private readonly PackedValues _sent;
    private readonly PackedValues _held;
    private readonly byte[] _data;
    private bool _isRunning;
    private bool _isLost;
    private bool _mayRepeat;
    private int _count;

    public AssemblyPair(int number, SectionReader words, Slack slack, Allowance allowance)
    {
        Number = number;
        _image = words.Image;
        ReceivedInstance = words.Next(1, ushort.MaxValue);
        SentInstance = words.Next(1, ushort.MaxValue);
        ReceivedBytes = words.Next(0, AdapterFormat.MostAssemblyBytes);
        SentBytes = words.Next(0, AdapterFormat.MostAssemblyBytes);
        _stateSlot = words.Slot();
        _onlineSlot = words.Slot();
        ApplyUs = slack.CostOf(CountAhead(words, allowance));
        _received = new PackedValues(words, ReceivedBytes);
        int sent = CountAhead(words, allowance);
        _sent = new PackedValues(words, SentBytes);
        PackUs = slack.CostOf(sent + CountAhead(words, allowance));
        _held = new PackedValues(words, SentBytes);
        _data = new byte[ReceivedBytes];
        Datagram = IoPacket.ForSending(SentBytes);
    }

    public bool HasHeldValues => !_held.IsEmpty;

    public PairState State =>
        Owner != null ? (_isRunning ? PairState.Running : PairState.Idle)
        : HasTimedOut ? PairState.TimedOut
        : Readers > 0 ? PairState.OnlyRead
        : PairState.Closed;

    /// <summary>Takes a datagram of its owner. Data with the count of the one before is a repeat.</summary>
    public void Hear(byte[] packet)
    {
        int count = LittleEndian.Read16(packet, IoPacket.CountAt);
        if ((packet[IoPacket.RunIdleAt] & 1) == 0)
        {
            Lose();
        }
        else if (count != _count || !_isRunning)
        {
            Array.Copy(packet, IoPacket.ReceivedDataAt, _data, 0, _data.Length);
            _count = count;
            _isRunning = IsPending = true;
        }
    }

    /// <summary>The owner is idle or gone. The safe values never wait for spare time.</summary>
    public void Lose()
    {
        if (_isRunning)
        {
            _isRunning = false;
            _isLost = true;
            Refresh();
        }
    }

    /// <summary>Shows who has come or gone now, or as soon as a debugger lets the scan end.</summary>
    public void Refresh()
    {
        _mayRepeat &= Owner != null || Readers > 0;
        if (_image.IsPaused)
        {
            IsPending = true;
        }
        else if (_isLost)
        {
            Apply();
        }
        else
        {
            Show();
        }
    }

    public void Apply()
    {
        if (_isLost)
        {
            _received.Lose();
        }

        if (_isRunning)
        {
            _received.Unpack(_data, 0);
        }

        IsPending = _isLost = false;
        Show();
    }

    public void Restore()
    {
        _received.Restore();
        Apply();
    }

    /// <summary>Notes the values that hold in STOP and FAULT. The memory must show a whole scan.</summary>
    public void Hold() => _held.Pack(Datagram, IoPacket.SentDataAt, isRunning: true);

    /// <summary>In a debugger's pause the memory holds half a scan, so the datagram stays as it is, unless it was for scanners that are gone.</summary>
    public void Pack()
    {
        if (_image.IsRunning && !_image.IsPaused)
        {
            _sent.Pack(Datagram, IoPacket.SentDataAt, isRunning: true);
            Hold();
            _mayRepeat = Owner != null || Readers > 0;
        }
        else if (!_image.IsRunning || !_mayRepeat)
        {
            _sent.Pack(Datagram, IoPacket.SentDataAt, isRunning: false);
        }
    }

    /// <summary>What would be sent now, or what the running owner has last sent.</summary>
    public void Copy(bool isSent, byte[] into, int at)
    {
        if (isSent)
        {
            Pack();
            Array.Copy(Datagram, IoPacket.SentDataAt, into, at, SentBytes);
        }
        else if (_isRunning)
        {
            Array.Copy(_data, 0, into, at, ReceivedBytes);
        }
        else
        {
            Array.Clear(into, at, ReceivedBytes);
        }
    }

    /// <summary>The number of values that follow, which must fit the board before they are made.</summary>
    private static int CountAhead(SectionReader words, Allowance allowance)
    {
        SectionReader.Require(words.Position < words.Image.Words.Length);
        int count = words.Image.Words[words.Position];
        allowance.Take(count, AdapterFormat.BytesOfValue);
        return count;
    }

    private void Show()
    {
        _image.Write(_stateSlot, (int)State);
        _image.Write(_onlineSlot, _isRunning || (ReceivedBytes == 0 && Readers > 0) ? 1 : 0);
    }
}
