using System.Globalization;
using NanoPlc.Link;

namespace NanoPlc.Tests;

/// <summary>Plays link.txt, whose first lines say how it is read.</summary>
public sealed class ReleasedLinkTests
{
    private const int MostRepeats = 5000;

    private static readonly string[] Lines = File.ReadAllLines(Release.PathOf("link.txt"));

    [Fact]
    public void The_firmware_answers_a_released_tool_as_it_did() => Assert.Null(FirstDifference(Lines));

    [Fact]
    public void An_answer_that_differs_is_noticed()
    {
        int line = Array.FindIndex(Lines, text => text.StartsWith("> 05 ", StringComparison.Ordinal)) + 1;
        Assert.StartsWith($"line {line + 1}:", FirstDifference([.. Lines[..line], Lines[line] + "00"]), StringComparison.Ordinal);
    }

    [Fact]
    public void Every_released_command_and_option_is_still_there()
    {
        var root = Cli.CommandLine.Root(new Cli.Streams(TextWriter.Null, TextWriter.Null));
        Assert.Empty(File.ReadAllLines(Release.PathOf("command-line.txt")).Except(Spellings(root, "nanoplc")));
    }

    internal static IEnumerable<string> Spellings(System.CommandLine.Command command, string path) =>
        command
            .Options.SelectMany(option => option.Aliases.Prepend(option.Name))
            .Select(option => $"{path} {option}")
            .Prepend(path)
            .Concat(command.Subcommands.SelectMany(inner => Spellings(inner, $"{path} {inner.Name}")));

    private static string? FirstDifference(string[] lines)
    {
        var plc = new FullBoard().Plc;
        byte[] request = [];
        foreach (var (index, line) in lines.Index())
        {
            switch (line.Split(' '))
            {
                case ["scan", var count]:
                    plc.Scan(int.Parse(count, CultureInfo.InvariantCulture));
                    break;
                case ["start", var image]:
                    plc.Start(Release.Bytes(image));
                    break;
                case [">", .. var fields]:
                    request = Convert.FromHexString(string.Concat(fields));
                    break;
                case ["<" or "<<", .. var pattern] words:
                    byte[] reply = Ask(plc, request);
                    for (int repeats = words[0] == "<" ? 0 : MostRepeats; repeats > 0 && !Fits(reply, pattern); repeats--)
                    {
                        reply = Ask(plc, request);
                    }

                    if (!Fits(reply, pattern))
                    {
                        return $"line {index + 1}: the reply is {Convert.ToHexString(reply)}";
                    }

                    break;
                case not ([""] or ["#", ..]):
                    return $"line {index + 1} is no step";
            }
        }

        return null;
    }

    private static byte[] Ask(TestPlc plc, byte[] request)
    {
        byte[] frame = Wire.Request((Command)request[0], request[1..]);
        byte[] reply = Wire.Unframe(plc.Exchange(frame));
        Assert.Equal([1, (byte)(request[0] | 0x80), .. Wire.Unframe(frame)[2..4]], reply[..4]);
        return reply[4..];
    }

    private static bool Fits(ReadOnlySpan<byte> reply, ReadOnlySpan<string> pattern) =>
        pattern switch
        {
            [] => reply.IsEmpty,
            ["..."] => true,
            ["text", .. var rest] => !reply.IsEmpty && reply.Length > reply[0] && Fits(reply[(1 + reply[0])..], rest),
            [var hex, .. var rest] => reply.StartsWith(Convert.FromHexString(hex)) && Fits(reply[(hex.Length / 2)..], rest),
        };
}
