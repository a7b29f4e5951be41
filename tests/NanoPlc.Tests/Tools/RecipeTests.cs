using System.Text;

namespace NanoPlc.Tests;

public sealed class RecipeTests : IDisposable
{
    private const string Source = """
        TYPE Mode : (Idle, Fast); Step : STRUCT time_ms : TIME; at_end : ARRAY[-1..0, 1..2] OF BOOL; END_STRUCT END_TYPE
        VAR_GLOBAL b : BOOL; i : INT; u : UDINT; l : LINT; r : REAL; d : LREAL; t : TIME; s : STRING[20]; m : Mode; part : INT(1..9);
        steps : ARRAY[1..2] OF Step; END_VAR
        PROGRAM Main ; END_PROGRAM
        """;

    private const string Settings = $"plc.reserve = ['D0-D99']\n{SimProcess.Patient}";

    private readonly TestPlc _plc = new TestPlc(name: null).Start(Sources.Image(("main.st", Source), ("plc.toml", Settings)));

    public void Dispose() => _plc.Dispose();

    [Theory]
    [InlineData("D8-D10", "D8 D9 D10")]
    [InlineData("x6 - X10", "X6 X7 X10")]
    [InlineData("D0-D5:r", "D0:R D2:R D4:R")]
    [InlineData("steps[2]", "steps[2].time_ms steps[2].at_end[-1,1] steps[2].at_end[-1,2] steps[2].at_end[0,1] steps[2].at_end[0,2]")]
    public void A_range_or_a_structure_gives_each_value_its_name(string name, string expected)
    {
        var each = _plc.Program.Names.ResolveEach(name);
        Assert.Equal(expected.Split(' ').Select(_plc.Program.Names.ResolveValue), each);
    }

    [Theory]
    [InlineData("D9-D0")]
    [InlineData("D0-M9")]
    [InlineData("D0:D-D8:R")]
    [InlineData("i-u")]
    public void A_range_runs_upwards_in_one_area(string name) => Assert.Throws<FormatException>(() => _plc.Program.Names.ResolveEach(name));

    [Theory]
    [InlineData(',', "b", "TRUE", "1")]
    [InlineData(',', "r", "-1.25", "-1.25")]
    [InlineData(';', "r", "-1.25", "-1,25")]
    [InlineData(';', "r", "-1.125", "REAL#-1.125")]
    [InlineData('\t', "r", "1.125", "REAL#1.125")]
    [InlineData(',', "r", "1.5E-7", "REAL#1.5E-07")]
    [InlineData(',', "d", "0.1234567890123", "LREAL#0.1234567890123")]
    [InlineData(',', "l", "123456789012", "LINT#123456789012")]
    [InlineData(',', "m", "1", "Fast")]
    [InlineData(',', "s", "'Größe 2'", "Größe 2")]
    [InlineData(',', "s", "'007'", "STRING#'007'")]
    [InlineData(',', "s", "'March 1'", "STRING#'March 1'")]
    [InlineData(',', "s", "''", "STRING#''")]
    [InlineData(',', "s", "'=A1;=B1,\"$N@'", "STRING#'=A1$3B=B1$2C$22$N@'")]
    public void A_cell_is_what_a_spreadsheet_keeps_as_it_is(char separator, string name, string literal, string cell) =>
        Assert.Equal(cell, Parse($"Name{separator}A").Cells.Write(_plc.Program.Names.ResolveValue(name).Parse(literal)));

    [Theory]
    [InlineData(',')]
    [InlineData(';')]
    [InlineData('\t')]
    public void Any_bits_come_back_as_they_were(char separator)
    {
        var random = new Random(separator);
        List<Location> locations = [.. "b i u l r d t s".Split(' ').Select(_plc.Program.Names.ResolveValue)];
        long Bits() =>
            random.Pick(
                random.NextInt64(long.MinValue, long.MaxValue),
                random.Next(-2000, 2000),
                long.MinValue,
                int.MinValue,
                0xFF80_0000,
                0x7FF8L << 48
            );
        PlcValue Any(ScalarType type) =>
            type == ScalarType.Text
                ? new PlcValue(type, 0, new string(random.GetItems("aZ1 '\"$,;=-\t\n/\u00e4\u00c3\u00a4".AsSpan(), random.Next(6))))
            : type.IsFloat && random.Next(2) == 0 ? PlcValue.Of(random.Next(-9999, 9999) / 1000.0, type)
            : PlcValue.FromBits(type, Bits());
        string[] Held() => [.. _plc.Program.Read(locations).Select(pair => $"{pair.Value}")];
        for (int round = 0; round < 300; round++)
        {
            _plc.Program.Write(locations.Select(location => (location, Any(location.Type))).ToList());
            string[] saved = Held();
            string csv = Save($"Name{separator}A", "A", [.. locations.Select(location => location.Name)]);
            Assert.DoesNotMatch(@"(^|[,;\t\n])""?([=+@]|-[^0-9])", csv);

            _plc.Program.Write(locations.Select(location => (location, Any(location.Type))).ToList());
            Load(csv, "A");
            Assert.Equal(saved, Held());
        }
    }

    [Theory]
    [InlineData("Name,Value\ni,-5\nr,1.5\nb,TRUE\ns,Größe", 65001)]
    [InlineData("Name;Value\r\ni;-5,00\r\nr;1,5\r\nb;on\r\ns;Größe\r\n;\r\n", 1252)]
    [InlineData("NAME\tValue\tComment\r\nI\t-5\t\"two\r\nlines\"\r\nr\t1,50E+00\r\nb\t1\r\ns\t'Größe'", 1200)]
    [InlineData("sep=;\nSaw 2;;\n\n#No;Name;Value\n1; i ; -5 \n// a remark\n2;r;1.5\n3;b;1\n4;\"s\";\"Größe\"\n5;u;", 65001)]
    public void A_file_loads_as_spreadsheets_save_it(string text, int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var file = RecipeFile.Parse(new SourceFile("r.csv", "r.csv", [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]));
        _plc.Set("u=7");
        new Recipes(_plc.Client, file, file.Find(null, mayAdd: false).Column).Load();
        _plc.Expect("i=-5 r=1.5 b=1 s='Größe' u=7");
    }

    [Theory]
    [InlineData("nothing,1", "3:1", "no variable or element 'nothing'")]
    [InlineData("i,40000", "3:3", "does not fit INT")]
    [InlineData("i,1.5", "3:3", "INT is needed")]
    [InlineData("i,1.000", "3:3", "thousands or decimals")]
    [InlineData("r,\"1,234\"", "3:4", "write 1234 or REAL#1.234")]
    [InlineData("r,1,5", "3:5", "no heading")]
    [InlineData("l,1.23457E+11", "3:3", "LINT is needed")]
    [InlineData("part,10", "3:6", "outside 1..9")]
    [InlineData("steps,1", "3:1", "several values")]
    [InlineData(",1", "3:1", "no name")]
    [InlineData("D0:D,2", "3:6", "another value in an earlier row, as D0")]
    [InlineData("s,\"open", "3:3", "not closed")]
    public void One_bad_row_keeps_all_from_being_written(string row, string place, string message)
    {
        var error = Assert.Single(Assert.Throws<BadRecipeException>(() => Load($"Name,A\nD0,1\n{row}\n", "A")).Errors);
        Assert.Equal($"r.csv:{place}", error.Span.ToString());
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        _plc.Expect("D0=0");
    }

    [Fact]
    public void A_save_keeps_the_other_recipes_and_the_remarks()
    {
        _plc.Set("i=3 r=0.5 D7=9");
        Assert.Equal(
            "\uFEFFsep=;\r\nName;Small;Note;'=Large\r\n// sizes;;\r\nI;1;\"a; b\";3\r\ngone;2;'=1+1\r\nr;;;0,5\r\nD7;;;9\r\n",
            Save("sep=;\nName;Small;Note\n// sizes;;\nI;1;\"a; b\"\ngone;2;=1+1\n", "=Large", "r", "i", "D7", "d7")
        );
    }

    [Fact]
    public void The_commands_save_and_load_and_trace()
    {
        using var folder = new TempFolder();
        folder.Write("p/main.st", Source);
        folder.Write("p/plc.toml", Settings);
        using var sim = new SimProcess(folder["p"]);
        string path = folder["r.csv"];
        sim.Run("recipe", "load", path).Failed(1, "there is no file");
        sim.Run("recipe", "save", path).Failed(2, "name what to save");
        sim.Run("recipe", "save", folder["elements.csv"], "i").Failed(2, "table of elements");
        sim.Run("write", "D1=5", "m=Fast").Succeeded();
        sim.Run("recipe", "save", path, "D0-D1", "m", "--recipe", "Oak").Succeeded();
        sim.Run("write", "D1=6", "m=Idle").Succeeded();
        sim.Run("recipe", "save", path, "--recipe", "Pine").Succeeded();
        Assert.Equal("Name,Oak,Pine\r\nD0,0,0\r\nD1,5,6\r\nm,Fast,Idle\r\n", File.ReadAllText(path));
        sim.Run("recipe", "load", path).Failed(2, "the file has 'Oak', 'Pine'");

        sim.Run("trace").Failed(3, "holds no trace");
        sim.Run("trace", "s").Failed(2, "cannot be traced");
        sim.Run("trace", "--rising", "D1").Failed(2, "give D1 a level");
        sim.Run("trace", "D1", "-o", folder["p/main.st"]).Failed(2, ".csv or .svg");
        sim.Run("trace", "m", "--below", "D1=6", "--pre", "0", "--samples", "2", "--no-wait").Succeeded();
        sim.Run("recipe", "load", path, "--recipe", "oak").Succeeded();
        Assert.Matches(@"^time_ms,m,D1\n0\.000,1,5\n[0-9]+\.[0-9]{3},1,5\n\z", sim.Run("trace").Succeeded().Out);
    }

    private static RecipeFile Parse(string csv) => RecipeFile.Parse(new SourceFile("r.csv", "r.csv", Encoding.UTF8.GetBytes(csv)));

    private string Save(string csv, string recipe, params string[] names)
    {
        var file = Parse(csv);
        new Recipes(_plc.Client, file, file.Find(recipe, mayAdd: true).Column).Save(names);
        return Encoding.UTF8.GetString(file.Utf8());
    }

    private void Load(string csv, string recipe)
    {
        var file = Parse(csv);
        new Recipes(_plc.Client, file, file.Find(recipe, mayAdd: false).Column).Load();
    }
}
