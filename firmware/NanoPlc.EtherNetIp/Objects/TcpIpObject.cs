using NanoPlc.Hal;

namespace NanoPlc.EtherNetIp;

/// <summary>The interface's addresses. They are set over the programming link or by the system, never from here.</summary>
internal sealed class TcpIpObject(IInterfaces interfaces, AdapterLimits limits) : CipObject(CipClass.TcpIp, 4, InactivityAttribute)
{
    private const int InactivityAttribute = 13;
    private const int ValidConfiguration = 1;
    private const int DhcpClient = 4;
    private const int ByDhcp = 2;
    private const int PathToLink = 0x0124_F620;
    private const int Groups = 32;

    // 239.192.1.0
    private const int FirstGroup = (239 << 24) | (192 << 16) | (1 << 8);

    /// <summary>The first of the 32 groups that the standard gives a host by its address.</summary>
    public static int GroupsOf(InterfaceFacts own) => FirstGroup + ((((own.Address & ~own.Mask) - 1) & 0x3FF) * Groups);

    protected override bool Put(CipRequest request, int attribute)
    {
        WireWriter reply = request.Reply;
        InterfaceFacts? own = interfaces.Towards(request.Peer);
        bool usesDhcp = own != null && own.UsesDhcp;
        switch (attribute)
        {
            case 1:
                reply.Int(own == null ? 0 : ValidConfiguration);
                return true;
            case 2:
                reply.Int(usesDhcp ? DhcpClient : 0);
                return true;
            case 3:
                reply.Int(usesDhcp ? ByDhcp : 0);
                return true;
            case 4:
                reply.Word(2);
                reply.Int(PathToLink);
                return true;
            case 5:
                reply.Int(own == null ? 0 : own.Address);
                reply.Int(own == null ? 0 : own.Mask);
                reply.Int(own == null ? 0 : own.Gateway);

                // Two name servers and an empty domain.
                reply.Zeros(10);
                return true;
            case 8:
                // A multicast datagram's time to live.
                reply.Byte(1);
                return true;
            case 9:
                reply.Word(0);
                reply.Word(Groups);
                reply.Int(own == null ? 0 : GroupsOf(own));
                return true;
            case InactivityAttribute:
                reply.Word(limits.InactivitySeconds);
                return true;
            default:
                // No host name, safety network number, conflict detection, last conflict or quick connect.
                int size = attribute switch
                {
                    6 => 2,
                    7 => 6,
                    10 or 12 => 1,
                    11 => 35,
                    _ => 0,
                };
                reply.Zeros(size);
                return size > 0;
        }
    }
}
