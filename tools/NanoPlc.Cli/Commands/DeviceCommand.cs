using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

internal static class DeviceCommand
{
    public static Command Create(Streams streams)
    {
        var path = new Argument<string>("FILE") { Description = "An EDS, a DCF, an ESI file, or an image of an EtherCAT slave's EEPROM" };
        var type = new Option<string>("--type") { Description = "Only this device of an ESI file, with its objects" };
        var json = CommonOptions.Json();
        var command = new Command("device", "Describe a CANopen or an EtherCAT device: its identity, PDOs and objects")
        {
            path,
            type,
            json,
            EncodingOption.Create(),
        };
        command.SetAction(parsed =>
        {
            string file = parsed.GetRequiredValue(path) is { Length: > 0 } given ? given : throw new FormatException("FILE is empty");
            var codePage = EncodingOption.Of(parsed);
            try
            {
                Describe(file, codePage, parsed.GetValue(type), parsed.GetValue(json), streams);
            }
            catch (FormatException failure)
            {
                throw new CommandException(ExitCode.BadFiles, failure.Message);
            }
        });
        return command;
    }

    private static void Describe(string path, Encoding? codePage, string? type, bool isJson, Streams streams)
    {
        // An EDS has a lower limit, which is better met before it is read.
        var source = DeviceFile.HasExtension(path)
            ? DeviceFile.Read(path, null, codePage)
            : EsiFile.Open(path, Path.GetFileName(path), codePage);
        if (!SiiImage.Recognises(source) && Diagnostic.OfEncoding(source, isOnlyWarning: true) is { } doubt)
        {
            streams.Error.WriteLine(doubt);
        }

        if (SlaveFile.Of(source, type, streams.Error) is { } slaves)
        {
            // A dictionary is read late, and an error in it must not leave half a listing.
            using var text = new StringWriter { NewLine = streams.Out.NewLine };
            Write(text, isJson, () => SlaveFileJson.Of(slaves), output => SlaveFilePrinter.Write(output, slaves));
            streams.Out.Write(text);
            return;
        }

        var file = new DeviceFile(source);
        foreach (var warning in file.Warnings)
        {
            streams.Error.WriteLine(warning);
        }

        Write(streams.Out, isJson, () => DeviceJson.Of(file), output => DevicePrinter.Write(output, file));
    }

    private static void Write(TextWriter output, bool isJson, Func<JsonObject> json, Action<TextWriter> print)
    {
        if (isJson)
        {
            output.WriteLine(json().ToJsonString(ValuePrinter.Json));
        }
        else
        {
            print(output);
        }
    }
}
