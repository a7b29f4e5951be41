namespace NanoPlc.Compiler;

/// <summary>The one declaration of each standard function block: its name, pins, opcode and help line.</summary>
internal static class StandardBlocks
{
    private static readonly Dictionary<string, string> CounterAliases = new() { ["RESET"] = "R", ["LOAD"] = "LD" };

    public static IReadOnlyList<(BlockType Type, string Help)> All { get; } =
    [
        Timer("TON", Op.Ton, "Q comes on once IN has been on for PT, and goes off with IN"),
        Timer("TOF", Op.Tof, "Q comes on with IN, and goes off once IN has been off for PT"),
        Timer("TP", Op.Tp, "A rising edge of IN turns Q on for PT; edges during the pulse are ignored"),
        Counter("CTU", Op.Ctu, "CU", "R", "Counts rising edges of CU up to 32767; R clears CV; Q is CV >= PV"),
        Counter("CTD", Op.Ctd, "CD", "LD", "Counts rising edges of CD down to -32768; LD loads PV; Q is CV <= 0"),
        Block(
            "CTUD",
            Op.Ctud,
            UpDownBlock.Size,
            "Counts up and down; R wins over LD, and two edges at once cancel; QU is CV >= PV, QD is CV <= 0",
            CounterAliases,
            In("CU", UpDownBlock.Up),
            In("CD", UpDownBlock.Down),
            In("R", UpDownBlock.Reset),
            In("LD", UpDownBlock.Load),
            In("PV", UpDownBlock.Preset, ScalarType.Int),
            Out("QU", UpDownBlock.AtPreset),
            Out("QD", UpDownBlock.AtZero),
            Out("CV", UpDownBlock.Value, ScalarType.Int)
        ),
        Block(
            "R_TRIG",
            Op.RTrig,
            EdgeBlock.Size,
            "Q is on for one call when CLK rises, and in the first call if CLK is on",
            null,
            In("CLK", EdgeBlock.Signal),
            Out("Q", EdgeBlock.Q)
        ),
        Block(
            "F_TRIG",
            Op.FTrig,
            EdgeBlock.Size,
            "Q is on for one call when CLK falls, and never in the first call",
            null,
            In("CLK", EdgeBlock.Signal),
            Out("Q", EdgeBlock.Q)
        ),
        Block(
            "SR",
            Op.Sr,
            BistableBlock.Size,
            "A latch in which setting wins",
            new() { ["SET1"] = "S1", ["RESET"] = "R" },
            In("S1", BistableBlock.Set),
            In("R", BistableBlock.Reset),
            Out("Q1", BistableBlock.Q)
        ),
        Block(
            "RS",
            Op.Rs,
            BistableBlock.Size,
            "A latch in which resetting wins",
            new() { ["SET"] = "S", ["RESET1"] = "R1" },
            In("S", BistableBlock.Set),
            In("R1", BistableBlock.Reset),
            Out("Q1", BistableBlock.Q)
        ),
    ];

    private static readonly Dictionary<string, BlockType> ByName = All.SelectMany(block =>
            (
                block.Type.Name.StartsWith("CT", StringComparison.Ordinal)
                    ? new[] { block.Type.Name, $"{block.Type}_INT" }
                    : [block.Type.Name]
            ).Select(name => KeyValuePair.Create(name, block.Type))
        )
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>The other spellings of the pins of one of the prelude's blocks.</summary>
    public static IReadOnlyDictionary<string, string>? AliasesOf(string name) => Named(name.Split('_')[0])?.Aliases;

    public static BlockType? Named(string name) => ByName.GetValueOrDefault(name);

    private static (BlockType, string) Timer(string name, Op op, string help) =>
        Block(
            name,
            op,
            TimerBlock.Size,
            help,
            null,
            In("IN", TimerBlock.In),
            In("PT", TimerBlock.Preset, ScalarType.Time),
            Out("Q", TimerBlock.Q),
            Out("ET", TimerBlock.Elapsed, ScalarType.Time)
        );

    private static (BlockType, string) Counter(string name, Op op, string count, string restart, string help) =>
        Block(
            name,
            op,
            CounterBlock.Size,
            help,
            CounterAliases,
            In(count, CounterBlock.Count),
            In(restart, CounterBlock.Restart),
            In("PV", CounterBlock.Preset, ScalarType.Int),
            Out("Q", CounterBlock.Q),
            Out("CV", CounterBlock.Value, ScalarType.Int)
        );

    private static (BlockType, string) Block(
        string name,
        Op op,
        int size,
        string help,
        Dictionary<string, string>? aliases,
        params Variable[] pins
    ) => (new BlockType(name, pins, new Footprint(size, 0)) { Op = op, Aliases = aliases }, help);

    private static Variable In(string name, int offset, ScalarType? type = null) =>
        new(name, type ?? ScalarType.Bool, VariableKind.Input) { IsMember = true, Offset = offset };

    private static Variable Out(string name, int offset, ScalarType? type = null) =>
        new(name, type ?? ScalarType.Bool, VariableKind.Output) { IsMember = true, Offset = offset };
}
