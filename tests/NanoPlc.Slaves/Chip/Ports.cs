namespace NanoPlc.Slaves;

/// <summary>The links of the four ports, their loops and their error counters.</summary>
internal sealed class Ports(byte[] memory)
{
    private const int Auto = 0;
    private const int AutoClose = 1;

    private int _links;
    private int _staysClosed;

    /// <summary>The ports' bits of register 0x0110.</summary>
    public int Status
    {
        get
        {
            int status = _links << 4;
            for (int port = 0; port < 4; port++)
            {
                status |= ((IsOpen(port) ? 0 : 1) | (HasLink(port) ? 2 : 0)) << (8 + (2 * port));
            }

            return status;
        }
    }

    public bool HasLink(int port) => (_links & (1 << port)) != 0;

    public bool IsOpen(int port) =>
        ((memory[Register.LoopControl] >> (2 * port)) & 3) switch
        {
            Auto => HasLink(port),
            AutoClose => HasLink(port) && (_staysClosed & (1 << port)) == 0,
            int forced => forced == 2,
        };

    public void SetLink(int port, bool hasLink)
    {
        if (HasLink(port) && !hasLink)
        {
            Count(Register.LostLinks + port);
        }

        _staysClosed |= hasLink ? 0 : 1 << port;
        _links = (_links & ~(1 << port)) | (hasLink ? 1 << port : 0);
    }

    public void Reopen() => _staysClosed = ~_links;

    /// <summary>A counter stops at 255.</summary>
    public void Count(int register) => memory[register] = (byte)Math.Min(255, memory[register] + 1);
}
