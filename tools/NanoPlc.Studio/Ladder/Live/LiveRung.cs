namespace NanoPlc.Studio;

/// <summary>A value beside its operand.</summary>
/// <param name="Spot">Where it goes.</param>
/// <param name="Name">What is written or forced to change it.</param>
/// <param name="Text">As it is shown.</param>
/// <param name="IsOn">Whether it is a bit that is on.</param>
/// <param name="IsForced">Under any of its names.</param>
internal sealed record RungValue(ValueSpot Spot, string Name, string Text, bool IsOn, bool IsForced);

/// <summary>What is drawn on a rung while online.</summary>
/// <param name="Flow">Null unless the PLC scans it.</param>
/// <param name="States">Whether each cell of its grid is lit.</param>
/// <param name="Values">Those of each cell.</param>
internal sealed record LiveRung(RungFlow? Flow, IReadOnlyList<bool?> States, IReadOnlyList<IReadOnlyList<RungValue>> Values)
{
    /// <summary>For a rung that the PLC does not have as it is drawn.</summary>
    public static LiveRung Absent { get; } = new(null, [], []);

    /// <summary>Whether the flow holds only if something calls its unit, which cannot be seen.</summary>
    public bool IsSupposed { get; init; }

    /// <param name="plan">As it is drawn.</param>
    /// <param name="twin">The same rung in the PLC.</param>
    /// <param name="values">Of its unit.</param>
    /// <param name="power">Of its unit.</param>
    /// <param name="isScanned">Whether the PLC is running.</param>
    /// <param name="isForced">Whether a name is forced.</param>
    public static LiveRung Of(
        RungPlan plan,
        ListedRung twin,
        OperandValues values,
        PowerFlow power,
        bool isScanned,
        Func<string, bool> isForced
    )
    {
        var flow = isScanned && plan.Cells.Count > 0 ? power.Of(twin) : null;
        IEnumerable<RungValue> ValuesOf(PlacedCell cell)
        {
            // The preset of a 32-bit counter takes two registers.
            var operands = cell.Cell.Glyph.Operands;
            bool isWide =
                cell.Plan.Spots is [_, { Type: null }, ..]
                && operands is [{ Pin: "C" or "bit" } counter, ..]
                && values.ValueOf(counter.Text, ScalarType.Int)?.Type == ScalarType.DInt;
            foreach (var spot in cell.Plan.Spots)
            {
                var type = isWide && spot.Pin == 1 ? ScalarType.DInt : spot.Type;
                if (values.NameOf(spot.Operand, type) is { } name && values.ValueOf(spot.Operand, type) is { } value)
                {
                    bool isBit = value.Type == ScalarType.Bool;
                    yield return new RungValue(
                        spot,
                        name,
                        isBit ? $"{value.Number}" : Clipping.Cut($"{value}", 16),
                        isBit && value.Number != 0,
                        isForced(name)
                    );
                }
            }
        }

        return new LiveRung(
            flow,
            [
                .. plan.Cells.Select(
                    (cell, at) =>
                        cell.Cell.Glyph.Kind is <= GlyphKind.StepContact or GlyphKind.Coil or GlyphKind.NegatedCoil
                            ? power.StateOf(cell.Cell.Glyph)
                            : flow?.Passed[at]
                ),
            ],
            [.. plan.Cells.Select(cell => ValuesOf(cell).ToList())]
        );
    }

    public bool LooksLike(LiveRung? other) =>
        other != null
        && (IsSupposed, Flow?.MainRail, Flow?.Rail, Flow?.Note, Flow == null)
            == (other.IsSupposed, other.Flow?.MainRail, other.Flow?.Rail, other.Flow?.Note, other.Flow == null)
        && (Flow?.Passed ?? []).SequenceEqual(other.Flow?.Passed ?? [])
        && States.SequenceEqual(other.States)
        && Values.SelectMany(values => values).SequenceEqual(other.Values.SelectMany(values => values));
}
