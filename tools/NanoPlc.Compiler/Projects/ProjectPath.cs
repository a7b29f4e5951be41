using System.Text;

namespace NanoPlc.Compiler;

/// <summary>Where a project is.</summary>
/// <param name="Path">A folder, its plc.toml, or one source file.</param>
/// <param name="CodePage">That of one file alone, which has no plc.toml to give it.</param>
public sealed record ProjectPath(string Path, Encoding? CodePage = null)
{
    public static implicit operator ProjectPath(string path) => new(path);

    public override string ToString() => Path;
}
