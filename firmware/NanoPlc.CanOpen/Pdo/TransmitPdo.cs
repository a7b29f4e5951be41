using NanoPlc.Fieldbus;

namespace NanoPlc.CanOpen;

/// <summary>A PDO that this PLC sends. What the bus does not take at once, <see cref="Poll"/> sends later.</summary>
internal sealed class TransmitPdo(FrameSender sender, PdoMapping mapping, ProcessImage image) : PdoBase(mapping)
{
    private const int InhibitUnitUs = 100;

    private long _data;
    private long _inhibitEndUs;
    private long _lastSentUs;
    private int _syncsLeft;
    private bool _isSampled;
    private bool _isWaiting;
    private bool _hasEvent;

    /// <summary>Reads the mapping, then the parameters.</summary>
    public static TransmitPdo Read(SectionReader words, FrameSender sender)
    {
        var pdo = new TransmitPdo(sender, PdoMapping.Read(words), words.Image);
        pdo.ReadParameters(words);
        return pdo;
    }

    /// <summary>It has become valid, or the node operational. One that goes by changes is sent once in any case.</summary>
    public void Begin()
    {
        _syncsLeft = -1;
        _isSampled = false;
        _isWaiting = false;
        _hasEvent = true;
    }

    /// <summary>As <see cref="Begin"/>, and a cyclic one takes the next SYNC as its turn.</summary>
    public void Repeat()
    {
        Begin();
        _syncsLeft = 1;
    }

    /// <summary>Also while the PLC runs. False if the bus does not take them, and they are not sent later.</summary>
    public bool SendStopValues() => sender.Send(Id, Mapping.Length, Mapping.Pack(isRunning: false));

    /// <summary>Looks for a change. Call it after each scan, and as often while the PLC does not run.</summary>
    public void Look()
    {
        if (Type >= TransmissionType.MakersEvent && !_hasEvent)
        {
            _hasEvent = Sample() != _data;
        }
    }

    /// <summary>Samples and sends a synchronous one whose turn it is.</summary>
    /// <param name="counter">The SYNC's byte, or 0 if it has none.</param>
    public void Sync(int counter)
    {
        int type = Type;
        if (
            type > TransmissionType.SyncOnRequest
            || (type != TransmissionType.Acyclic && type <= TransmissionType.LastCyclic && !IsTurn(counter))
        )
        {
            return;
        }

        long data = Sample();
        _isWaiting |= type == TransmissionType.Acyclic ? _hasEvent || data != _data : type != TransmissionType.SyncOnRequest;
        _data = data;
        _hasEvent = false;
        _isSampled = true;
        Flush();
    }

    /// <summary>A remote frame has asked for it. A synchronous one goes at a SYNC only.</summary>
    public void Request()
    {
        if ((Identifier & CobId.NoRemoteRequest) != 0)
        {
            return;
        }

        if (Type == TransmissionType.OnRequest)
        {
            _data = Sample();
            _isSampled = true;
        }

        _hasEvent = true;
        _isWaiting |= _isSampled && (Type == TransmissionType.OnRequest || Type == TransmissionType.SyncOnRequest);
        Flush();
    }

    /// <summary>Sends what is due. It costs little when nothing is.</summary>
    public void Poll(long nowUs)
    {
        if (Type < TransmissionType.MakersEvent)
        {
            Flush();
        }
        else if ((_hasEvent || (EventMs != 0 && nowUs - _lastSentUs >= EventMs * 1000)) && nowUs >= _inhibitEndUs)
        {
            _data = Sample();
            _isSampled = true;
            _hasEvent = !sender.Send(Id, Mapping.Length, _data);
            if (!_hasEvent)
            {
                _lastSentUs = nowUs;
                _inhibitEndUs = nowUs + (InhibitTime * InhibitUnitUs);
            }
        }
    }

    // Half a scan is never sent: a pause that keeps the outputs repeats the last sample, or has stop values if there is none.
    private long Sample() =>
        !image.IsPaused || !image.IsRunning ? Mapping.Pack(image.IsRunning)
        : _isSampled ? _data
        : Mapping.Pack(isRunning: false);

    private void Flush() => _isWaiting = _isWaiting && !sender.Send(Id, Mapping.Length, _data);

    private bool IsTurn(int counter)
    {
        if (_syncsLeft < 0)
        {
            bool hasStart = SyncStart != 0 && counter != 0;
            if (hasStart && counter != SyncStart)
            {
                return false;
            }

            _syncsLeft = hasStart ? 1 : Type;
        }

        if (--_syncsLeft > 0)
        {
            return false;
        }

        _syncsLeft = Type;
        return true;
    }
}
