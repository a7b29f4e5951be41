namespace NanoPlc.Compiler;

/// <summary>Elements of one area that follow each other.</summary>
internal readonly record struct ElementRun(Element First, int Count)
{
    public IEnumerable<Element> Elements => Enumerable.Range(0, Count).Select(First.Offset);

    public bool Contains(Element element) => element.Area == First.Area && (uint)(element.Index - First.Index) < Count;
}
