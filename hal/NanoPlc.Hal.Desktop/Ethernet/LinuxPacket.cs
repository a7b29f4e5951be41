using System.Runtime.InteropServices;

namespace NanoPlc.Hal.Desktop;

/// <summary>The kernel's interface to raw frames, by the names in its headers. A test compares the numbers with those.</summary>
internal static class LinuxPacket
{
    public const int AF_PACKET = 17;
    public const int SOL_PACKET = 263;
    public const int PACKET_ADD_MEMBERSHIP = 1;
    public const int PACKET_MR_PROMISC = 1;
    public const int MSG_TRUNC = 0x20;
    public const int SIOCGIFNAME = 0x8910;
    public const int SIOCGIFFLAGS = 0x8913;
    public const int SIOCGIFHWADDR = 0x8927;
    public const int IFF_UP = 0x1;
    public const int IFF_RUNNING = 0x40;
    public const int ARPHRD_ETHER = 1;
    public const int ETH_ZLEN = 60;
    public const int ETH_FRAME_LEN = 1514;
    public const int ETH_P_802_3_MIN = 0x600;
    public const int EPERM = 1;
    public const int ENXIO = 6;
    public const int ENODEV = 19;
    public const int ENETDOWN = 100;

    [DllImport("libc", SetLastError = true)]
    public static extern int ioctl(int socket, nint code, ref Request request);

    /// <summary>sockaddr_ll.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 20)]
    public struct Address
    {
        public short Family;
        public short Protocol;
        public int Interface;
    }

    /// <summary>packet_mreq.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 16)]
    public struct Membership
    {
        public int Interface;
        public short Type;
    }

    /// <summary>ifreq, on a little-endian processor. The value is an index, or has flags or a kind of hardware in its lower half.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 40)]
    public struct Request
    {
        [FieldOffset(16)]
        public int Value;
    }
}
