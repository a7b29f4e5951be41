using NanoPlc.Compiler;
using NanoPlc.Hal;
using NanoPlc.Images;
using NanoPlc.Modbus;

namespace NanoPlc.Benchmarks;

/// <summary>A TCP client that asks for 100 registers. It stands in for the socket, whose own work is not counted.</summary>
public sealed class ModbusReads : IListener, IConnection
{
    private const int Measured = 100;
    private const int ReplyBytes = 209;

    private static readonly byte[] Request = [0, 1, 0, 0, 0, 6, 1, 3, 0, 0, 0, 100];

    private bool _isAccepted;
    private bool _isAsking;
    private int _replies;

    /// <summary>Its registers have cells, as on a small board.</summary>
    public static byte[] Image =>
        Compilation
            .OfFiles([
                new SourceFile("main.il", "main.il", "NOP"u8.ToArray()),
                new SourceFile("plc.toml", "plc.toml", "plc.reserve = ['D0-D99']"u8.ToArray()),
            ])
            .Image!;

    /// <summary>One whole turn of the slave with one request. It gives a figure only within a <see cref="CountingContext"/>.</summary>
    public static double CilPerRead(byte[] image)
    {
        var client = new ModbusReads();
        var plc = new Scans(image, board => board.MakeModules = own => [new SlaveModule(own, client)]).Run(Scans.WarmUp).Plc;
        var (slave, deadlineUs, before) = (plc.Board.Modules[0], plc.DueUs + 10_000, Scans.CilExecuted);
        for (int read = 0; read < Measured; read++)
        {
            client._isAsking = true;
            slave.Poll(deadlineUs);
        }

        return client._replies == Measured
            ? (Scans.CilExecuted - before) / (double)Measured
            : throw new InvalidOperationException("a read went unanswered");
    }

    public IConnection? Accept()
    {
        (bool isNew, _isAccepted) = (!_isAccepted, true);
        return isNew ? this : null;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        (int length, _isAsking) = (_isAsking ? Request.Length : 0, false);
        Array.Copy(Request, 0, buffer, offset, length);
        return length;
    }

    public int Write(byte[] data, int offset, int count)
    {
        _replies += count == ReplyBytes ? 1 : 0;
        return count;
    }

    public void Close() { }
}
