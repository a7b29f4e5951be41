namespace NanoPlc.Compiler;

/// <summary>A project's elements.csv, as it would be with the rows of another table in it. Nothing is written here.</summary>
/// <param name="Diagnostics">Those of the other table, and the errors that the project would have with it.</param>
/// <param name="Path">The project's table, which need not exist yet.</param>
/// <param name="Content">Null if there are errors.</param>
/// <param name="Added">The rows that are new.</param>
/// <param name="Changed">The rows that were there, and differ now.</param>
public sealed record TableImport(IReadOnlyList<Diagnostic> Diagnostics, string Path, byte[]? Content, int Added = 0, int Changed = 0)
{
    private const string OwnName = "elements.csv";

    /// <summary>Merges a table into that of a project, and checks the project with it.</summary>
    /// <param name="folder">The project. It may have errors, such as the names that the import is to bring.</param>
    /// <param name="other">The table to take in. Unless it has a code page, it gets that of the project.</param>
    public static TableImport Of(string folder, SourceFile other)
    {
        var diagnostics = new DiagnosticBag();
        string path = System.IO.Path.Combine(folder, OwnName);
        var before = Compilation.OfPath(folder, mayBeLibrary: true);
        if (before.Project is not var (model, settings) || before.Diagnostics.Any(found => found.Problem == Problem.File))
        {
            return new TableImport(before.Diagnostics, path, null);
        }

        try
        {
            var own = model.Files.Find(file => file.File.Name.Equals(OwnName, StringComparison.OrdinalIgnoreCase));
            other = other.In(other.CodePage ?? model.Sources.Find(file => ProjectFiles.IsSettings(file.Name))?.CodePage);
            diagnostics.CheckEncodings([other]);
            var rows = ElementTable.Parse(other, settings.Profile, diagnostics).Rows;
            var grid = own == null || string.IsNullOrWhiteSpace(own.File.Text) ? null : TableGrid.Read(own.File, diagnostics);
            var merge = new TableMerge(
                grid,
                own == null ? [] : ElementTable.Of(own.File, grid, settings.Profile, new DiagnosticBag()).Rows,
                diagnostics
            );
            merge.Take(rows, [.. ElementList.Written(before).Where(row => row.Span.File != own?.File)]);
            if (diagnostics.ErrorCount > 0)
            {
                return new TableImport(diagnostics.Sorted, path, null);
            }

            var merged = new SourceFile(own?.File.Path ?? path, own?.File.Name ?? OwnName, merge.Content());
            var brought = NewErrors(folder, before, merged)
                .Select(error => error.Span.File == merged ? merge.Traced(error) : error)
                .ToList();
            return new TableImport(
                [.. diagnostics.Sorted, .. brought],
                merged.Path,
                brought.Count > 0 ? null : merged.Bytes,
                merge.Added,
                merge.Changed
            );
        }
        catch (CompilationAbandonedException)
        {
            return new TableImport(diagnostics.Sorted, path, null);
        }
    }

    private static IEnumerable<Diagnostic> NewErrors(string folder, Compilation before, SourceFile merged)
    {
        // A name that is known at last may show a fault of the line that uses it.
        var faulty = before.Diagnostics.Where(found => found.IsError).Select(found => (found.Span.File.Name, found.Span.Line)).ToHashSet();
        return Compilation
            .With(folder, merged)
            .Diagnostics.Where(found =>
                found.IsError && (found.Span.File == merged || !faulty.Contains((found.Span.File.Name, found.Span.Line)))
            );
    }
}
