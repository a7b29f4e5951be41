using System;
using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.EtherCat;

/// <summary>The master's Ethernet port, which is opened again whenever it fails.</summary>
internal sealed class BusPort(Plc plc, IEthernetController? controller)
{
    public IEthernetPort? Open;

    private const int LookUs = 1_000_000;

    private long _lookUs = long.MinValue;
    private bool _isLogged;

    public bool HasLink => Open != null && Open.HasLink;

    /// <summary>For a port through which nothing comes.</summary>
    public void Mend(long nowUs)
    {
        if (nowUs < _lookUs)
        {
            return;
        }

        _lookUs = nowUs + LookUs;
        if (Open != null && !Open.HasFailed)
        {
            return;
        }

        try
        {
            Open?.Close();
            Open = null;
            Open = controller!.Open(FrameReader.EtherType);
            _isLogged = false;
        }
        catch (Exception)
        {
            Open = null;
            if (!_isLogged)
            {
                _isLogged = true;
                plc.Faults.AddEvent(FaultCode.PortFailed);
            }
        }
    }

    /// <summary>One that does not leave is missed like any other.</summary>
    public void Send(FrameWriter frame) => _ = Open != null && Open.Send(frame.Data, frame.Length);

    public void Close()
    {
        Open?.Close();
        Open = null;
        _lookUs = long.MinValue;
        _isLogged = false;
    }
}
