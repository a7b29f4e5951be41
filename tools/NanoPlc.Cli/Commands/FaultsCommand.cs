using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;

namespace NanoPlc.Cli;

internal static class FaultsCommand
{
    public static Command Create(Streams streams)
    {
        var json = CommonOptions.Json();
        var clear = new Option<bool>("--clear") { Description = "Empty the log after showing it" };
        var command = new Command("faults", "Show the stored log of faults and events, newest first, with their remedies") { json, clear };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            using var client = targets.Read(parsed).Connect();
            var (status, entries) = (client.Status(), client.Faults());
            var previous = new Lazy<ImageFile?>(client.Previous);
            foreach (var entry in entries)
            {
                var printer = new FaultPrinter(() =>
                    entry.ImageId == status.ImageId ? client.Program(status).Image
                    : previous.Value?.Id == entry.ImageId ? previous.Value
                    : null
                );
                streams.Out.WriteLine(parsed.GetValue(json) ? AsJson(entry, printer) : AsText(entry, printer, status));
            }

            streams.Error.Write(entries.Count == 0 ? $"The log is empty.{streams.Error.NewLine}" : string.Empty);
            if (parsed.GetValue(clear))
            {
                client.Erase(Link.Erasure.FaultHistory);
            }
        });
        return command;
    }

    private static string? TimeOf(StoredFault entry) => entry.Time?.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    private static string AsText(StoredFault entry, FaultPrinter printer, PlcStatus status)
    {
        var fault = entry.Fault;
        var span = printer.SpanOf(fault.Position);
        bool isOlder = entry.ImageId != status.ImageId && fault.Position > FaultLog.NoPosition;
        string?[] lines =
        [
            $"{TimeOf(entry) ?? "(no calendar)"} {printer.Describe(fault)}",
            printer.ExcerptOf(fault.Position),
            isOlder
                ? $"  In an earlier program: image {entry.ImageId:x8}{(span == null ? $", word {fault.Position} of 'nanoplc disassemble'" : string.Empty)}."
                : null,
            Meanings.RemedyOf(fault.Code) is { } remedy ? $"  Remedy: {remedy}." : null,
        ];
        return string.Join(Environment.NewLine, lines.OfType<string>());
    }

    private static string AsJson(StoredFault entry, FaultPrinter printer)
    {
        JsonObject json = printer.AsJson(entry.Fault);
        json["class"] = FaultText.IsFault(entry.Fault.Code) ? "fault" : "event";
        json["time"] = TimeOf(entry);
        json["image"] = entry.ImageId == 0 ? null : $"{entry.ImageId:x8}";
        json["remedy"] = Meanings.RemedyOf(entry.Fault.Code);
        return json.ToJsonString(ValuePrinter.Json);
    }
}
