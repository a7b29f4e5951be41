using NanoPlc.Compiler;

namespace NanoPlc.Commissioning;

/// <summary>Takes one column of a recipe file to a PLC, or from it.</summary>
internal sealed class Recipes(PlcClient client, RecipeFile file, int column)
{
    public const int MostListed = 20;
    public const string NotRunning = "the PLC is not in RUN, and a start gives initial values to all that is not retained";

    private readonly OnlineProgram _program = client.Program();
    private readonly List<Diagnostic> _errors = [];

    /// <summary>Writes nothing unless every row is sound. Returns how many values there were, and how many empty cells.</summary>
    public (int Written, int Empty) Load()
    {
        var (values, empty) = Check();
        new BulkValues(client, _program).Write(values);
        return (values.Count, empty);
    }

    /// <summary>What a load would write, and how many cells are empty.</summary>
    /// <exception cref="BadRecipeException">A row is not sound.</exception>
    public (IReadOnlyList<(Location Location, PlcValue Value)> Values, int Empty) Check()
    {
        List<(Location Location, PlcValue Value)> values = [];
        Dictionary<Location, SourceSpan> places = [];
        int empty = 0;
        foreach (var row in file.Entries)
        {
            var cell = CsvTable.CellIn(row, column);
            if (cell.IsEmpty)
            {
                empty += file.NameIn(row).IsEmpty ? 0 : 1;
            }
            else if (Locate(row) is { } location)
            {
                Checked(cell, () => values.Add((location, file.Cells.Read(cell.Text, location))));
                places[location] = cell.Span;
            }
        }

        if (BulkValues.Conflict(values) is var (first, second))
        {
            _errors.Add(RecipeFile.Error(places[second], $"{second.Name} has another value in an earlier row, as {first.Name}"));
        }

        ThrowErrors();
        return (values, empty);
    }

    /// <summary>Fills the column for these names, and adds the rows that are missing. With no names, it fills every row.</summary>
    public Reading Save(IReadOnlyList<string> names)
    {
        var rows = names is [] ? AllRows() : RowsFor(names);
        var reading = new BulkValues(client, _program).Read([.. rows.Select(row => row.Location).Distinct()]);
        foreach (var (location, row) in rows)
        {
            CsvTable.Put(row, column, file.Cells.Write(reading.Values[location]));
        }

        return reading;
    }

    /// <summary>Says if a save was not from one scan, and why a load would refuse a value of it, such as one outside its subrange.</summary>
    public IEnumerable<string> Warnings(Reading reading)
    {
        if (!reading.IsOneScan)
        {
            string changing = string.Join(", ", reading.Changing.Take(MostListed).Select(location => location.Name));
            yield return "the values took several messages, so they are not from one scan; "
                + (reading.Changing is [] ? "two readings agreed" : $"{reading.Changing.Count} changed meanwhile: {changing}");
        }

        foreach (string objection in reading.Values.Select(pair => Objection(pair.Key, pair.Value)).OfType<string>().Take(MostListed))
        {
            yield return $"this will not load as it is: {objection}";
        }
    }

    private static Location Nameless(Location location) => location with { Name = string.Empty };

    private string? Objection(Location location, PlcValue value)
    {
        try
        {
            var again = file.Cells.Read(file.Cells.Write(value), location);
            bool isNaN = value.Type.IsFloat && double.IsNaN(value.LongReal);
            return isNaN || again.Number == value.Number
                ? null
                : $"{location.Name}: its cell stands for {again}, which is not all that it holds";
        }
        catch (FormatException failure)
        {
            return failure.Message;
        }
    }

    private List<(Location Location, List<CsvCell> Row)> AllRows()
    {
        var rows = file.Entries.Where(row => !file.NameIn(row).IsEmpty).Select(row => (Location: Locate(row)!, Row: row)).ToList();
        ThrowErrors();
        return rows is [] ? throw new FormatException("name what to save, as the file has no names yet") : rows;
    }

    // Another row may be for another program, or spell the name in another way.
    private List<(Location Location, List<CsvCell> Row)> RowsFor(IReadOnlyList<string> names)
    {
        var present = file
            .Entries.Select(row => (Location: Locate(row), Row: row))
            .Where(entry => entry.Location != null)
            .ToLookup(entry => Nameless(entry.Location!), entry => entry.Row);
        return
        [
            .. names
                .SelectMany(_program.Names.ResolveEach)
                .DistinctBy(Nameless)
                .SelectMany(location =>
                    (present.Contains(Nameless(location)) ? present[Nameless(location)] : [file.Add(location.Name)]).Select(row =>
                        (location, row)
                    )
                ),
        ];
    }

    private Location? Locate(List<CsvCell> row)
    {
        var name = file.NameIn(row);
        Location? location = null;
        Checked(name, () =>
            location = name.IsEmpty
                ? throw new FormatException("this row has a value but no name")
                : _program.Names.ResolveValue(CsvGuard.Unguarded(name.Text))
        );
        return location;
    }

    private void Checked(CsvCell cell, Action read)
    {
        try
        {
            read();
        }
        catch (FormatException failure)
        {
            _errors.Add(RecipeFile.Error(cell.Span, failure.Message));
        }
    }

    private void ThrowErrors()
    {
        if (_errors.Count > 0)
        {
            throw new BadRecipeException(_errors);
        }
    }
}
