using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using NanoPlc.Boards.Simulator;
using NanoPlc.Can;
using NanoPlc.EtherCat;
using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Modbus;

namespace NanoPlc.Cli;

internal sealed class SimCommand(Streams streams)
{
    private const int TcpConnections = 8;

    private readonly Argument<string?> _project = new("PROJECT")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "A project or an image to start; else the stored program starts",
    };
    private readonly Option<int?> _port = new Option<int?>("--port")
    {
        HelpName = "N",
        Description = $"The TCP port of the programming link; else {Target.DefaultPort}, and 0 takes any",
    }.Within(0, ushort.MaxValue);
    private readonly Option<int?> _modbusPort = new Option<int?>("--modbus-port")
    {
        HelpName = "N",
        Description = "Serve Modbus TCP on this port; 0 takes any",
    }.Within(0, ushort.MaxValue);
    private readonly Option<string> _listen = new Option<string>("--listen")
    {
        HelpName = "ADDRESS",
        Description = "The IP address to listen on; else loopback. Other computers are served only once a password is set",
    }.Offers(() => ["localhost", "0.0.0.0"]);
    private readonly Option<string> _state = new("--state")
    {
        HelpName = "DIR",
        Description = "A folder that plays the board's flash; else nothing is kept",
    };
    private readonly Option<string[]> _serial = new Option<string[]>("--serial")
    {
        HelpName = "COM1=PATH",
        Description = "The device behind one of COM1 to COM3, or behind COM0, which carries the programming link; may be repeated",
    }.Offers(() => Enumerable.Range(0, SerialPorts.Last + 1).SelectMany(number => Offered.SerialPorts($"COM{number}=")));
    private readonly Option<string> _can = new Option<string>("--can")
    {
        HelpName = "slcan:PATH",
        Description = IDesktopCan.OptionHelp,
    }.Offers(() => Offered.SerialPorts("slcan:").Concat(OperatingSystem.IsLinux() ? ["socketcan:"] : []));
    private readonly Option<string> _etherCat = new Option<string>("--ethercat")
    {
        HelpName = "INTERFACE",
        Description = PacketSocket.EtherCatHelp,
    }.Offers(Offered.Interfaces);
    private readonly Option<int?> _baud = TargetOptions.Baud();
    private readonly Option<bool> _plain = new("--plain") { Description = "Show no panel, even on a terminal" };
    private readonly Option<bool> _noRealTime = new("--no-realtime") { Description = Pacer.OptionHelp };
    private readonly Option<bool> _recover = new("--recover")
    {
        Description = "Remove forgotten or damaged passwords from the state folder first",
    };

    public static Command Create(Streams streams)
    {
        var sim = new SimCommand(streams);
        var command = new Command("sim", "Run the firmware in real time, as a soft PLC")
        {
            sim._project,
            sim._port,
            sim._modbusPort,
            sim._listen,
            sim._state,
            sim._serial,
            sim._can,
            sim._etherCat,
            sim._baud,
            sim._plain,
            sim._noRealTime,
            sim._recover,
        };
        command.SetAction(sim.Execute);
        return command;
    }

    private static T Open<T>(string what, Func<T> open)
    {
        try
        {
            return open();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or SocketException or ArgumentException)
        {
            throw new CommandException(ExitCode.PlcFailed, $"cannot use {what}: {failure.Message}");
        }
    }

    private static void Open(string what, Action open) => Open(what, () =>
        {
            open();
            return true;
        });

    private static TcpPort Listen(IPAddress address, int port, string? purpose = null) =>
        Open($"TCP port {port} on {address}{purpose}", () => new TcpPort(new IPEndPoint(address, port)));

    private void Execute(ParseResult parsed)
    {
        string? path = parsed.GetValue(_project);
        byte[]? image = path == null ? null : Projects.Load(Projects.At(path, parsed), streams);
        if (image != null && parsed.GetValue(_modbusPort) != null && !new ImageFile(image).HasModule(SlaveModule.ModuleName))
        {
            throw new CommandException(
                ExitCode.BadFiles,
                $"{path} is for a small board, so it has a Modbus map only if plc.toml gives the slave a port"
            );
        }

        var paths = SerialPaths.Parse(parsed.GetValue(_serial) ?? []);
        var address = ListenAddress(parsed);
        using var serial = paths.Remove(0, out string? linkPath)
            ? Open("COM0", () => new SerialLine(linkPath, parsed.GetValue(_baud) ?? Target.DefaultBaud))
            : null;
        using var ports = new DesktopSerialPorts
        {
            OpenedWithoutPath = number =>
                streams.Error.WriteLine(
                    $"nanoplc: warning: the program uses COM{number}, which is silent without --serial COM{number}=PATH"
                ),
        };
        foreach (var (number, device) in paths)
        {
            Open($"COM{number}", () => ports.Attach(number, device));
        }

        using var can = OpenCan(parsed, image);
        var etherCat = OpenEtherCat(parsed, image);
        using var modbus = OpenModbus(parsed, address);
        using var tcp = OpenTcp(parsed, address);
        using var folder = parsed.GetValue(_state) is { } state ? Open($"the state folder {state}", () => new FolderStorage(state)) : null;
        using var storage = folder == null ? null : new BackgroundStorage(folder);
        var board = new SimulatorBoard(new SystemClock(), (IStorage?)storage ?? new MemoryStorage())
        {
            Serial = ports,
            Sockets = new DesktopSockets(address),
            Interfaces = new DesktopInterfaces(address),
            ModbusListener = modbus,
            EtherCat = etherCat,
        };
        board.Can = can ?? board.Can;
        SimulatorBoard.WarmUp();
        SimulatedWiring.Attach(board);
        board.BeforeFirstStart = folder == null ? null : new ProgramUpdate(UpdateFolder.Within(parsed.GetValue(_state)!)).Run;
        board.PowerUp();
        storage?.Defers = () => board.MayDeferSaves;

        using var client = new PlcClient(new SimulatorTransport(board));
        PrepareAccess(parsed, client, tcp);
        if (image != null)
        {
            client.Download(image);
            client.Start();
        }

        board.Listen(tcp, TcpConnections);
        if (serial != null)
        {
            board.Listen(serial, 1);
        }

        using var interruption = new Interruption();
        Action<string>? say = parsed.GetValue(_noRealTime) ? null : news => streams.Error.WriteLine($"nanoplc: {news}");

        // The compiler's garbage would otherwise be collected in the middle of some cycle.
        GC.Collect();
        var scanning = new Thread(() => board.Run(interruption.Token, say)) { Name = "scan", Priority = ThreadPriority.Highest };
        scanning.Start();
        try
        {
            streams.Out.WriteLine($"ready tcp://{tcp.Address}{(modbus == null ? null : $" modbus tcp://{modbus.Address}")}");
            if (streams is { OutIsTerminal: true, HasKeyboard: true } && !parsed.GetValue(_plain))
            {
                new Panel(client, board.Io, streams, interruption).Show();
            }
            else
            {
                ReportFaults(board, client, interruption);
            }
        }
        finally
        {
            interruption.Request();
            scanning.Join();
        }

        // A last save that has failed must not pass unnoticed.
        storage?.Drain();
    }

    private void PrepareAccess(ParseResult parsed, PlcClient client, TcpPort tcp)
    {
        if (parsed.GetValue(_recover))
        {
            client.Recover();
            streams.Error.WriteLine("The PLC has no password now; 'nanoplc password set' gives it a new one.");
        }

        if (!IPAddress.IsLoopback(tcp.Address.Address) && !client.Access().HasPassword)
        {
            // A connection to one chosen address does not come from loopback, even from this computer.
            bool hasLoopback = tcp.Address.Address.Equals(IPAddress.Any) || tcp.Address.Address.Equals(IPAddress.IPv6Any);
            streams.Error.WriteLine(
                "nanoplc: warning: the PLC has no password, so other computers can only identify it; "
                    + (
                        hasLoopback
                            ? "run 'nanoplc password set' on this one"
                            : "start it with --state and without --listen, and run 'nanoplc password set'"
                    )
            );
        }
    }

    private void ReportFaults(SimulatorBoard board, PlcClient client, Interruption interruption)
    {
        bool isReported = false;
        do
        {
            bool isFaulted = board.State == PlcState.Fault;
            if (isFaulted && !isReported)
            {
                FaultPrinter.WriteCause(client, client.Status(), streams.Error);
            }

            isReported = isFaulted;
        } while (interruption.Sleep(TimeSpan.FromMilliseconds(100)));
    }

    private IPAddress ListenAddress(ParseResult parsed)
    {
        string text = parsed.GetValue(_listen) ?? "localhost";
        return text == "localhost" ? IPAddress.Loopback
            : IPAddress.TryParse(text, out var given) ? given
            : throw new FormatException($"'{text}' is not an IP address");
    }

    private IDesktopCan? OpenCan(ParseResult parsed, byte[]? image)
    {
        if (parsed.GetValue(_can) is { } name)
        {
            return Open("the CAN port", () => IDesktopCan.Named(name, mustExist: true));
        }

        if (image != null && new ImageFile(image).HasModule(CanModule.ModuleName))
        {
            streams.Error.WriteLine(
                "nanoplc: warning: the program uses CAN, which is silent without --can slcan:PATH; only drives are simulated"
            );
        }

        return null;
    }

    private PacketSocket? OpenEtherCat(ParseResult parsed, byte[]? image)
    {
        if (parsed.GetValue(_etherCat) is { } name)
        {
            return MasterOptions.PortOn(name);
        }

        if (image != null && new ImageFile(image).HasModule(BusFormat.ModuleName))
        {
            streams.Error.WriteLine(
                "nanoplc: warning: the program uses EtherCAT, which is silent without --ethercat INTERFACE; only drives are simulated"
            );
        }

        return null;
    }

    private TcpPort? OpenModbus(ParseResult parsed, IPAddress address)
    {
        if (parsed.GetValue(_modbusPort) is not { } port)
        {
            return null;
        }

        var modbus = Listen(address, port, " for Modbus");
        if (port == 0)
        {
            streams.Error.WriteLine($"nanoplc: Modbus TCP is on port {modbus.Address.Port}");
        }

        return modbus;
    }

    private TcpPort OpenTcp(ParseResult parsed, IPAddress address)
    {
        if (parsed.GetValue(_port) is { } chosen)
        {
            return Listen(address, chosen);
        }

        try
        {
            return Listen(address, Target.DefaultPort);
        }
        catch (CommandException)
        {
            var other = Listen(address, 0);
            streams.Error.WriteLine($"nanoplc: port {Target.DefaultPort} is taken, so this PLC needs --target tcp://{other.Address}");
            return other;
        }
    }
}
