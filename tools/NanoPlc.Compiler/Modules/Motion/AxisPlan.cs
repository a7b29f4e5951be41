using NanoPlc.Motion;

namespace NanoPlc.Compiler;

/// <summary>One <c>[[axis]]</c>, as it has been read.</summary>
internal sealed class AxisPlan(SettingTable table, Token name, Profile profile)
{
    private readonly double[] _values = new double[(int)AxisValue.Count];

    public static IReadOnlyDictionary<string, AxisCell> SignalKeys { get; } =
        new Dictionary<string, AxisCell>
        {
            ["enable"] = AxisCell.Enable,
            ["alarm"] = AxisCell.Alarm,
            ["limit-negative"] = AxisCell.LimitNegative,
            ["limit-positive"] = AxisCell.LimitPositive,
            ["home.switch"] = AxisCell.HomeSwitch,
            ["index"] = AxisCell.Index,
        };

    public SettingTable Table => table;

    public Token Name => name;

    public Dictionary<AxisCell, AxisSignal> Signals { get; } = [];

    public List<double> Pitch { get; } = [];

    /// <summary>Their points.</summary>
    public (int? Pulse, int? Direction) Outputs { get; set; }

    public bool IsRetained { get; set; }

    /// <summary>The global that retains its position.</summary>
    public string Store => $"__{name.Text}_position";

    /// <summary>The global that holds the <see cref="ServoCell"/>s of a drive on a bus.</summary>
    public string Servo => $"__{name.Text}_servo";

    /// <summary>Null unless it has such a drive.</summary>
    public ServoModes? Modes { get; set; }

    /// <summary>That of its bus, where the key "lag" may add the drive's own.</summary>
    public int BusLagCycles { get; set; }

    public DriveKind Drive => (DriveKind)this[AxisValue.Drive];

    /// <summary>Its place in <see cref="Settings.Channels"/>, or -1.</summary>
    public int Train => (int)this[AxisValue.Train] - 1;

    public int Encoder => (int)this[AxisValue.Encoder] - 1;

    public double CountsPerUnit => this[AxisValue.CountsPerUnit];

    public double EncoderCountsPerUnit => this[AxisValue.EncoderCountsPerUnit];

    public double this[AxisValue which]
    {
        get => _values[(int)which];
        set => _values[(int)which] = value;
    }

    public void Add(ServoOptions options) => this[AxisValue.ServoOptions] = (int)this[AxisValue.ServoOptions] | (int)options;

    /// <summary>The terminal behind one of <see cref="SignalKeys"/>, if it has one.</summary>
    public (int Point, bool IsInverted)? InputOf(string key) =>
        Signals.GetValueOrDefault(SignalKeys[key]) is { } signal && signal.PointIn(profile.Inputs, profile) is { } point
            ? (point, signal.IsInverted)
            : null;

    public IEnumerable<int> Words(ModuleContext context)
    {
        int CellOf(string member) => context.Resolve(member, name.Span) is [var first, ..] ? first.Index + 1 : 0;
        var cells = new int[(int)AxisCell.Count];
        cells[(int)AxisCell.Members] = CellOf($"{name.Text}.Position");
        cells[(int)AxisCell.Retained] = IsRetained ? CellOf($"{Store}[0]") : 0;
        cells[(int)AxisCell.Servo] = Drive == DriveKind.Servo ? CellOf($"{Servo}.{ServoCell.Controlword}") : 0;
        foreach (var (cell, signal) in Signals)
        {
            cells[(int)cell] = (context.CellOf(signal.Name, ScalarType.Bool) + 1) * (signal.IsInverted ? -1 : 1);
        }

        return
        [
            cells.Length,
            .. cells,
            _values.Length,
            .. _values.SelectMany(ModuleContext.Words),
            Pitch.Count,
            .. Pitch.SelectMany(ModuleContext.Words),
        ];
    }
}
