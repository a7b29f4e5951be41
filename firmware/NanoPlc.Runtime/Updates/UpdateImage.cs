using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>The image in an update folder.</summary>
internal sealed class UpdateImage : IImageSource
{
    private const int PieceBytes = 512;

    private readonly IUpdateFolder _folder;
    private readonly string _name;
    private readonly ImageHeader _header;

    private UpdateImage(IUpdateFolder folder, string name)
    {
        _folder = folder;
        _name = name;
        Length = folder.Length(name);
        _header = new ImageHeader(this);
    }

    public int Length { get; }

    public int Id => _header.Id;

    public int NameHash
    {
        get
        {
            int hash = 0;
            for (int i = 0; i < _name.Length; i++)
            {
                hash = (hash * 31) + _name[i];
            }

            return hash;
        }
    }

    /// <summary>Null if there is none.</summary>
    /// <exception cref="RefusedException">There are several, or the one is cut short or no image.</exception>
    public static UpdateImage? In(IUpdateFolder folder)
    {
        string? found = null;
        foreach (string name in folder.Open())
        {
            // macOS leaves a hidden file beside each one that it copies.
            if (name[0] != '.' && name.Length > 5 && name.Substring(name.Length - 5).ToLower() == ".nplc")
            {
                found = found == null ? name : throw new RefusedException(Refusal.NotAnImage);
            }
        }

        return found == null ? null : new UpdateImage(folder, found);
    }

    public void Read(int position, byte[] buffer, int count) => _folder.Read(_name, position, buffer, count);

    public void CheckSums()
    {
        var piece = new byte[PieceBytes];
        foreach (SectionEntry section in _header.Sections)
        {
            int checksum = 0;
            for (int done = 0; done < section.Length; done += PieceBytes)
            {
                checksum = Crc32.Append(checksum, piece, 0, ReadPiece(section.Position + done, section.Length - done, piece));
            }

            if (checksum != section.Checksum)
            {
                throw new RefusedException(Refusal.SectionDamaged, (int)section.Kind);
            }
        }
    }

    public void CopyTo(Download download)
    {
        var piece = new byte[PieceBytes];
        for (int position = 0; position < Length; position += PieceBytes)
        {
            download.Append(position, piece, 0, ReadPiece(position, Length - position, piece));
        }
    }

    private int ReadPiece(int position, int left, byte[] piece)
    {
        int count = left < piece.Length ? left : piece.Length;
        Read(position, piece, count);
        return count;
    }
}
