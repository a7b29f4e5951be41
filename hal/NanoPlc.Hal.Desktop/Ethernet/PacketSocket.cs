using System.Net;
using System.Runtime.InteropServices;
using static NanoPlc.Hal.Desktop.LinuxPacket;
using static NanoPlc.Hal.Desktop.LinuxSocket;

namespace NanoPlc.Hal.Desktop;

/// <summary>An Ethernet interface of Linux. A failure to open it is an <see cref="IOException"/> that says what to do.</summary>
public sealed class PacketSocket(string name) : IEthernetController
{
    public const string EtherCatHelp = "The network interface that leads to the EtherCAT slaves, and to nothing else; Linux only";

    /// <summary>For trying a controller. The standard keeps it for local experiments.</summary>
    public const int UnusedEtherType = 0x88B5;

    /// <summary>Fails as opening it would, for a host that tells its user at once.</summary>
    public PacketSocket Checked()
    {
        Open(UnusedEtherType).Close();
        return this;
    }

    public IEthernetPort Open(int etherType)
    {
        // Lower numbers have meanings to the kernel, such as all frames with those that leave.
        ArgumentOutOfRangeException.ThrowIfLessThan(etherType, ETH_P_802_3_MIN);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(etherType, ushort.MaxValue);
        if (!OperatingSystem.IsLinux())
        {
            throw new IOException($"raw Ethernet on {name} needs Linux");
        }

        int index = InterfaceIndex(name);
        if (index == 0)
        {
            throw new IOException($"there is no network interface {name}; 'ip link' lists them");
        }

        // With no protocol it takes nothing until it is bound, so no frame of another interface gets in.
        int handle = Checked(OpenRaw(AF_PACKET, 0));
        var port = new PacketPort(handle, index);
        try
        {
            // On the loopback interface its own frames would come back as answers.
            if (Checked(port.Ask(SIOCGIFHWADDR)) != ARPHRD_ETHER)
            {
                throw new IOException($"{name} is not an Ethernet interface");
            }

            if ((Checked(port.Ask(SIOCGIFFLAGS)) & IFF_UP) == 0)
            {
                throw new IOException($"{name} is switched off; run 'ip link set {name} up'");
            }

            // The queueing discipline stays: bypassing it saves a third of a microsecond, and hides the frames that leave from a capture.
            var everything = new Membership { Interface = index, Type = PACKET_MR_PROMISC };
            var address = new Address
            {
                Family = AF_PACKET,
                Protocol = IPAddress.HostToNetworkOrder((short)etherType),
                Interface = index,
            };
            Checked(SetOption(handle, SOL_PACKET, PACKET_ADD_MEMBERSHIP, everything));
            Checked(Bind(handle, address));
            return port;
        }
        catch (IOException)
        {
            port.Close();
            throw;
        }
    }

    private int Checked(int result) => result >= 0 ? result : throw Failure(Marshal.GetLastPInvokeError());

    private IOException Failure(int error) =>
        new(
            error == EPERM
                ? $"raw frames on {name} need the capability CAP_NET_RAW; run as root, or give a service AmbientCapabilities=CAP_NET_RAW"
                : $"cannot open {name} for raw frames: {Marshal.GetPInvokeErrorMessage(error)}"
        );
}
