using System;

namespace NanoPlc.EtherCat;

/// <summary>Carries the errands' datagrams in frames of their own, one frame at a time.</summary>
internal sealed class ErrandQueue(BusPort port, int timeoutUs)
{
    public const int FrameNumber = 0xFF;

    /// <summary>Counts from 0, and leaves out most of a long pause of the PLC: that is no slave's fault.</summary>
    public long NowUs;

    /// <summary>When the latest frame left, by the board's clock.</summary>
    public long SentUs;

    private const int MostInFrame = 15;

    private readonly FrameWriter _frame = new(FrameNumber);
    private readonly FrameReader _reader = new();
    private readonly Errand?[] _aboard = new Errand?[MostInFrame];
    private Errand? _first;
    private Errand? _last;
    private int _count;
    private int _index;

    public bool IsIdle => _first == null && _count == 0;

    public void Add(Errand errand)
    {
        errand.Next = null;
        errand.IsQueued = true;
        if (_last == null)
        {
            _first = errand;
        }
        else
        {
            _last.Next = errand;
        }

        _last = errand;
    }

    public void Remove(Errand errand)
    {
        if (!errand.IsQueued)
        {
            return;
        }

        errand.IsQueued = false;
        for (int i = 0; i < _count; i++)
        {
            if (_aboard[i] == errand)
            {
                _aboard[i] = null;
                return;
            }
        }

        Errand? before = null;
        for (Errand? other = _first; other != errand; other = other!.Next)
        {
            before = other;
        }

        Unlink(errand, before);
    }

    /// <summary>Sends those whose time has come, unless a frame is still on its way. Says whether it did.</summary>
    /// <param name="boardUs">The board's clock.</param>
    /// <param name="room">The bytes that there is time for, if they are more than one datagram's.</param>
    public bool Send(long boardUs, int room)
    {
        if (_count > 0 && boardUs - SentUs > timeoutUs)
        {
            Finish(null);
        }

        if (_count > 0)
        {
            return false;
        }

        Errand? before = null;
        for (Errand? errand = _first; errand != null && _count < MostInFrame; errand = errand.Next)
        {
            if (errand.NotBeforeUs > NowUs)
            {
                before = errand;
                continue;
            }

            room -= BusFormat.DatagramOverhead + errand.Length;
            if (_count == 0)
            {
                _frame.Clear();
            }
            else if (room < 0 || BusFormat.DatagramOverhead + errand.Length > _frame.Room)
            {
                break;
            }

            int at = _frame.Add(errand.Command, errand.Address, errand.Length);
            if (errand.IsWrite)
            {
                Array.Copy(errand.Data, 0, _frame.Data, at, errand.Length);
            }

            Unlink(errand, before);
            _aboard[_count++] = errand;
        }

        if (_count > 0)
        {
            _index = (_index + 1) & 0xFF;
            _frame.Data[FrameReader.FirstDatagram + FrameReader.IndexAt] = (byte)_index;
            SentUs = boardUs;
            port.Send(_frame);
        }

        return _count > 0;
    }

    public void Take(byte[] frame, int length)
    {
        if (_count > 0 && _reader.Open(frame, length) && frame[FrameReader.FirstDatagram + FrameReader.IndexAt] == _index)
        {
            Finish(frame);
        }
    }

    private void Unlink(Errand errand, Errand? before)
    {
        if (before == null)
        {
            _first = errand.Next;
        }
        else
        {
            before.Next = errand.Next;
        }

        _last = _last == errand ? before : _last;
    }

    // One errand's answer may cancel another that is aboard, so each is looked up only at its turn.
    private void Finish(byte[]? frame)
    {
        for (int i = 0; i < _count; i++)
        {
            bool isBack = frame != null && _reader.Next();
            if (_aboard[i] is not { } errand)
            {
                continue;
            }

            _aboard[i] = null;
            errand.IsQueued = false;
            if (
                !isBack
                || _reader.Command != errand.Command
                || _reader.Length != errand.Length
                || (_reader.Address ^ errand.Address) >> 16 != 0
            )
            {
                errand.Lost();
                continue;
            }

            errand.Counter = _reader.Counter;
            if (!errand.IsWrite)
            {
                Array.Copy(frame!, _reader.DataAt, errand.Data, 0, errand.Length);
            }

            errand.Answered();
        }

        _count = 0;
    }
}
