namespace NanoPlc.Studio;

/// <summary>The key <c>points</c> of a cam in plc.toml. A point stays a list for as long as its keys allow that.</summary>
internal sealed class TomlCamRows(TomlText toml, TomlPath points) : CamRows
{
    private static readonly string[] Unnamed = CamPointReader.Keys[..CamPointReader.UnnamedKeys];

    public TomlText Toml => toml;

    public override string Text => toml.Text;

    public override int Count => toml.ListAt(points).Count;

    public override string this[int row, string key] => toml.TextAt(CellOf(row, key)) ?? string.Empty;

    public override double? NumberAt(int row, string key) => toml[CellOf(row, key)]?.Value?.Number;

    public override CamRows Insert(int row, double master, double slave)
    {
        string[] numbers = [TomlLiteral.Number(master), TomlLiteral.Number(slave)];
        bool areTables = Count > 0 && toml.ListAt(points).All(point => point.IsTable);
        return Of(toml.Insert(points, row, areTables ? TomlLiteral.Table(Unnamed.Zip(numbers)) : TomlLiteral.List(numbers)));
    }

    public override CamRows Remove(int row) => Of(toml.Remove(points[row]));

    public override (int Row, string? Key)? At(SourceSpan span)
    {
        var path = toml.PathAt(span.Start);
        return !ProjectFiles.IsSettings(span.File.Name) || !path.StartsWith(points) || path.Count == points.Count ? null
            : path.Count == points.Count + 1 ? (path.Index, null)
            : (path.Take(points.Count + 1).Index, path.Key?.ToLowerInvariant() ?? Unnamed.ElementAtOrDefault(path.Index));
    }

    protected override CamRows Set(int row, string key, string value)
    {
        var (point, cells) = (points[row], toml.ListAt(points[row]));
        string literal = IsText(key) ? TomlLiteral.Text(value) : value;
        TomlText Change(TomlText text, TomlPath cell) => value.Length == 0 ? text.Remove(cell) : text.Set(cell, literal);

        int place = Array.IndexOf(Unnamed, key);
        if (IsList(row) && (value.Length == 0 ? place == cells.Count - 1 : place >= 0 && place <= cells.Count))
        {
            return Of(Change(toml, point[place]));
        }

        var named = IsList(row) ? toml.Set(point, TomlLiteral.Table(Unnamed.Zip(cells.Select(cell => toml.LiteralOf(cell.Item!))))) : toml;
        return Of(Change(named, point[key]));
    }

    private TomlPath CellOf(int row, string key) => IsList(row) ? points[row][Array.IndexOf(Unnamed, key)] : points[row][key];

    private bool IsList(int row) => toml[points[row]]?.IsList == true;

    private TomlCamRows Of(TomlText changed) => new(changed, points);
}
