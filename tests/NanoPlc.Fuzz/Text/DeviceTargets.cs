using NanoPlc.Compiler;
using NanoPlc.Images;
using NanoPlc.Slaves;
using NanoPlc.Tests.EtherCatSettings;

namespace NanoPlc.Fuzz;

/// <summary>Reads all of a device's file, as a listing does, and then builds a project that uses the device.</summary>
internal abstract class DeviceTarget(string name) : ProjectTarget(name, "Devices")
{
    protected const string Axis = "[[axis]]\nname = 'A'\ncounts-per-turn = 1000\nmax-velocity = 200\nmax-acceleration = 1000\n";

    public override void Run(byte[] input)
    {
        var files = Bundle.Files(input);
        files.ForEach(file => MayRefuse(() => List(file)));
        if (Compile([.. files, new SourceFile("main.il", "main.il", "LD X0\nOUT M0"u8.ToArray())]).Image is { } image)
        {
            TrialRun.OnSimulator(image);
        }
    }

    protected abstract void List(SourceFile file);
}

internal sealed class EdsTarget() : DeviceTarget("eds")
{
    private static readonly string[] Uses = [$"{Axis}node = 2", "writes = [['0x1006', 5]]\n[node.inputs]\n'0x6041' = 'D0'", string.Empty];

    public override IEnumerable<byte[]> Seeds() =>
        from text in SeedSources
            .Paths("tests/NanoPlc.Tests", "*.eds")
            .Select(File.ReadAllText)
            .Concat(SeedSources.Tested("Can", @"\[[0-9A-F]{4}\w*\]\s*\n").Select(text => $"[DeviceInfo]\nVendorNumber=1\n{text}"))
        from use in Uses
        let file = use.Length > 0 ? "device.eds" : "device.dcf"
        select Bundle.Of((file, text), ("plc.toml", $"canopen.role = 'master'\n[[node]]\nid = 2\neds = '{file}'\n{use}"));

    protected override void List(SourceFile file)
    {
        if (DeviceFile.HasExtension(file.Name))
        {
            var device = new DeviceFile(file);
            Print(device.Warnings);
            Print(device.Objects.SelectMany(found => found.Entries));
            Print([.. device.Pdos(isToDevice: true), .. device.Pdos(isToDevice: false)]);
            Print(device.Configured);
        }
    }
}

/// <summary>ESI files and images of EEPROMs.</summary>
internal sealed class EsiTarget() : DeviceTarget("esi")
{
    private const string Drive = $"{Axis}slave = 'S'\nspeed-limit = '607F'";

    private static readonly string[] Uses =
    [
        "type = 'Meter'\nsync = 'Fast'\ninputs = 'D0-D3'",
        "type = 'Servo'\nwrites = [['Tuning.Gain', 5]]",
        $"type = 'Servo'\n{Drive}",
        $"type = 'Stiff'\n{Drive}",
        "type = 'Rack'\nmodules = ['DI2', 'AI1']",
        "type = 'Spread'",
    ];

    public override IEnumerable<byte[]> Seeds()
    {
        (EepromBuilder Slave, string Use)[] images =
        [
            (EepromBuilder.Drive(), Drive),
            (EepromBuilder.DigitalOutputs(), "outputs = 'Y0-Y7'"),
            (EepromBuilder.Analog(2, 2), "inputs = 'D0-D1'"),
            (EepromBuilder.Coupler(), string.Empty),
        ];
        return images
            .Select(image => Bundle.Join([("s.bin", image.Slave.Build()), Settings($"sii = 's.bin'\n{image.Use}")]))
            .Append(Bundle.Join([("s.hex", IntelHexOf(EepromBuilder.DigitalInputs().Build())), Settings("sii = 's.hex'")]))
            .Concat(
                Uses.Select(use =>
                    Bundle.Join([
                        Text("s.xml", ShopFile.Text),
                        Text("parts/modules.xml", ShopFile.Modules),
                        Settings($"esi = 's.xml'\n{use}"),
                    ])
                )
            );
    }

    protected override void List(SourceFile file)
    {
        if (EsiFile.Recognises(file))
        {
            var esi = new EsiFile(file, name => throw new FormatException($"there is no {name}"));
            Print(esi.Modules);
            foreach (var device in esi.Devices)
            {
                MayRefuse(() => Print(device.Describe([]).Objects.All));
            }
        }
        else if (SiiImage.Recognises(file))
        {
            Print(SiiImage.Of(file).Description.Pdos);
        }
    }

    private static (string, byte[]) Text(string name, string text) => (name, System.Text.Encoding.UTF8.GetBytes(text));

    private static (string, byte[]) Settings(string slave) => Text("plc.toml", $"[[slave]]\nname = 'S'\n{slave}");

    private static byte[] IntelHexOf(byte[] image)
    {
        const int RecordBytes = 32;
        var records = image
            .Chunk(RecordBytes)
            .Select(
                (data, index) => (byte[])[(byte)data.Length, (byte)((index * RecordBytes) >> 8), (byte)(index * RecordBytes), 0, .. data]
            )
            .Select(record => $":{Convert.ToHexString(record)}{(byte)-record.Sum(each => each):X2}\n");
        return System.Text.Encoding.ASCII.GetBytes(string.Concat(records) + ":00000001FF\n");
    }
}
