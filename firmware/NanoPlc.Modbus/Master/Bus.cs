using System;
using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.Modbus;

/// <summary>A master's serial line or TCP connection. It carries one request at a time, with its retries.</summary>
internal sealed class Bus
{
    /// <summary>Null on TCP.</summary>
    public readonly SerialLine? Line;

    /// <summary>The request under way.</summary>
    public Request? Request;

    /// <summary>The poll that was last begun here.</summary>
    public int LastPoll = -1;

    /// <summary>Whether the last turn was that of a block.</summary>
    public bool WasSingle;

    // The specification's time for all slaves to act on a broadcast.
    private const int TurnaroundUs = 100_000;
    private const int MostLateUs = 1_000_000;

    private readonly Plc _plc;
    private readonly Framing _framing;
    private readonly byte[] _message = new byte[Adu.Size];
    private IClientSocket? _socket;
    private int _address;
    private int _port;
    private int _transaction;
    private int _tries;
    private int _failure;
    private int _sentEnd;
    private int _lateUnit = -1;
    private long _lateUntilUs;
    private long _limitUs;
    private long _freeAtUs = long.MinValue;
    private Stage _stage;

    public Bus(Plc plc, SerialLine? line)
    {
        _plc = plc;
        Line = line;
        _framing = line == null ? new TcpFraming() : line.Framing;
    }

    private enum Stage
    {
        Resting,
        Sending,
        Awaiting,
    }

    /// <summary>The reply, just after a request is done.</summary>
    public byte[] Reply => _framing.Message;

    /// <summary>Says where a TCP bus connects to.</summary>
    public void Aim(int address, int port)
    {
        if (address != _address || port != _port)
        {
            Close();
        }

        _address = address;
        _port = port;
    }

    public void Begin(Request request)
    {
        Request = request;
        _tries = 0;
        _stage = Stage.Resting;
    }

    /// <summary>Goes on with the request, and returns its <see cref="Outcome"/>.</summary>
    public int Step(long nowUs)
    {
        Request request = Request!;
        int outcome;
        try
        {
            outcome = Try(request, nowUs);
        }
        catch (Exception)
        {
            outcome = Outcome.NoConnection;
            Line?.Fail(nowUs);
        }

        if (outcome == Outcome.Waiting)
        {
            return outcome;
        }

        // A silent TCP peer may have gone without a word, and only a new connection will find it again.
        if (outcome == Outcome.NoConnection || (outcome >= Outcome.NoAnswer && Line == null))
        {
            Close();
        }

        _stage = Stage.Resting;
        if (outcome >= Outcome.NoAnswer && _tries++ < request.Retries)
        {
            return Outcome.Waiting;
        }

        // A serial reply does not say what it answers, so one that may yet come must not meet the next request.
        if (Line != null && _tries > 0 && outcome < Outcome.NoAnswer)
        {
            _freeAtUs = nowUs + request.TimeoutUs;
        }

        // After a failure only that unit's requests wait, so that a slave which is gone takes no more of the others' time.
        if (outcome is Outcome.NoAnswer or Outcome.WrongAnswer)
        {
            _lateUnit = request.Unit;
            _lateUntilUs = nowUs + (request.TimeoutUs < MostLateUs ? request.TimeoutUs : MostLateUs);
        }

        Request = null;
        return outcome;
    }

    public void Close()
    {
        Line?.Close();
        KeptPort.Close(_socket);
        _socket = null;
        _framing.Reset();
    }

    private int Try(Request request, long nowUs)
    {
        IConnection? connection = Line != null ? Line.Open(nowUs) : Socket(nowUs);
        if (connection == null)
        {
            return Outcome.NoConnection;
        }

        if (_stage == Stage.Resting)
        {
            if (Line != null)
            {
                // Whatever is on the line now is no answer to this.
                _framing.Receive(connection, nowUs);
                if (nowUs < _freeAtUs || (request.Unit == _lateUnit && nowUs < _lateUntilUs))
                {
                    return Outcome.Waiting;
                }

                Line.Framing.Unit = request.Unit;
            }

            Adu.PutWord(_message, 0, ++_transaction);
            _sentEnd = request.Encode(_message);
            _failure = Outcome.NoAnswer;
            _limitUs = nowUs + request.TimeoutUs;
            _stage = Stage.Sending;
            if (Line != null)
            {
                _framing.Reset();
            }

            _framing.Post(_message, _sentEnd);
        }

        return _stage == Stage.Sending ? Send(request, connection, nowUs) : Await(request, connection, nowUs);
    }

    private IClientSocket Socket(long nowUs)
    {
        // A server may close an idle connection, which is no failure of the next request.
        if (_socket != null && _stage == Stage.Resting && _framing.Receive(_socket, nowUs) == Framing.Broken)
        {
            Close();
        }

        return _socket ??= _plc.Board.Sockets!.Connect(_address, _port);
    }

    private int Send(Request request, IConnection connection, long nowUs)
    {
        int left = _framing.Flush(connection, nowUs);
        if (left != 0)
        {
            return left < 0 || nowUs > _limitUs ? Outcome.NoConnection : Outcome.Waiting;
        }

        _stage = Stage.Awaiting;
        _limitUs = nowUs + request.TimeoutUs;
        if (Line == null)
        {
            return Outcome.Waiting;
        }

        // The time-out is the slave's to think in, however slow the line.
        int byteUs = ((ISerialPort)connection).Format.ByteUs;
        long sentUs = nowUs + ((long)Line.Framing.WireBytes(_sentEnd) * byteUs);
        _limitUs = sentUs + request.TimeoutUs + ((long)Line.Framing.WireBytes(request.ReplyEnd) * byteUs);
        _freeAtUs = request.Unit == 0 ? sentUs + TurnaroundUs : _freeAtUs;
        return request.Unit == 0 ? Outcome.Done : Outcome.Waiting;
    }

    // It reads before it looks at the time, so a long scan does not turn an answer that has come into a time-out.
    private int Await(Request request, IConnection connection, long nowUs)
    {
        long heardUs = Line == null ? 0 : Line.Framing.HeardUs;
        int end = _framing.Receive(connection, nowUs);
        if (end < 0)
        {
            return Outcome.NoConnection;
        }

        if (end > 0 && (Line != null || Adu.Word(Reply, 0) == (_transaction & 0xFFFF)))
        {
            int outcome = request.Judge(_message, Reply, end);

            // On a serial line it may be the echo of the request, or a late reply to another, with the right one still to come.
            if (outcome != Outcome.WrongAnswer || Line == null)
            {
                return outcome;
            }

            _failure = outcome;
        }

        bool isArriving = Line != null && Line.Framing.HeardUs != heardUs && nowUs - _limitUs < request.TimeoutUs;
        return nowUs > _limitUs && !isArriving ? _failure : Outcome.Waiting;
    }
}
