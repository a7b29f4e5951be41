using System.Text;
using System.Text.RegularExpressions;
using static NanoPlc.Tests.EtherCatSettings.CompiledBus;

namespace NanoPlc.Tests.EtherCatSettings;

public sealed partial class SlaveFileTests : IDisposable
{
    private const string All = """
        [[slave]]
        sii = 'drive.bin'
        name = 'Two'
        [[slave]]
        esi = 'shop.xml'
        type = 'Meter'
        sync = 'Fast'
        inputs = { Raw = 'd', '*2.Value' = 'j' }
        [[slave]]
        esi = 'shop.xml'
        type = 'Rack'
        modules = ['AI1', 'DI2']
        [[slave]]
        esi = 'shop.xml'
        type = 'Servo'
        name = 'One'
        writes = [['Gain', 7]]
        inputs.Heat = 'i'
        [[axis]]
        name = 'Feed'
        slave = 'One'
        [[axis]]
        name = 'Lift'
        slave = 'Two'
        """;

    private readonly TempFolder _folder = new();

    public static string IntelHexOf(byte[] bytes) =>
        string.Concat(
            bytes
                .Chunk(16)
                .Select((data, line) => (byte[])[(byte)data.Length, (byte)(line >> 4), (byte)(line << 4), 0, .. data])
                .Select(record => $":{Convert.ToHexString(record)}{(byte)-record.Sum(part => part):X2}\r\n")
        ) + ":00000001FF\r\n";

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("utf-8", "Müller")]
    [InlineData("utf-16", "Müller")]
    [InlineData("iso-8859-1", "Müller")]
    [InlineData("shift_jis", "表示ゾ")]
    [InlineData("gb2312", "伺服")]
    public void A_file_may_be_in_any_encoding(string name, string vendor)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        string text = ShopFile
            .Text.Replace("\"1.0\"", $"\"1.0\" encoding=\"{name}\"", StringComparison.Ordinal)
            .Replace("Müller", vendor, StringComparison.Ordinal);
        File.WriteAllBytes(_folder["a.xml"], [.. encoding.GetPreamble(), .. encoding.GetBytes(text.ReplaceLineEndings("\r\n"))]);
        Assert.Equal(vendor, EsiFile.Load(_folder["a.xml"]).VendorName);
    }

    [Fact]
    public void The_command_lists_devices_keys_modes_and_modules()
    {
        string path = _folder.Write("shop.xml", ShopFile.Text);
        Assert.Contains("parts/modules.xml, which is missing", Nanoplc.Run("device", path).Succeeded().Error, StringComparison.Ordinal);
        _folder.Write("parts/modules.xml", ShopFile.Modules);
        string text = Blanks().Replace(Nanoplc.Run("device", path).Succeeded().Out, " ");
        Assert.All(
            [
                "Meter 0x00000001 0x00020005 Meter <2>",
                "0x1A00 txpdos 3 32 Full 1 fixed, excludes 0x1A01",
                "0x1A00 inputs 0x6000sub11 INTEGER16 \"Full 1.Value\"",
                "\"Fast\" 0x0700 Two signals",
                "Rail 1..4 0x00000011, Analog",
                "Module AI1",
            ],
            line => Assert.Contains(line, text, StringComparison.Ordinal)
        );
        var json = Nanoplc.Run("device", path, "--json").Json;
        Assert.Equal((0x0E00_0002, 6, 3), ((int)json["vendorId"]!, json["devices"]!.AsArray().Count, json["modules"]!.AsArray().Count));
        Assert.Equal("050C", (string?)json["devices"]![1]!["configData"]);

        json = Nanoplc.Run("device", path, "--json", "--type", "servo").Json;
        var gain = json["objects"]!.AsArray().Single(entry => (string?)entry!["name"] == "Gain")!;
        Assert.Equal(
            (402, 5, 100, 1, 300),
            ((int)json["profile"]!, (int)gain["sub"]!, (int)gain["default"]!, (int)gain["low"]!, (int)gain["high"]!)
        );
    }

    [Fact]
    public void An_image_reads_alike_in_binary_and_in_intel_hex()
    {
        File.WriteAllBytes(_folder["a.hex"], Files["drive.bin"]);
        var binary = Nanoplc.Run("device", _folder["a.hex"], "--json");
        Assert.Equal(
            ("sii", 0x0E00_0001, "Drive"),
            ((string?)binary.Json["format"], (int)binary.Json["vendorId"]!, (string?)binary.Json["orderCode"])
        );
        Assert.Equal(binary.Out, Nanoplc.Run("device", _folder.Write("a.bin", IntelHexOf(Files["drive.bin"])), "--json").Out);
    }

    [Theory]
    [InlineData("<EtherCATInfo/>", "x.xml:1: this file has no <Vendor>")]
    [InlineData("<EtherCATInfo>\n<Vendor><Id>two</Id></Vendor></EtherCATInfo>", "x.xml:2: Id must be a number")]
    [InlineData("<EtherCATInfo>\n<Vendor></EtherCATInfo>", "x.xml:2: this is not well-formed XML")]
    [InlineData("<!DOCTYPE a [<!ENTITY b SYSTEM 'other.xml'>]><EtherCATInfo>&b;</EtherCATInfo>", "a DTD is not allowed")]
    [InlineData("<project/>", "no ESI file")]
    [InlineData(null, "nest at most 50 deep")]
    public void A_bad_file_is_refused_with_its_line(string? text, string message)
    {
        string path = _folder.Write("x.xml", text ?? "<EtherCATInfo>" + string.Concat(Enumerable.Repeat("<a>", 100_000)));
        Assert.Contains(message, Assert.Throws<FormatException>(() => EsiFile.Load(path)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_image_is_refused()
    {
        byte[] image = Files["drive.bin"];
        void Refused(byte[] bytes, string message)
        {
            File.WriteAllBytes(_folder["a.bin"], bytes);
            Nanoplc.Run("device", _folder["a.bin"]).Failed(1, message);
        }

        Refused([1, .. image[1..]], "the checksum of its first words is wrong");
        Refused(image[..250], "is cut short");
        Refused(
            Encoding.ASCII.GetBytes(IntelHexOf(image).Replace(":100010", ":100011", StringComparison.Ordinal)),
            "a.bin:2: the checksum"
        );
        Refused(":020000040100F9\n:0100000000FF"u8.ToArray(), "at most 512 KB");
    }

    [Fact]
    public void A_file_cannot_refer_to_one_outside_its_folder()
    {
        _folder.Write("modules.xml", ShopFile.Modules);
        var file = EsiFile.Load(_folder.Write("inner/a.xml", ShopFile.Text.Replace("parts\\", "..\\", StringComparison.Ordinal)));
        Assert.Equal(["DI2"], file.Modules.Select(module => module.Type));
    }

    [Fact]
    public void Mangled_files_give_errors_or_an_image_and_never_crash()
    {
        string[] odd =
        [
            "",
            "0",
            "-1",
            "1",
            "3",
            "255",
            "#x1600",
            "#x6040",
            "65535",
            "#xFFFFFFFF",
            "2147483647",
            "x",
            "*",
            "MAP",
            "a&#10;b",
        ];
        var values = Value().Matches(ShopFile.Text);
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("NANOPLC_FUZZ_ROUNDS"), out int given) ? given : 60;
        int sound = 0;
        for (int seed = 0; seed < rounds; seed++)
        {
            var random = new Random(seed);
            var text = new StringBuilder(ShopFile.Text);
            foreach (var value in random.GetItems(values.ToArray(), 3).Distinct().OrderByDescending(found => found.Index))
            {
                text.Remove(value.Index, value.Length).Insert(value.Index, odd[random.Next(odd.Length)]);
            }

            byte[] image = Files["drive.bin"];
            image[random.Next(16, 420)] = (byte)random.Next(256);
            File.WriteAllBytes(_folder["a.bin"], image);
            Assert.DoesNotContain("internal error", Nanoplc.Run("device", _folder["a.bin"]).Error, StringComparison.Ordinal);
            Assert.DoesNotContain(
                "internal error",
                Nanoplc.Run("device", _folder.Write("a.xml", $"{text}"), "--json").Error,
                StringComparison.Ordinal
            );
            if (Compile(All, ("shop.xml", Encoding.UTF8.GetBytes($"{text}")), ("drive.bin", image)).Image is { } built)
            {
                var files = new UploadedProject(new ImageFile(built).Sources).Files;
                Assert.Equal(
                    built,
                    Compilation.OfFiles([.. files.Select(file => new SourceFile(file.Key, file.Key, file.Value))]).Checked()
                );
                sound++;
            }
        }

        Assert.InRange(sound, 1, rounds - 1);
    }

    [GeneratedRegex(" +")]
    private static partial Regex Blanks();

    [GeneratedRegex("""(?<=>)[^<>\n]+(?=</)|(?<==["'])[^"'<>]+""")]
    private static partial Regex Value();
}
