using NanoPlc.Fieldbus;

namespace NanoPlc.Compiler;

/// <summary>Writes a section in the order in which a <see cref="SectionReader"/> is to read it.</summary>
internal sealed class SectionWriter(int version)
{
    private readonly List<int> _words = [];
    private readonly List<int> _cells = [];

    public void Add(params IEnumerable<int> words) => _words.AddRange(words);

    public void AddFlag(bool flag) => Add(flag ? 1 : 0);

    public void AddLong(long value) => Add((int)value, (int)(value >> 32));

    /// <summary>For <see cref="SectionReader.Slot()"/>; -1 for none. Cells alone may differ in an online change.</summary>
    public void AddCell(int cell) => _cells.Add(cell);

    public Section ToSection(string module) =>
        ModuleContext.Section(module, [version, ProcessImage.CellsStart + 1 + _words.Count, .. _words, .. _cells]);
}
