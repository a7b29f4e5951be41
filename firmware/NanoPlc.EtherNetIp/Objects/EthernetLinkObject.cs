using NanoPlc.Hal;

namespace NanoPlc.EtherNetIp;

/// <summary>The interface's speed, state and MAC address.</summary>
internal sealed class EthernetLinkObject(IInterfaces interfaces) : CipObject(CipClass.EthernetLink, 1, MacAttribute)
{
    private const int SpeedAttribute = 1;
    private const int FlagsAttribute = 2;
    private const int MacAttribute = 3;
    private const int MacBytes = 6;

    // The link is up, as the request has come. No port tells its duplex, so it is given as full and negotiated.
    private const int Flags = 0x0F;

    protected override bool Put(CipRequest request, int attribute)
    {
        InterfaceFacts? own = interfaces.Towards(request.Peer);
        switch (attribute)
        {
            case SpeedAttribute:
                request.Reply.Int(own == null ? 0 : own.Megabits);
                return true;
            case FlagsAttribute:
                request.Reply.Int(Flags);
                return true;
            case MacAttribute:
                for (int i = 0; i < MacBytes; i++)
                {
                    request.Reply.Byte(own == null ? 0 : own.Mac[i]);
                }

                return true;
            default:
                return false;
        }
    }
}
