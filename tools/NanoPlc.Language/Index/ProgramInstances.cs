namespace NanoPlc.Language;

/// <summary>The names under which a project runs its programs.</summary>
internal sealed class ProgramInstances(ProjectIndex index)
{
    /// <summary>A configuration may have several of one program, and a ladder goes by the name of its file.</summary>
    public IReadOnlyList<(string Name, Pou Pou)> All =>
        field ??= [
            .. from routine in index.Model?.Programs ?? []
            let file = index.Find(routine.Span.File.Name)
            where file != null
            from pou in index.PousOf(file)
            where pou.IsProgram && pou.Syntax.Name.Span.Text == routine.Span.Text
            select (routine.Name, pou),
        ];

    public Pou? Named(string name) =>
        All.FirstOrDefault(program => program.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Pou
        ?? (index.Declarations.Pous.GetValueOrDefault(name) is { IsProgram: true } declared ? declared : null);
}
