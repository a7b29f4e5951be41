using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

internal enum XmlKind
{
    PlcOpen,

    /// <summary>An ESI file, or a report of PLC tests.</summary>
    NoSource,
    Unknown,
}

/// <summary>Tells the XML files in a project's folder apart by how they start.</summary>
internal static partial class XmlKinds
{
    public const int TellingBytes = 64 * 1024;

    /// <summary>Many tools leave PLCopen's namespace out, and build tools have a project too.</summary>
    public static (XmlKind Kind, SourceSpan Root) Of(SourceFile start)
    {
        var root = Root().Match(start.Text).Groups["name"];
        var kind = root.Value.ToUpperInvariant() switch
        {
            "ETHERCATINFO" or "ETHERCATMODULE" or "ETHERCATDICT" or "TESTSUITES" or "TESTSUITE" => XmlKind.NoSource,
            "POU" or "DATATYPE" or "GLOBALVARS" => XmlKind.PlcOpen,
            "PROJECT" when ProjectPart().IsMatch(start.Text) => XmlKind.PlcOpen,
            _ => start.Text.Contains("plcopen.org/xml", StringComparison.OrdinalIgnoreCase) ? XmlKind.PlcOpen : XmlKind.Unknown,
        };
        return (kind, new SourceSpan(start, root.Index, root.Length));
    }

    [GeneratedRegex(@"\A(?>\s+|<\?.*?\?>|<!--.*?-->|<![^>]*>)*<(?:\w+:)?(?<name>[\w.-]+)", RegexOptions.Singleline)]
    private static partial Regex Root();

    [GeneratedRegex(@"<(?:\w+:)?(?:fileHeader|contentHeader|types|instances)\b", RegexOptions.IgnoreCase)]
    private static partial Regex ProjectPart();
}
