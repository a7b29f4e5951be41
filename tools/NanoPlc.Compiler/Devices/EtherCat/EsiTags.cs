using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace NanoPlc.Compiler;

/// <summary>Reads the values of an ESI file. A bad one is a <see cref="FormatException"/> with its file and line.</summary>
internal static class EsiTags
{
    private const string English = "1033";

    public static IEnumerable<XElement> All(this XElement tag, params string[] path) =>
        path.Aggregate((IEnumerable<XElement>)[tag], (tags, step) => tags.Elements().Where(child => child.Name.LocalName == step));

    public static XElement? Child(this XElement tag, params string[] path) => tag.All(path).FirstOrDefault();

    /// <summary>Of the children of this name, the English one, or else the first.</summary>
    public static XElement? Localised(this XElement tag, string name) =>
        tag.All(name).FirstOrDefault(child => child.Attribute("LcId")?.Value.Trim() is null or English) ?? tag.Child(name);

    public static string Text(this XElement? tag) => Printable(tag?.Value ?? string.Empty);

    public static string Title(this XElement tag) => tag.Localised("Name").Text();

    /// <summary>On one line, with nothing that a terminal would obey, and no longer than a name.</summary>
    public static string Printable(string text) =>
        string.Concat(
                text.Trim()
                    .EnumerateRunes()
                    .Take(Limits.NameLength)
                    .Select(letter => System.Text.Rune.IsControl(letter) ? " " : $"{letter}")
            )
            .Trim();

    public static bool IsSet(this XElement? tag, string attribute) =>
        tag?.Attribute(attribute)?.Value.Trim().ToUpperInvariant() is "1" or "TRUE";

    /// <summary>Its own text, or an attribute; null if that is missing or blank.</summary>
    public static int? Number(this XElement? tag, int least, int most, string? attribute = null) =>
        (int?)Within(tag, attribute, least, most);

    /// <summary>Of 32 bits, which some files write with a sign.</summary>
    public static long? Unsigned(this XElement? tag, string? attribute = null) =>
        Within(tag, attribute, int.MinValue, uint.MaxValue) & uint.MaxValue;

    public static int Signed(this XElement? tag) => (int)(tag.Unsigned() ?? 0);

    /// <summary>Null unless it is pairs of hexadecimal digits.</summary>
    public static byte[]? Bytes(this XElement? tag) =>
        tag != null
        && string.Concat(tag.Value.Where(letter => !char.IsWhiteSpace(letter))) is var digits
        && digits.Length % 2 == 0
        && digits.All(char.IsAsciiHexDigit)
            ? Convert.FromHexString(digits)
            : null;

    /// <summary>Decimal, or hexadecimal after #x or 0x.</summary>
    public static Int128? Parse(string text) =>
        text.Trim() is ['#' or '0', 'x' or 'X', .. var digits]
            ? ulong.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ulong bits)
                ? bits
                : null
            : Int128.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number)
                ? number
                : null;

    public static FormatException Bad(this XElement tag, string cause) =>
        new($"{tag.Document?.Annotation<SourceFile>()?.Path}:{((IXmlLineInfo)tag).LineNumber}: {cause}");

    private static long? Within(XElement? tag, string? attribute, long least, long most) =>
        (attribute == null ? tag?.Value : tag?.Attribute(attribute)?.Value) is not { } text || string.IsNullOrWhiteSpace(text) ? null
        : Parse(text) is { } number && number >= least && number <= most ? (long)number
        : throw tag!.Bad($"{attribute ?? tag!.Name.LocalName} must be a number from {least} to {most}, and is '{Printable(text)}'");
}
