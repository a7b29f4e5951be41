using System.Text.Json.Nodes;
using NanoPlc.Compiler;
using NanoPlc.Fieldbus;

namespace NanoPlc.Cli;

/// <summary>The words for objects, their values and their errors, which CANopen and EtherCAT have in common.</summary>
internal static class ObjectPrinter
{
    public static string AbortOf(SdoAbort abort) =>
        $"abort code 0x{(int)abort:X8}{(Enum.IsDefined(abort) ? $": {Meanings.Of(abort)}" : null)}";

    public static JsonValue? Number(long? value, int digits, bool asJson) =>
        value == null ? null
        : asJson ? JsonValue.Create(value)
        : JsonValue.Create("0x" + value.Value.ToString($"X{digits}", System.Globalization.CultureInfo.InvariantCulture));

    public static void WriteRows(IEnumerable<JsonObject> objects, bool asJson, TextWriter output)
    {
        var rows = objects.ToList();
        if (asJson)
        {
            rows.ForEach(row => output.WriteLine(row.ToJsonString(ValuePrinter.Json)));
        }
        else if (rows.Count > 0)
        {
            Columns.Write(
                output,
                [
                    [.. rows[0].Select(cell => cell.Key)],
                    .. rows.Select(row => row.Select(cell => SourceSpan.Printable(cell.Value?.ToString() ?? "-")).ToArray()),
                ]
            );
        }
    }

    /// <summary>Shows what a transfer has read, and in JSON also what it has written.</summary>
    /// <exception cref="PlcException">It has failed.</exception>
    public static void Report(
        (string Kind, int Number) device,
        NodeObject target,
        ObjectAnswer answer,
        byte[]? written,
        bool asJson,
        TextWriter output
    )
    {
        // With no type, what could be a number is shown as one without a sign.
        bool isDone = answer.Outcome == SdoOutcome.Done;
        byte[] data = written ?? answer.Data;
        var type = target.Type ?? ObjectValues.TypeNamed(data.Length is 1 or 2 or 4 ? $"UNSIGNED{data.Length * 8}" : "BYTES");
        string? text = isDone ? ObjectValues.Decode(data, type) : null;
        if (asJson)
        {
            bool isNumber =
                type.Bits > 0
                && double.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out double real)
                && double.IsFinite(real);
            var result = new JsonObject
            {
                [device.Kind] = device.Number,
                ["index"] = target.Index,
                ["sub"] = target.Sub,
                ["value"] = isNumber ? JsonNode.Parse(text!) : text,
                ["bytes"] = isDone ? Convert.ToHexString(data) : null,
                ["abortCode"] = isDone ? null : (uint)answer.Abort,
            };
            output.WriteLine(result.ToJsonString(ValuePrinter.Json));
        }
        else if (text != null && written == null)
        {
            output.WriteLine(SourceSpan.Printable(text));
        }

        if (!isDone)
        {
            string? abort = answer.Outcome is SdoOutcome.Refused or SdoOutcome.BadAnswer ? $"; {AbortOf(answer.Abort)}" : null;
            throw new PlcException($"{target} of {device.Kind} {device.Number}: {Meanings.Of(answer.Outcome)}{abort}");
        }
    }
}
