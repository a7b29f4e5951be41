using System.Globalization;
using NanoPlc.EtherCat;

namespace NanoPlc.Compiler;

/// <summary>An estimate of how long the frames of a cycle take from the first bit out to the last bit back, at 100 Mbit/s.</summary>
public sealed class WireTime
{
    private const double ByteUs = 0.08;

    // There and back through a slave with two Ethernet ports. A terminal takes about a third of it.
    private const double SlaveUs = 1;

    // The preamble, the headers of Ethernet and EtherCAT, the checksum and the gap.
    private const int FrameOverhead = 8 + 14 + 2 + 4 + 12;
    private const int LeastBytes = 44;

    private readonly List<int> _frames = [BusFormat.OwnBytes];
    private readonly int _cycleUs;
    private int _slaves;

    internal WireTime(int cycleUs) => _cycleUs = cycleUs;

    public int Frames => _frames.Count;

    public double Us => (_frames.Sum(bytes => FrameOverhead + Math.Max(bytes, LeastBytes)) * ByteUs) + (_slaves * SlaveUs);

    /// <summary>Of the cycle.</summary>
    public double Share => Us / _cycleUs;

    public override string ToString() =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{Math.Ceiling(Us)}us on the wire in {Frames} {(Frames == 1 ? "frame" : "frames")}, {BusLoad.Percent(Share)} of the cycle"
        );

    internal void AddSlave(int outputBytes, int inputBytes, bool readsApart)
    {
        _slaves++;
        int[] datagrams = readsApart ? [outputBytes, inputBytes] : [Math.Max(outputBytes, inputBytes)];
        foreach (int bytes in datagrams.Where(bytes => bytes > 0).Select(bytes => bytes + BusFormat.DatagramOverhead))
        {
            _frames.AddRange(_frames[^1] + bytes > BusFormat.FrameRoom ? [0] : []);
            _frames[^1] += bytes;
        }
    }
}
