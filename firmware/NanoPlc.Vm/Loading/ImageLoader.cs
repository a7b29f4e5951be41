namespace NanoPlc.Vm;

/// <summary>Reads and verifies an untrusted image in short steps, so that the running program keeps its period.</summary>
public sealed class ImageLoader
{
    public readonly ProgramImage Image;

    private const int BytesPerStep = 128;

    private readonly IImageSource _source;
    private readonly MemoryBudget _budget;
    private readonly SectionEntry[] _sections;
    private readonly byte[] _buffer = new byte[BytesPerStep];
    private int _section;
    private int _bytesRead;
    private int _checksum;
    private bool _checked;
    private WordDecoder? _decoder;
    private Verifier? _verifier;

    /// <exception cref="RefusedException">The header is unsound.</exception>
    public ImageLoader(IImageSource source, MemoryBudget budget)
    {
        var header = new ImageHeader(source);
        _source = source;
        _budget = budget;
        _sections = header.Sections;
        Image = new ProgramImage(header.Id);
    }

    /// <summary>Does a little of the work, and returns true once <see cref="Image"/> is whole and its code is safe to run.</summary>
    /// <exception cref="RefusedException">The image is unsound.</exception>
    public bool Step()
    {
        if (_section == _sections.Length)
        {
            _verifier ??= new Verifier(Image, _budget);
            return _verifier.Step();
        }

        // A section is read twice, so that damage is reported as damage and no size is believed before its checksum.
        if (_checked)
        {
            Decode(_sections[_section]);
        }
        else
        {
            Check(_sections[_section]);
        }

        return false;
    }

    private void Check(SectionEntry section)
    {
        int count = ReadPiece(section);
        _checksum = Crc32.Append(_checksum, _buffer, 0, count);
        if (_bytesRead < section.Length)
        {
            return;
        }

        if (_checksum != section.Checksum)
        {
            throw new RefusedException(Refusal.SectionDamaged, (int)section.Kind);
        }

        _bytesRead = 0;
        _checksum = 0;
        _checked =
            section.Kind >= SectionKind.Memory && section.Kind <= SectionKind.Recipe && section.Version == ImageFormat.SectionVersion;
        if (_checked)
        {
            return;
        }

        if (section.Required)
        {
            throw new RefusedException(Refusal.NewerSection, (int)section.Kind);
        }

        _section++;
    }

    private void Decode(SectionEntry section)
    {
        _decoder ??= new WordDecoder(section, _budget);
        int count = ReadPiece(section);
        _decoder.Feed(_buffer, 0, count);
        if (_bytesRead < section.Length)
        {
            return;
        }

        Image.Add(section.Kind, _decoder.Finish(), section.Required);
        _decoder = null;
        _bytesRead = 0;
        _checked = false;
        _section++;
    }

    private int ReadPiece(SectionEntry section)
    {
        int left = section.Length - _bytesRead;
        int count = left < BytesPerStep ? left : BytesPerStep;
        _source.Read(section.Position + _bytesRead, _buffer, count);
        _bytesRead += count;
        return count;
    }
}
