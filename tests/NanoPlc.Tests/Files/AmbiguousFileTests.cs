using System.Text;

namespace NanoPlc.Tests;

/// <summary>What cannot be read for sure is refused, with its line, its cause and its fix.</summary>
public sealed class AmbiguousFileTests : IDisposable
{
    private const string Cam = "[[cam]]\nname = 'C'\nfile = 'cam.csv'";

    private readonly TempFolder _folder = new();

    public AmbiguousFileTests()
    {
        _folder.Write("plc.toml", string.Empty);
        _folder.Write("idle.il", "NOP");
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(936, "启动", "it is '启动' in gbk")]
    [InlineData(936, "开", "it is '开' in gbk")]
    [InlineData(932, "起動", "in shift_jis")]
    [InlineData(932, "表", "'表' in shift_jis")]
    [InlineData(932, "モータ", "'モータ' in shift_jis")]
    [InlineData(1251, "Пуск", "'Пуск' in windows-1251")]
    public void Another_code_page_is_not_taken_for_Windows_1252(int codePage, string word, string hint)
    {
        Save("main.st", $"PROGRAM P VAR s : STRING; END_VAR\ns := '{word}';\nEND_PROGRAM", codePage);
        var only = Assert.Single(Compilation.OfPath(_folder.Path).Diagnostics);
        Assert.Equal((Problem.Encoding, 2), (only.Problem, only.Span.Line));
        Assert.Contains(hint, only.Message, StringComparison.Ordinal);
        Assert.Contains("encoding = \"gbk\" under [plc]", only.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Größe, Füße, „Tür“, 20 °C ± 2, 5 m³/h, 3 €, äöüß ÄÖÜ")]
    [InlineData("arrêté créé «\u00A0à côté\u00A0» l’été… ––––– §§ 3")]
    [InlineData("pressão, ações, ¿Qué? año, pääsy, på, øl, 10 µs")]
    public void Western_text_raises_no_doubt(string text)
    {
        var file = new SourceFile("a.st", "a.st", FileVariant.Saved(text, 1252));
        Assert.Equal((text, null), (file.Text, file.Doubt()?.Span.Text));
    }

    [Theory]
    [InlineData("状态", 936)]
    [InlineData("°C", 65001)]
    public void Bytes_that_are_both_UTF_8_and_GBK_get_a_warning(string word, int codePage)
    {
        _folder.Write("plc.toml", "plc.encoding = 'gbk'");
        Save("main.st", $"VAR_GLOBAL s : STRING := '{word}'; END_VAR", codePage);
        var run = Nanoplc.Run("run", _folder.Path, "--scans", "1", "--print", "s", "--json");
        Assert.Equal(word, (string?)run.Json["s"]);
        Assert.Contains("main.st:1:27: warning NP0923", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Bytes_that_are_not_in_the_encoding_are_shown_at_their_place()
    {
        File.WriteAllBytes(_folder["main.st"], [0xEF, 0xBB, 0xBF, .. "// ö\r\n// "u8, 0xF6, .. " \r\n"u8]);
        Nanoplc.Run("check", _folder.Path).Failed(1, "main.st:2:4: error NP0005: the file is read as utf-8");
    }

    [Fact]
    public void UTF_16_without_a_mark_may_be_mostly_Chinese()
    {
        string text = string.Concat(Enumerable.Repeat("// 按下启动按钮以后电机开始运转直到停止\n", 20));
        Assert.Equal(text, new SourceFile("a.st", "a.st", FileVariant.Saved(text, 1200)).Text);
    }

    [Fact]
    public void A_caret_stands_under_its_word_after_wide_characters()
    {
        _folder.Write("plc.toml", "plc = { period = '5ms', encoding = 'gbk' }");
        Save("main.st", "PROGRAM P\n(* 启动 *) D0 := 速度;\nEND_PROGRAM", 936);
        string error = Nanoplc.Run("check", _folder.Path).Error.ReplaceLineEndings("\n");
        Assert.Contains("main.st:2:16: error", error, StringComparison.Ordinal);
        Assert.Contains($"(* 启动 *) D0 := 速度;\n{new string(' ', 17)}^~~~\n", error, StringComparison.Ordinal);
    }

    [Fact]
    public void One_file_in_a_code_page_comes_back_as_a_project_that_builds_the_same_image()
    {
        string path = Save("alone.st", "PROGRAM P VAR 表 : INT; END_VAR\n表 := 1 / 表; // 表\nEND_PROGRAM", 932);
        Nanoplc.Run("build", path, "--encoding", "shift_jis", "-o", _folder["a.nplc"]).Succeeded();
        byte[] image = File.ReadAllBytes(_folder["a.nplc"]);
        using var plc = TestPlc.Running(image);
        plc.Scan();
        Assert.Contains("表 := 1 / 表; // 表", ServedPlc.Run(plc, () => { }, "faults").Succeeded().Out, StringComparison.Ordinal);

        ServedPlc.Run(plc, () => { }, "upload", _folder["back"]).Succeeded();
        Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(_folder["back/alone.st"]));
        Assert.Equal(image, Compilation.OfPath(_folder["back"]).Image);

        Save("back/alone.st", "PROGRAM P VAR 表 : INT; END_VAR\n表 := 2; // ポ\nEND_PROGRAM", 932);
        Assert.Contains("表 := 2; // ポ", ServedPlc.Run(plc, () => { }, "compare", _folder["back"]).Out, StringComparison.Ordinal);
        Nanoplc.Run("check", _folder["back"], "--encoding", "gbk").Failed(1, "write encoding = \"gbk\" under [plc]");
    }

    [Fact]
    public void A_command_with_no_project_takes_the_code_page_as_an_option()
    {
        string eds = Save("a.eds", "[DeviceInfo]\nVendorName=伺服\n", 936);
        Assert.Contains("a.eds:2:12: warning NP0923", Nanoplc.Run("device", eds).Succeeded().Error, StringComparison.Ordinal);
        Assert.Contains("伺服", Nanoplc.Run("device", eds, "--encoding", "gbk").Succeeded().Out, StringComparison.Ordinal);

        string recipe = Save("r.csv", "Name,A\ns,橡木", 936);
        using var plc = TestPlc.Running(Sources.Image(("a.st", "VAR_GLOBAL s : STRING; END_VAR PROGRAM P END_PROGRAM")));
        ServedPlc.Run(plc, () => { }, "recipe", "load", recipe).Failed(1, "r.csv:2:3: error NP0005");
        ServedPlc.Run(plc, () => plc.Scan(), "recipe", "load", recipe, "--encoding", "gbk").Succeeded();
        plc.Expect("s='橡木'");
    }

    [Theory]
    [InlineData("elements.csv", "Name;Type;Initial\nr;REAL;1,234", "elements.csv:2:8", "write 1234 or 1,2340")]
    [InlineData("elements.csv", "Name;Type;Initial\nr;REAL;1.234\nq;REAL;1,5", "elements.csv:2:8", "write 1234 or 1.2340")]
    [InlineData("cam.csv", "0;0\n1,250;5", "cam.csv:2:1", "thousands or decimals")]
    [InlineData("cam.csv", "0\t0\n1.250\t5", "cam.csv:2:1", "thousands or decimals")]
    [InlineData("cam.csv", "0;0\n1\u00A0250,5;5", "cam.csv:2:1", "marks between thousands")]
    [InlineData("elements.csv", "Name;Type;Initial\nr;REAL;1.234,5", "elements.csv:2:8", "marks between thousands")]
    [InlineData("plc.toml", "[plc]\nperiod =\u00A0'5ms'", "plc.toml:2:", "no-break")]
    [InlineData("cam.csv", "PK\u0003\u0004", "cam.csv:1:1", "is a workbook")]
    [InlineData("plc.toml", "[plc]\noptimise = True", "plc.toml:2:", "write true")]
    [InlineData("plc.toml", "[[axis]]\nmax-speed = 1,5", "plc.toml:2:", "decimal point")]
    [InlineData("plc.toml", "[plc]\nprofile = “ks”", "plc.toml:2:", "straight quotes")]
    [InlineData("plc.toml", "[plc]\nlibraries = [\"..\\common\"]", "plc.toml:2:", "write / in a path")]
    [InlineData("plc.toml", "[plc]\nlibraries = [\"..\\tools\"]", "plc.toml:2:", "write / for a backslash")]
    [InlineData("plc.toml", "[plc]\nencoding = 'runes'", "plc.toml:2:12", "is not an encoding")]
    [InlineData("plc.toml", "[plc]\nencoding = \"\"\"gbk\"\"\"", "plc.toml:2:12", "write it plainly")]
    [InlineData("a.c", "int F(void)\n{ RETURN 1; }", "a.c:2:3", "write 'return'")]
    [InlineData("a.xml", "<project>\n<types><POUS/></types></project>", "a.xml:2:9", "write 'pous' for 'POUS'")]
    [InlineData("a.xml", "<?xml version='1.0'?>\n<Document/>", "a.xml:2:2", "is not compiled")]
    public void The_message_names_the_line_and_the_fix(string name, string text, string place, string fix)
    {
        _folder.Write("plc.toml", name == "cam.csv" ? Cam : string.Empty);
        _folder.Write(name, text);
        string first = Compilation.OfPath(_folder.Path).Diagnostics[0].ToString().Split('\n')[0];
        Assert.Contains(place, first, StringComparison.Ordinal);
        Assert.Contains(fix, first, StringComparison.Ordinal);
    }

    [Fact]
    public void Another_number_settles_the_decimal_mark_and_a_string_keeps_its_comma()
    {
        using var plc = TestPlc.Running(
            Sources.Image(("elements.csv", "Name;Type;Initial\nr;REAL;1,125\nq;REAL;0,5\ns;STRING;1,5"), ("a.il", "NOP"))
        );
        plc.Expect("r=1.125 s='1,5'");
    }

    [Fact]
    public void An_import_writes_numbers_as_its_table_does_and_no_formula()
    {
        _folder.Write("elements.csv", "Name;Type;Initial;#Own\n// a;=1+1\nq;INT;5;=A1\n");
        Nanoplc.Run("elements", _folder.Path, "--import", _folder.Write("in.csv", "Name,Type,Initial\nr,REAL,1.125")).Succeeded();
        Assert.Equal(
            "\uFEFFName;Type;Initial;#Own\r\n// a;'=1+1\r\nq;INT;5;'=A1\r\nr;REAL;1,1250;\r\n",
            Encoding.UTF8.GetString(File.ReadAllBytes(_folder["elements.csv"]))
        );
    }

    [Fact]
    public void A_value_of_a_DCF_that_the_device_will_not_get_has_a_warning()
    {
        _folder.Write("plc.toml", "canopen.role = 'master'\n[[node]]\nname = 'N'\nid = 5\neds = 'a.dcf'");
        _folder.Write("a.dcf", "[2000]\nParameterName=Limit\nDataType=6\nAccessType=rw\nParameterValue=1.000\n");
        var only = Assert.Single(Compilation.OfPath(_folder.Path).Diagnostics);
        Assert.Equal((Problem.SloppyDeviceFile, 5), (only.Problem, only.Span.Line));
    }

    [LinuxFact]
    public async Task A_pipe_among_the_sources_is_not_waited_for()
    {
        using (var maker = System.Diagnostics.Process.Start("mkfifo", [_folder["pipe.st"]]))
        {
            await maker.WaitForExitAsync();
        }

        var build = await Task.Run(() => Compilation.OfPath(_folder.Path)).WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Equal(Problem.EmptyFile, Assert.Single(build.Diagnostics).Problem);
    }

    private string Save(string name, string text, int codePage)
    {
        File.WriteAllBytes(_folder[name], FileVariant.Saved(text, codePage));
        return _folder[name];
    }
}
