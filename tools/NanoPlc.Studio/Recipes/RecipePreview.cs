namespace NanoPlc.Studio;

internal sealed record RecipeDifference(string Name, PlcValue InPlc, PlcValue InRecipe);

/// <summary>A recipe that has been checked against a PLC. A load writes exactly these values, to that program.</summary>
public sealed class RecipePreview
{
    private readonly BulkValues _plc;
    private readonly IReadOnlyList<(Location Location, PlcValue Value)> _values;

    /// <exception cref="BadRecipeException">A row is not sound.</exception>
    internal RecipePreview(PlcClient client, RecipeFile file, string recipe)
    {
        (int column, Recipe) = file.Find(recipe, mayAdd: false);
        _plc = new BulkValues(client, client.Program());
        (_values, Empty) = new Recipes(client, file, column).Check();
        if (_values.Count == 0)
        {
            throw new FormatException($"the recipe '{Recipe}' has no values");
        }

        var present = _plc.Read([.. _values.Select(pair => pair.Location).Distinct()]).Values;
        Differences =
        [
            .. _values
                .Where(pair => !AreSame(present[pair.Location], pair.Value))
                .Select(pair => new RecipeDifference(pair.Location.Name, present[pair.Location], pair.Value)),
        ];
    }

    internal string Recipe { get; }

    internal int Count => _values.Count;

    /// <summary>The rows whose cell is empty, and which are left alone.</summary>
    internal int Empty { get; }

    internal IReadOnlyList<RecipeDifference> Differences { get; }

    /// <summary>A number's text is only its spelling, and a recipe has one NaN for all.</summary>
    internal static bool AreSame(PlcValue one, PlcValue other) =>
        one.Type == ScalarType.Text ? one.Text == other.Text
        : one.Type.IsFloat ? one.LongReal.Equals(other.LongReal)
        : one.Number == other.Number;

    /// <summary>Writes all the values between the same two scans, or none. It needs a turn on the same link.</summary>
    internal void Load()
    {
        try
        {
            _plc.Write(_values);
        }
        catch (PlcException refusal) when (refusal.Reason != Vm.Refusal.None)
        {
            throw new PlcException($"nothing was written: {refusal.Message}", refusal.Reason);
        }
    }
}
