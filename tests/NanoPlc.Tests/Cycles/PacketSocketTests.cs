using System.Runtime.InteropServices;
using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;
using static NanoPlc.Tests.NetworkNamespace;

namespace NanoPlc.Tests;

public sealed class PacketSocketTests
{
    private const int EtherType = 0x88A4;

    [LinuxFact]
    public void Numbers_and_layouts_are_those_of_the_kernels_headers() =>
        KernelHeaders.Confirm(
            typeof(LinuxPacket),
            ["errno", "sys/socket", "sys/ioctl", "net/if", "net/if_arp", "linux/if_ether", "linux/if_packet"],
            ("sizeof(struct sockaddr_ll)", Marshal.SizeOf<LinuxPacket.Address>()),
            ("offsetof(struct sockaddr_ll, sll_protocol)", Marshal.OffsetOf<LinuxPacket.Address>("Protocol")),
            ("offsetof(struct sockaddr_ll, sll_ifindex)", Marshal.OffsetOf<LinuxPacket.Address>("Interface")),
            ("sizeof(struct packet_mreq)", Marshal.SizeOf<LinuxPacket.Membership>()),
            ("offsetof(struct packet_mreq, mr_type)", Marshal.OffsetOf<LinuxPacket.Membership>("Type")),
            ($"sizeof(struct ifreq) <= {Marshal.SizeOf<LinuxPacket.Request>()}", 1),
            ("offsetof(struct ifreq, ifr_flags)", Marshal.OffsetOf<LinuxPacket.Request>("Value"))
        );

    [NamespaceFact]
    public void Frames_of_its_type_cross_in_order_and_never_come_back() =>
        OverCable(
            (network, near, far) =>
            {
                var beside = network.Open(Near, EtherType);
                network.Ip($"link set {Near} mtu 2000");
                network.Ip($"link set {Far} mtu 2000");
                byte[][] frames = [Frame(60, 1), Frame(60, 2, 0x88B5), Frame(1515, 3), Frame(1514, 4), Frame(20, 5)];
                Assert.All(frames, frame => Assert.True(near.Send(frame, frame.Length)));
                Assert.Equal(frames[0], Next(far));
                Assert.Equal(frames[3], Next(far));
                Assert.Equal([.. frames[4], .. new byte[40]], Next(far));

                Assert.True(far.Send(Frame(100, 6), 64));
                Assert.Equal(Frame(64, 6), Next(near));
                Assert.Equal(Frame(64, 6), Next(beside));
                Assert.All([near, far, beside], port => Assert.Equal(0, port.Receive(new byte[1514])));
                beside.Close();
            }
        );

    [NamespaceFact]
    public void No_call_allocates_and_a_peer_that_does_not_read_blocks_nothing() =>
        OverCable(
            (_, near, far) =>
            {
                var (frame, buffer, taken) = (Frame(1514, 1), new byte[1514], 0);
                void Work()
                {
                    for (int i = 0; i < 2000; i++)
                    {
                        near.Send(frame, frame.Length);
                    }

                    while (far.HasLink && far.Receive(buffer) > 0)
                    {
                        taken++;
                    }
                }

                Work();
                Assert.Equal(0, Allocated.By(Work));
                Assert.NotEqual(0, taken);
            }
        );

    [NamespaceFact]
    public void A_pulled_cable_is_no_failure_and_a_removed_interface_is_one() =>
        OverCable(
            (network, near, far) =>
            {
                Assert.True(near.HasLink);
                network.Unplug();
                SimProcess.Until(() => !near.HasLink, "the loss of the link");
                Assert.False(far.Send(Frame(60, 1), 60));
                network.PlugIn();
                Assert.True(near.Send(Frame(60, 2), 60));
                Assert.Equal(Frame(60, 2), Next(far));
                Assert.False(near.HasFailed || far.HasFailed);

                network.Ip($"link delete {Near}");
                Assert.Equal((false, true), (near.Send(Frame(60, 3), 60), near.HasFailed));
                Assert.Equal((false, true), (far.HasLink, far.HasFailed));
            }
        );

    [NamespaceFact]
    public void What_cannot_be_opened_says_why()
    {
        using var network = new NetworkNamespace();
        network.Unplug();
        string Refusal(string name) => Assert.Throws<IOException>(() => network.Open(name, EtherType)).Message;
        Assert.StartsWith("there is no network interface absent0", Refusal("absent0"), StringComparison.Ordinal);
        Assert.Equal("lo is not an Ethernet interface", Refusal("lo"));
        Assert.Equal("far0 is switched off; run 'ip link set far0 up'", Refusal(Far));

        PacketSocket WithoutRights()
        {
            // Capabilities belong to a thread, and this one is about to end.
            Assert.Equal(0, capset([0x2008_0522, 0], new int[6]));
            return new PacketSocket(Near).Checked();
        }

        Assert.Contains("CAP_NET_RAW", Assert.Throws<IOException>(() => network.Inside(WithoutRights)).Message, StringComparison.Ordinal);
    }

    // To an address that is not the interface's.
    private static byte[] Frame(int length, byte filling, int etherType = EtherType) =>
        [2, 0, 0, 0, 0, 9, 2, 0, 0, 0, 0, 1, (byte)(etherType >> 8), (byte)etherType, .. Enumerable.Repeat(filling, length - 14)];

    private static byte[] Next(IEthernetPort port)
    {
        var (buffer, length) = (Enumerable.Repeat((byte)0xFF, 1514).ToArray(), 0);
        SimProcess.Until(() => (length = port.Receive(buffer)) > 0, "a frame");
        return buffer[..length];
    }

    private static void OverCable(Action<NetworkNamespace, IEthernetPort, IEthernetPort> test)
    {
        using var network = new NetworkNamespace();
        var (near, far) = (network.Open(Near, EtherType), network.Open(Far, EtherType));
        test(network, near, far);
        near.Close();
        far.Close();
    }

    [DllImport("libc")]
    private static extern int capset(int[] header, int[] sets);
}
