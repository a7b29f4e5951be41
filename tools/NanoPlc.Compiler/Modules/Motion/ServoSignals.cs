using NanoPlc.Motion;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>Reads the switches and the probes that an axis has on its drive, for which its keys say "drive".</summary>
internal sealed class ServoSignals(AxisPlan axis)
{
    private const string Word = "drive";

    // Bits of 0x60B8.
    private const int Enable = 1 << 0;
    private const int Continuous = 1 << 1;
    private const int OnIndex = 1 << 2;
    private const int Rising = 1 << 4;
    private const int Falling = 1 << 5;

    private readonly SettingTable _table = axis.Table;
    private readonly List<(string Key, ServoCell Cell)> _needs = [];

    public static bool IsProbe(TomlValue value) => WordsOf(value) is [var first, ..] && IsDrive(first);

    public void Read()
    {
        // The drive's negative end is where its count is low.
        bool swaps = axis.CountsPerUnit < 0;
        ReadSwitch("limit-negative", swaps ? ServoCell.PositiveLimit : ServoCell.NegativeLimit);
        ReadSwitch("limit-positive", swaps ? ServoCell.NegativeLimit : ServoCell.PositiveLimit);
        if (!ReadSwitch("home.switch", ServoCell.HomeSwitch))
        {
            _table.Refuse(["home.switch"], $"a drive homes on its own switch, so this can only be \"{Word}\"");
        }

        int mode = _table.Read("probe-mode", 0, value => Choice(value, ["single", "continuous"])) * Continuous;
        foreach (var (probe, value) in (_table["probes"]?.Items ?? []).Take(2).Index().Where(item => IsProbe(item.Item)))
        {
            int function = _table.Read("probes", 0, _ => EdgesOf(value));
            axis[AxisValue.DriveProbes] += (Enable | mode | function) << (8 * probe);
            _needs.AddRange([("probes", ServoCell.ProbeFunction), ("probes", ServoCell.ProbeStatus)]);
            _needs.AddRange((function & Rising) != 0 ? [("probes", ServoCell.FirstRising + (2 * probe))] : []);
            _needs.AddRange((function & Falling) != 0 ? [("probes", ServoCell.FirstFalling + (2 * probe))] : []);
        }

        _table.Refuse(axis[AxisValue.DriveProbes] == 0 ? ["probe-mode"] : [], $"this needs probes = [\"{Word}\"]");
    }

    public void Map(ServoMap map) => _needs.ForEach(need => map.Want(need.Key, need.Cell));

    private static string[] WordsOf(TomlValue value) =>
        value.Text?.ToUpperInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];

    private static bool IsDrive(string? name) => Word.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static int EdgesOf(TomlValue value) =>
        WordsOf(value) switch
        {
            [_] or [_, "RISING"] => Rising,
            [_, "FALLING"] => Falling,
            [_, "BOTH"] => Rising | Falling,
            [_, "INDEX"] => Rising | OnIndex,
            _ => throw new FormatException($"after \"{Word}\" comes rising, falling, both or index"),
        };

    private bool ReadSwitch(string key, ServoCell cell)
    {
        if (axis.Signals.GetValueOrDefault(AxisPlan.SignalKeys[key]) is not { } signal || !IsDrive(signal.Name.Text))
        {
            return false;
        }

        axis.Signals[AxisPlan.SignalKeys[key]] = signal with { Name = signal.Name with { Text = $"{axis.Servo}.{cell}" } };
        axis.Add(ServoOptions.ReadsInputs);
        _needs.Add((key, ServoCell.DigitalInputs));
        return true;
    }
}
