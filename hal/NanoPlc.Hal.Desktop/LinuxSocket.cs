using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace NanoPlc.Hal.Desktop;

/// <summary>
/// The kernel's calls for the sockets that .NET has no class for. A failure is negative, and leaves its errno for
/// <see cref="Marshal.GetLastPInvokeError"/>. A test compares the numbers with the kernel's headers.
/// </summary>
internal static class LinuxSocket
{
    public const int SOCK_RAW = 3;
    public const int SOCK_CLOEXEC = 0x80000;
    public const int MSG_DONTWAIT = 0x40;

    private const string Libc = "libc";

    /// <summary>0 if there is no such interface.</summary>
    public static int InterfaceIndex(string name) => if_nametoindex([.. Encoding.UTF8.GetBytes(name), 0]);

    public static int OpenRaw(int family, int protocol) => socket(family, SOCK_RAW | SOCK_CLOEXEC, protocol);

    public static int Bind<T>(int handle, T address)
        where T : unmanaged => bind(handle, ref Unsafe.As<T, byte>(ref address), Unsafe.SizeOf<T>());

    public static int SetOption<T>(int handle, int level, int name, T value)
        where T : unmanaged => setsockopt(handle, level, name, ref Unsafe.As<T, byte>(ref value), Unsafe.SizeOf<T>());

    [DllImport(Libc, SetLastError = true)]
    public static extern int getsockopt(int socket, int level, int name, ref int values, ref int size);

    [DllImport(Libc, SetLastError = true)]
    public static extern nint send(int socket, ref byte frame, nint size, int flags);

    [DllImport(Libc, SetLastError = true)]
    public static extern nint recv(int socket, ref byte frame, nint size, int flags);

    [DllImport(Libc)]
    public static extern int close(int socket);

    [DllImport(Libc, SetLastError = true)]
    private static extern int socket(int domain, int type, int protocol);

    [DllImport(Libc, SetLastError = true)]
    private static extern int if_nametoindex(byte[] name);

    [DllImport(Libc, SetLastError = true)]
    private static extern int bind(int socket, ref byte address, int size);

    [DllImport(Libc, SetLastError = true)]
    private static extern int setsockopt(int socket, int level, int name, ref byte value, int size);
}
