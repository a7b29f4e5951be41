namespace NanoPlc.Studio;

/// <summary>The points of a cam as its file has them. An edit gives new rows, or is a <see cref="FormatException"/>.</summary>
internal abstract class CamRows
{
    public const string Master = "master";
    public const string Slave = "slave";
    public const string Law = "law";
    public const string Formula = "formula";

    /// <summary>Of the whole file.</summary>
    public abstract string Text { get; }

    public abstract int Count { get; }

    /// <summary>Empty if the point has no such key. A number has a decimal point.</summary>
    public abstract string this[int row, string key] { get; }

    public static bool IsText(string key) => key is Law or Formula;

    public virtual double? NumberAt(int row, string key) =>
        CsvNumbers.ValueOf(this[row, key]) is { } number && double.IsFinite(number) ? number : null;

    /// <summary>With nothing, the point loses that key.</summary>
    public CamRows With(int row, string key, string typed)
    {
        typed = typed.Trim();
        if (IsText(key) || (typed.Length == 0 && key is not (Master or Slave)))
        {
            return typed == this[row, key] ? this : Set(row, key, typed);
        }

        // In a CSV file anything else could turn the row into a title or a comment.
        double number =
            CsvNumbers.ValueOf(typed) is { } given && double.IsFinite(given)
                ? given
                : throw new FormatException($"the {key} of a point is a number");
        return number == NumberAt(row, key) ? this : Set(row, key, TomlLiteral.Number(number));
    }

    public CamRows With(int row, string key, double number) => With(row, key, TomlLiteral.Number(number));

    /// <summary>For a point whose formula gives it.</summary>
    public CamRows WithoutSlave(int row) => Set(row, Slave, string.Empty);

    public abstract CamRows Insert(int row, double master, double slave);

    public abstract CamRows Remove(int row);

    /// <summary>The point that stands at a place, and its key if one does. Null if that is no point's.</summary>
    public abstract (int Row, string? Key)? At(SourceSpan span);

    protected abstract CamRows Set(int row, string key, string value);
}
