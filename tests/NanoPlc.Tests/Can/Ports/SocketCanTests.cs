using System.Net.Sockets;
using System.Runtime.InteropServices;
using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;

namespace NanoPlc.Tests;

/// <summary>A pair of Unix sockets stands in for the CAN socket, and the test plays the kernel.</summary>
public sealed class SocketCanTests
{
    [LinuxFact]
    public void The_numbers_of_every_raw_socket_are_the_kernels() => KernelHeaders.Confirm(typeof(LinuxSocket), ["sys/socket"]);

    [LinuxFact]
    public void Numbers_and_layouts_are_those_of_the_kernels_headers() =>
        KernelHeaders.Confirm(
            typeof(LinuxCan),
            ["errno", "sys/socket", "linux/can", "linux/can/raw", "linux/can/error", "linux/sock_diag"],
            ("sizeof(struct sockaddr_can)", Marshal.SizeOf<LinuxCan.Address>()),
            ("offsetof(struct sockaddr_can, can_ifindex)", Marshal.OffsetOf<LinuxCan.Address>("Interface")),
            ("sizeof(struct can_frame)", Marshal.SizeOf<LinuxCan.Frame>()),
            ("offsetof(struct can_frame, can_dlc)", Marshal.OffsetOf<LinuxCan.Frame>("Length")),
            ("offsetof(struct can_frame, data)", Marshal.OffsetOf<LinuxCan.Frame>("Data"))
        );

    [LinuxTheory]
    [InlineData("123#0180", "23010000 02000000 0180000000000000")]
    [InlineData("701#R1", "01070040 01000000 0000000000000000")]
    [InlineData("1FFFFFFF#0102030405060780", "FFFFFF9F 08000000 0102030405060780")]
    [InlineData("00000001#R0", "010000C0 00000000 0000000000000000")]
    public void Frames_pass_both_ways(string frame, string bytes) =>
        OverPair(
            (port, kernel) =>
            {
                Assert.True(port.Send(CanRig.Frame(frame)));
                var sent = new byte[32];
                Assert.Equal(Bytes(bytes), sent[..kernel.Receive(sent)]);
                kernel.Send(Bytes(bytes));
                Assert.Equal([frame], CanRig.Drain(port));
            }
        );

    [LinuxFact]
    public void Error_frames_give_the_state_and_the_overruns() =>
        OverPair(
            (port, kernel) =>
            {
                (CanState, int) After(string classes, string controller)
                {
                    kernel.Send(Bytes($"{classes}0020 08000000 00{controller}000000000000"));
                    Assert.Empty(CanRig.Drain(port));
                    return (port.State, port.Overruns);
                }

                Assert.Equal((CanState.Passive, 0), After("0400", "20"));
                Assert.Equal((CanState.Passive, 1), After("0400", "01"));
                Assert.Equal((CanState.Active, 1), After("0400", "08"));
                Assert.Equal((CanState.BusOff, 1), After("4000", "00"));
                port.Restart();
                Assert.Equal(CanState.BusOff, port.State);
                Assert.Equal((CanState.Active, 1), After("0001", "00"));
            }
        );

    [LinuxFact]
    public void A_full_socket_does_not_block_and_a_dead_one_is_missing() =>
        OverPair(
            (port, kernel) =>
            {
                var frame = new CanFrame();
                Assert.Contains(false, Enumerable.Range(0, 100_000).Select(_ => port.Send(frame)));
                Assert.Equal(CanState.Active, port.State);

                // Closing alone would not do: a process that another test is starting holds a copy of the socket for a moment.
                kernel.Shutdown(SocketShutdown.Both);
                Assert.Equal((false, CanState.Missing), (port.Send(frame), port.State));
            }
        );

    [LinuxFact]
    public void The_soft_PLC_names_an_interface_that_is_not_there() =>
        Nanoplc.Run("sim", "--port", "0", "--can", "socketcan:absent0").Failed(3, "there is no network interface absent0");

    private static byte[] Bytes(string hex) => Convert.FromHexString(string.Concat(hex.Split(' ')));

    private static void OverPair(Action<SocketCanPort, Socket> test)
    {
        const int UnixDomain = 1;
        const int Packets = 5;
        var handles = new int[2];
        Assert.Equal(0, socketpair(UnixDomain, Packets | LinuxSocket.SOCK_CLOEXEC, 0, handles));
        var port = new SocketCanPort(handles[0]);
        using var kernel = new Socket(new SafeSocketHandle(handles[1], ownsHandle: true));
        test(port, kernel);
        port.Close();
    }

    [DllImport("libc")]
    private static extern int socketpair(int domain, int type, int protocol, [Out] int[] handles);
}
