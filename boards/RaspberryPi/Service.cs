using System.CommandLine;
using System.Net;
using System.Text;
using NanoPlc.Device;
using NanoPlc.EtherNetIp;
using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Linux;
using NanoPlc.Link;
using NanoPlc.Modules;
using NanoPlc.Mqtt;
using NanoPlc.Network;
using NanoPlc.Runtime;

namespace NanoPlc.Boards.RaspberryPi;

/// <summary>The PLC as a Linux service: its options, its ports and its loop.</summary>
internal sealed class Service(Func<IHardware> openHardware, Systemd systemd, CancellationToken stopping)
{
    private const int Connections = 8;
    private const int WrongUsage = 2;
    private const int Failed = 3;

    private readonly LinuxScheduler _scheduler = new();
    private readonly Option<string> _state = new("--state")
    {
        Description = "The folder that keeps the program",
        DefaultValueFactory = _ => "/var/lib/nanoplc",
    };
    private readonly Option<string> _update = new("--update")
    {
        Description = "The folder in which a new program may wait at the start; else 'update' in the state folder",
    };
    private readonly Option<string> _listen = new("--listen")
    {
        Description = "The IP address of the link; other computers need a password",
        DefaultValueFactory = _ => "127.0.0.1",
    };
    private readonly Option<ushort> _port = new("--port")
    {
        Description = "Its TCP port, and the UDP port of discovery",
        DefaultValueFactory = _ => Frame.Port,
    };
    private readonly Option<string[]> _serial = new("--serial")
    {
        HelpName = "COM1=PATH",
        Description = "The device behind one of COM1 to COM3; COM0, or a path alone, carries the link too",
    };
    private readonly Option<string> _can = new("--can") { HelpName = "socketcan:can0", Description = IDesktopCan.OptionHelp };
    private readonly Option<string> _etherCat = new("--ethercat") { HelpName = "INTERFACE", Description = PacketSocket.EtherCatHelp };
    private readonly Option<int> _baud = new("--baud")
    {
        Description = "The speed of the serial link",
        DefaultValueFactory = _ => Abilities.DefaultBaud,
    };
    private readonly Option<bool> _noRealTime = new("--no-realtime") { Description = Pacer.OptionHelp };
    private readonly Option<bool> _outputsOff = new("--outputs-off") { Description = "Switch off the last program's outputs, and end" };

    /// <summary>Finds a network interface by its name.</summary>
    public Func<string, IEthernetController> Ethernet { get; init; } = name => new PacketSocket(name);

    public int Run(string[] arguments, TextWriter output, TextWriter error)
    {
        var command = new RootCommand("nanoPLC on a Raspberry Pi 3, 4 or Zero 2.")
        {
            _state,
            _update,
            _listen,
            _port,
            _serial,
            _can,
            _etherCat,
            _baud,
            _noRealTime,
            _outputsOff,
        };
        command.SetAction(parsed => Execute(parsed, output));
        var result = command.Parse(arguments);
        try
        {
            int code = result.Invoke(
                new InvocationConfiguration
                {
                    Output = output,
                    Error = error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
            return result.Errors.Count > 0 ? WrongUsage : code;
        }
        catch (Exception failure)
        {
            error.WriteLine(
                $"nanoplc-pi: {(failure is ExpanderException ? "an I2C expander does not answer, so its outputs may still be on" : failure.Message)}"
            );
            return failure is FormatException ? WrongUsage : Failed;
        }
    }

    private static byte[] HostName() => Encoding.ASCII.GetBytes([.. Environment.MachineName.Take(NetworkSettings.MaxName)]);

    // The master keeps trying, as an interface may come up late in a boot.
    private static void WarnIfUnusable(IEthernetController? controller, TextWriter output)
    {
        try
        {
            controller?.Open(PacketSocket.UnusedEtherType).Close();
        }
        catch (IOException failure)
        {
            output.WriteLine($"warning: {failure.Message}");
        }
    }

    private void Execute(ParseResult parsed, TextWriter output)
    {
        string listen = parsed.GetRequiredValue(_listen);
        var address = IPAddress.TryParse(listen, out var given) ? given : throw new FormatException($"'{listen}' is not an IP address");

        var paths = SerialPaths.Parse((parsed.GetValue(_serial) ?? []).Select(text => text.Contains('=') ? text : $"COM0={text}"));
        paths.Remove(0, out string? linkPath);

        // The folder's lock keeps a second process off the pins of the first.
        using var disk = new FolderStorage(parsed.GetRequiredValue(_state));
        using var storage = new BackgroundStorage(disk);
        using var ports = new DesktopSerialPorts { HasSilentPorts = false };
        var etherCat = parsed.GetValue(_etherCat) is { } name ? Ethernet(name) : null;
        var controller = new Controller(
            Model.Create(),
            openHardware(),
            storage,
            new SystemClock(),
            _scheduler,
            modules: plc =>
                StandardModules.All(
                    plc,
                    etherCat,
                    [new MqttModule(plc, new DesktopMqtt()), new EtherNetIpAdapter(plc, new DesktopInterfaces(address))]
                ),
            sockets: new DesktopSockets(address),
            serial: ports
        );
        if (parsed.GetValue(_outputsOff))
        {
            controller.PowerDown();
            return;
        }

        // An adapter that is missing at a boot must not keep the machine from running.
        foreach (var (number, path) in paths)
        {
            ports.Expect(number, path);
        }

        using var canPort = parsed.GetValue(_can) is { } canName ? IDesktopCan.Named(canName, mustExist: false) : null;
        storage.Defers = () => controller.Plc.MayDeferSaves;
        controller.Plc.Board.Can = canPort;
        controller.Plc.Board.WordsPerSlice = Board.WordsPerFastSlice;
        controller.Plc.Board.LongStepUs = Board.LongStepOnComputerUs;
        var updates = parsed.GetValue(_update) is { } folder
            ? new UpdateFolder(folder)
            : UpdateFolder.Within(parsed.GetRequiredValue(_state));
        controller.Plc.Board.BeforeFirstStart += new ProgramUpdate(updates).Run;
        using var link = new LinkPorts(new IPEndPoint(address, parsed.GetValue(_port)));
        var (tcp, udp) = (link.Tcp, link.Udp);
        using var serial = linkPath == null ? null : new SerialLine(linkPath, parsed.GetValue(_baud), mustExist: false);
        controller.Plc.Board.Calendar = new LinuxCalendar();
        controller.Link.Listen(tcp, Connections);
        if (serial != null)
        {
            controller.Link.Listen(serial, 1);
        }

        controller.Chores += new Discovery(controller.Plc, udp, tcp.Address.Port, HostName).Poll;
        controller.Chores += systemd.Alive;
        Jit.Prepare(typeof(Service).Assembly);
        output.WriteLine($"ready tcp://{tcp.Address}");
        WarnIfUnusable(etherCat, output);
        Loop(controller, new Pacer(controller.Plc.Board.Clock, parsed.GetValue(_noRealTime) ? null : output.WriteLine));

        // A last save that has failed must not pass unnoticed.
        storage.Drain();
    }

    private void Loop(Controller controller, Pacer pacer)
    {
        controller.PowerUp();
        systemd.Ready();
        while (!stopping.IsCancellationRequested)
        {
            _scheduler.IsPaced = pacer.Pace(controller.Plc.KeepsBeat);
            controller.Turn();
            if (_scheduler.IsPaced)
            {
                pacer.RestUntil(controller.Plc.DueUs);
            }
        }

        pacer.Pace(isWanted: false);
        controller.PowerDown();
    }
}
