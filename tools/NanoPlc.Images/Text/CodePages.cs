using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace NanoPlc.Images;

/// <summary>Finds the code page of text that is not Unicode: by its name, or where a file states it.</summary>
public static partial class CodePages
{
    /// <summary>That of a file for which none is stated.</summary>
    internal static Encoding Western { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>By a name such as gbk or shift_jis, or a number such as cp932. Any form of Unicode allows only Unicode.</summary>
    /// <exception cref="FormatException">There is none in which a program could be written.</exception>
    public static Encoding Named(string name) =>
        Find(name) ?? throw new FormatException($"'{name}' is not an encoding; try gbk, shift_jis, big5, euc-kr or windows-1251");

    /// <summary>What a plc.toml gives as its encoding. This must be known before the file can be parsed, as it holds for that too.</summary>
    public static Encoding? OfProject(SourceFile? settings)
    {
        string table = string.Empty;
        foreach (var line in (settings?.Text ?? string.Empty).Split('\n').Select(line => SettingLine().Match(line).Groups))
        {
            table = line["table"].Success ? $"{line["table"].Value}." : table;
            if (line["name"].Success && (table + line["outer"].Value).ToUpperInvariant() is "PLC." or "PLC")
            {
                return Find(line["name"].Value);
            }
        }

        return null;
    }

    internal static string NameOf(Encoding encoding) => encoding.CodePage == 936 ? "gbk" : encoding.WebName;

    /// <summary>What the declaration of an XML file gives, unless that is Unicode, which many claim wrongly.</summary>
    internal static Encoding? OfXml(byte[] bytes) =>
        bytes is [(byte)'<', (byte)'?', ..]
        && XmlDeclaration().Match(Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 200))) is { Success: true } declared
        && Find(declared.Groups["name"].Value) is { } page and not UTF8Encoding
            ? page
            : null;

    private static Encoding? Find(string name)
    {
        const string Ascii = "\n\"#'[\\]azAZ09{|}~+";
        try
        {
            var pages = CodePagesEncodingProvider.Instance;
            var page = int.TryParse(Numbered().Match(name).Groups["number"].Value, CultureInfo.InvariantCulture, out int number)
                ? pages.GetEncoding(number) ?? Encoding.GetEncoding(number)
                : pages.GetEncoding(name) ?? Encoding.GetEncoding(name);
            return page switch
            {
                UTF8Encoding or UnicodeEncoding or UTF32Encoding => Encoding.UTF8,

                // What claims to be ASCII or Latin-1 comes from Windows, as browsers also assume.
                { CodePage: 20127 or 28591 } => Western,

                // These shift by escapes, so their bytes would pass for ASCII.
                { CodePage: >= 50220 and <= 50229 or 52936 } => null,
                _ => page.GetString(Encoding.ASCII.GetBytes(Ascii)) == Ascii ? page : null,
            };
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"\A(?:cp-?|windows-?)?(?<number>[1-9][0-9]{2,4})\z", RegexOptions.IgnoreCase)]
    private static partial Regex Numbered();

    [GeneratedRegex("""\A<\?xml[^>]{0,100}?encoding\s*=\s*["'](?<name>[\w-]{1,40})["']""", RegexOptions.IgnoreCase)]
    private static partial Regex XmlDeclaration();

    // A table's header, or the key: alone, after "plc.", or within "plc = {".
    [GeneratedRegex(
        """
            \A\s*(?:\[+\s*["']?(?<table>[^\]"'\s]*)|(?:["']?(?<outer>plc)["']?\s*(?:\.|=\s*\{(?:[^\#]*?,)??)\s*)?["']?encoding["']?\s*=\s*["'](?<name>[\w-]{1,40})["'])
            """,
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SettingLine();
}
