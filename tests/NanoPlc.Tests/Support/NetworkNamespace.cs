using System.Diagnostics;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;

namespace NanoPlc.Tests;

/// <summary>
/// A network of its own, with a loopback interface and a cable from <see cref="Near"/> to <see cref="Far"/>. It has no name, so
/// the kernel removes it with its last socket and process, however the test ends.
/// </summary>
internal sealed class NetworkNamespace : IDisposable
{
    public const string Near = "near0";
    public const string Far = "far0";

    private const int NewNetwork = 0x4000_0000;

    private readonly SafeFileHandle _handle = OnOwnThread(Make);

    public NetworkNamespace()
    {
        Ip("link set lo up");
        AddCable();
    }

    public static bool IsAvailable { get; } = CanMake();

    /// <summary>The controller of one end, which may be opened from any thread.</summary>
    public IEthernetController Controller(string name) => new Inner(this, name);

    public IEthernetPort Open(string name, int etherType) => Controller(name).Open(etherType);

    /// <summary>For making sockets, which stay inside. It must start no task or process, as a thread that it makes would stay too.</summary>
    public T Inside<T>(Func<T> work) =>
        OnOwnThread(() => setns(_handle, NewNetwork) == 0 ? work() : throw new IOException(Marshal.GetLastPInvokeErrorMessage()));

    /// <summary>The command line that runs this one inside, as the same process.</summary>
    public string[] Command(params string[] command) =>
        ["nsenter", $"--net=/proc/{Environment.ProcessId}/fd/{_handle.DangerousGetHandle()}", .. command];

    /// <summary>Starts a process inside, with its three streams redirected.</summary>
    public Process Start(params string[] command)
    {
        string[] line = Command(command);
        return Process.Start(
            new ProcessStartInfo(line[0], line[1..])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
    }

    public void Ip(string arguments)
    {
        using var ip = Start(["ip", .. arguments.Split(' ')]);
        string errors = ip.StandardError.ReadToEnd();
        ip.WaitForExit();
        if (ip.ExitCode != 0)
        {
            throw new IOException($"ip {arguments}: {errors}");
        }
    }

    /// <summary>Makes both ends, and returns once they carry frames.</summary>
    public void AddCable()
    {
        Ip($"link add {Near} type veth peer name {Far}");
        Ip($"link set {Near} up");
        PlugIn();
    }

    /// <summary>The near end loses its link.</summary>
    public void Unplug() => Ip($"link set {Far} down");

    public void PlugIn()
    {
        Ip($"link set {Far} up");
        IEthernetPort[] ends = [Open(Near, PacketSocket.UnusedEtherType), Open(Far, PacketSocket.UnusedEtherType)];
        bool isUp = SpinWait.SpinUntil(() => ends.All(end => end.HasLink), TimeSpan.FromMinutes(1));
        Array.ForEach(ends, end => end.Close());
        if (!isUp)
        {
            throw new IOException("the cable has no link");
        }
    }

    public void Dispose() => _handle.Dispose();

    private static bool CanMake()
    {
        try
        {
            if (OperatingSystem.IsLinux())
            {
                new NetworkNamespace().Dispose();
            }

            return OperatingSystem.IsLinux();
        }
        catch (Exception failure) when (failure is IOException or System.ComponentModel.Win32Exception)
        {
            return false;
        }
    }

    private static SafeFileHandle Make() =>
        unshare(NewNetwork) == 0
            ? File.OpenHandle("/proc/thread-self/ns/net")
            : throw new IOException(Marshal.GetLastPInvokeErrorMessage());

    // A namespace belongs to a thread, and this one ends with the work.
    private static T OnOwnThread<T>(Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(() =>
        {
            try
            {
                result = work();
            }
            catch (Exception thrown)
            {
                failure = ExceptionDispatchInfo.Capture(thrown);
            }
        });
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }

    [DllImport("libc", SetLastError = true)]
    private static extern int unshare(int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int setns(SafeFileHandle space, int kind);

    private sealed class Inner(NetworkNamespace network, string name) : IEthernetController
    {
        public IEthernetPort Open(int etherType) => network.Inside(() => new PacketSocket(name).Open(etherType));
    }
}
