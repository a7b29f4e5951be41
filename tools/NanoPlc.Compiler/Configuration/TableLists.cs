namespace NanoPlc.Compiler;

/// <summary>Gathers the tables that plc.toml may repeat.</summary>
internal sealed class TableLists(IEnumerable<string> kinds, DiagnosticBag diagnostics)
{
    private readonly HashSet<string> _kinds = new(kinds, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, SettingTable> _latest = [];
    private readonly List<SettingTable> _all = [];

    public IReadOnlyList<SettingTable> All => _all;

    /// <summary>False if the entry belongs to no such table.</summary>
    public bool Take(TomlEntry entry)
    {
        var (name, span) = entry.Path[0];
        if (!_kinds.TryGetValue(name, out string? kind))
        {
            return false;
        }

        if (entry is { IsRepeatable: true, Path.Count: 1 })
        {
            _all.Add(_latest[kind] = new SettingTable(kind, span, diagnostics));
        }
        else if (entry.IsRepeatable)
        {
            diagnostics.Add(
                Problem.BadSetting,
                entry.Path[^1].Span,
                $"each {kind} has only one of this table: write it in single brackets"
            );
        }
        else if (!_latest.TryGetValue(kind, out var table))
        {
            diagnostics.Add(Problem.BadSetting, span, $"each {kind} starts with [[{kind}]], in double brackets, and then has its name");
            _latest[kind] = new SettingTable(kind, span, diagnostics);
        }
        else if (entry.Value != null)
        {
            table.Add(entry);
        }

        return true;
    }
}
