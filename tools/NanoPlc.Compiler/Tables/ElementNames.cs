using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Reads the name of an element outside a program, where a wrong one is no error.</summary>
internal static partial class ElementNames
{
    /// <summary>X10 for x010.</summary>
    public static string Plain(string name) => LeadingZeros().Replace(name.ToUpperInvariant(), string.Empty);

    /// <summary>The element and the bit that a name such as D100.8, T0:V or %QX0.1 stands for; null if there is none.</summary>
    public static (Element Element, int? Bit)? Find(string name, Profile profile)
    {
        var parts = Parts().Match(name);
        int? bit = parts.Groups["bit"].Success ? int.Parse(parts.Groups["bit"].Value, null) : null;
        return (
            parts.Success ? new Checker(profile, new DiagnosticBag()).Elements.Named(parts.Groups["element"].Value, Nowhere) : null
        ) switch
        {
            ElementPlace place => (place.Element, bit),
            BitPlace { Word: ElementPlace word } place => (word.Element, place.Bit),
            _ => null,
        };
    }

    /// <summary>The same for a name that may stand for several elements, such as K4M0 or %VD4, or for a ladder's own V and LM.</summary>
    public static Slice? SliceOf(string name, Profile profile)
    {
        try
        {
            return Slice.Parse(name, WithLocals[profile.Name]);
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>Whether a name stands for a byte or for several bits, and so is not another name of its first element.</summary>
    public static bool IsGroup(string name, Profile profile) =>
        SliceOf(name, profile) is { Bits: 8 } or { First.Area.IsBit: true, Count: > 1 };

    private static Dictionary<string, IReadOnlyList<ElementArea>> WithLocals { get; } =
        Profile.All.ToDictionary(profile => profile.Name, profile => new Checker(profile, new DiagnosticBag()).Elements.WithLocals());

    private static SourceSpan Nowhere { get; } = SourceSpan.OfPath(string.Empty);

    [GeneratedRegex("(?<=[A-Z])0+(?=[0-9])")]
    private static partial Regex LeadingZeros();

    [GeneratedRegex(
        @"^(?:(?<element>(?:%M[WDL]|[A-Z]+)[0-9]+)(?:\.(?<bit>[0-9]{1,2})|:[DRV])?|(?<element>%[A-Z]+[0-9]+(?:\.[0-9]+)?))\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Parts();
}
