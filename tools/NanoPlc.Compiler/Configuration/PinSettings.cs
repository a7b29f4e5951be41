using NanoPlc.Device;
using NanoPlc.Hal;

namespace NanoPlc.Compiler;

/// <summary>What one file says about pins. The names of the pins mean nothing until a board is known.</summary>
internal sealed class PinSettings
{
    /// <summary>By role, and for a terminal or an analog channel also by its element.</summary>
    public OrderedDictionary<(PinRole Role, Element? Element), SignalSettings> Signals { get; } = [];

    public OrderedDictionary<string, ExpanderSettings> Expanders { get; } = new(StringComparer.OrdinalIgnoreCase);

    public FramSettings? Fram { get; set; }

    /// <summary>What each of the FRAM's two files holds. Null if there is no FRAM.</summary>
    public int? FramFileBytes => Fram?.Bytes is { } bytes ? Hal.Fram.FileBytes(bytes) : null;

    /// <summary>Where the project allows an SD card to replace its program, if it does.</summary>
    public SourceSpan? CardUpdate { get; set; }

    /// <summary>The pins whose warnings the user has dealt with.</summary>
    public List<TomlValue> Checked { get; } = [];

    public bool? InvertsInputs { get; set; }

    public bool? InvertsOutputs { get; set; }

    public Pull? InputPull { get; set; }

    public SignalSettings Signal(PinRole role, Subject subject, string? label = null)
    {
        Signals.TryAdd((role, subject.Element), new SignalSettings(label ?? subject.Name, subject.Span));
        return Signals[(role, subject.Element)];
    }

    public ExpanderSettings Expander(Subject subject)
    {
        Expanders.TryAdd(subject.Name, new ExpanderSettings(subject.Name, subject.Span));
        return Expanders[subject.Name];
    }
}

internal sealed record SignalSettings(string Label, SourceSpan Span)
{
    public TomlValue? Pin { get; set; }

    public bool? Invert { get; set; }

    public Pull? Pull { get; set; }

    /// <summary>A PWM frequency, a bus speed or a baud rate.</summary>
    public int? Rate { get; set; }
}

internal sealed record ExpanderSettings(string Name, SourceSpan Span)
{
    public ExpanderChip? Chip { get; set; }

    public int? Address { get; set; }
}

internal sealed record FramSettings(SourceSpan Span)
{
    public int Address { get; set; } = Fram.FirstAddress;

    public int? Bytes { get; set; }
}
