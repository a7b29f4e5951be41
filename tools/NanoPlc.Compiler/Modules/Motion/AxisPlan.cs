using NanoPlc.Motion;

namespace NanoPlc.Compiler;

/// <summary>One <c>[[axis]]</c>, as it has been read.</summary>
internal sealed class AxisPlan(SettingTable table, Token name)
{
    private readonly double[] _values = new double[(int)AxisValue.Count];

    public SettingTable Table => table;

    public Token Name => name;

    public Dictionary<AxisCell, AxisSignal> Signals { get; } = [];

    public List<double> Pitch { get; } = [];

    public bool IsRetained { get; set; }

    /// <summary>The global that retains its position.</summary>
    public string Store => $"__{name.Text}_position";

    public DriveKind Drive => (DriveKind)this[AxisValue.Drive];

    /// <summary>Its place in <see cref="Settings.Channels"/>, or -1.</summary>
    public int Train => (int)this[AxisValue.Train] - 1;

    public int Encoder => (int)this[AxisValue.Encoder] - 1;

    public double this[AxisValue which]
    {
        get => _values[(int)which];
        set => _values[(int)which] = value;
    }

    public IEnumerable<int> Words(ModuleContext context)
    {
        int CellOf(string member) => context.Resolve(member, name.Span) is [var first, ..] ? first.Index + 1 : 0;
        var cells = new int[(int)AxisCell.Count];
        cells[(int)AxisCell.Members] = CellOf($"{name.Text}.Position");
        cells[(int)AxisCell.Retained] = IsRetained ? CellOf($"{Store}[0]") : 0;
        foreach (var (cell, signal) in Signals)
        {
            cells[(int)cell] = (context.CellOf(signal.Name, ScalarType.Bool) + 1) * (signal.IsInverted ? -1 : 1);
        }

        return [cells.Length, .. cells, _values.Length, .. _values.SelectMany(ModuleContext.Words), Pitch.Count, .. Pitch.SelectMany(ModuleContext.Words)];
    }
}
