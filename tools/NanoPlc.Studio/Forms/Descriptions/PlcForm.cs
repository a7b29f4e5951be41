using static NanoPlc.Studio.Fields;

namespace NanoPlc.Studio;

/// <summary>The PLC as a whole.</summary>
internal static class PlcForm
{
    /// <summary>It lists the keys of the tables that no form has.</summary>
    public static FormPage Rest { get; } = new("Other settings");

    public static FormField Board =>
        Choice("plc.board", "Board", "Without one, a download takes the default pins of the board that it finds.")
            .Offer(_ => Choices(BoardDefinition.All.Select(board => board.Name)))
            .Empty("Any, or the simulator");

    public static FormPage[] Pages => [Scan, Retention, Interrupts, Rest];

    private static FormPage Scan =>
        new(
            "General",
            Group(
                "Controller",
                Choice("plc.profile", "Profile", "Whose element ranges, timer bases and special relays the program has.")
                    .Offer(_ => Choices(Profile.All.Select(profile => profile.Name)))
                    .Default(Profile.Ts600.Name),
                Board
            ),
            Note(scope => scope.Project.Board is { } board ? $"{board.Description}. A program gets {board.ProgramBytes / 1024} KB." : null),
            Group(
                "Scan",
                Time("plc.period", "Period", "From 100us up to the watchdog. With 0ms it scans freely.").Default("10ms"),
                Time("plc.watchdog", "Watchdog", "A scan that takes longer is a fault. From 1ms to 60s.").Default("200ms")
            ),
            Group(
                "Program",
                Text("plc.libraries", "Libraries", "Folders or .st files to draw on, parted by commas.").List().Empty("None"),
                Text("plc.reserve", "Reserved elements", "Kept although the program does not use them, as in D0-D99, M100.")
                    .List()
                    .Empty("None"),
                Text("plc.encoding", "Encoding", "Of the files that are not Unicode, as in gbk or shift_jis.").Empty("windows-1252"),
                Flag("plc.optimise", "Optimise", "Without it, the bytecode stays as the sources spell it.").Default("true"),
                Flag("update.sd-card", "Update from an SD card", "Lets a card in the board's slot replace the program.")
                    .Default("false")
                    .When(scope => scope.Project.Board is not { CardPins: [] })
            ),
            Group(
                "Calendar",
                Text("clock.offset", "Time zone", "How far winter time is ahead of UTC.").Default("+00:00"),
                Choice("clock.summer-time", "Summer time", "Whose rule moves the clock.", "none|None", "eu|European Union", "us|USA")
                    .Default("none")
            )
        );

    private static FormPage Retention =>
        new(
            "Retention",
            Note(scope => scope.Project.Build.Retention is { } report ? $"Retained: {report}." : null),
            Group(
                "Retained values",
                Text("retain.elements", "Elements", "They outlast a stop and a power cut. [] is none.")
                    .List()
                    .Default(scope => string.Join(", ", scope.Project.Profile.Retained)),
                Time("retain.interval", "Interval", "At most this much change is lost at a power cut with no warning.", "s")
                    .Empty("The board's"),
                Choice("retain.on-failure", "If a save fails", "What the PLC then does.", "fault|Fault", "run|Run on, and try again")
                    .Default("fault")
            ),
            Group(
                "Warning of a power cut",
                Input("retain.power-fail", "Power-fail input", "It is on while the supply is failing.")
                    .Empty("None")
                    .When(scope => scope.Has("retain.power-fail") || !scope.Has("retain.power-good")),
                Input("retain.power-good", "Power-good input", "It goes off when the supply fails.")
                    .Empty("None")
                    .When(scope => !scope.Has("retain.power-fail"))
            ),
            Group("Recipes", Variable("recipe.values", "Values", "The variables and elements that a recipe holds.").List().Empty("None"))
        );

    private static FormPage Interrupts =>
        new(
            "Interrupts",
            new FormGrid(
                "interrupt",
                "Interrupts",
                "A program or a ladder that is listed here leaves the main scan. Give each one cause.",
                Time("every", "Every", "It runs at this interval."),
                Input("rising", "Rising edge", "A bit or a BOOL."),
                Input("falling", "Falling edge", "A bit or a BOOL."),
                Text("compare", "Counter", "It runs at this counter's matches.").Naming("counter"),
                Variable("enable", "Enable", "It runs only while this is on."),
                Number("priority", "Priority", "From 0, the highest, to 31.").Default("0")
            )
            {
                Name = Text(string.Empty, "Program", "The name of a PROGRAM, or of a ladder's file.")
                    .Offer(scope => scope.Project.Programs),
                Needs = 0,
            }
        );
}
