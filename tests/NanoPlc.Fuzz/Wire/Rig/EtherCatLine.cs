using NanoPlc.Images;
using NanoPlc.Slaves;

namespace NanoPlc.Fuzz;

/// <summary>The simulated slaves of the two EtherCAT projects.</summary>
internal static class EtherCatLine
{
    private static readonly Dictionary<string, byte[]> Eeproms = new()
    {
        ["out.bin"] = (EepromBuilder.DigitalOutputs() with { Alias = 7 }).Build(),

        // Its mailbox is so small that most transfers take segments.
        ["analog.bin"] = (EepromBuilder.Analog(2, 2) with { MailboxBytes = 16, RefusesLrw = true }).Build(),
        ["drive.bin"] = EepromBuilder.Drive().Build(),
    };

    public static IEnumerable<SourceFile> Files => Eeproms.Select(file => new SourceFile(file.Key, file.Key, file.Value));

    public static void Plug(Segment segment, Project project)
    {
        if (project == Project.EtherCat)
        {
            segment.Add(new SimulatedSlave([.. Eeproms["analog.bin"]]));
            segment.Add(new SimulatedSlave([.. Eeproms["out.bin"]]) { Clock = ClockKind.ReceiveTimesOnly });
        }
        else if (project == Project.EtherCatDrives)
        {
            segment.Add(new DriveSlave([.. Eeproms["drive.bin"]]));
            segment.Add(new DriveSlave([.. Eeproms["drive.bin"]]));
        }
    }
}
