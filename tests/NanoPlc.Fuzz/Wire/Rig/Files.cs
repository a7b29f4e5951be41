using System.Runtime.InteropServices;
using NanoPlc.Hal;

namespace NanoPlc.Fuzz;

/// <summary>Storage whose files can be listed and replaced.</summary>
internal sealed class Files : IFram
{
    public SortedDictionary<string, List<byte>> All { get; } = new(StringComparer.Ordinal);

    public int Length(string name) => All.GetValueOrDefault(name)?.Count ?? 0;

    public void Read(string name, int position, byte[] buffer, int count) =>
        CollectionsMarshal.AsSpan(All.GetValueOrDefault(name)).Slice(position, count).CopyTo(buffer);

    public void Create(string name) => All[name] = [];

    public void Append(string name, byte[] data, int offset, int count) => All[name].AddRange(data.AsSpan(offset, count));

    public void Sync(string name) { }

    public void Dispose() { }
}
