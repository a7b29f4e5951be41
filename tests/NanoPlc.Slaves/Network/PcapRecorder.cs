namespace NanoPlc.Slaves;

/// <summary>Keeps frames as a pcap file has them.</summary>
public sealed class PcapRecorder
{
    private const uint Magic = 0xA1B2C3D4;
    private const int Ethernet = 1;

    private readonly List<(long AtUs, byte[] Frame)> _frames = [];

    public IReadOnlyList<(long AtUs, byte[] Frame)> Frames => _frames;

    public void Add(long atUs, ReadOnlySpan<byte> frame) => _frames.Add((atUs, frame.ToArray()));

    public void Save(string path)
    {
        using var file = new BinaryWriter(File.Create(path));
        Array.ForEach<uint>([Magic, 0x0004_0002, 0, 0, ushort.MaxValue, Ethernet], file.Write);
        foreach ((long atUs, byte[] frame) in _frames)
        {
            Array.ForEach<int>([(int)(atUs / 1_000_000), (int)(atUs % 1_000_000), frame.Length, frame.Length], file.Write);
            file.Write(frame);
        }
    }
}
