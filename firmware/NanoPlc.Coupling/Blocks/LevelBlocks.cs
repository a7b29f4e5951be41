using NanoPlc.Motion;

namespace NanoPlc.Coupling;

/// <summary>MC_Gantry and MC_CamJump, which work while they are enabled.</summary>
internal sealed class LevelBlocks(Pins pins, Followers followers)
{
    private const int Valid = 0;
    private const int Busy = 1;
    private const int Error = 2;
    private const int More = 4;

    public void Run(CouplingOperation operation)
    {
        bool isOn = pins.Cells[pins.At + Pins.Execute] != 0;
        Follower? follower = followers.At(pins);
        AxisError error = operation == CouplingOperation.Gantry ? Gantry(isOn, follower) : Jump(isOn, follower);
        pins.ShowError(Error, error);
        pins.Cells[pins.At + Pins.State] = isOn || pins.Cells[pins.At + Pins.Ticket] != 0 ? 1 : 0;
    }

    // The block's ticket is the number of the slave that it has paired.
    private AxisError Gantry(bool isOn, Follower? follower)
    {
        int cell = pins.At + Pins.Ticket;
        int paired = pins.Cells[cell];
        Gantry? gantry = paired > 0 && paired <= followers.All.Length ? followers.All[paired - 1].Gantry : null;
        Axis? master = followers.AxisAt(pins, pins.Whole());
        double mostSkew = pins.Real();
        AxisError error = AxisError.None;
        if (gantry != null && (!gantry.IsPaired || (!isOn && gantry.Part())))
        {
            gantry = null;
        }

        if (gantry == null && isOn)
        {
            error = follower == null || master == null ? AxisError.NoSuchAxis : follower.Gantry.Pair(master, mostSkew);
            gantry = error == AxisError.None ? follower!.Gantry : null;
        }

        pins.Cells[cell] = gantry == null ? 0 : gantry.Slave.Index + 1;
        pins.Show(Valid, gantry != null && gantry.IsBound);
        pins.Show(Busy, gantry != null);
        return error;
    }

    private AxisError Jump(bool isOn, Follower? follower)
    {
        int count = 0;
        AxisError error =
            !isOn ? AxisError.None
            : follower == null ? AxisError.NoSuchAxis
            : follower.Jumps.Arm(pins.Real(), pins.Real(), pins.Whole(), out count);
        pins.Show(Valid, isOn && error == AxisError.None);
        pins.Show(Busy, isOn && error == AxisError.None);
        pins.Cells[pins.Outputs + More] = count;
        return error;
    }
}
