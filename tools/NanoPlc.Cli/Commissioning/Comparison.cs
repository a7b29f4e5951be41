using System.Text.Json.Nodes;

namespace NanoPlc.Cli;

/// <summary>How a PLC's program stands to a local image. <c>Files</c> is null if the PLC gives no sources, and <c>Why</c> says why.</summary>
internal sealed record Comparison(PlcStatus Status, int LocalId, IReadOnlyList<FileDifference>? Files, string? Why = null)
{
    public bool IsSame => Status.HasProgram && Status.ImageId == LocalId;

    public IEnumerable<string> Lines()
    {
        string state = StatusPrinter.NameOf(Status.State);
        yield return IsSame ? $"same: the PLC has this program, image {LocalId:x8}, and is in {state}"
        : Status.HasProgram ? $"different: the PLC has image {Status.ImageId:x8} and is in {state}; this is image {LocalId:x8}"
        : "different: the PLC has no program";
        if (!IsSame && Status.HasProgram && Files is null or [])
        {
            yield return Files == null
                ? $"The PLC does not give its sources: {Why}"
                : "The sources are the same, so the PLC's image was built for another board or by another version of nanoplc.";
        }

        foreach (string line in (Files ?? []).SelectMany(LinesOf))
        {
            yield return line;
        }
    }

    public JsonObject Json() =>
        new()
        {
            ["same"] = IsSame,
            ["state"] = StatusPrinter.NameOf(Status.State),
            ["plcImage"] = Status.HasProgram ? $"{Status.ImageId:x8}" : null,
            ["localImage"] = $"{LocalId:x8}",
            ["files"] = Files == null ? null : new JsonArray([.. Files.Select(JsonOf)]),
        };

    private static IEnumerable<string> LinesOf(FileDifference file) =>
        file.Kind switch
        {
            "only-here" => [$"{file.Name}: not in the PLC"],
            "only-in-plc" => [$"{file.Name}: only in the PLC"],
            "encoding" => [$"{file.Name}: the same text, with other line ends or in another encoding"],
            _ => file.Changes.SelectMany<Change, string>(change =>
                [
                    $"{file.Name}:{change.NewLine}:",
                    .. change.Old.Select((line, i) => $"  PLC  {change.OldLine + i, 5} | {line}"),
                    .. change.New.Select((line, i) => $"  here {change.NewLine + i, 5} | {line}"),
                ]
            ),
        };

    private static JsonObject JsonOf(FileDifference file) =>
        new()
        {
            ["name"] = file.Name,
            ["difference"] = file.Kind,
            ["changes"] = new JsonArray([.. file.Changes.Select(JsonOf)]),
        };

    private static JsonObject JsonOf(Change change) =>
        new()
        {
            ["plcLine"] = change.OldLine,
            ["plc"] = new JsonArray([.. change.Old.Select(line => JsonValue.Create(line))]),
            ["localLine"] = change.NewLine,
            ["local"] = new JsonArray([.. change.New.Select(line => JsonValue.Create(line))]),
        };
}
