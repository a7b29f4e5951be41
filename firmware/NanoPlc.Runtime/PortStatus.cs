namespace NanoPlc.Runtime;

/// <summary>What the link and the network report to the program's system variables.</summary>
public sealed class PortStatus
{
    /// <summary>Open connections that have made a request.</summary>
    public int LinkPeers;

    /// <summary>Frames dropped since power-up as damaged, too long or not authentic.</summary>
    public int LinkErrors;
    public int FailedLogins;

    /// <summary>When a module last had work.</summary>
    public long BusyAtUs = long.MinValue / 2;

    /// <summary>The IPv4 address with its first number in the top byte; 0 while the network is down.</summary>
    public int IpAddress;

    /// <summary>A port is open that would lose what comes during a sleep.</summary>
    public bool MustStayAwake;

    private const int LingerUs = 2000;

    /// <summary>More work is likely just after some, so a loop does well not to sleep.</summary>
    public bool AreBusy(long nowUs) => MustStayAwake || nowUs - BusyAtUs < LingerUs;
}
