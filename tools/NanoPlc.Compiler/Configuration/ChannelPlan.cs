using NanoPlc.FastIo;
using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>The fast channels that the settings ask for, and where.</summary>
internal sealed class ChannelPlan(Settings settings)
{
    private readonly List<(FastChannel Channel, SourceSpan Span)> _channels = [];
    private readonly List<(Element Output, SourceSpan Span)> _claims = [];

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

    /// <summary>Keeps an output for a module that drives it through its cell, with no channel.</summary>
    public void Claim(Element output, SourceSpan span)
    {
        _claims.Add((output, span));
        settings.Reserved.TryAdd(output, span);
    }

    /// <summary>Reports what would share an output, or leave one on, once all modules have their channels.</summary>
    public void Check(References references, DiagnosticBag diagnostics)
    {
        if (_channels.Count > Channels.Most)
        {
            diagnostics.Add(Problem.BadSetting, _channels[Channels.Most].Span, $"a project has at most {Channels.Most} fast channels");
        }

        Dictionary<Element, SourceSpan> owners = [];
        var outputs = Terminals.Where(use => use.Terminal.Area == settings.Profile.Outputs).Concat(_claims);
        foreach (var (output, span) in outputs.OrderBy(use => use.Item2.Start))
        {
            if (!owners.TryAdd(output, span))
            {
                diagnostics.Add(Problem.BadSetting, span, $"{output} is already driven by the setting at {owners[output]}");
            }
            else if (settings.SafeStates.GetValueOrDefault(output.Index, settings.SafeState) != SafeState.Off)
            {
                diagnostics.Add(Problem.BadSetting, span, $"{output} is driven by this setting, so its safe state must be off");
            }
        }

        foreach (var write in references.All.Where(reference => owners.Count > 0 && reference.Access.HasFlag(Access.Write)))
        {
            foreach (var (output, span) in owners.Where(owner => Covers(write.Elements, owner.Key)).Take(1))
            {
                diagnostics.Add(Problem.NotWritable, write.Span, $"{output} cannot be written: the setting at {span} drives it");
            }
        }
    }

    public IEnumerable<Element> TerminalsOf(FastChannel channel) =>
        new[] { channel.First, channel.Second }
            .Where(point => point != FastChannel.None)
            .Select(point => new Element(IsOutput(channel) ? settings.Profile.Outputs : settings.Profile.Inputs, point));

    private static bool Covers(ElementRun? run, Element output) => run?.Contains(output) == true;
}
