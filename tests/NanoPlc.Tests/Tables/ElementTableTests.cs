using System.Text;

namespace NanoPlc.Tests;

public sealed class ElementTableTests
{
    private const string Headings = "Element,Name,Type,Initial,Comment\n";

    [Fact]
    public void A_name_stands_for_its_element_in_any_language_and_width()
    {
        using var plc = TestPlc.Running(
            Sources.Image(
                ("elements.csv", Headings + "X010,Start\nY0,Motor\nD0,Total\nT0,Delay\nD9.3,Flag\n,Count,DINT,70000"),
                ("a.il", "LD start\nOUT Motor\nDMOV 65537 Total\nTON Delay 0\nLD Delay\nOUT Flag"),
                ("b.st", Sources.Program("", "IF Motor THEN Count := Count + 1; END_IF;"))
            )
        );
        plc.Set("X10=1");
        plc.Scan();
        plc.Expect("Y0=1 D0=1 D1=1 D9=8 Count=70001 Motor=1");
    }

    // 100000 is 16#1_86A0, and 1.5 is 16#3FC0_0000.
    [Theory]
    [InlineData("D0,,,-5", "D0=-5")]
    [InlineData("D0,,,K-5\nD1,,,H1F\nD2,,,HFFFF\nD3,,,16#8000\nD4,,WORD,HFFFF", "D0=-5 D1=31 D2=-1 D3=-32768 D4=-1")]
    [InlineData("D0,,DINT,100000", "D0=-31072 D1=1")]
    [InlineData("D0,,REAL,1.5\nD2,,real,E1.5", "D0=0 D1=16320 D3=16320")]
    [InlineData("M0,,,ON\nM1,,BOOL,off\nM2,,,1\nM3,,,TRUE", "M0=1 M1=0 M2=1 M3=1")]
    [InlineData("D0.1,,,ON\nD0.15,,,ON", "D0=-32766")]
    [InlineData("D0,,,\"[1, K2, 2(HFFFE), 5]\"", "D0=1 D1=2 D2=-2 D3=-2 D4=5")]
    [InlineData("D0,Table,DINT [2],\"[1, -1]\"", "D0=1 D1=0 D2=-1 D3=-1 Table[1]=-1")]
    [InlineData("D0,Table,ARRAY[1..2] OF INT,\"7, 8\"", "Table[1]=7 D1=8")]
    [InlineData("D0,,INT[2],OFF\nM0,,,\"[ON, OFF, ON]\"", "D0=0 M0=1 M1=0 M2=1")]
    [InlineData("D0,,STRING:4,\"A\"\"$\"", "D0=8769 D1=36")]
    [InlineData("D0,,STRING(4),'-A'\nD3,,STRING(2),'=A", "D0=16685 D3=16701")]
    [InlineData("%MW2,,,9\n%MD2,,DINT,65536", "D2=9 D4=0 D5=1")]
    [InlineData("R32767,,,1", "R32767=1")]
    public void A_data_block_gives_initial_values(string rows, string expected)
    {
        using var plc = TestPlc.Running(Compile(Headings + rows, "plc.reserve = ['D0', 'D1', 'D2', 'D3', 'D4']").Checked());
        plc.Scan();
        plc.Expect(expected);
    }

    [Theory]
    [InlineData("utf-8", "element;NAME;type;initial value;comments\r\nD0;Füllstand;REAL;1,5;\"a;\"\"b\"\"\"\r\n;;;;\r\n")]
    [InlineData("latin1", "sep=;\nName;Element;Type;Initial;Comment\n// Tank; \"one\n Füllstand ; d0 ;REAL; 1.5 ; \"a;\"\"b\"\"\" ")]
    [InlineData(
        "utf-16",
        "\uFEFF\"Plant\"\r\n\"Device Name\"\t\"Label\"\tType\tValue\t\"Comment\"\r\n\"D0\"\tFüllstand\tREAL\t1.5\ta;\"b\""
    )]
    [InlineData(
        "utf-8",
        "\uFEFFIndex,Variable Name,DataType,Initial Value,Data Hold,Element,Authority,Size(bits),Note\n"
            + "1,Füllstand,REAL,1.5,Not Hold,D0,Public,32,\"a;\"\"b\"\"\"\n2,,,,,,,,"
    )]
    [InlineData(
        "utf-8",
        ",Variable Name,Data Type,Initial Value,Power Down,Comments,Element Address,#Wire\r1,Füllstand,REAL,1.5,No Hold,a;\"b\",D0,17"
    )]
    public void Tables_as_vendors_and_spreadsheets_save_them_read_alike(string encoding, string text)
    {
        var table = new SourceFile("elements.csv", "elements.csv", Encoding.GetEncoding(encoding).GetBytes(text));
        var compilation = Compilation.OfFiles([table, new SourceFile("main.il", "main.il", "LD X0\nOUT Y0"u8.ToArray())]);
        Assert.Empty(compilation.Diagnostics);
        var row = Assert.Single(ElementList.Of(compilation));
        Assert.Equal(("D0", "Füllstand", "REAL", "1.5", "a;\"b\""), (row.Element, row.Name, row.Type, row.Initial, row.Comment));
        using var plc = TestPlc.Running(compilation.Image!);
        plc.Scan();
        plc.Expect("D1=16320");
    }

    [Theory]
    [InlineData("X8,Start", "2:1", "numbered in octal")]
    [InlineData("X8,,,,only a comment", "2:1", "numbered in octal")]
    [InlineData("D0 D1,Level", "2:1", "is not one element")]
    [InlineData("Q0,Level", "2:1", "is not a soft element")]
    [InlineData("X0,Start button", "2:4", "cannot be a name")]
    [InlineData("X0,If", "2:4", "reserved word")]
    [InlineData("Y0,M1", "2:4", "is an element")]
    [InlineData("Y0,K1", "2:4", "write K_1")]
    [InlineData("X0,Start\nX1,START", "3:4", "already declared at elements.csv:2:4")]
    [InlineData(",Speed", "2:1", "needs an element")]
    [InlineData("X0,,,ON", "2:6", "it is an input")]
    [InlineData("D0,,,32768", "2:6", "32768")]
    [InlineData("D0,,,H10000", "2:6", "65536")]
    [InlineData("D0,,,\"1,5\"", "2:8", "a fraction 1.5")]
    [InlineData("D0,,DINTT,1", "2:5", "did you mean 'DINT'")]
    [InlineData("D0,,INT[2],\"[1,2,3]\"", "2:18", "only 2 elements")]
    [InlineData("D32767,,DINT,1", "2:1", "is the last")]
    [InlineData("D0,,DINT,1\nD1,,,0", "3:6", "D1 already has an initial value, at elements.csv:2:10")]
    [InlineData("D0.1,,,ON\nD0,,,2", "3:6", "D0 already has an initial value")]
    [InlineData("D77,,,2", "2:7", "D77 already has an initial value, at main.il:1:")]
    [InlineData("X0,,,,red, big", "2:12", "has no heading")]
    [InlineData("X0,,,,\"red\nX1,Stop", "2:7", "quote is not closed")]
    public void A_bad_row_is_reported_at_its_cell(string rows, string place, string cause)
    {
        var error = Assert.Single(Compile(Headings + rows).Diagnostics, found => found.IsError);
        Assert.StartsWith($"elements.csv:{place}: error", error.ToString(), StringComparison.Ordinal);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("X0,Start\nX1,Stop", Problem.BadTable, "a row of headings")]
    [InlineData("Element,Address,Comment", Problem.BadTable, "already is the column Element")]
    [InlineData("Element,Name,Intial\nD0,Level,5", Problem.LeftOut, "did you mean 'Initial'")]
    [InlineData("Device Name,Comment\nP0,manual mode", Problem.LeftOut, "in the ladder")]
    [InlineData("Element,Initial\nD0,1.5", Problem.Narrowing, "REAL to INT")]
    [InlineData("Element,Name,Data Hold\nY0,Lamp,Hold", Problem.NotRetained, "RETAIN")]
    [InlineData("Element,Name,Data Hold\nD0,Level,perhaps", Problem.BadTable, "'Hold' or 'No Hold'")]
    public void Nothing_is_dropped_in_silence(string table, Problem problem, string message)
    {
        var diagnostic = Assert.Single(Compile(table).Diagnostics);
        Assert.Equal(problem, diagnostic.Problem);
        Assert.Contains(message, diagnostic.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\n", 200_001, "200000 rows")]
    [InlineData(",", 256, "256 columns")]
    [InlineData("a", 4097, "4096 characters")]
    public void A_table_past_a_limit_is_refused(string piece, int times, string limit) =>
        Assert.Contains(
            limit,
            Assert.Single(Compile($"Element,Comment\nX0,{string.Concat(Enumerable.Repeat(piece, times))}").Diagnostics).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_comment_takes_no_memory_and_needs_no_pin()
    {
        const string Board = "plc.board = 'esp32'";
        var commented = Compile(Headings + "X177,,,,spare\nD5000,,,,spare\nSM999,,,,unused", Board);
        Assert.DoesNotContain(commented.Diagnostics, found => found.Span.File.Name == "elements.csv");
        Assert.Equal(new ImageFile(Compile(Headings, Board).Checked()).Verify(), new ImageFile(commented.Checked()).Verify());
    }

    private static Compilation Compile(string table, string settings = "") =>
        Sources.Compile(
            ("elements.csv", table),
            ("main.il", "VAR_GLOBAL Preset AT D77 : INT := 1; END_VAR\nLD X0\nOUT Y0"),
            ("plc.toml", settings)
        );
}
