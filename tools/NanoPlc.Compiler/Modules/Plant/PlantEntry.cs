using NanoPlc.Plant;

namespace NanoPlc.Compiler;

/// <summary>A row for the plant module, whose <see cref="PlantKind"/> says what the numbers mean.</summary>
internal sealed record PlantEntry(PlantKind Kind, int A = 0, int B = 0, double X = 0, double Y = 0, double Z = 0)
{
    /// <summary>The name whose cell is to be A, once the program is laid out.</summary>
    public TomlValue? Variable { get; init; }

    public IEnumerable<int> Words => [(int)Kind, A, B, .. new[] { X, Y, Z }.SelectMany(ModuleContext.Words)];

    /// <summary>With the cell of its variable.</summary>
    public PlantEntry Bound(ModuleContext context)
    {
        if (Variable is not { } name || context.Resolve(name.Text!, name.Span) is not [var first, ..] all)
        {
            return this;
        }

        if (Kind == PlantKind.Servo)
        {
            return this with { A = first.Index };
        }

        ScalarType[] types = Kind switch
        {
            PlantKind.Stall => [ScalarType.Bool],
            PlantKind.Position => [ScalarType.LReal],
            _ => [ScalarType.Int, ScalarType.DInt, ScalarType.Real, ScalarType.LReal],
        };
        int cell = context.CellOf(first.Space, first.Index);
        if (
            all.Count > 1
            || !types.Contains(first.Type)
            || first is not { Bit: null, GroupBits: null, ByteShift: null }
            || (first.InRegisters && first.Type != ScalarType.Int)
            || cell < 0
        )
        {
            context.Error(name.Span, $"{name.Span.Text} must be one variable of type {string.Join(" or ", types.AsEnumerable())}");
        }
        else if (Kind == PlantKind.Position && first.IsReadOnly)
        {
            context.Error(name.Span, $"{name.Span.Text} cannot be written");
        }

        var type =
            first.Type == ScalarType.Real ? RateType.Real
            : first.Type == ScalarType.LReal ? RateType.LongReal
            : RateType.Whole;
        return this with { A = cell, B = Kind == PlantKind.VariableRate ? (int)type : 0 };
    }
}
