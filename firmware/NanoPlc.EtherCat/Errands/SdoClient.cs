using System;
using NanoPlc.Fieldbus;
using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>The client's side of CoE's expedited, normal and segmented transfers. Messages lie behind their mailbox header.</summary>
/// <param name="room">For a request.</param>
internal sealed class SdoClient(int room)
{
    public const int CommandAt = Mailbox.HeaderBytes + 2;

    public SdoOutcome Outcome;
    public int AbortCode;

    private const int IndexAt = CommandAt + 1;
    private const int ValueAt = CommandAt + 4;
    private const int ShortestMessage = 10;
    private const int SegmentHeader = 3;
    private const int ShortestSegment = ShortestMessage - SegmentHeader;

    // The services, as the upper byte of the CoE header has them.
    private const int EmergencyService = 0x10;
    private const int RequestService = 0x20;
    private const int ResponseService = 0x30;

    private const int SpecifierMask = 0xE0;
    private const int Download = 0x20;
    private const int DownloadResponse = 0x60;
    private const int SegmentResponse = 0x20;
    private const int Upload = 0x40;
    private const int UploadSegment = 0x60;
    private const int Abort = 0x80;
    private const int Toggle = 0x10;
    private const int CompleteAccess = 0x10;
    private const int Expedited = 0x02;
    private const int HasSize = 0x01;
    private const int IsLast = 0x01;

    private Transfer _transfer = null!;
    private bool _isInSegments;
    private int _toggle;
    private int _onOffer;
    private int _announced;

    /// <summary>Whether the next request only tells the slave that the transfer is given up.</summary>
    public bool IsAborting => Outcome == SdoOutcome.Waiting && AbortCode != 0;

    public static bool IsEmergency(byte[] message, int length) => length >= ShortestMessage && ServiceOf(message) == EmergencyService;

    public void Begin(Transfer transfer)
    {
        _transfer = transfer;
        _isInSegments = false;
        _toggle = AbortCode = 0;
        Outcome = SdoOutcome.Waiting;
    }

    /// <summary>Writes the next request over zeros, and gives its length. It may be asked for the same one again.</summary>
    public int Compose(byte[] message)
    {
        Transfer transfer = _transfer;
        int left = transfer.Size - transfer.Length;
        message[CommandAt - 1] = RequestService;
        if (_isInSegments && !IsAborting)
        {
            _onOffer =
                !transfer.IsWrite ? 0
                : left < room - SegmentHeader ? left
                : room - SegmentHeader;
            int unused = _onOffer < ShortestSegment ? ShortestSegment - _onOffer : 0;
            message[CommandAt] = (byte)(_toggle | (transfer.IsWrite ? (unused << 1) | (_onOffer == left ? IsLast : 0) : UploadSegment));
            Array.Copy(transfer.Data, transfer.Length, message, IndexAt, _onOffer);
            return SegmentHeader + _onOffer + unused;
        }

        int access = transfer.Space == SlaveSpace.WholeObject ? CompleteAccess : 0;
        LittleEndian.Write16(message, IndexAt, transfer.Address >> 8);
        message[IndexAt + 2] = (byte)transfer.Address;
        if (IsAborting || !transfer.IsWrite)
        {
            message[CommandAt] = (byte)(IsAborting ? Abort : Upload | access);
            LittleEndian.Write32(message, ValueAt, AbortCode);
            return ShortestMessage;
        }

        if (left <= 4 && access == 0)
        {
            _onOffer = left;
            message[CommandAt] = (byte)(Download | Expedited | HasSize | ((4 - left) << 2));
            Array.Copy(transfer.Data, 0, message, ValueAt, left);
            return ShortestMessage;
        }

        _onOffer = left < room - ShortestMessage ? left : room - ShortestMessage;
        message[CommandAt] = (byte)(Download | HasSize | access);
        LittleEndian.Write32(message, ValueAt, left);
        Array.Copy(transfer.Data, 0, message, ValueAt + 4, _onOffer);
        return ShortestMessage + _onOffer;
    }

    /// <summary>False if the message is no answer to the request.</summary>
    public bool Hear(byte[] message, int length)
    {
        int command = message[CommandAt];
        int kind = command & SpecifierMask;
        int address = (LittleEndian.Read16(message, IndexAt) << 8) | message[IndexAt + 2];
        int service = ServiceOf(message);
        if (length < ShortestMessage || (service != ResponseService && (service != RequestService || kind != Abort)))
        {
            return false;
        }

        // Not every slave says which object it refuses, or repeats the sub-index of a whole one.
        bool isOwn = _transfer.Space == SlaveSpace.WholeObject ? address >> 8 == _transfer.Address >> 8 : address == _transfer.Address;
        if (!isOwn && !_isInSegments && (kind != Abort || address != 0))
        {
            return false;
        }

        if (kind == Abort)
        {
            Outcome = SdoOutcome.Refused;
            AbortCode = LittleEndian.Read32(message, ValueAt);
        }
        else if (
            kind
            != (
                _transfer.IsWrite ? (_isInSegments ? SegmentResponse : DownloadResponse)
                : _isInSegments ? 0
                : Upload
            )
        )
        {
            AbortCode = (int)SdoAbort.BadCommand;
        }
        else if (_isInSegments && (command & Toggle) != _toggle)
        {
            AbortCode = (int)SdoAbort.Toggle;
        }
        else if (_transfer.IsWrite)
        {
            _transfer.Length += _onOffer;
            Advance(_transfer.Length == _transfer.Size);
        }
        else if (_isInSegments)
        {
            int count = length - SegmentHeader - (length == ShortestMessage ? (command >> 1) & 7 : 0);
            Store(message, IndexAt, count, (command & IsLast) != 0);
        }
        else if ((command & Expedited) != 0)
        {
            _announced =
                (command & HasSize) != 0 ? 4 - ((command >> 2) & 3)
                : _transfer.Size < 4 ? _transfer.Size
                : 4;
            Store(message, ValueAt, _announced, isLast: true);
        }
        else
        {
            _announced = LittleEndian.Read32(message, ValueAt);
            Store(message, ValueAt + 4, length - ShortestMessage, isLast: _announced <= length - ShortestMessage);
        }

        return true;
    }

    private static int ServiceOf(byte[] message) => message[CommandAt - 1] & 0xF0;

    // Some slaves fill their last message up, so the announced size counts.
    private void Store(byte[] message, int at, int count, bool isLast)
    {
        int left = _announced - _transfer.Length;
        bool isTooLong = _announced < 0 || _announced > _transfer.Size;
        if (isTooLong || (isLast ? count < left : count > left || (count == 0 && _isInSegments)))
        {
            AbortCode = (int)(isTooLong ? SdoAbort.OutOfMemory : SdoAbort.WrongLength);
            Outcome = isLast ? SdoOutcome.BadAnswer : Outcome;
            return;
        }

        count = isLast ? left : count;
        Array.Copy(message, at, _transfer.Data, _transfer.Length, count);
        _transfer.Length += count;
        Advance(isLast);
    }

    private void Advance(bool isDone)
    {
        Outcome = isDone ? SdoOutcome.Done : SdoOutcome.Waiting;
        _toggle = _isInSegments ? _toggle ^ Toggle : 0;
        _isInSegments = true;
    }
}
