using System.CommandLine;
using NanoPlc.Compiler;
using NanoPlc.Fieldbus;

namespace NanoPlc.Cli;

/// <summary>What the commands that transfer an object have in common.</summary>
internal static class ObjectOptions
{
    public static Argument<string> Value() => new("VALUE") { Description = "A number, a text, or for BYTES pairs of hexadecimal digits" };

    public static Option<string> Type() =>
        new Option<string>("--type") { HelpName = "TYPE", Description = "Such as UINT, DINT, REAL, STRING or BYTES" }.Offers(
            Offered.ObjectTypes
        );

    public static Option<int> Timeout(int usualMs) =>
        new("--timeout")
        {
            HelpName = "MS",
            Description = "How long a node may take for each answer",
            DefaultValueFactory = _ => usualMs,
        };

    public static int TimeoutOf(ParseResult parsed, Option<int> timeout) =>
        parsed.GetValue(timeout) is >= 1 and <= 60_000 and var given
            ? given
            : throw new FormatException("--timeout is from 1 to 60000 milliseconds");

    public static byte[] BytesOf(string text, NodeObject target, int node, string typeOptions)
    {
        byte[] bytes = ObjectValues.Encode(text, target.Type ?? throw new FormatException($"say what the object is, with {typeOptions}"));
        target.CheckWrite(bytes, node);
        return bytes.Length <= Request.LinkPieceBytes
            ? bytes
            : throw new FormatException($"a value has at most {Request.LinkPieceBytes} bytes");
    }
}
