using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static NanoPlc.Hal.Desktop.LinuxCan;
using static NanoPlc.Hal.Desktop.LinuxSocket;

namespace NanoPlc.Hal.Desktop;

/// <summary>A raw CAN socket, which it owns. The controller's state comes in error frames, among the others.</summary>
internal sealed class SocketCanPort(int handle) : ICanPort
{
    private const int Closed = -1;

    private readonly int[] _memory = new int[SK_MEMINFO_DROPS + 1];
    private int _handle = handle;
    private int _controllerOverruns;

    public CanState State { get; private set; }

    public int Overruns
    {
        get
        {
            // If the kernel cannot tell what the socket has dropped, the number stays as it was.
            int size = _memory.Length * sizeof(int);
            _ = getsockopt(_handle, SOL_SOCKET, SO_MEMINFO, ref _memory[0], ref size);
            return _controllerOverruns + _memory[SK_MEMINFO_DROPS];
        }
    }

    public bool Send(CanFrame frame)
    {
        var raw = new Frame
        {
            Id = frame.Id | (frame.IsExtended ? CAN_EFF_FLAG : 0) | (frame.IsRemote ? CAN_RTR_FLAG : 0),
            Length = (byte)frame.Length,
            Data = frame.Data,
        };
        return IsWhole(send(_handle, ref Unsafe.As<Frame, byte>(ref raw), CAN_MTU, MSG_DONTWAIT | MSG_NOSIGNAL));
    }

    public bool Receive(CanFrame frame)
    {
        Frame raw = default;
        if (!IsWhole(recv(_handle, ref Unsafe.As<Frame, byte>(ref raw), CAN_MTU, MSG_DONTWAIT)))
        {
            return false;
        }

        // It ends this round, so that no state goes unseen.
        if ((raw.Id & CAN_ERR_FLAG) != 0)
        {
            HearError(raw.Id, (byte)(raw.Data >> 8));
            return false;
        }

        frame.IsExtended = (raw.Id & CAN_EFF_FLAG) != 0;
        frame.IsRemote = (raw.Id & CAN_RTR_FLAG) != 0;
        frame.Id = raw.Id & (frame.IsExtended ? CanFrame.HighestExtendedId : CanFrame.HighestStandardId);
        frame.Length = Math.Min((int)raw.Length, CanFrame.MostBytes);
        frame.Data = frame.IsRemote || frame.Length == 0 ? 0 : raw.Data & (-1L >>> (8 * (CanFrame.MostBytes - frame.Length)));
        return true;
    }

    /// <summary>Only an administrator could do that. With restart-ms the kernel does it, and says so.</summary>
    public void Restart()
    {
        // Not every driver reports the end of the passive state.
        State = State == CanState.Passive ? CanState.Active : State;
    }

    public void Close()
    {
        if (_handle != Closed)
        {
            _ = close(_handle);
            _handle = Closed;
        }
    }

    private bool IsWhole(nint count)
    {
        if (count < 0 && Marshal.GetLastPInvokeError() is not (EAGAIN or ENOBUFS or EINTR))
        {
            State = CanState.Missing;
        }

        return count == CAN_MTU;
    }

    private void HearError(int classes, int controller)
    {
        controller = (classes & CAN_ERR_CRTL) != 0 ? controller : 0;
        _controllerOverruns += controller & CAN_ERR_CRTL_RX_OVERFLOW;
        State =
            State == CanState.Missing ? State
            : (classes & CAN_ERR_BUSOFF) != 0 ? CanState.BusOff
            : (controller & (CAN_ERR_CRTL_RX_PASSIVE | CAN_ERR_CRTL_TX_PASSIVE)) != 0 ? CanState.Passive
            : (classes & CAN_ERR_RESTARTED) != 0
            || (controller & (CAN_ERR_CRTL_ACTIVE | CAN_ERR_CRTL_RX_WARNING | CAN_ERR_CRTL_TX_WARNING)) != 0
                ? CanState.Active
            : State;
    }
}
