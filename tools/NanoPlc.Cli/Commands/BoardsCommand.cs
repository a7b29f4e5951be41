using System.CommandLine;
using System.Text.Json.Nodes;
using NanoPlc.Compiler;
using NanoPlc.Device;

namespace NanoPlc.Cli;

internal static class BoardsCommand
{
    private static readonly (Ability Ability, string Word)[] Words =
    [
        (Ability.Input, "in"),
        (Ability.PullUp, "pull"),
        (Ability.Output, "out"),
        (Ability.AnalogInput, "analog-in"),
        (Ability.AnalogOutput, "analog-out"),
        (Ability.I2cData, "sda"),
        (Ability.I2cClock, "scl"),
        (Ability.Transmit | Ability.PortTransmit, "tx"),
        (Ability.Receive | Ability.PortReceive, "rx"),
    ];

    public static Command Create(Streams streams)
    {
        var name = new Argument<string?>("BOARD") { Arity = ArgumentArity.ZeroOrOne, Description = "Show this board's pins" }.Offers(
            Offered.Boards
        );
        var json = CommonOptions.Json();
        var command = new Command("boards", "List the boards, or the pins of one") { name, json };
        command.SetAction(parsed =>
        {
            var board = parsed.GetValue(name) is { } given ? BoardDefinition.Parse(given) : null;
            if (parsed.GetValue(json))
            {
                foreach (var listed in board == null ? BoardDefinition.All : [board])
                {
                    streams.Out.WriteLine(AsJson(listed).ToJsonString(ValuePrinter.Json));
                }

                return;
            }

            Columns.Write(streams.Out, board == null ? BoardRows() : PinRows(board));
        });
        return command;
    }

    private static string[][] BoardRows() =>
        [
            ["Board", "Program memory", "What it is"],
            .. BoardDefinition.All.Select(board => new[] { board.Name, $"{board.ProgramBytes / 1024} KB", board.Description }),
        ];

    private static string[][] PinRows(BoardDefinition board)
    {
        var uses = DefaultPins.UsesOn(board);
        return
        [
            ["Pin", "By default", "Can be", "Mind that it"],
            .. board.Pins.Select(pin =>
                new[]
                {
                    board.NameOf(pin),
                    string.Join(" or ", uses[pin]),
                    string.Join(' ', WordsOf(board, pin)),
                    string.Join(", and ", NotesOf(board, pin)),
                }
            ),
        ];
    }

    private static JsonObject AsJson(BoardDefinition board)
    {
        static JsonArray ListOf(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];
        var uses = DefaultPins.UsesOn(board);
        return new JsonObject
        {
            ["name"] = board.Name,
            ["description"] = board.Description,
            ["programBytes"] = board.ProgramBytes,
            ["imageBytes"] = board.ImageBytes,
            ["pins"] = new JsonArray([
                .. board.Pins.Select(pin => new JsonObject
                {
                    ["name"] = board.NameOf(pin),
                    ["defaults"] = ListOf(uses[pin]),
                    ["can"] = ListOf(WordsOf(board, pin)),
                    ["notes"] = ListOf(NotesOf(board, pin)),
                }),
            ]),
        };
    }

    private static IEnumerable<string> WordsOf(BoardDefinition board, int pin) =>
        Words.Where(known => (board.AbilitiesOf(pin) & known.Ability) != 0).Select(known => known.Word);

    private static IEnumerable<string> NotesOf(BoardDefinition board, int pin) =>
        board.WhyReserved(pin) is { } why ? [why] : board.CautionsOf(pin, onLevel: true).Union(board.CautionsOf(pin, onLevel: false));
}
