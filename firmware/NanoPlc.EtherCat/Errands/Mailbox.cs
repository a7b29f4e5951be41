using System;
using NanoPlc.Fieldbus;
using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>Takes its eight bytes.</summary>
internal delegate void EmergencyHandler(long data);

/// <summary>A slave's two mailboxes. It makes the SDO transfers one after the other, and fetches emergencies.</summary>
internal sealed class Mailbox(ErrandQueue queue, int outStart, int outLength, int inStart, int inLength)
    : Errand(queue, outLength < inLength ? inLength : outLength)
{
    public const int HeaderBytes = 6;

    public EmergencyHandler? Emergency;

    private const int TypeAt = 5;
    private const int ErrorType = 0;
    private const int CoeType = 3;
    private const int LastCount = 7;
    private const int RepeatBit = 2;
    private const int LookUs = 500;
    private const int OwedUs = 2_000_000;

    private readonly SdoClient _client = new(outLength - HeaderBytes);
    private Transfer? _first;
    private Phase _phase;
    private long _endUs;

    // Until then the answer to a request that was given up may still come.
    private long _owedUntilUs;
    private int _count;
    private int _repeat;
    private bool _isBegun;
    private bool _hasAsked;
    private bool _hasMissed;

    private enum Phase
    {
        Looking,
        Fetching,
        Posting,
        AskingAgain,
        AwaitingRepeat,
    }

    public bool IsOpen => Target != 0;

    public static bool IsSound(int start, int length) =>
        start >= Esc.Memory && length >= BusFormat.SmallestMailbox && length <= BusFormat.MostDataBytes && start + length <= 0x10000;

    public void Open(int target) => Target = target;

    /// <summary>What waits in it ends with no answer.</summary>
    public void Close()
    {
        Cancel();
        Target = 0;
        _hasMissed = false;
        while (_first != null)
        {
            End(SdoOutcome.NoAnswer, (int)SdoAbort.TimedOut);
        }

        _owedUntilUs = 0;
    }

    public void Add(Transfer transfer)
    {
        transfer.Next = null;
        if (_first == null)
        {
            _first = transfer;
            _isBegun = _hasAsked = false;
            LookIfIdle();
            return;
        }

        Transfer last = _first;
        while (last.Next != null)
        {
            last = last.Next;
        }

        last.Next = transfer;
    }

    public void Remove(Transfer transfer)
    {
        if (_first == transfer)
        {
            _hasAsked |= _phase == Phase.Posting && IsQueued;
            Drop();
            if (_phase == Phase.Posting)
            {
                Look(0);
            }
        }

        for (Transfer? other = _first; other != null; other = other.Next)
        {
            other.Next = other.Next == transfer ? transfer.Next : other.Next;
        }
    }

    public void LookIfIdle()
    {
        if (IsOpen && !IsQueued)
        {
            Look(0);
        }
    }

    // The message may have left the mailbox. A request is sent again as it was, and the slave knows it by its count.
    public override void Lost()
    {
        if (_phase == Phase.Fetching)
        {
            _hasMissed = true;
            Continue(0);
            return;
        }

        base.Lost();
    }

    public override void Answered()
    {
        if (_first != null && !_isBegun)
        {
            _isBegun = true;
            _client.Begin(_first);
            _endUs = (Queue.NowUs < _owedUntilUs ? _owedUntilUs : Queue.NowUs) + _first.TimeoutUs;
        }

        if (Counter == NotBack || (!IsServed && _phase is not (Phase.Posting or Phase.Fetching)))
        {
            _hasMissed = false;
            End(Counter == NotBack ? SdoOutcome.BusDown : SdoOutcome.NoAnswer, (int)SdoAbort.TimedOut);
            Continue(0);
            return;
        }

        switch (_phase)
        {
            case Phase.Looking:
                Judge(Data[0], Data[1]);
                break;
            case Phase.Fetching:
                if (IsServed)
                {
                    Deliver();
                }

                Continue(0);
                break;
            case Phase.Posting:
                Posted();
                break;
            default:
                AwaitRepeat();
                break;
        }
    }

    private void Look(int afterUs)
    {
        _phase = Phase.Looking;
        Read(Esc.InboxStatus, 2, afterUs);
    }

    // Whoever was told of an end may have begun the next, or closed it.
    private void Continue(int afterUs)
    {
        if (_isBegun && Queue.NowUs > _endUs)
        {
            End(SdoOutcome.NoAnswer, (int)SdoAbort.TimedOut);
        }

        if ((_first != null || _hasMissed) && !IsQueued)
        {
            Look(afterUs);
        }
    }

    // A request is posted only into silence, so that nothing older can pass for its answer.
    private void Judge(int status, int activation)
    {
        bool hasMissed = _hasMissed;
        _hasMissed = false;
        if ((status & Esc.IsFull) != 0)
        {
            _phase = Phase.Fetching;
            Read(inStart, inLength);
        }
        else if (hasMissed)
        {
            _phase = Phase.AskingAgain;
            _repeat = ~activation & RepeatBit;
            _endUs = _isBegun ? _endUs : Queue.NowUs + (100 * LookUs);
            Put(Esc.InboxActivation, 1, activation ^ RepeatBit);
        }
        else if (_first == null || _hasAsked || Queue.NowUs < _owedUntilUs)
        {
            Continue(LookUs);
        }
        else
        {
            Array.Clear(Data, 0, outLength);
            LittleEndian.Write16(Data, 0, _client.Compose(Data));
            _count = (_count % LastCount) + 1;
            Data[TypeAt] = (byte)(CoeType | (_count << 4));
            _phase = Phase.Posting;
            Write(outStart, outLength);
        }
    }

    // A mailbox that is still full takes nothing. It may be full of this very request, whose frame did not come back.
    private void Posted()
    {
        _hasAsked = IsServed || WasRepeated;
        if (!_hasAsked)
        {
            _count = _count == 1 ? LastCount : _count - 1;
        }
        else if (_client.IsAborting)
        {
            _hasAsked = false;
            End(SdoOutcome.BadAnswer, _client.AbortCode);
        }

        Continue(_hasAsked ? 0 : LookUs);
    }

    private void AwaitRepeat()
    {
        if (_phase == Phase.AskingAgain || ((Data[0] & RepeatBit) != _repeat && Queue.NowUs <= _endUs))
        {
            _phase = Phase.AwaitingRepeat;
            Read(Esc.InboxActivation + 1, 1, LookUs);
        }
        else
        {
            Look(0);
        }
    }

    private void Deliver()
    {
        int length = LittleEndian.Read16(Data, 0);
        int type = Data[TypeAt] & 0x0F;
        if (length > inLength - HeaderBytes)
        {
            return;
        }

        if (type == CoeType && SdoClient.IsEmergency(Data, length))
        {
            Emergency?.Invoke(Read64(SdoClient.CommandAt));
        }
        else if (!_hasAsked)
        {
            _owedUntilUs = type is CoeType or ErrorType ? 0 : _owedUntilUs;
        }
        else if (type == ErrorType)
        {
            _hasAsked = false;
            End(SdoOutcome.Refused, LittleEndian.Read16(Data, HeaderBytes + 2));
        }
        else if (type == CoeType && _client.Hear(Data, length))
        {
            _hasAsked = false;
            _endUs = Queue.NowUs + _first!.TimeoutUs;
            if (_client.Outcome != SdoOutcome.Waiting)
            {
                End(_client.Outcome, _client.AbortCode);
            }
        }
    }

    private void End(SdoOutcome outcome, int abortCode)
    {
        Transfer? ended = _first;
        Drop();
        ended?.End(outcome, abortCode);
    }

    private void Drop()
    {
        _owedUntilUs = _hasAsked ? Queue.NowUs + OwedUs : _owedUntilUs;
        _first = _first?.Next;
        _isBegun = _hasAsked = false;
    }
}
