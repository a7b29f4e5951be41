namespace NanoPlc.Slaves;

/// <summary>The slave's end of sync managers 0 and 1.</summary>
internal sealed class Mailbox(SimulatedSlave slave, Esc esc)
{
    public const int HeaderBytes = 6;

    private const int ErrorType = 0;
    private const int CoeType = 3;
    private const int UnsupportedProtocol = 2;
    private const int InvalidChannel = 3;
    private const int UnsupportedService = 4;
    private const int SizeTooShort = 6;
    private const int InvalidSize = 8;
    private const int EmergencyService = 1;
    private const int LeastSdoBytes = 10;

    /// <summary>A real mailbox holds rubbish behind its message.</summary>
    private const byte Rubbish = 0xA5;

    private readonly SdoServer _sdo = new(slave);
    private readonly List<byte[]> _waiting = [];
    private byte[]? _posted;
    private byte[]? _lastRead;
    private long _arrivedNs;
    private int _receivedCounter;
    private int _sentCounter;

    public void Reset()
    {
        _waiting.Clear();
        _posted = _lastRead = null;
        _receivedCounter = _sentCounter = 0;
        _sdo.Reset();
    }

    public void OnWritten() => _arrivedNs = slave.NowNs;

    public void SendEmergency(int code, int register, ReadOnlySpan<byte> data)
    {
        byte[] body = new byte[LeastSdoBytes];
        body.Put(0, 2, EmergencyService << 12);
        body.Put(2, 2, code);
        body[4] = (byte)register;
        data.CopyTo(body.AsSpan(5));
        Send(CoeType, body);
    }

    public void Send(int type, byte[] body)
    {
        _sentCounter = (_sentCounter % 7) + 1;
        _waiting.Add([.. Bytes.Of(5, body.Length), (byte)(type | (_sentCounter << 4)), .. body]);
    }

    public void Advance(long nowNs)
    {
        SyncManager requests = esc.SyncManagers[0];
        SyncManager answers = esc.SyncManagers[1];
        if (_posted is not null && !answers.IsFull)
        {
            (_lastRead, _posted) = (_posted, null);
        }

        if (answers.WantsRepeat)
        {
            if (_lastRead is not null)
            {
                _waiting.InsertRange(0, _posted is null ? [_lastRead] : [_lastRead, _posted]);
                _posted = _lastRead = null;
                answers.Empty();
            }

            answers.AcknowledgeRepeat();
        }

        // An answer that nobody fetches holds up the next request.
        if (requests.IsFull && _waiting.Count == 0 && nowNs >= _arrivedNs + (1000L * slave.MailboxDelayUs))
        {
            requests.Hand(isWritten: false);
            Take(esc.Memory[requests.Start..requests.End], answers.End - answers.Start - HeaderBytes);
        }

        if (_waiting.Count > 0 && answers.IsEnabled && !answers.IsFull)
        {
            _posted = _waiting[0];
            _waiting.RemoveAt(0);
            Span<byte> buffer = esc.Memory.AsSpan(answers.Start..answers.End);
            buffer.Fill(Rubbish);
            _posted.AsSpan(0, Math.Min(_posted.Length, buffer.Length)).CopyTo(buffer);
            answers.Hand(isWritten: true);
        }
    }

    private void Take(byte[] message, int room)
    {
        int length = message.Word(0);
        int counter = (message[5] >> 4) & 7;
        bool isRepeated = counter != 0 && counter == _receivedCounter;
        _receivedCounter = counter;
        if (isRepeated || slave.IsMailboxSilent)
        {
            return;
        }

        int error =
            length > message.Length - HeaderBytes ? InvalidSize
            : (message[4] & 0x3F) != 0 ? InvalidChannel
            : (message[5] & 15) != CoeType || !slave.Sii.HasCoe ? UnsupportedProtocol
            : length < LeastSdoBytes ? SizeTooShort
            : message[HeaderBytes + 1] >> 4 != SdoServer.RequestService ? UnsupportedService
            : 0;
        if (error != 0)
        {
            Send(ErrorType, Bytes.Of(4, 1 | (error << 16)));
        }
        else if (_sdo.Serve(message[HeaderBytes..(HeaderBytes + length)], room) is { } answer)
        {
            Send(CoeType, answer);
        }
    }
}
