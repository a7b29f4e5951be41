using System.Text;
using System.Xml;

namespace NanoPlc.Compiler;

/// <summary>A project as PLCopen XML, version 2.01.</summary>
/// <param name="Bytes">The file, in UTF-8.</param>
/// <param name="Diagnostics">What is left out, or what other tools will not read. After an error the file is of no use.</param>
public sealed record PlcOpenExport(byte[] Bytes, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <param name="compilation">One without errors.</param>
    /// <param name="name">The project's name.</param>
    /// <param name="created">The time for the file's header.</param>
    public static PlcOpenExport Of(Compilation compilation, string name, DateTime created)
    {
        var (model, settings) = compilation.Project ?? throw new ArgumentException("the project has errors", nameof(compilation));
        var diagnostics = new DiagnosticBag();
        var project = new ProjectWriter(model, settings, diagnostics).Project(name, created);
        using var bytes = new MemoryStream();
        var format = new XmlWriterSettings
        {
            Indent = true,
            NewLineChars = "\n",
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        };
        using (var writer = XmlWriter.Create(bytes, format))
        {
            project.Save(writer);
        }

        if (bytes.Length > Limits.FileBytes)
        {
            diagnostics.Add(
                Problem.LeftOut,
                name,
                $"the export is larger than {Limits.FileBytes >> 20} MB, so nanoPLC will not read it again"
            );
        }

        return new PlcOpenExport(bytes.ToArray(), diagnostics.Sorted);
    }
}
