using System.Collections.Concurrent;
using System.Device.Gpio;
using System.Device.I2c;
using System.Net.Sockets;
using System.Text;
using NanoPlc.Boards.RaspberryPi;
using NanoPlc.Hal.Linux;

namespace NanoPlc.Tests;

/// <summary>The Linux board on the real System.Device.Gpio, over a driver without hardware.</summary>
public sealed class RaspberryPiTests : IDisposable
{
    private const string Settings = $$"""
        {{SimProcess.Patient}}
        plc.board = "raspberry-pi"
        output.Y1.invert = true
        expander.relays = { chip = "pcf8574", address = 0x20 }
        output.Y2 = { pin = "relays.P1", invert = true }
        """;

    private readonly TempFolder _folder = new();
    private readonly Header _header = new();
    private readonly Pcf8574Model _relays = new();

    private NetworkNamespace? _network;

    private (bool, bool, int) Outputs => (_header.Levels[17], _header.Levels[27], _relays.Latch);

    [LinuxFact]
    public void Runs_a_download_reports_to_systemd_and_leaves_the_outputs_off()
    {
        using var manager = new Socket(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified) { ReceiveTimeout = 60_000 };
        manager.Bind(new UnixDomainSocketEndPoint(_folder["notify"]));
        _folder.Write("project/main.il", "LD X0\nOUT Y0\nOUT Y1\nOUT Y2\n");
        _folder.Write("project/plc.toml", Settings);
        Serve(target =>
        {
            var message = new byte[64];
            Assert.All(["READY=1", "WATCHDOG=1", "WATCHDOG=1"], expected =>
                Assert.Equal(expected, Encoding.ASCII.GetString(message, 0, manager.Receive(message)))
            );
            Nanoplc.Run("download", _folder["project"], "--start", "--target", target).Succeeded();
            Assert.Equal((false, true, 0xFF), Outputs);
            Assert.Equal([(17, false), (27, true)], _header.Writes);

            _header.Levels[4] = false;
            SimProcess.Until(() => Outputs == (true, false, 0xFD), "the outputs follow X0");
            Nanoplc.Run("clock", "--set", "now", "--target", target).Failed(3, "cannot be set");
            string[] search = ["discover", "--address", "127.0.0.1", "--port", target.Split(':')[^1], "--wait", "300ms"];
            SimProcess.Until(
                () => Nanoplc.Run(search).Out.Contains($"{target}  raspberry-pi  RUN", StringComparison.Ordinal),
                "it answers a search"
            );

            Assert.Equal(3, Run(["--outputs-off"], TextWriter.Null, CancellationToken.None));
            Assert.Equal((true, false, 0xFD), Outputs);
        });
        Assert.Equal((false, true, 0xFF), Outputs);

        Serve(_ => SimProcess.Until(() => Outputs == (true, false, 0xFD), "the stored program runs"));

        // As a killed process leaves them.
        (_header.Levels[17], _header.Levels[27], _relays.Latch) = (true, false, 0xFD);
        Assert.Equal(0, Run(["--outputs-off"], TextWriter.Null, CancellationToken.None));
        Assert.Equal((false, true, 0xFF), Outputs);
    }

    [LinuxFact]
    public void Moves_a_virtual_axis()
    {
        const string Body = """
            power(Axis := Feed, Enable := TRUE);
            move(Axis := Feed, Execute := power.Status, Distance := 5.0, Velocity := 100.0, Acceleration := 1000.0, Deceleration := 1000.0);
            Y0 := move.Done;
            """;
        byte[] image = Sources.St(
            "power : MC_Power; move : MC_MoveRelative;",
            Body,
            $"{Settings}\n[[axis]]\nname = 'Feed'\ndrive = 'virtual'"
        );
        File.WriteAllBytes(_folder.Write("state/update/new.nplc", string.Empty), image);
        Serve(_ => SimProcess.Until(() => _header.Levels.GetValueOrDefault(17), "the move is done"));
    }

    [NamespaceFact]
    public void Drives_an_EtherCAT_slave_from_a_motion_cycle()
    {
        using var network = _network = new NetworkNamespace();
        var terminal = BusRig.Outputs();
        var segment = new Slaves.Segment(new Hal.Desktop.SystemClock(), terminal) { IsLogging = false };
        var far = network.Open(NetworkNamespace.Far, 0x88A4);
        _folder.Write("project/main.st", Sources.Program("online : BOOL;", "Y0 := online;"));
        File.WriteAllBytes(_folder["project/slave.bin"], [.. terminal.Eeprom]);
        _folder.Write(
            "project/plc.toml",
            $"{Settings}\nmotion.cycle = '2ms'\nethercat.timeout = '10s'\n[[slave]]\nsii = 'slave.bin'\nrequired = false\nonline = 'online'"
        );
        using (segment.Serve(far))
        {
            Serve(
                target =>
                {
                    Nanoplc.Run("download", _folder["project"], "--start", "--target", target).Succeeded();
                    SimProcess.Until(() => _header.Levels.GetValueOrDefault(17), "the slave is online");
                    Assert.InRange((long)Nanoplc.Run("status", "--json", "--target", target).Json["cycle"]!["count"]!, 1, long.MaxValue);
                },
                "--ethercat",
                NetworkNamespace.Near
            );
        }

        far.Close();
    }

    [LinuxFact]
    public void Warns_of_an_EtherCAT_interface_that_is_missing()
    {
        using var output = new StringWriter();
        Assert.Equal(0, Run(["--port", $"{FreePort.Next()}", "--ethercat", "absent0"], output, new CancellationToken(canceled: true)));
        Assert.Contains("warning: there is no network interface absent0", output.ToString(), StringComparison.Ordinal);
    }

    [LinuxFact]
    public void Starts_with_the_image_in_its_update_folder()
    {
        File.WriteAllBytes(_folder.Write("state/update/new.nplc", string.Empty), Sources.Ladder("LD SM0 / OUT Y0", Settings));
        Serve(_ => SimProcess.Until(() => _header.Writes.Contains((17, true)), "the new program runs"));
    }

    [Fact]
    public void Main_refuses_wrong_usage_and_the_unit_uses_only_real_options()
    {
        int Main(params string[] arguments) => (int)typeof(Service).Assembly.EntryPoint!.Invoke(null, [arguments])!;
        Assert.Equal((2, 2), (Main("--prot", "1"), Main("--listen", "nowhere")));

        var commands = File.ReadAllLines(Repository.PathOf("boards/RaspberryPi/nanoplc.service"))
            .Where(line => line.StartsWith("Exec", StringComparison.Ordinal));
        string program = $"/opt/nanoplc/{typeof(Service).Assembly.GetName().Name}";
        Assert.Equal([$"ExecStart={program}", $"ExecStopPost={program} --outputs-off"], commands);
    }

    public void Dispose()
    {
        _header.Dispose();
        _folder.Dispose();
    }

    private void Serve(Action<string> use, params string[] options)
    {
        using var stop = new CancellationTokenSource();
        using var ready = new FirstLine();
        int code = -1;
        var service = new Thread(() => code = Run(["--port", $"{FreePort.Next()}", "--no-realtime", .. options], ready, stop.Token));
        service.Start();
        try
        {
            SimProcess.Until(() => ready.Text != null, "it is ready");
            Assert.StartsWith("ready tcp://127.0.0.1:", ready.Text, StringComparison.Ordinal);
            use(ready.Text!["ready ".Length..]);
        }
        finally
        {
            stop.Cancel();
            service.Join();
        }

        Assert.Equal(0, code);
    }

    private int Run(string[] arguments, TextWriter output, CancellationToken stopping)
    {
        using var systemd = new Systemd(_folder["notify"]);
        var service = new Service(
            () => new LinuxHardware(new GpioController(_header), address => new Bus(address == 0x20 ? _relays : null)),
            systemd,
            stopping
        )
        {
            Ethernet = name => _network?.Controller(name) ?? new Hal.Desktop.PacketSocket(name),
        };
        return service.Run([.. arguments, "--state", _folder["state"]], output, output);
    }

    private sealed class FirstLine : StringWriter
    {
        public string? Text { get; private set; }

        public override void WriteLine(string? value) => Text ??= value;
    }

    private sealed class Bus(II2cModel? model) : I2cDevice
    {
        public override I2cConnectionSettings ConnectionSettings => new(1, 0x20);

        public override void Read(Span<byte> buffer) => WriteRead([], buffer);

        public override void Write(ReadOnlySpan<byte> buffer) => WriteRead(buffer, []);

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            var read = new byte[readBuffer.Length];
            (model?.Transfer(writeBuffer.ToArray(), read) == true ? read : throw new IOException()).CopyTo(readBuffer);
        }
    }

    /// <summary>As on a Raspberry Pi, a pin keeps its level when it is closed.</summary>
    private sealed class Header : GpioDriver
    {
        private readonly ConcurrentDictionary<int, PinMode> _modes = [];

        public ConcurrentDictionary<int, bool> Levels { get; } = [];

        public ConcurrentQueue<(int Pin, bool Level)> Writes { get; } = [];

        protected override int PinCount => 28;

        protected override void OpenPin(int pinNumber) => ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(pinNumber, PinCount);

        protected override void ClosePin(int pinNumber) => _modes.TryRemove(pinNumber, out _);

        protected override void SetPinMode(int pinNumber, PinMode mode) => _modes[pinNumber] = mode;

        protected override PinMode GetPinMode(int pinNumber) => _modes[pinNumber];

        protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

        protected override PinValue Read(int pinNumber) => Levels.GetValueOrDefault(pinNumber, _modes[pinNumber] == PinMode.InputPullUp);

        protected override void Write(int pinNumber, PinValue value) => Writes.Enqueue((pinNumber, Levels[pinNumber] = (bool)value));

        protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
            throw new NotSupportedException();

        protected override void AddCallbackForPinValueChangedEvent(
            int pinNumber,
            PinEventTypes eventTypes,
            PinChangeEventHandler callback
        ) => throw new NotSupportedException();

        protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
            throw new NotSupportedException();
    }
}
