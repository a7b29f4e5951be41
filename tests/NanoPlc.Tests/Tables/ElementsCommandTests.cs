using System.Text;
using Microsoft.VisualBasic.FileIO;

namespace NanoPlc.Tests;

public sealed class ElementsCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public ElementsCommandTests()
    {
        _folder.Write("p/plc.toml", "");
        _folder.Write("p/main.il", "LD X0\nOUT Y0");
    }

    private string Table => File.ReadAllText(_folder["p/elements.csv"]).ReplaceLineEndings("\n");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_export_has_tables_and_declarations_in_the_order_of_the_elements()
    {
        _folder.Write("p/elements.csv", "Element,Name,Comment\nX10,Jog,\"jog, slow\"\nY0,,contactor");
        _folder.Write(
            "p/io.st",
            "VAR_GLOBAL\n Steps AT D0 : ARRAY[0..1] OF INT := [1, // first\n 2]; (* recipe *)\n Motor AT Y0 : BOOL;\n Stop AT X7 : BOOL; // red\n free : INT;\nEND_VAR"
        );
        Nanoplc.Run("elements", _folder["p"], "--export", _folder["out.csv"]).Succeeded();
        Assert.Equal(
            "\uFEFFElement,Name,Type,Initial,Comment\r\nX7,Stop,BOOL,,red\r\nX10,Jog,,,\"jog, slow\"\r\nY0,Motor,BOOL,,contactor\r\n"
                + "D0,Steps,ARRAY[0..1] OF INT,\"[1, 2]\",recipe\r\n",
            Encoding.UTF8.GetString(File.ReadAllBytes(_folder["out.csv"]))
        );
        Assert.Matches("X10 +Jog +jog, slow\n", Nanoplc.Run("elements", _folder["p"]).Succeeded().Out);
        Assert.Contains(
            "already has all",
            Nanoplc.Run("elements", _folder["p"], "--import", _folder["out.csv"]).Succeeded().Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void No_exported_cell_is_a_formula_and_every_text_comes_back()
    {
        var random = new Random(1);
        string Text() => string.Concat(Enumerable.Range(0, random.Next(1, 7)).Select(_ => random.Pick([.. "=+-@'\";,\t\na1＝"]))).Trim();
        string[] comments = ["=1+1", "+24 V", "-24 V", "@SUM(A1)", "'=1", "a;=1+1;", .. Enumerable.Range(0, 400).Select(_ => Text())];
        string declarations = string.Concat(comments.Select((comment, at) => $"v{at} AT M{at} : BOOL; (* {comment} *)\n"));
        const string Values =
            "a AT D0 : INT := -5; b AT D1 : INT := -1+2; c AT D2 : STRING(9) := '=a;=\"b'; d AT D9 : ARRAY[0..0] OF STRING(5) := ['\";=1'];";
        var original = ElementList.Of(Sources.Compile(("a.st", $"VAR_GLOBAL {declarations} {Values} END_VAR")));
        Assert.Equal(comments, original.Take(comments.Length).Select(row => row.Comment));
        string csv = Encoding.UTF8.GetString(ElementList.Export(original));

        // Base Class Library's own reader is the spreadsheet; one that expects semicolons or tabs ignores our quotes.
        using var parser = new TextFieldParser(new StringReader(csv)) { Delimiters = [","], TrimWhiteSpace = false };
        List<string> cells = [.. csv.Split(';', '\t', '\n').Select(cell => cell.TrimStart('"'))];
        while (parser.ReadFields() is { } fields)
        {
            cells.AddRange(fields);
        }

        Assert.All(cells, cell => Assert.DoesNotMatch(@"^(?!-[0-9]+(,[0-9]+)?\z)[=+\-@＝]", cell));
        var again = Sources.Compile(("elements.csv", csv), ("main.il", "LD X0\nOUT Y0"));
        Assert.Equal(original.Select(row => row.Comment), ElementList.Of(again).Select(row => row.Comment));
        using var plc = TestPlc.Running(again.Checked());
        plc.Scan();
        plc.Expect($"a=-5 b=1 D2={'=' + ('a' * 256)} D3={';' + ('=' * 256)} D4={'"' + ('b' * 256)} D9={'"' + (';' * 256)}");
    }

    [Fact]
    public void An_import_brings_the_names_that_a_ladder_lacks()
    {
        _folder.Write("p/main.il", "LD 启动\nOUT Y0");

        // 启动 in GBK.
        File.WriteAllBytes(
            _folder["in.csv"],
            [.. "Variable Name,Variable Address,Comments\r\n"u8, 0xC6, 0xF4, 0xB6, 0xAF, .. ",X000,start\r\n"u8]
        );
        Nanoplc.Run("elements", _folder["p"], "--import", _folder["in.csv"], "--encoding", "gbk").Succeeded();
        Assert.Equal("Element,Name,Type,Initial,Comment\nX0,启动,,,start\n", Table);
        Assert.True((bool)Nanoplc.Run("run", _folder["p"], "--scans", "1", "--set", "启动=1", "--print", "Y0", "--json").Json["Y0"]!);
    }

    [Fact]
    public void An_import_keeps_what_it_does_not_mention()
    {
        _folder.Write(
            "p/elements.csv",
            "Element;Name;#Wire;Type;Initial\n// Inputs\nX0;Start;17\nX1;Old;18\nX2;Moved;19\n\nD0;Gain;;REAL;1,5\n"
        );
        var run = Import("Device,Label,Comment\nX0,,green\nX1,Stop,\nX3,Moved,\nY0,Motor,=K1").Succeeded();
        Assert.Contains("1 added, 3 changed", run.Error, StringComparison.Ordinal);
        Assert.Equal(
            "Element;Name;#Wire;Type;Initial;Comment\n// Inputs\nX0;Start;17;;;green\nX1;Stop;18;;;\nX3;Moved;19;;;\n\nD0;Gain;;REAL;1,5\nY0;Motor;;;;'=K1\n",
            Table
        );
    }

    [Fact]
    public void An_import_adds_only_a_comment_to_what_is_declared_elsewhere()
    {
        _folder.Write("p/io.st", "VAR_GLOBAL Level AT D0 : INT := 5; // old\nEND_VAR");
        Import("Element,Name,Type,Initial,Comment\nD0,Level,INT,5,new").Succeeded();
        Assert.Equal("Element,Name,Type,Initial,Comment\nD0,,,,new\n", Table);
        Assert.Matches("D0 +Level +INT +5 +new\n$", Nanoplc.Run("elements", _folder["p"]).Out);
        Import("Element,Name,Initial\nD0,Level,6").Failed(1, "io.st:1:12, where its Initial is 5; change it there");
    }

    [Theory]
    [InlineData("Element,Name\nX1,Stop\nX9,Jog", "in.csv:3:1: error")]
    [InlineData("Element,Initial\nD5,1\nD6,99999", "in.csv:3:1: error")]
    [InlineData("Element,Name\nX0,Begin", "'Start' is not declared")]
    [InlineData("Element,Name\nX1,Stop\nX2,Stop", "already declared")]
    [InlineData("PK\u0003\u0004", "is a workbook")]
    [InlineData("hello", "a row of headings")]
    public void An_import_that_would_break_the_project_changes_nothing(string table, string message)
    {
        _folder.Write("p/main.il", "LD Start\nOUT Y0");
        _folder.Write("p/elements.csv", "Element,Name\nX0,Start");
        Import(table).Failed(1, message);
        Assert.Equal("Element,Name\nX0,Start", Table);
    }

    [Fact]
    public void Wrong_usage_overwrites_nothing()
    {
        Nanoplc.Run("elements", _folder["p"], "--export", _folder["p/elements.csv"]).Failed(2, "a source of the project");
        Nanoplc.Run("elements", _folder["p"], "--export", _folder["p/main.il"]).Failed(2, "in .csv");
        Nanoplc.Run("elements", _folder["p/main.il"], "--import", _folder["in.csv"]).Failed(2, "a project's folder");
        Nanoplc.Run("elements", _folder["p"], "--import", _folder["in.csv"], "--encoding", "runes").Failed(2, "not an encoding");
        Nanoplc.Run("elements", _folder["p"], "--import", _folder["in.csv"]).Failed(1, "there is no file");
        Nanoplc.Run("elements", _folder.Path, "--import", _folder.Write("in.csv", "Element,Name\nX0,A")).Failed(1, "has no plc.toml");
        Assert.Equal(2, Directory.GetFiles(_folder["p"]).Length);
    }

    private Nanoplc Import(string table) => Nanoplc.Run("elements", _folder["p"], "--import", _folder.Write("in.csv", table));
}
