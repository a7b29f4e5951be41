using System.Runtime.InteropServices;
using static NanoPlc.Hal.Desktop.LinuxPacket;
using static NanoPlc.Hal.Desktop.LinuxSocket;

namespace NanoPlc.Hal.Desktop;

/// <summary>A packet socket, which it owns. One that is bound to an EtherType is never shown the frames that leave.</summary>
internal sealed class PacketPort(int handle, int index) : IEthernetPort
{
    private const int Closed = -1;

    private int _handle = handle;

    public bool HasLink => Ask(SIOCGIFFLAGS) is var flags and >= 0 && (flags & IFF_RUNNING) != 0;

    public bool HasFailed { get; private set; }

    public bool Send(byte[] frame, int length) =>
        length > 0 && length <= frame.Length && Noted(send(_handle, ref frame[0], length, MSG_DONTWAIT)) == length;

    public int Receive(byte[] frame)
    {
        while (true)
        {
            int length = Noted(recv(_handle, ref frame[0], frame.Length, MSG_DONTWAIT | MSG_TRUNC));

            // The kernel says once that the interface has been switched off, and frames may wait behind that.
            if (length < 0 && Marshal.GetLastPInvokeError() != ENETDOWN)
            {
                return 0;
            }

            if (length > 0 && length <= ETH_FRAME_LEN)
            {
                // A virtual interface does not pad.
                frame.AsSpan(length, Math.Max(ETH_ZLEN - length, 0)).Clear();
                return Math.Max(length, ETH_ZLEN);
            }
        }
    }

    public void Close()
    {
        if (_handle != Closed)
        {
            _ = close(_handle);
            _handle = Closed;
        }
    }

    /// <summary>The interface's flags or its kind of hardware; -1 on failure. It is found by its index, as its name may change.</summary>
    public int Ask(int code)
    {
        var request = new Request { Value = index };
        return Noted(ioctl(_handle, SIOCGIFNAME, ref request)) < 0 || Noted(ioctl(_handle, code, ref request)) < 0
            ? -1
            : (ushort)request.Value;
    }

    private int Noted(nint result)
    {
        HasFailed |= result < 0 && Marshal.GetLastPInvokeError() is ENXIO or ENODEV;
        return (int)result;
    }
}
