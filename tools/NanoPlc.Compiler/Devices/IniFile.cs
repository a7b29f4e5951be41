using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>A key's value, and the line that it is on.</summary>
internal readonly record struct IniValue(string Text, SourceSpan Span);

/// <summary>The keys of a section, in any letter case. One with an empty value counts as missing.</summary>
internal sealed class IniSection(SourceSpan span, int index)
{
    public SourceSpan Span => span;

    /// <summary>Of the object that it describes, or -1.</summary>
    public int Index => index;

    public Dictionary<string, IniValue> Values { get; } = new(StringComparer.OrdinalIgnoreCase);

    public IniValue? this[string key] => Values.TryGetValue(key, out var value) ? value : null;
}

/// <summary>The sections of an EDS or a DCF. Those of one name are merged, and of two values the later counts.</summary>
internal sealed partial class IniFile
{
    private readonly Dictionary<string, IniSection> _sections = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(int Index, Diagnostic Warning)> _warnings = [];

    public IniFile(SourceFile file)
    {
        IniSection? section = null;
        for (int number = 1; number <= file.LineCount; number++)
        {
            var span = file.Line(number);
            string line = span.Text.Trim().TrimStart('\uFEFF');
            if (line is [] or [';' or '#', ..] or ['/', '/', ..])
            {
                continue;
            }

            if (line[0] == '[')
            {
                section = Open(line, span);
            }
            else if (section != null && line.IndexOf('=', StringComparison.Ordinal) is > 0 and var equals)
            {
                Set(section, line[..equals].TrimEnd(), new IniValue(line[(equals + 1)..].TrimStart(), span));
            }
            else
            {
                Warn(-1, span, "this line is neither a section nor a key in one, and is ignored");
            }
        }
    }

    /// <summary>The sections of each object, by what follows the index in their names: "", "sub1A", "Name" or "Value".</summary>
    public SortedDictionary<int, Dictionary<string, IniSection>> Objects { get; } = [];

    /// <summary>Each with the index of the object that it is about, or -1.</summary>
    public IReadOnlyList<(int Index, Diagnostic Warning)> Warnings => _warnings;

    /// <summary>The lines whose ParameterValue could not be read.</summary>
    public List<SourceSpan> LostValues { get; } = [];

    public IniSection? this[string name] => _sections.GetValueOrDefault(name);

    public static string SubName(int sub) => $"sub{sub:X}";

    public void Warn(int index, SourceSpan span, string message)
    {
        if (_warnings.Count < Limits.Diagnostics)
        {
            _warnings.Add((index, new Diagnostic(Problem.SloppyDeviceFile, span, message)));
        }
    }

    /// <summary>Null if it is missing, and with a warning if it is no number up to the highest.</summary>
    public long? Number(IniSection? section, string key, long highest = uint.MaxValue)
    {
        if (section?[key] is not { } value)
        {
            return null;
        }

        if (IniNumber.Parse(IniNumber.WithoutComment(value.Text)) is { } number && number <= highest)
        {
            return (long)number;
        }

        Warn(section.Index, value.Span, $"{key} is not a number from 0 to {highest}, and is ignored");
        return null;
    }

    private static int Hex(Group digits) => int.Parse(digits.ValueSpan, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"^(?:0x)?([0-9A-F]{1,4}) *(?:sub *(?:0x)?0*([0-9A-F]{1,2})|(Name|Value))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ObjectSection();

    private IniSection Open(string line, SourceSpan span)
    {
        string name = line[1..].Split(']', 2)[0].Trim();
        var (sections, index) = (_sections, -1);
        if (name.Length < 32 && ObjectSection().Match(name) is { Success: true, Groups: var parts })
        {
            index = Hex(parts[1]);
            name = parts[2].Success ? SubName(Hex(parts[2])) : parts[3].Value;
            Objects.TryAdd(index, new(StringComparer.OrdinalIgnoreCase));
            sections = Objects[index];
        }

        if (!line.Contains(']', StringComparison.Ordinal))
        {
            Warn(index, span, "the section's name lacks its ']'");
        }

        if (!sections.TryAdd(name, new IniSection(span, index)))
        {
            Warn(index, span, $"this section is also at line {sections[name].Span.Line}; the two are read as one");
        }

        return sections[name];
    }

    private void Set(IniSection section, string key, IniValue value)
    {
        if (value.Text is [] or [';', ..])
        {
            return;
        }

        if (section[key] is { } earlier && earlier.Text != value.Text)
        {
            Warn(section.Index, value.Span, $"this key has another value at line {earlier.Span.Line}; this one counts");
        }

        section.Values[key] = value;
    }
}
