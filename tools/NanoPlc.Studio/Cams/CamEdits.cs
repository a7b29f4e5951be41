using static NanoPlc.Studio.CamRows;

namespace NanoPlc.Studio;

/// <summary>The editor's changes to a cam's points, each with what must change along with it.</summary>
internal sealed class CamEdits(CamDraft draft)
{
    private const double FirstLength = 360;
    private const string UsualAngle = "30";

    private static readonly string[] ShapeKeys = CamPointReader.Keys[CamPointReader.UnnamedKeys..^1];

    private readonly CamRows _rows = draft.Rows!;

    /// <summary>The law that leads to a point, or <see cref="Formula"/>.</summary>
    public string LawOf(int row) =>
        _rows[row, Formula].Length > 0 ? Formula
        : _rows[row, Law] is [_, ..] law ? CamPointReader.Spelt(law)
        : draft.UsualLaw;

    /// <summary>The keys beyond the table's columns that a point takes, or has.</summary>
    public IEnumerable<string> DetailsOf(int row) =>
        (row == 0 ? [] : CamPointReader.ShapeKeysOf(LawOf(row))).Union(ShapeKeys.Append(Formula).Where(key => _rows[row, key].Length > 0));

    public double? SlaveOf(int row) =>
        _rows.NumberAt(row, Slave) ?? (_rows.NumberAt(row, Master) is { } master ? draft.Curve?.At(master)[0] : null);

    public CamRows Set(int row, string key, string typed) =>
        key == Law ? SetLaw(row, typed)
        : key == Slave ? Level(row).Aggregate(_rows, (rows, each) => rows.With(each, Slave, typed))
        : _rows.With(row, key, typed);

    /// <summary>Its master stays at least a step from its neighbours'. What is null stays as it is.</summary>
    public CamRows Move(int row, double? master, double? slave, double step)
    {
        var rows = slave is { } height && LawOf(row) != Formula ? Set(row, Slave, TomlLiteral.Number(height)) : _rows;
        double low = (row > 0 ? _rows.NumberAt(row - 1, Master) + step : null) ?? double.MinValue;
        double high = (row + 1 < _rows.Count ? _rows.NumberAt(row + 1, Master) - step : null) ?? double.MaxValue;
        return master is { } wanted && low <= high ? rows.With(row, Master, Tidy(Math.Clamp(wanted, low, high))) : rows;
    }

    /// <summary>On the curve and halfway to the next point, or as far beyond the last as that is from the one before.</summary>
    public CamRows InsertAfter(int row)
    {
        if (_rows.Count == 0)
        {
            return _rows.Insert(0, 0, 0).Insert(1, FirstLength, 0);
        }

        double MasterOf(int at) => _rows.NumberAt(at, Master) ?? throw new FormatException($"give point {at} its master first");
        double from = MasterOf(row);
        if (row + 1 == _rows.Count)
        {
            return Insert(row + 1, from + (row > 0 ? from - MasterOf(row - 1) : FirstLength), SlaveOf(row) ?? 0);
        }

        double master = (from + MasterOf(row + 1)) / 2;
        return Insert(row + 1, master, draft.Curve?.At(master)[0] ?? SlaveOf(row) ?? 0);
    }

    /// <summary>Both halves of the segment that it parts keep its law.</summary>
    public CamRows Insert(int row, double master, double slave)
    {
        if (row == 0 || row == _rows.Count)
        {
            return _rows.Insert(row, Tidy(master), Tidy(slave));
        }

        return LawOf(row) == Formula
            ? throw new FormatException("a formula's segment cannot be parted; give it a law first")
            : ShapeKeys
                .Prepend(Law)
                .Aggregate(_rows.Insert(row, Tidy(master), LawOf(row) == "dwell" ? SlaveOf(row - 1) ?? slave : Tidy(slave)), (rows, key) =>
                    rows.With(row, key, _rows[row, key])
                );
    }

    /// <summary>No law leads to the first point.</summary>
    public CamRows Remove(int row) =>
        _rows.Count <= 2 ? throw new FormatException("a cam needs two points")
        : row > 0 ? _rows.Remove(row)
        : SetLaw(1, string.Empty, isFirst: true).Remove(0);

    // Sums of steps are not round in binary.
    private static double Tidy(double number) => CsvNumbers.ValueOf($"{number:G12}")!.Value;

    /// <summary>The points that dwells join to this one, and so have one height.</summary>
    private IEnumerable<int> Level(int row)
    {
        int first = Enumerable.Range(0, row + 1).Last(at => at == 0 || LawOf(at) != "dwell");
        return Enumerable.Range(first, _rows.Count - first).TakeWhile(at => at == first || LawOf(at) == "dwell");
    }

    private CamRows SetLaw(int row, string law, bool isFirst = false)
    {
        string[] own = isFirst ? [] : CamPointReader.ShapeKeysOf(law.Length > 0 ? law : draft.UsualLaw);
        var rows = ShapeKeys.Except(own).Aggregate(_rows, (each, key) => each.With(row, key, string.Empty));
        var (start, end) = (row > 0 ? SlaveOf(row - 1) ?? 0 : 0, SlaveOf(row) ?? 0);
        if (law == Formula)
        {
            string line = $"{TomlLiteral.Number(start)} {(end < start ? '-' : '+')} {TomlLiteral.Number(Tidy(Math.Abs(end - start)))} * x";
            return rows.With(row, "curvature", string.Empty)
                .With(row, "slope", string.Empty)
                .With(row, Law, string.Empty)
                .With(row, Formula, line)
                .WithoutSlave(row);
        }

        rows = (_rows[row, Slave].Length == 0 ? rows.With(row, Slave, Tidy(end)) : rows)
            .With(row, Formula, string.Empty)
            .With(row, Law, law);
        return own is ["angle"] && rows[row, "angle"].Length == 0 ? rows.With(row, "angle", UsualAngle) : rows;
    }
}
