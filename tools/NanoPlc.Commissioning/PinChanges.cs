using NanoPlc.Device;
using NanoPlc.Vm;

namespace NanoPlc.Commissioning;

/// <summary>What a download does to the pins that are not the program's business, and so are easily forgotten.</summary>
internal sealed class PinChanges(PlcClient client, byte[] image)
{
    private readonly List<int[]> _before = RowsOf(() => client.Program().Image);
    private readonly List<int[]> _after = RowsOf(() => new ImageFile(image));

    public bool DropsSwitch => Drops(PinRole.RunSwitch);

    public IEnumerable<string> Warnings()
    {
        if (DropsSwitch)
        {
            yield return "the new program has no [run-switch], so the switch no longer stops this PLC";
        }

        if (Drops(PinRole.Heartbeat))
        {
            yield return "the new program has no [heartbeat], so an external watchdog will trip";
        }

        static IEnumerable<int> Link(List<int[]> rows) =>
            rows.Where(row => (PinRole)row[0] is >= PinRole.LinkTransmit and <= PinRole.LinkDriverEnable).SelectMany(row => row);
        if (_before.Count > 0 && _after.Count > 0 && !Link(_before).SequenceEqual(Link(_after)))
        {
            yield return "[serial.COM0] has changed, so the serial link has other pins or another speed from the next power-up";
        }
    }

    private static List<int[]> RowsOf(Func<ImageFile> open)
    {
        try
        {
            return [.. open().PinRows];
        }
        catch (Exception failure) when (failure is RefusedException or PlcException { Reason: not Refusal.None })
        {
            // No program, or one without pins.
            return [];
        }
    }

    private bool Drops(PinRole role) => _before.Exists(row => row[0] == (int)role) && !_after.Exists(row => row[0] == (int)role);
}
