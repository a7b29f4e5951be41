using System.Xml.Linq;
using NanoPlc.EtherCat;
using NanoPlc.Tests.EtherCatInterop;
using static NanoPlc.Tests.EtherCatSettings.CompiledBus;

namespace NanoPlc.Tests.EtherCatSettings;

/// <summary>Vendors' files, real EEPROMs, and what other masters wrote to those slaves.</summary>
public sealed class SampleSlaveTests
{
    private const string Weidmueller = "Weidmueller_UR20_FBC.xml";

    [SampleTheory]
    [InlineData("Beckhoff_EK11xx.xml", 2, 24)]
    [InlineData(Weidmueller, 0x230, 2)]
    public void Every_device_and_module_compiles_and_survives_an_upload(string name, int vendor, int count)
    {
        static int Bits(XElement part, string way) => part.Elements(way).Elements("Entry").Sum(entry => (int)entry.Element("BitLen")!);
        static string Number(XElement part, string attribute) => part.Element("Type")!.Attribute(attribute)!.Value.Replace('#', '0');
        var root = XDocument.Load(Capture.Sample(name));
        var (devices, modules) = (root.Descendants("Device").ToList(), root.Descendants("Module").ToList());
        string idents =
            modules.Count == 0
                ? string.Empty
                : $"modules = [{string.Join(", ", modules.Select(module => Number(module, "ModuleIdent")))}]\n";
        string settings = string.Concat(
            devices.Select(device =>
                $"[[slave]]\nesi = '{name}'\nproduct = {Number(device, "ProductCode")}\nrevision = {Number(device, "RevisionNo")}\n{idents}"
            )
        );
        byte[] image = Compile(settings, Sample(name)).Checked();
        Assert.Equal(
            devices.Select(device =>
                (
                    vendor,
                    (
                        modules.Append(device).Sum(part => Bits(part, "RxPdo")) / 8,
                        modules.Append(device).Sum(part => Bits(part, "TxPdo")) / 8
                    )
                )
            ),
            new CompiledBus(image).Slaves.Select(slave => (slave.Identity[1], slave.Bytes))
        );
        var files = new UploadedProject(new ImageFile(image).Sources).Files;
        Assert.Equal(image, Compilation.OfFiles([.. files.Select(file => new SourceFile(file.Key, file.Key, file.Value))]).Checked());
        Assert.InRange(image.Length, 0, 10_000);

        var json = Nanoplc.Run("device", Capture.Sample(name), "--json").Json;
        Assert.Equal(
            (vendor, count, modules.Count),
            ((int)json["vendorId"]!, json["devices"]!.AsArray().Count, json["modules"]!.AsArray().Count)
        );
    }

    [SampleFact]
    public void A_real_coupler_is_told_its_modules()
    {
        var slave = One(
            $"esi = '{Weidmueller}'\nmodules = ['UR20-4DI-4DO-PN-FSOE-V2', 'UR20-4DI-4DO-PN-FSOE-V2']\ninputs.'0x6011:1' = 'b'",
            Sample(Weidmueller)
        );
        Assert.Equal("F030:0* 0200407E1F00407E1F00", slave.Step("F030"));
        Assert.Equal(["F030:0", "F810:1", "8000:3", "8000:A", "8010:3", "8010:A"], slave.Downloads.Select(step => step[..6]));

        // The coupler's 16 bits, the first module's 48, and the second one's command.
        Assert.Equal("72+1", slave.Values[1]);
        var file = EsiFile.Load(Capture.Sample(Weidmueller));
        Assert.All(file.Devices, device => Assert.Equal("UNSIGNED32", device.Describe(file.Modules).Objects.Find(0xF030, 64)!.Type.Name));
    }

    [SampleTheory]
    [InlineData("ek1100.hex", "EK1100", 0, 0)]
    [InlineData("el2828.hex", "EL2828", 1, 0)]
    [InlineData("el2889.hex", "EL2889", 2, 0)]
    [InlineData("akd.hex", "AKD", 6, 6)]
    public void Every_image_is_described_scanned_and_compiled(string name, string type, int outputs, int inputs)
    {
        Assert.Equal(type, (string?)Nanoplc.Run("device", Capture.Sample(name), "--json").Json["orderCode"]);
        var project = BusScan.Describe([new(0, Sample(name).Bytes)]);
        Assert.Equal((outputs, inputs), Of(project.Toml, [.. project.Images.Select(image => (image.Key, image.Value))]).Slaves[0].Bytes);
    }

    [SampleFact]
    public void A_real_drive_gets_pdos_of_up_to_eight_bytes_and_an_even_total()
    {
        var slave = One("sii = 'akd.hex'\nname = 'S'\n[[axis]]\nname = 'Feed'\nslave = 'S'", Sample("akd.hex"));
        var words = slave.Steps.Where(step => step is { Kind: StepKind.Download, Bytes.Length: 4, Number: < 0x1C_0000 }).ToList();
        Assert.All(words.GroupBy(step => step.Number >> 8), pdo => Assert.InRange(pdo.Sum(step => step.Bytes[0]), 8, 64));
        Assert.Equal((0, 0), (slave.Bytes.Out % 2, slave.Bytes.In % 2));
        Assert.Superset(
            new HashSet<int> { 0x6040, 0x6060, 0x607A, 0x6041, 0x6061, 0x6064, 0x606C },
            words.Select(step => (int)BitConverter.ToUInt16(step.Bytes, 2)).ToHashSet()
        );
        Assert.Equal("sync 0300 10000000 0 0", slave.Step("sync"));
    }

    // EtherCrab gives each of the EL2889's sync managers an FMMU, so what is compared is where each bit goes.
    [SampleTheory]
    [InlineData(Capture.Soem, 0x1001, true)]
    [InlineData(Capture.Clocks, 0x1000, true)]
    [InlineData(Capture.Configure, 0x1000, false)]
    public void Sync_managers_and_fmmus_are_those_that_other_masters_wrote(string name, int firstStation, bool leavesPreOp)
    {
        var capture = new Capture(name);
        foreach (var (position, image) in EepromsOf(capture).Index())
        {
            var steps = One("sii = 'a.bin'", ("a.bin", image)).Steps;
            var ours = steps
                .TakeWhile(step => leavesPreOp || step.Kind != StepKind.EnterState)
                .Where(step => step.Kind == StepKind.WriteRegister)
                .Select(step => (Register: step.Number, Data: step.Bytes))
                .ToList();
            var theirs = capture
                .Answers.Where(seen => seen.Command == Slaves.Command.Fpwr && seen.Slave == firstStation + position)
                .Select(seen => (seen.Register, seen.Data))
                .ToList();
            Assert.Equal(Managers(theirs), Managers(ours));
            Assert.Equal(MappedBits(theirs), MappedBits(ours));
        }
    }

    [SampleFact]
    public void An_assignment_is_written_as_another_master_wrote_it()
    {
        var capture = new Capture(Capture.Configure);
        var theirs = capture
            .Answers.Where(seen =>
                seen is { Command: Slaves.Command.Fpwr, Slave: 0x1001, Register: 0x1000, Counter: 1 } && seen.Data[8] >> 5 == 1
            )
            .Select(seen =>
                $"{BitConverter.ToUInt16(seen.Data, 9):X4}:{seen.Data[11]} {Convert.ToHexString(seen.Data, 12, 4 - ((seen.Data[8] >> 2) & 3))}"
            );
        string pdos = string.Join(
            ", ",
            Enumerable.Range(0, 4).Select(n => $"{{ index = {0x1A00 + (2 * n)}, fixed = true, entries = [32] }}")
        );
        Assert.Equal(theirs, One($"sii = 'a.bin'\nrxpdos = []\ntxpdos = [{pdos}]", ("a.bin", EepromsOf(capture)[1])).Downloads);
    }

    private static (string Name, byte[] Bytes) Sample(string name) => (name, File.ReadAllBytes(Capture.Sample(name)));

    private static List<byte[]> EepromsOf(Capture capture) => [.. capture.Rebuild().Select(slave => slave.Eeprom.ToArray())];

    private static List<string> Managers(List<(int Register, byte[] Data)> writes) =>
        [.. writes.Where(write => write.Register >> 8 == 8).Select(write => $"{write.Register:X} {Convert.ToHexString(write.Data)}")];

    private static List<(int Logical, int Physical, int Way)> MappedBits(List<(int Register, byte[] Data)> writes)
    {
        var fmmus = writes.Where(write => write.Register >> 8 == 6).Select(write => write.Data).ToList();
        return
        [
            .. from fmmu in fmmus
            let first = (8 * (BitConverter.ToInt32(fmmu) - BitConverter.ToInt32(fmmus[0]))) + fmmu[6]
            from bit in Enumerable.Range(0, (8 * (BitConverter.ToUInt16(fmmu, 4) - 1)) + fmmu[7] - fmmu[6] + 1)
            select (first + bit, (8 * BitConverter.ToUInt16(fmmu, 8)) + fmmu[10] + bit, (int)fmmu[11]),
        ];
    }
}
