using NanoPlc.Client;
using NanoPlc.Link;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Fuzz;

/// <summary>What a PLC finds in its storage at power-up. A step's first byte names the record that the rest replaces.</summary>
internal sealed class RecordsTarget : FirmwareTarget
{
    private const int SnapshotHeaderBytes = 20;

    private static readonly string[] Names = ["current", "faults", "access", "network", "mqtt", "retain", "recipe0", "program"];
    private static readonly Lazy<Files> Sound = new(Store);

    private enum Change
    {
        BothCopies,
        FirstCopy,
        SecondCopy,

        /// <summary>Both, with no checksum added and no length mended.</summary>
        Bytes,
    }

    public override string Name => "records";

    public override IEnumerable<byte[]> Seeds() =>
        Names.Select(
            (name, at) => Step.Join(Step.Of(Change.BothCopies, [(byte)at, .. Sound.Value.All[$"{name}.b"].SkipLast(4).Take(400)]))
        );

    protected override void Play(List<Step> steps)
    {
        var files = new Files();
        foreach (var (name, content) in Sound.Value.All)
        {
            files.All[name] = [.. content];
        }

        foreach (var step in steps)
        {
            string name = Names[step[0] % Names.Length];
            byte[] content = step.As<Change>() == Change.Bytes ? step.From(1) : Mended(name, step.From(1));
            files.All[$"{name}.a"] = step.As<Change>() == Change.SecondCopy ? files.All.GetValueOrDefault($"{name}.a", []) : [.. content];
            files.All[$"{name}.b"] = step.As<Change>() == Change.FirstCopy ? files.All[$"{name}.b"] : [.. content];
        }

        var bench = new Bench(files: files);
        var (host, serial) = (new LinkLine(bench, isHost: true), new LinkLine(bench));
        bench.Pass(30, 10_000);
        foreach (
            var command in (Command[])
                [
                    Command.Status,
                    Command.ReadFaults,
                    Command.ReadAccess,
                    Command.ReadNetwork,
                    Command.ReadMqtt,
                    Command.ReadMqttLogin,
                    Command.ReadPrevious,
                ]
        )
        {
            Expect.That(host.Ask((byte)command, 0) is [_, _, _, _, 0, ..]);
        }

        serial.Ask((byte)Command.Challenge);
        Array.ForEach([FaultCode.PortFailed, FaultCode.SlaveFailed], bench.Plc.Faults.AddEvent);
        bench.Plc.Trip(FaultCode.SlaveLost);

        // A download mends whatever it was.
        bench.Run(Project.Field);
        bench.ExpectUnharmed();
    }

    private static byte[] Mended(string name, byte[] content)
    {
        if (name is "retain" or "recipe0" && content.Length >= SnapshotHeaderBytes)
        {
            content = content[..(content.Length & ~3)];
            LittleEndian.Write32(content, SnapshotHeaderBytes - 4, (content.Length - SnapshotHeaderBytes) / 4);
        }

        return [.. content, .. BitConverter.GetBytes(Crc32.Append(0, content, 0, content.Length))];
    }

    private static Files Store()
    {
        var bench = new Bench().Run(Project.Field).Run(Project.Field);
        var line = new LinkLine(bench, isHost: true);
        bench.Plc.Program!.Memory.Write(Space.Inputs, 0, 1);
        bench.Pass(100, 10_000);
        for (int code = 0; code < FaultHistory.Capacity; code++)
        {
            bench.Plc.Faults.AddEvent(FaultCode.DivisionByZero + code);
        }

        bench.Plc.Stop();
        var client = new PlcClient(line);
        client.SetNetwork(new Network.NetworkSettings { Name = [.. "press"u8], Mac = [2, 0, 0, 0, 0, 1] }, keepPassword: false);
        client.SetMqttId("a");
        client.SetMqttLogin(new Mqtt.BrokerLogin([.. "mqtt://127.0.0.1:1883"u8], [65], [66], []));
        line.Ask([
            (byte)Command.SetPassword,
            (byte)Role.Full,
            .. new byte[Login.SaltSize],
            0xA0,
            0x86,
            1,
            0,
            .. new byte[Login.VerifierSize],
        ]);
        return bench.Files;
    }
}
