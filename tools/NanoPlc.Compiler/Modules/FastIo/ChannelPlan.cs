using NanoPlc.Hal;

namespace NanoPlc.Compiler;

/// <summary>The fast channels that the settings ask for, and where.</summary>
internal sealed class ChannelPlan(Settings settings)
{
    private readonly List<(FastChannel Channel, SourceSpan Span)> _channels = [];

    public IReadOnlyList<(FastChannel Channel, SourceSpan Span)> All => _channels;

    /// <summary>Each terminal that a channel has, with the setting that asks for the channel.</summary>
    public IEnumerable<(Element Terminal, SourceSpan Span)> Terminals =>
        _channels.SelectMany(entry => TerminalsOf(entry.Channel).Select(terminal => (terminal, entry.Span)));

    public IEnumerable<int> Words =>
        _channels
            .Select(entry => entry.Channel)
            .SelectMany(one =>
                new[] { (int)one.Kind, (int)one.Mode, one.First, one.Second, one.Source, one.TimeNs, one.TimeUs, one.MaxHertz }
            )
            .Prepend(_channels.Count);

    public static bool IsOutput(FastChannel channel) => channel.Kind is FastKind.Train or FastKind.Pwm or FastKind.Compare;

    /// <summary>Gives the channel's index. Latches that would be the same are one.</summary>
    public int Add(FastChannel channel, SourceSpan span)
    {
        int same = _channels.FindIndex(entry =>
            channel.Kind == FastKind.Latch
            && (entry.Channel.Kind, entry.Channel.First, entry.Channel.Source) == (channel.Kind, channel.First, channel.Source)
        );
        if (same >= 0)
        {
            return same;
        }

        _channels.Add((channel, span));
        TerminalsOf(channel).ToList().ForEach(terminal => settings.Reserved.TryAdd(terminal, span));
        return _channels.Count - 1;
    }

    public IEnumerable<Element> TerminalsOf(FastChannel channel) =>
        new[] { channel.First, channel.Second }
            .Where(point => point != FastChannel.None)
            .Select(point => new Element(IsOutput(channel) ? settings.Profile.Outputs : settings.Profile.Inputs, point));
}
