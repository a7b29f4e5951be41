using System.CommandLine;

namespace NanoPlc.Cli;

/// <summary>The lines that each command's help ends with. They mean the same in sh, PowerShell and cmd, but for those of completion.</summary>
internal static class Examples
{
    private static readonly string Port =
        OperatingSystem.IsWindows() ? "COM3"
        : OperatingSystem.IsMacOS() ? "/dev/cu.usbserial-0001"
        : "/dev/ttyUSB0";

    private static readonly Dictionary<string, string[]> Lines = new()
    {
        ["nanoplc"] =
        [
            "new machine",
            "studio machine",
            "sim machine",
            "download machine --start --target tcp://192.168.1.50",
            "help download",
        ],
        ["nanoplc new"] = ["new machine", "new machine --ladder"],
        ["nanoplc studio"] = ["studio machine", "studio machine --port 8080 --no-browser"],
        ["nanoplc check"] = ["check machine", "check machine --board esp32"],
        ["nanoplc build"] = ["build machine -o machine.nplc", "build machine --board esp32"],
        ["nanoplc run"] = ["run machine --scans 3 --set X0=1@1 --print Y0 --every", "run machine --scans 100 --json"],
        ["nanoplc test"] = ["test machine", "test machine --filter motor --junit results.xml"],
        ["nanoplc show"] = ["show machine", "show machine --svg ladder.svg", "show machine --xref Y0"],
        ["nanoplc plot"] = ["plot machine --cam Knife -o knife.svg", "plot machine --group Table --scans 500 --set X0=1 -o path.svg"],
        ["nanoplc elements"] = ["elements machine --export names.csv", "elements machine --import names.csv"],
        ["nanoplc map"] = ["map machine -o map.csv"],
        ["nanoplc export"] = ["export machine -o machine.xml", "export machine --eds machine.eds"],
        ["nanoplc device"] = ["device drive.eds", "device terminals.xml --type EL1008 --json"],
        ["nanoplc disassemble"] = ["disassemble machine"],
        ["nanoplc sim"] = ["sim machine", "sim machine --state flash --modbus-port 1502", $"sim machine --serial COM1={Port}"],
        ["nanoplc download"] =
        [
            "download machine --start",
            "download machine --online --target tcp://192.168.1.50",
            $"download machine.nplc --target serial:{Port}",
        ],
        ["nanoplc rollback"] = ["rollback --preview", "rollback --target tcp://192.168.1.50"],
        ["nanoplc upload"] = ["upload recovered --target tcp://192.168.1.50"],
        ["nanoplc compare"] = ["compare machine --target tcp://192.168.1.50"],
        ["nanoplc start"] = ["start --target tcp://192.168.1.50"],
        ["nanoplc stop"] = ["stop --target tcp://192.168.1.50"],
        ["nanoplc status"] = ["status", $"status --json --target serial:{Port}"],
        ["nanoplc read"] = ["read X0 Y0 D100:R", "read Main.blink.ET --json"],
        ["nanoplc write"] = ["write X0=1", "write D100=42 speed=1.5 delay=T#2s"],
        ["nanoplc watch"] = ["watch X0 Y0", "watch speed --interval 50ms --count 100 --json"],
        ["nanoplc faults"] = ["faults", "faults --json --clear"],
        ["nanoplc force"] = ["force X3=1 speed=1500", "force"],
        ["nanoplc release"] = ["release X3", "release --all"],
        ["nanoplc debug"] = ["debug"],
        ["nanoplc debug on"] = ["debug on"],
        ["nanoplc debug break"] = ["debug break main.st:14"],
        ["nanoplc debug step"] = ["debug step"],
        ["nanoplc debug next"] = ["debug next"],
        ["nanoplc debug continue"] = ["debug continue"],
        ["nanoplc debug clear"] = ["debug clear main.st:14", "debug clear"],
        ["nanoplc debug off"] = ["debug off"],
        ["nanoplc trace"] =
        [
            "trace X0 Y0 speed -o start.csv -o start.svg",
            "trace speed D100-D103 --rising X0 --pre 50",
            "trace speed --on-stop --no-wait",
        ],
        ["nanoplc recipe save"] = ["recipe save saw.csv length D100-D102 --recipe Oak"],
        ["nanoplc recipe load"] = ["recipe load saw.csv --recipe Oak"],
        ["nanoplc axis"] = ["axis"],
        ["nanoplc axis on"] = ["axis Feed on"],
        ["nanoplc axis home"] = ["axis Feed home"],
        ["nanoplc axis jog"] = ["axis Feed jog --velocity 10", "axis Feed jog --for 500ms --backward"],
        ["nanoplc axis move"] = ["axis Feed move --to 20 --velocity 50", "axis Feed move --by -2.5"],
        ["nanoplc axis reset"] = ["axis Feed reset"],
        ["nanoplc axis off"] = ["axis Feed off"],
        ["nanoplc canopen nodes"] = ["canopen nodes"],
        ["nanoplc canopen scan"] = ["canopen scan"],
        ["nanoplc canopen read"] = ["canopen read 5 0x1018:1", "canopen read 5 Statusword --eds drive.eds"],
        ["nanoplc canopen write"] = ["canopen write 5 0x1017 100 --type UINT"],
        ["nanoplc canopen nmt"] = ["canopen nmt reset 5", "canopen nmt start all"],
        ["nanoplc ethercat slaves"] = ["ethercat slaves"],
        ["nanoplc ethercat scan"] = ["ethercat scan", "ethercat scan machine --interface eth1"],
        ["nanoplc ethercat read"] = ["ethercat read 0 0x1008 --type STRING"],
        ["nanoplc ethercat write"] = ["ethercat write 0 0x6060 8 --type SINT"],
        ["nanoplc ethercat alias"] = ["ethercat alias 0 100"],
        ["nanoplc ethercat state"] = ["ethercat state 0 PreOp"],
        ["nanoplc ethercat restart"] = ["ethercat restart"],
        ["nanoplc mqtt status"] = ["mqtt status"],
        ["nanoplc mqtt id"] = ["mqtt id press-1"],
        ["nanoplc mqtt login"] = ["mqtt login --user press --ca authority.pem"],
        ["nanoplc mqtt logout"] = ["mqtt logout"],
        ["nanoplc password set"] = [$"password set --target serial:{Port}", "password set --read-only"],
        ["nanoplc password clear"] = ["password clear --read-only"],
        ["nanoplc password status"] = ["password status"],
        ["nanoplc password recover"] = [$"password recover --target serial:{Port}"],
        ["nanoplc ban upload"] = ["ban upload"],
        ["nanoplc ban format"] = ["ban format"],
        ["nanoplc allow upload"] = ["allow upload machine"],
        ["nanoplc allow format"] = ["allow format"],
        ["nanoplc clear"] = ["clear --yes"],
        ["nanoplc format"] = [$"format --target serial:{Port}"],
        ["nanoplc boards"] = ["boards", "boards esp32"],
        ["nanoplc flash"] = [$"flash esp32 --port {Port}", $"flash esp32 --port {Port} --dry-run"],
        ["nanoplc discover"] = ["discover", "discover --address 192.168.1.50 --json"],
        ["nanoplc network"] =
        [
            $"network --target serial:{Port} --name \"Saw 2\" --wifi Plant",
            "network --address 192.168.1.50/24 --gateway 192.168.1.1",
        ],
        ["nanoplc clock"] = ["clock", "clock --set now"],
        ["nanoplc lsp"] = ["lsp --stdio"],
        ["nanoplc completion"] =
        [
            "completion bash > ~/.local/share/bash-completion/completions/nanoplc",
            "completion fish > ~/.config/fish/completions/nanoplc.fish",
        ],
    };

    /// <summary>As it is typed, such as "nanoplc axis jog".</summary>
    public static string NameOf(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent ? $"{NameOf(parent)} {command.Name}" : "nanoplc";

    /// <summary>A command's own lines, and below the root also the first of each of its subcommands.</summary>
    public static IEnumerable<string> Of(Command command) =>
        Own(command).Concat(command is RootCommand ? [] : command.Subcommands.SelectMany(inner => Own(inner).Take(1)));

    private static IEnumerable<string> Own(Command command) =>
        Lines.GetValueOrDefault(NameOf(command), []).Select(line => $"nanoplc {line}");
}
