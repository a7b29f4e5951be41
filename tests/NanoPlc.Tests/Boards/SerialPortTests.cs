using System.Collections.Concurrent;
using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>The modules' serial ports in memory and on a PC.</summary>
public sealed class SerialPortTests
{
    // Ten bits at 10000 baud take a millisecond.
    private static readonly SerialFormat Even7 = new(10_000, 7, SerialParity.Even, 1);

    private readonly byte[] _buffer = new byte[SerialPorts.LongestFrame];

    [Fact]
    public void A_bus_takes_a_character_time_and_garbles_two_senders()
    {
        var clock = new VirtualClock();
        var ports = new MemorySerialPorts(clock);
        var bus = ports.Bus(2);
        var (plc, other, listener) = (ports.Open(2, Even7), bus.Join(Even7), bus.Join(Even7));
        plc.Write([1, 2, 3], 0, 3);
        clock.Advance(2999);
        Assert.Equal([1, 2], Drain(listener));
        Assert.True(plc.IsSending);
        clock.Advance(1);
        Assert.Equal([3], Drain(listener));
        Assert.Empty(Drain(plc));

        other.Write([4], 0, 1);
        clock.Advance(1000);
        Assert.Equal([4], Drain(listener));
        other.Write([5], 0, 1);
        clock.Advance(999);
        plc.Write([6, 7], 0, 2);
        clock.Advance(2000);
        Assert.Equal([0x7F - 5, 0x7F - 6, 7], Drain(listener));
        Assert.Equal(2, bus.Collisions);
    }

    [LinuxFact]
    public void A_pseudo_terminal_takes_any_format_and_a_lost_device_is_found_again()
    {
        using var folder = new TempFolder();
        using var ports = new DesktopSerialPorts { HasSilentPorts = false };
        ports.Expect(1, folder["adapter"]);
        Assert.Equal((true, false), (ports.Has(1), ports.Has(2)));
        var port = ports.Open(1, Even7);
        Assert.Equal((0, 4, false), (port.Read(_buffer, 0, 4), port.Write(_buffer, 0, 4), port.IsSending));
        for (byte plug = 1; plug <= 2; plug++)
        {
            using var cable = new Cable(folder["adapter"], folder["far"]);
            using var farPorts = new DesktopSerialPorts();
            farPorts.Attach(1, folder["far"]);
            var far = farPorts.Open(1, Even7);
            SimProcess.Until(() => far.Write([plug], 0, 1) >= 0 && Drain(port).Contains(plug), "the port hears the far end");

            var heard = new List<byte>();
            byte[] frame = [.. Enumerable.Range(0, SerialPorts.LongestFrame).Select(value => (byte)value)];
            Assert.Equal(frame.Length, port.Write(frame, 0, frame.Length));
            SimProcess.Until(
                () =>
                {
                    heard.AddRange(Drain(far));
                    return heard.Count >= frame.Length;
                },
                "the frame arrives"
            );
            Assert.Equal(frame, heard);

            Assert.Equal(0, Allocated.By(() => port.Write(frame, 0, 8)) + Allocated.By(() => port.Read(_buffer, 0, 8)));
        }
    }

    [Fact]
    public void A_port_without_a_path_is_silent_and_is_reported_once()
    {
        var reported = new ConcurrentQueue<int>();
        using var ports = new DesktopSerialPorts { OpenedWithoutPath = reported.Enqueue };
        ports.Open(3, Even7).Close();
        var port = ports.Open(3, Even7);
        Assert.Equal((4, 0), (port.Write(_buffer, 0, 4), port.Read(_buffer, 0, 4)));
        Assert.Equal([3], reported);
    }

    [Theory]
    [InlineData("--serial COM4=x", 2, "write --serial COM1=PATH")]
    [InlineData("--serial COM1=x --serial com1=y", 2, "com1 is given twice")]
    [InlineData("--serial COM1=x --serial COM2=x", 2, "x is given twice")]
    [InlineData("--serial COM2=no-such-port", 3, "cannot use COM2")]
    public void The_soft_PLC_refuses(string options, int code, string message) =>
        Nanoplc.Run(["sim", .. options.Split(' ')]).Failed(code, message);

    [Fact]
    public void A_Modbus_port_that_is_taken_is_an_error()
    {
        using var sim = new SimProcess("--modbus-port", "0");
        Nanoplc
            .Run("sim", "--port", "0", "--modbus-port", $"{sim.ModbusPort}")
            .Failed(3, $"TCP port {sim.ModbusPort} on 127.0.0.1 for Modbus");
    }

    private byte[] Drain(ISerialPort port) => _buffer[..port.Read(_buffer, 0, _buffer.Length)];

    /// <summary>Two pseudo-terminals that socat joins.</summary>
    private sealed class Cable : IDisposable
    {
        private readonly System.Diagnostics.Process _socat;
        private readonly string[] _ends;

        public Cable(params string[] ends)
        {
            _ends = ends;
            _socat = System.Diagnostics.Process.Start("socat", ends.Select(end => $"pty,raw,echo=0,link={end}"));
            SimProcess.Until(() => ends.All(File.Exists), "socat is ready");
        }

        public void Dispose()
        {
            // The links go first, as the terminals' numbers may go to another test.
            Array.ForEach(_ends, File.Delete);
            _socat.Kill();
            _socat.WaitForExit();
            _socat.Dispose();
        }
    }
}
