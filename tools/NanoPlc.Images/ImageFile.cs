using System.IO.Compression;
using System.Text.Json;
using NanoPlc.Vm;

namespace NanoPlc.Images;

/// <summary>
/// An image as the PC reads it, from a file or from a PLC. A section is fetched and checked when first needed;
/// anything unsound is a <see cref="RefusedException"/>.
/// </summary>
public sealed class ImageFile
{
    private const int MaxInflatedBytes = 256 * 1024 * 1024;
    private const int PinRowSize = 5;
    private const int ElementRowSize = 4;

    private readonly IImageSource _source;
    private readonly ImageHeader _header;

    public ImageFile(IImageSource source)
    {
        _source = source;
        _header = new ImageHeader(source);
    }

    public ImageFile(byte[] bytes)
        : this(new ByteSource(bytes)) { }

    public int Id => _header.Id;

    public int Length => _source.Length;

    public SymbolTable Symbols => field ??= ReadJson<SymbolTable>(SectionKind.Symbols).Checked();

    public PositionTable Positions => field ??= ReadJson<PositionTable>(SectionKind.Positions).Checked();

    public SourceArchive Sources => field ??= ReadJson<SourceArchive>(SectionKind.Sources);

    public IEnumerable<Section> Sections =>
        _header.Sections.Select(entry => new Section(entry.Kind, Read(entry), entry.Required, entry.Version));

    /// <summary>Rows of role, index, address, pin and option; none in an image for no board.</summary>
    public IEnumerable<int[]> PinRows =>
        Has(SectionKind.Pins) && Words(SectionKind.Pins) is [var nameLength, .. var rest]
            ? Rows(rest.Skip(nameLength), PinRowSize, SectionKind.Pins)
            : [];

    public bool Has(SectionKind kind) => Array.Exists(_header.Sections, entry => entry.Kind == kind);

    public bool HasModule(string name)
    {
        int[] head = [name.Length, .. name.Select(letter => (int)letter)];
        return _header.Sections.Any(entry => entry.Kind == SectionKind.Module && Words(entry).AsSpan().StartsWith(head));
    }

    public int[] Words(SectionKind kind) => Words(Find(kind));

    /// <summary>Checks the checksums and the code as any board would, and returns the bytes of memory that one counts for it.</summary>
    public int Verify()
    {
        var budget = new MemoryBudget(int.MaxValue);
        var loader = new ImageLoader(_source, budget);
        while (!loader.Step())
        { }

        return budget.BytesTaken;
    }

    /// <summary>The place in the sources from which a code word came, if there is one.</summary>
    public SourceSpan? SpanOf(int word)
    {
        if (Positions.Find(word) is not var (path, line, column))
        {
            return null;
        }

        return Sources.Open(path)?.SpanAt(line, column);
    }

    /// <summary>The cell of each element that has one.</summary>
    internal Dictionary<Element, int> ElementCells()
    {
        Dictionary<Element, int> cells = [];
        foreach (int[] row in Rows(Words(SectionKind.Elements), ElementRowSize, SectionKind.Elements))
        {
            var area = Symbols.Areas.ElementAtOrDefault(row[0]);
            ProgramImage.Require(area != null && row[1] >= 0 && row[2] <= area.Size - row[1], SectionKind.Elements);
            for (int i = 0; i < row[2]; i++)
            {
                ProgramImage.Require(cells.TryAdd(new Element(area!, row[1] + i), row[3] + i), SectionKind.Elements);
            }
        }

        return cells;
    }

    private static IEnumerable<int[]> Rows(IEnumerable<int> words, int size, SectionKind kind) =>
        words.Chunk(size).Select(row => row.Length == size ? row : throw new RefusedException(Refusal.BadSection, (int)kind));

    private int[] Words(SectionEntry entry)
    {
        var decoder = new WordDecoder(entry, new MemoryBudget(int.MaxValue));
        decoder.Feed(Read(entry), 0, entry.Length);
        return decoder.Finish();
    }

    private SectionEntry Find(SectionKind kind)
    {
        var entry = Array.Find(_header.Sections, entry => entry.Kind == kind) ?? throw new RefusedException(Refusal.BadSection, (int)kind);
        return entry.Version == ImageFormat.SectionVersion ? entry : throw new RefusedException(Refusal.NewerSection, (int)kind);
    }

    private byte[] Read(SectionEntry entry)
    {
        var content = new byte[entry.Length];
        _source.Read(entry.Position, content, content.Length);
        return Crc32.Append(0, content, 0, content.Length) == entry.Checksum
            ? content
            : throw new RefusedException(Refusal.SectionDamaged, (int)entry.Kind);
    }

    private T ReadJson<T>(SectionKind kind)
    {
        byte[] content = Read(Find(kind));
        DeflateStream Inflated() => new(new MemoryStream(content), CompressionMode.Decompress);
        try
        {
            // It is measured first, so that a few bytes cannot claim the memory.
            using var measured = Inflated();
            var piece = new byte[65536];
            for (int count, length = 0; (count = measured.Read(piece)) > 0;)
            {
                ProgramImage.Require((length += count) <= MaxInflatedBytes, kind);
            }

            using var json = Inflated();
            return JsonSerializer.Deserialize<T>(json, Section.Json) ?? throw new JsonException();
        }
        catch (Exception failure) when (failure is JsonException or InvalidDataException)
        {
            throw new RefusedException(Refusal.BadSection, (int)kind);
        }
    }

    private sealed class ByteSource(byte[] bytes) : IImageSource
    {
        public int Length => bytes.Length;

        public void Read(int position, byte[] buffer, int count) => Array.Copy(bytes, position, buffer, 0, count);
    }
}
