using System.CommandLine;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

internal sealed class FlashCommand(Streams streams)
{
    private readonly Argument<string> _board = new Argument<string>("BOARD")
    {
        Description = "One of those that 'nanoplc boards' lists",
    }.Offers(() => NfConfig.Boards.Select(board => board.Name));
    private readonly Option<string> _port = new Option<string>("--port")
    {
        HelpName = "PATH",
        Description = "The USB port of an ESP32, such as /dev/ttyUSB0 or COM3",
    }.Offers(SerialNames.Present);
    private readonly Option<string> _image = new("--image")
    {
        HelpName = "FILE.bin",
        Description = "nanoPLC as built for the board; else the one in this checkout",
    };
    private readonly Option<string> _firmware = new("--firmware")
    {
        HelpName = "VERSION",
        Description = "The nanoFramework firmware; else the one in nf.config, else the newest",
    };
    private readonly Option<bool> _keepFirmware = new("--keep-firmware")
    {
        Description = "Replace only nanoPLC, and not nanoFramework under it",
    };
    private readonly Option<bool> _erase = new("--erase")
    {
        Description = "Erase all flash first: on an ESP32 with the program, retained data and settings, which otherwise stay",
    };
    private readonly Option<string> _nanoff = new("--nanoff")
    {
        HelpName = "PATH",
        Description = "The flashing tool; else the installed one",
    };
    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "Print the commands and what is missing, and do nothing" };

    public static Command Create(Streams streams)
    {
        var flash = new FlashCommand(streams);
        var command = new Command("flash", "Put nanoFramework and nanoPLC on a board, with nanoff")
        {
            flash._board,
            flash._port,
            flash._image,
            flash._firmware,
            flash._keepFirmware,
            flash._erase,
            flash._nanoff,
            flash._dryRun,
        };
        command.SetAction(flash.Execute);
        return command;
    }

    private static string BuiltImage(NanoBoard board)
    {
        static string? CheckoutAbove(string? folder) =>
            folder == null || File.Exists(Path.Combine(folder, "nf.config")) ? folder : CheckoutAbove(Path.GetDirectoryName(folder));
        string? checkout = CheckoutAbove(Environment.CurrentDirectory) ?? CheckoutAbove(AppContext.BaseDirectory);
        return Path.GetRelativePath(".", Path.Combine(checkout ?? ".", board.Image));
    }

    private static IEnumerable<string> Missing(NanoBoard board, string? nanoff, string image, string? port)
    {
        if (!File.Exists(nanoff))
        {
            yield return $"{nanoff ?? "nanoff"} is missing; install it with: dotnet tool install -g nanoff";
        }

        if (!File.Exists(image))
        {
            yield return $"{image} is missing; build {board.ProjectFile} in Release as docs/first-blink.md says, or give --image";
        }
        else if (!Nanoff.IsApplication(image))
        {
            yield return $"{image} is not a nanoFramework application; a PLC program goes in with 'nanoplc download'";
        }

        if (!board.UsesJtag && (port == null || !SerialNames.Exists(port)))
        {
            yield return $"{(port == null ? "--port is missing: it names the board's serial port" : $"there is no serial port {port}")}, and {SerialNames.Listing()}";
        }
    }

    private void Execute(ParseResult parsed)
    {
        string name = BoardDefinition.Parse(parsed.GetRequiredValue(_board)).Name;
        var board = NfConfig.Boards.FirstOrDefault(board => board.Name == name)
            ?? throw new FormatException($"{name} is not flashed; docs/raspberry-pi.md says how to install it");
        string? port = parsed.GetValue(_port) is { } named ? SerialNames.Plain(named) : null;
        string image = parsed.GetValue(_image) ?? BuiltImage(board);
        string? firmware = parsed.GetValue(_firmware);
        bool keepsFirmware = parsed.GetValue(_keepFirmware);
        string? objection =
            board.UsesJtag && port != null ? $"{name} is flashed through its ST-LINK, and takes no --port"
            : keepsFirmware && (parsed.GetValue(_erase) || firmware != null) ? "--keep-firmware goes with neither --erase nor --firmware"
            : board.HasNativeCore && !keepsFirmware
                ? $"nf.config gives {name} the native core, which stock firmware lacks: flash your own, and give --keep-firmware"
            : firmware != null && !Version.TryParse(firmware, out _) ? $"'{firmware}' is not a version such as 1.17.0.100"
            : null;
        if (objection != null)
        {
            throw new FormatException(objection);
        }

        var nanoff = new Nanoff(parsed.GetValue(_nanoff) ?? Nanoff.Find(), board, port ?? "PORT", streams.Error);
        string[]? update = keepsFirmware ? null : nanoff.Update(firmware ?? board.Firmware, parsed.GetValue(_erase));
        string[] deploy = nanoff.Deploy(image);
        var missing = Missing(board, nanoff.Program, image, port).ToList();
        missing.ForEach(lack => streams.Error.WriteLine($"nanoplc: {SourceSpan.Printable(lack)}"));
        if (parsed.GetValue(_dryRun))
        {
            Array.ForEach(update == null ? [deploy] : new[] { update, deploy }, step => streams.Out.WriteLine(Nanoff.CommandLineOf(step)));
            return;
        }

        if (missing.Count > 0)
        {
            throw new CommandException(port == null && !board.UsesJtag ? ExitCode.WrongUsage : ExitCode.PlcFailed, "nothing was flashed");
        }

        nanoff.Flash(update, deploy);
        streams.Error.WriteLine($"Flashed {name}. 'nanoplc boards {name}' shows the pins of its serial link, COM0.");
    }
}
