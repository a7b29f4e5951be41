using NanoPlc.Motion;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>Reads how a drive on a bus takes velocities and torques, and maps the objects that only some axes need.</summary>
internal sealed class ServoModes(AxisPlan axis, int cycleUs)
{
    public const int Csv = 9;
    public const int Cst = 10;

    public static readonly string[] Keys = ["csv", "cst", "lag", "rated-torque", "in-torque", "speed-limit"];

    private const double UsualGain = 20;

    // The gain times the lag. A loop with a dead time creeps in below 1/e, and swings for ever at pi/2.
    private const double CalmLoop = 0.25;
    private const double WildLoop = 1;

    private static readonly int[] SpeedLimits = [0x6080, 0x607F, 0];

    private readonly SettingTable _table = axis.Table;
    private ServoMap? _map;
    private bool _cruises;
    private bool? _pushes;
    private int? _speedLimit;

    public void Read(bool closesLoop)
    {
        _cruises = _table.Read("csv", false, SettingValues.Flag);
        _pushes = _table.Read<bool?>("cst", null, value => SettingValues.Flag(value));
        _speedLimit = _table.Read<int?>("speed-limit", null, value => SpeedLimits[Choice(value, ["6080", "607F", "none"])]);
        axis[AxisValue.RatedTorque] = _table.Read("rated-torque", 100, ServoReader.Factor);
        axis[AxisValue.InTorque] = _table.Read("in-torque", 0, Positive);
        int step = Math.Max(cycleUs, 1);
        int longestUs = (int)Math.Min((long)MotionFormat.MostLagCycles * step, int.MaxValue);
        axis[AxisValue.LagCycles] = _table.Read("lag", axis.BusLagCycles, value =>
            Math.Max(2, Math.Round((double)Microseconds(value, 0, longestUs) / step))
        );
        _table.Refuse(closesLoop ? [] : ["loop.gain", "loop.velocity"], "this needs mode = \"velocity\"");
        if (closesLoop)
        {
            ReadLoop(axis[AxisValue.LagCycles] * step / 1e6);
        }
    }

    /// <param name="map">Its drive.</param>
    /// <param name="whyNot">Null if that can change among the cyclic modes.</param>
    public void Choose(ServoMap map, string? whyNot)
    {
        _map = map;
        foreach (var (key, mode, _) in new[] { ("csv", Csv, _cruises), ("cst", Cst, _pushes == true) }.Where(choice => choice.Item3))
        {
            if ((whyNot ?? (map.HasMode(mode) ? null : $"by its device file this drive has no {key} mode")) is { } objection)
            {
                _table.Error(key, objection);
            }
        }

        _pushes = whyNot == null && map.HasMode(Cst) ? _pushes : false;
        if (_cruises && axis[AxisValue.LoopGain] == 0)
        {
            axis.Add(ServoOptions.CruisesInCsv);
            map.Want("csv", ServoCell.TargetVelocity);
        }
    }

    /// <summary>Once the program is known.</summary>
    public void Finish(bool callsTorque)
    {
        if (_map is not { } map)
        {
            return;
        }

        if (_pushes ?? (callsTorque && map.CanMap(ServoCell.TargetTorque) && map.CanMap(ServoCell.ActualTorque)))
        {
            axis.Add(ServoOptions.HasCst);
            map.Want("cst", ServoCell.TargetTorque);
            ChooseSpeedLimit(map);
        }

        map.MapWanted();
        var extras = map.MapOptional(ServoCell.ActualVelocity, ServoCell.ErrorCode, ServoCell.ActualTorque);
        axis[AxisValue.ReportsVelocity] = extras.Contains(ServoCell.ActualVelocity) ? 1 : 0;
        if (((int)axis[AxisValue.ServoOptions] & (int)ServoOptions.HasCst) != 0 && !extras.Contains(ServoCell.ActualTorque))
        {
            map.Want("cst", ServoCell.ActualTorque);
            map.MapWanted();
        }

        _map = null;
    }

    private void ReadLoop(double lagSeconds)
    {
        axis.Add(ServoOptions.ClosesLoop);
        axis[AxisValue.WatchesFollowingError] = 1;
        axis[AxisValue.MaxFollowingError] = _table["following-error"]?.Real ?? 0;
        axis[AxisValue.LoopGain] = _table.Read("loop.gain", Math.Min(UsualGain, CalmLoop / lagSeconds), value =>
            Positive(value) is var gain && gain * lagSeconds <= WildLoop
                ? gain
                : throw new FormatException(
                    $"with a lag of {lagSeconds * 1000:G4} ms the loop would swing; the most is {WildLoop / lagSeconds:G4}"
                )
        );
        axis[AxisValue.LoopVelocity] = _table.Read("loop.velocity", 0.1 * axis[AxisValue.MaxVelocity], Positive);
        if (_table.IsSound && (_table["following-error"] == null || axis[AxisValue.LoopVelocity] == 0))
        {
            _table.Error("mode", "a loop runs away if its encoder fails, so it needs a following-error and a max-velocity");
        }
    }

    // It holds in every mode, so the axis must know a speed that is out of the way. 0x6080 is in turns a minute.
    private void ChooseSpeedLimit(ServoMap map)
    {
        double countsPerTurn = _table["counts-per-turn"]?.Real ?? 0;
        bool IsPossible(int index) => axis[AxisValue.MaxVelocity] > 0 && (index != SpeedLimits[0] || countsPerTurn > 0);
        int chosen = _speedLimit
            ?? Array.Find(SpeedLimits, index => IsPossible(index) && map.Node.Has(new(index)) && map.Node.CanMap(new(index)));
        if (chosen == 0)
        {
            return;
        }

        if (!IsPossible(chosen))
        {
            _table.Error("speed-limit", "this needs max-velocity, and for 6080 also counts-per-turn");
            return;
        }

        map.SpeedLimit = new(chosen);
        map.Want("speed-limit", ServoCell.SpeedLimit);
        axis[AxisValue.SpeedLimitFactor] = chosen == SpeedLimits[0] ? 60 / countsPerTurn : axis[AxisValue.VelocityFactor];
    }
}
