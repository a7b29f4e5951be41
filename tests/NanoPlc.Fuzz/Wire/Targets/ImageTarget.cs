using NanoPlc.Device;
using NanoPlc.Hal.Simulation;
using NanoPlc.Images;
using NanoPlc.Link;
using NanoPlc.Modbus;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Fuzz;

/// <summary>The firmware's loader, verifier and modules, and then scans. The first step names a project, and the others replace its sections.</summary>
internal sealed class ImageTarget : FirmwareTarget
{
    private static readonly Project[] Projects =
    [
        Project.Field,
        Project.Motion,
        Project.Pins,
        Project.ModbusSlave,
        Project.ModbusMaster,
        Project.CanOpenSlave,
        Project.CanOpenMaster,
        Project.EtherCat,
        Project.EtherCatDrives,
        Project.EtherNetIp,
        Project.Streams,
        Project.Mqtt,
    ];

    /// <summary>A step's first byte is the number of a section.</summary>
    private enum Change
    {
        Words,
        Bytes,

        /// <summary>Two bytes give a place, and the words there are replaced.</summary>
        Patch,
        Remove,
        Add,

        /// <summary>The first byte is a place in the header or the table, whose checksum is mended.</summary>
        Header,
    }

    public override string Name => "image";

    public override IEnumerable<byte[]> Seeds()
    {
        foreach (var (number, project) in Projects.Index())
        {
            foreach (var (at, section) in project.Sections.Index().Where(pair => pair.Item.Kind < SectionKind.Symbols))
            {
                byte[] words = [.. Words.Encode(Words.Of(section))];
                if (words.Length > 1500)
                {
                    yield return Step.Join(new Step(number, [0]), Step.Of(Change.Patch, [(byte)at, 200, 1, 0]));
                }
                else if (number < 3 || section.Kind is SectionKind.Module or SectionKind.InitialInts)
                {
                    yield return Step.Join(new Step(number, [(byte)(at % 4)]), Step.Of(Change.Words, [(byte)at, .. words]));
                }
            }
        }

        yield return Step.Join(new Step(0, [0]), Step.Of(Change.Header, "10 01 00 01 01"), Step.Of(Change.Add, "0C 01 41"));
    }

    protected override void Play(List<Step> steps)
    {
        if (steps is not [var first, .. var changes])
        {
            return;
        }

        var project = Projects[first.Kind % Projects.Length];
        byte[] image = Changed(project, changes);
        if (project == Project.Pins)
        {
            PlayOnPins(image);
        }
        else
        {
            Play(project, image, isOnline: first[0] % 4 == 3);
        }
    }

    private static void Play(Project project, byte[] image, bool isOnline)
    {
        var bench = new Bench();
        EtherCatLine.Plug(bench.Segment, project);
        var line = new LinkLine(bench);
        var plc = bench.Plc;
        if (isOnline)
        {
            bench.Run(project).Pass(20, 10_000);
        }

        var before = plc.Program;
        try
        {
            bench.Install(image, isOnline ? new ChangePlan(Bench.ProgramBytes, before!.Image.Id, 0) : null);
        }
        catch (RefusedException)
        {
            Expect.That(plc.Program == before && plc.State == (isOnline ? PlcState.Run : PlcState.Stop));
            return;
        }

        line.Ask((byte)Command.SetMqttId, 1, (byte)'a');
        bench.Can.Join().Open(500_000);
        plc.Start();
        bench.Pass(100, 5000);
        Peers.Greet(bench);
        foreach (byte space in (byte[])[Space.Ints, Space.Reals, Space.Inputs, Space.Outputs, Space.Elements + 2, Space.Elements + 4])
        {
            Expect.That(
                line.Ask([(byte)Command.Read, .. BitConverter.GetBytes(plc.Program!.Image.Id), space, 0, 0, 0, 0, 2, 0]).Length > 0
            );
        }

        Expect.That(plc.Faults.Cause is not (FaultCode.ModuleFailed or FaultCode.FirmwareFailed or FaultCode.DriverFailed));
        plc.Stop();
        bench.Pass(10, 5000);
    }

    private static void PlayOnPins(byte[] image)
    {
        var (clock, files) = (new VirtualClock(), new Files());
        var hardware = new AnyHardware(clock);
        var model = new BoardModel("esp32", pin => pin is >= 0 and < 40 ? (Ability)(-1) : Ability.None)
        {
            ProgramBytes = Bench.ProgramBytes,
            ImageBytes = Bench.ProgramBytes,
            MessageBytes = Frame.SmallestLimit,
            TransmitPin = 1,
            ReceivePin = 3,
        };

        // The second power-up reads the stored pins.
        for (int start = 0; start < 2; start++)
        {
            var controller = new Controller(model, hardware, files, clock: hardware, hardware, plc => [new SlaveModule(plc)]);
            controller.Plc.Board.WordsPerVirtualMillisecond = 1000;
            controller.PowerUp();
            try
            {
                var download = new Download(controller.Plc, image.Length);
                download.Append(0, image, 0, image.Length);
                while (!download.Verify())
                { }

                download.Commit();
                controller.Plc.Start();
            }
            catch (RefusedException)
            {
                return;
            }

            for (int turn = 0; turn < 5; turn++, clock.Advance(10_000))
            {
                controller.Turn();
            }
        }
    }

    private static byte[] Changed(Project project, List<Step> changes)
    {
        var sections = project.Sections.Where(section => section.Kind < SectionKind.Symbols).ToList();
        foreach (var step in changes.TakeWhile(_ => sections.Count > 0))
        {
            int at = step[0] % sections.Count;
            Section Filled(IEnumerable<int> words) => sections[at] with { Content = Section.OfWords(default, [.. words]).Content };
            switch (step.As<Change>())
            {
                case Change.Words:
                    sections[at] = Filled(Words.Decode(step.From(1)));
                    break;
                case Change.Bytes:
                    sections[at] = sections[at] with { Content = step.From(1) };
                    break;
                case Change.Patch when project.Sections.Contains(sections[at]):
                    var (words, patch) = (Words.Of(sections[at]).ToList(), Words.Decode(step.From(3)));
                    int place = (step[1] | (step[2] << 8)) % (words.Count + 1);
                    sections[at] = Filled([.. words.Take(place), .. patch, .. words.Skip(place + patch.Count)]);
                    break;
                case Change.Remove:
                    sections.RemoveAt(at);
                    break;
                case Change.Add:
                    sections.Add(Section.OfWords((SectionKind)step[0], Words.Decode(step.From(1))));
                    break;
                default:
                    break;
            }
        }

        byte[] image = ImageWriter.Write(sections);
        int tableBytes = sections.Count * ImageFormat.EntrySize;
        foreach (var step in changes.Where(step => step.As<Change>() == Change.Header && step[0] + step.Bytes.Length < image.Length))
        {
            step.From(1).CopyTo(image, step[0]);
            int checksum = Crc32.Append(Crc32.Append(0, image, 0, ImageFormat.ChecksumAt), image, ImageFormat.HeaderSize, tableBytes);
            LittleEndian.Write32(image, ImageFormat.ChecksumAt, checksum);
        }

        return image;
    }
}
