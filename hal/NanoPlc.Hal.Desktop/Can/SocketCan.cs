using System.Runtime.InteropServices;
using static NanoPlc.Hal.Desktop.LinuxCan;
using static NanoPlc.Hal.Desktop.LinuxSocket;

namespace NanoPlc.Hal.Desktop;

/// <summary>A CAN interface of Linux. The system sets its bit rate, and restarts it after bus-off.</summary>
internal sealed class SocketCan : IDesktopCan
{
    private readonly string _name;
    private SocketCanPort? _port;

    public SocketCan(string name, bool mustExist)
    {
        _name = name;
        if (mustExist)
        {
            Open(0).Close();
        }
    }

    public bool Supports(int bitRate) => true;

    public ICanPort Open(int bitRate)
    {
        var address = new Address { Family = PF_CAN, Interface = InterfaceIndex(_name) };
        if (address.Interface == 0)
        {
            throw new IOException($"there is no network interface {_name}");
        }

        int handle = Checked(OpenRaw(PF_CAN, CAN_RAW));
        _port = new SocketCanPort(handle);
        try
        {
            Checked(SetOption(handle, SOL_CAN_RAW, CAN_RAW_ERR_FILTER, CAN_ERR_CRTL | CAN_ERR_BUSOFF | CAN_ERR_RESTARTED));

            // What the kernel has taken cannot be called back, so it gets the least room that it allows.
            Checked(SetOption(handle, SOL_SOCKET, SO_SNDBUF, 0));
            Checked(Bind(handle, address));

            // Binding to an interface that is down succeeds, and leaves its error here.
            int error = 0;
            int size = sizeof(int);
            Checked(getsockopt(handle, SOL_SOCKET, SO_ERROR, ref error, ref size));
            return error == 0 ? _port : throw Failure(error);
        }
        catch (IOException)
        {
            _port.Close();
            throw;
        }
    }

    public void Dispose() => _port?.Close();

    private int Checked(int result) => result >= 0 ? result : throw Failure(Marshal.GetLastPInvokeError());

    private IOException Failure(int error) => new($"cannot open a CAN socket on {_name}: {Marshal.GetPInvokeErrorMessage(error)}");
}
