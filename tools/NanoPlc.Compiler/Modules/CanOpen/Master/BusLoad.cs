using System.Globalization;
using NanoPlc.CanOpen;

namespace NanoPlc.Compiler;

/// <summary>An estimate of what a master and its nodes put on the bus, with as many stuff bits as a frame can have.</summary>
public sealed class BusLoad
{
    public const double High = 0.7;

    // For a PDO that goes by changes, of which nothing more is known.
    private const double AssumedMs = 100;

    private readonly int _bitRate;
    private readonly int _syncUs;

    internal BusLoad(int bitRate, int syncUs, int heartbeatMs)
    {
        (_bitRate, _syncUs) = (bitRate, syncUs);
        AddSynchronous(syncUs == 0 ? 0 : BitsOf(0), 1);
        Add(BitsOf(1), heartbeatMs);
    }

    /// <summary>The share of the bus that SYNC and the synchronous PDOs take.</summary>
    public double Synchronous { get; private set; }

    public double Total { get; private set; }

    /// <summary>How long the synchronous frames take at a SYNC at which all are due.</summary>
    public double PeakUs { get; private set; }

    /// <summary>Of a frame with an 11-bit identifier and the pause after it. All but 13 bits are stuffed, at worst after every fourth.</summary>
    public static int BitsOf(int bytes) => 47 + (8 * bytes) + ((34 + (8 * bytes) - 1) / 4);

    public static string Percent(double share) =>
        string.Create(CultureInfo.InvariantCulture, $"{Math.Ceiling(Math.Round(share * 100, 6))}%");

    public override string ToString() => $"{Percent(Total)} of {_bitRate / 1000} kbit/s, with {Percent(Synchronous)} synchronous";

    internal void Add(NodeSettings node, IEnumerable<NodePdo> used)
    {
        Add(BitsOf(1), node.HeartbeatMs);
        Add(BitsOf(0) + BitsOf(1), node.GuardMs);
        foreach (var pdo in used)
        {
            if (pdo.Type <= TransmissionType.LastCyclic)
            {
                AddSynchronous(BitsOf(pdo.Bytes), Math.Max(pdo.Type, 1));
            }
            else if (pdo.RequestMs > 0)
            {
                Add(BitsOf(0) + BitsOf(pdo.Bytes), pdo.RequestMs);
            }
            else
            {
                Add(
                    BitsOf(pdo.Bytes),
                    pdo.Keys?.InhibitTime is > 0 and var inhibit
                        ? inhibit / 10.0
                        : Math.Min(pdo.Keys?.EventMs is > 0 and var timer ? timer : AssumedMs, AssumedMs)
                );
            }
        }
    }

    /// <summary>The time between two SDO requests with which they and their answers take half of what is left.</summary>
    internal int SdoGapUs() => (int)Math.Ceiling(2e6 * BitsOf(Sdo.FrameBytes) / _bitRate / Math.Max((1 - Total) / 2, 0.05));

    private void AddSynchronous(int bits, int syncs)
    {
        double before = Total;
        Add(bits, _syncUs / 1000.0 * syncs);
        Synchronous += Total - before;
        PeakUs += 1e6 * bits / _bitRate;
    }

    private void Add(int bits, double everyMs) => Total += everyMs == 0 ? 0 : 1000.0 * bits / everyMs / _bitRate;
}
