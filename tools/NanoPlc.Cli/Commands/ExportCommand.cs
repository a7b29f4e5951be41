using System.CommandLine;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

internal static class ExportCommand
{
    private const string CanOpen = "canopen";
    private const string EtherNetIp = "ethernet-ip";

    public static Command Create(Streams streams)
    {
        var project = Projects.Argument(orImage: false);
        var output = new Option<string>("--output", "-o")
        {
            HelpName = "FILE.xml",
            Description = "The file to write; else the XML goes to standard output",
        };
        var eds = new Option<string>("--eds")
        {
            HelpName = "FILE.eds",
            Description = "Write the data sheet of the CANopen slave or the EtherNet/IP adapter instead; - is standard output",
        };
        var bus = new Option<string>("--bus") { Description = "Whose data sheet, for a project that has both" };
        bus.AcceptOnlyFromAmong(CanOpen, EtherNetIp);
        var command = new Command("export", "Write a project as PLCopen XML, or its EDS, for other tools") { project, output, eds, bus };
        command.SetAction(parsed =>
        {
            string source = Path.TrimEndingDirectorySeparator(parsed.GetRequiredValue(project));
            string? path = parsed.GetValue(output);
            if (parsed.GetValue(eds) is { } sheet)
            {
                WriteEds(
                    Projects.At(source, parsed),
                    path == null ? sheet : throw new CommandException(ExitCode.WrongUsage, "give --output or --eds, not both"),
                    parsed.GetValue(bus),
                    streams
                );
                return;
            }

            if (parsed.GetValue(bus) != null)
            {
                throw new CommandException(ExitCode.WrongUsage, "--bus goes with --eds");
            }

            if (path != null)
            {
                CheckTarget(path, source);
            }

            var compilation = Projects.Compile(Projects.At(source, parsed), streams, mayBeLibrary: true);
            var now = DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds()).UtcDateTime;
            var export = PlcOpenExport.Of(compilation, Projects.NameOf(source), now);
            Projects.Reported(new Compilation(export.Diagnostics, null), streams, compilation.Diagnostics);
            if (path == null)
            {
                streams.Out.WriteLine(System.Text.Encoding.UTF8.GetString(export.Bytes));
                return;
            }

            OutputFile.Save(path, export.Bytes);
            streams.Error.WriteLine($"Wrote {path}. It does not hold the settings of a plc.toml.");
        });
        return command;
    }

    private static void WriteEds(ProjectPath source, string path, string? bus, Streams streams)
    {
        OutputFile.CheckName(path, ".eds");
        string name = path == OutputFile.StandardOutput ? "nanoplc.eds" : Path.GetFileName(path);
        var compilation = Projects.Compile(source, streams);
        string? slave = bus == EtherNetIp ? null : SlaveEds.Of(compilation, name, DateTime.UtcNow);
        string? adapter = bus == CanOpen ? null : AdapterEds.Of(compilation, DateTime.UtcNow);
        if (slave != null && adapter != null)
        {
            throw new CommandException(ExitCode.WrongUsage, $"the project has two data sheets; give --bus {CanOpen} or --bus {EtherNetIp}");
        }

        string text = slave ?? adapter ?? throw new CommandException(ExitCode.BadFiles, WhyNoEds(bus));
        OutputFile.Write(
            path,
            System.Text.Encoding.ASCII.GetBytes(text),
            slave != null ? "the slave's objects" : "the adapter's connections",
            streams
        );
        if (adapter != null && AdapterEds.LacksVendor(compilation))
        {
            streams.Error.WriteLine("Its vendor's id is 0, which a scanner's tools may refuse. Set vendor-id under [ethernet-ip].");
        }
    }

    private static string WhyNoEds(string? bus) =>
        bus switch
        {
            CanOpen => "the project is no CANopen slave; under [canopen], write role = \"slave\"",
            EtherNetIp => "the project is no EtherNet/IP adapter; give it an [ethernet-ip.connection.NAME]",
            _ => $"{WhyNoEds(CanOpen)}. Nor has it an [ethernet-ip]",
        };

    // Within the project it would replace a source, or declare everything twice.
    private static void CheckTarget(string path, string source)
    {
        if (!path.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
        {
            throw new CommandException(ExitCode.WrongUsage, $"'{path}' is no name for an export; end it in .xml");
        }

        if (Projects.Holds(source, path))
        {
            throw new CommandException(
                ExitCode.WrongUsage,
                $"{path} would be one of the project's own sources; write it outside the project"
            );
        }
    }
}
