using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.FastIo;

/// <summary>The fast channels of one program, and their ports once they are open.</summary>
public sealed class Channels
{
    public const int Most = 128;
    public const int RowSize = 8;

    public readonly FastChannel[] Wanted;

    private object[] _ports = new object[0];

    /// <summary>Reads their number, and a row for each with the fields of <see cref="FastChannel"/> in order.</summary>
    internal Channels(int[] words)
    {
        Require(words.Length > 0 && words[0] >= 0 && words[0] <= Most && words.Length > words[0] * RowSize);
        Wanted = new FastChannel[words[0]];
        for (int i = 0, at = 1; i < Wanted.Length; i++, at += RowSize)
        {
            Wanted[i] = new FastChannel
            {
                Kind = (FastKind)words[at],
                Mode = (PulseMode)words[at + 1],
                First = words[at + 2],
                Second = words[at + 3],
                Source = words[at + 4],
                TimeNs = words[at + 5],
                TimeUs = words[at + 6],
                MaxHertz = words[at + 7],
            };
            Require(IsSound(Wanted[i]));
        }
    }

    /// <summary>The words that they take.</summary>
    internal int Size => 1 + (Wanted.Length * RowSize);

    public bool Has(int channel, FastKind kind) =>
        channel >= 0 && channel < Wanted.Length && Wanted[channel] is { } known && known.Kind == kind;

    public object PortOf(int channel) => _ports[channel];

    public EdgeLog EdgesOf(int channel) => (EdgeLog)_ports[channel];

    internal void Open(IFastIo io)
    {
        _ports = io.Open(Wanted);
        for (int i = 0; i < _ports.Length; i++)
        {
            _ports[i] = Wanted[i].Kind == FastKind.Latch ? new EdgeLog((ILatch)_ports[i]) : _ports[i];
        }
    }

    internal static void Require(bool isSound) => ProgramImage.Require(isSound, SectionKind.Module);

    private bool IsSound(FastChannel channel) =>
        channel.Mode >= PulseMode.Single
        && channel.Mode <= PulseMode.QuadratureX4
        && (channel.Mode == PulseMode.Single ? channel.Second == FastChannel.None : channel.Second >= 0 && channel.Second != channel.First)
        && channel.First >= (channel.Kind == FastKind.Compare ? FastChannel.None : 0)
        && channel.TimeNs >= 0
        && channel.TimeUs >= 0
        && channel.Kind switch
        {
            FastKind.Counter => true,
            FastKind.Train => channel.MaxHertz > 0 && channel.Mode != PulseMode.QuadratureX1 && channel.Mode != PulseMode.QuadratureX2,
            FastKind.Pwm => channel.MaxHertz > 0,
            FastKind.Latch => channel.Source == FastChannel.None
                || Has(channel.Source, FastKind.Counter)
                || Has(channel.Source, FastKind.Train),
            FastKind.Compare => Has(channel.Source, FastKind.Counter),
            _ => false,
        };
}
