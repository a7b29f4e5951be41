using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace NanoPlc.Tests;

/// <summary>One way in which a file may be saved, typed or read.</summary>
internal sealed record FileVariant(string Name)
{
    public static readonly FileVariant[] All =
    [
        new("reference"),
        new("UTF-8 with a mark, CRLF") { HasMark = true, LineEnd = "\r\n" },
        new("UTF-16 with a mark")
        {
            CodePage = 1200,
            HasMark = true,
            LineEnd = "\r\n",
        },
        new("UTF-16 without") { CodePage = 1200, Word = "启动" },
        new("UTF-16BE with a mark") { CodePage = 1201, HasMark = true },
        new("UTF-16BE without") { CodePage = 1201 },
        new("Windows-1252, CR") { CodePage = 1252, LineEnd = "\r" },
        // The second bytes of these are |, { and \.
        new("GBK")
        {
            CodePage = 936,
            Setting = "gbk",
            Word = "启皘皗癨",
            LineEnd = "\r\n",
        },
        new("Shift-JIS")
        {
            CodePage = 932,
            Setting = "Shift_JIS",
            Word = "ポボ表",
        },
        new("Windows-1251")
        {
            CodePage = 1251,
            Setting = "cp1251",
            Word = "Пуск",
        },
        new("UTF-8 beside GBK") { Setting = "gbk", Word = "启动" },
        new("capitals") { IsOfCase = true, Retype = text => Regex.Replace(text, @"<\?.*?>|[^<]+|<", part => Capitals(part.Value)) },
        new("small letters") { IsOfCase = true, Retype = text => text.ToLowerInvariant() },
        new("names in capitals") { Rename = name => name.ToUpperInvariant() },
        new("semicolons and decimal commas") { IsOfTables = true, Retype = Continental },
        new("sep=;")
        {
            IsOfTables = true,
            Retype = text => $"sep=;\n{Continental(text)}",
            HasMark = true,
        },
        new("tabs")
        {
            IsOfTables = true,
            Retype = text => text.Replace(',', '\t'),
            CodePage = 1200,
            HasMark = true,
        },
        new("quotes") { IsOfTables = true, Retype = text => Regex.Replace(text, "[^,\n]+", "\"$0\"") },
        new("titles and empty rows")
        {
            IsOfTables = true,
            Retype = text => $"Saw 2,,\nby the night shift\n\n{text.Replace("\n", "\n,,\n\n", StringComparison.Ordinal)}",
        },
        new("another locale") { Culture = Foreign() },
    ];

    public int CodePage { get; init; } = 65001;

    public bool HasMark { get; init; }

    public string LineEnd { get; init; } = "\n";

    /// <summary>What the project or the command is told.</summary>
    public string? Setting { get; init; }

    /// <summary>Takes the place of each ¤.</summary>
    public string Word { get; init; } = "Größe";

    public Func<string, string> Retype { get; init; } = text => text;

    public Func<string, string> Rename { get; init; } = name => name;

    public bool IsOfCase { get; init; }

    public bool IsOfTables { get; init; }

    public CultureInfo Culture { get; init; } = CultureInfo.InvariantCulture;

    public static byte[] Saved(string text, int codePage, bool hasMark = false)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        return [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
    }

    public string Worded(string text) => text.Replace("¤", Word, StringComparison.Ordinal);

    public byte[] Saved(string text) => Saved(Worded(Retype(text)).ReplaceLineEndings(LineEnd), CodePage, HasMark);

    private static string Capitals(string text) => text.StartsWith("<?", StringComparison.Ordinal) ? text : text.ToUpperInvariant();

    private static string Continental(string text) => Regex.Replace(text.Replace(',', ';'), @"(?<=[0-9])\.(?=[0-9])", ",");

    // Tests run without the system's locales, so this has the marks of Germany and the signs of Saudi Arabia by hand.
    private static CultureInfo Foreign()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        var numbers = culture.NumberFormat;
        (numbers.NumberDecimalSeparator, numbers.NumberGroupSeparator) = (",", ".");
        (numbers.NegativeSign, numbers.PositiveSign) = ("\u061C-", "\u061C+");
        return culture;
    }
}
