using System.Runtime.InteropServices;

namespace NanoPlc.Hal.Desktop;

/// <summary>The kernel's interface, by the names in its headers. A test compares the numbers with those.</summary>
internal static class LinuxCan
{
    public const int PF_CAN = 29;
    public const int CAN_RAW = 1;
    public const int SOL_SOCKET = 1;
    public const int SO_ERROR = 4;
    public const int SO_SNDBUF = 7;
    public const int SO_MEMINFO = 55;
    public const int SK_MEMINFO_DROPS = 8;
    public const int SOL_CAN_RAW = 101;
    public const int CAN_RAW_ERR_FILTER = 2;
    public const int MSG_NOSIGNAL = 0x4000;
    public const int EINTR = 4;
    public const int EAGAIN = 11;
    public const int ENOBUFS = 105;
    public const int CAN_EFF_FLAG = unchecked((int)0x8000_0000);
    public const int CAN_RTR_FLAG = 0x4000_0000;
    public const int CAN_ERR_FLAG = 0x2000_0000;
    public const int CAN_ERR_CRTL = 0x04;
    public const int CAN_ERR_BUSOFF = 0x40;
    public const int CAN_ERR_RESTARTED = 0x100;
    public const int CAN_ERR_CRTL_RX_OVERFLOW = 0x01;
    public const int CAN_ERR_CRTL_RX_WARNING = 0x04;
    public const int CAN_ERR_CRTL_TX_WARNING = 0x08;
    public const int CAN_ERR_CRTL_RX_PASSIVE = 0x10;
    public const int CAN_ERR_CRTL_TX_PASSIVE = 0x20;
    public const int CAN_ERR_CRTL_ACTIVE = 0x40;
    public const int CAN_MTU = 16;

    /// <summary>sockaddr_can.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 24)]
    public struct Address
    {
        public short Family;
        public int Interface;
    }

    /// <summary>can_frame, on a little-endian processor.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Frame
    {
        public int Id;
        public byte Length;
        public long Data;
    }
}
