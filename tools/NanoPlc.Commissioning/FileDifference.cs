using NanoPlc.Compiler;

namespace NanoPlc.Commissioning;

/// <summary>A file that differs: its text is null on the side that lacks it.</summary>
internal sealed record FileDifference(string Name, SourceFile? InPlc, SourceFile? Here)
{
    public string Kind =>
        InPlc == null ? "only-here"
        : Here == null ? "only-in-plc"
        : InPlc.Text == Here.Text ? "encoding"
        : "changed";

    public List<Change> Changes { get; } =
        InPlc == null || Here == null ? [] : LineDiff.Between(InPlc.Text.Split('\n'), Here.Text.Split('\n'));

    public static List<FileDifference> Between(SourceArchive inPlc, SourceArchive here)
    {
        var theirs = UploadedProject.SourcesOf(inPlc).ToDictionary(file => file.Name);
        var ours = UploadedProject.SourcesOf(here).ToDictionary(file => file.Name);
        return
        [
            .. theirs
                .Keys.Union(ours.Keys)
                .Order(StringComparer.Ordinal)
                .Where(name => inPlc.Files.GetValueOrDefault(name) != here.Files.GetValueOrDefault(name))
                .Select(name => new FileDifference(name, theirs.GetValueOrDefault(name), ours.GetValueOrDefault(name))),
        ];
    }
}
