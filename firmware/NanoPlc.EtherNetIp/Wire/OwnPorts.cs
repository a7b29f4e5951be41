using System;
using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.EtherNetIp;

/// <summary>The adapter's three ports. One that cannot be opened is null, and is tried again.</summary>
internal sealed class OwnPorts(Plc plc)
{
    public IServerSocket? Tcp;
    public IDatagramSocket? Discovery;
    public IDatagramSocket? Io;

    private const int RetryUs = 2_000_000;

    private long _tryAtUs = long.MinValue;

    public void Open(long nowUs)
    {
        if (nowUs < _tryAtUs)
        {
            return;
        }

        Tcp ??= Listen();
        Io ??= Bind(AdapterFormat.IoPort);
        Discovery ??= Bind(AdapterFormat.MessagePort);
        _tryAtUs = long.MaxValue;
        if (Tcp == null || Io == null || Discovery == null)
        {
            _tryAtUs = nowUs + RetryUs;
            plc.Faults.AddEvent(FaultCode.PortFailed);
        }
    }

    public void Close()
    {
        Tcp?.Close();
        Discovery?.Close();
        Io?.Close();
    }

    private IServerSocket? Listen()
    {
        try
        {
            return plc.Board.Sockets!.Listen(AdapterFormat.MessagePort);
        }
        catch (Exception)
        {
            return null;
        }
    }

    private IDatagramSocket? Bind(int port)
    {
        try
        {
            return plc.Board.Sockets!.Bind(port);
        }
        catch (Exception)
        {
            return null;
        }
    }
}
