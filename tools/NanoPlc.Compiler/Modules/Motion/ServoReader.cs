using NanoPlc.Motion;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>Reads the keys of an axis on a CiA 402 drive, and sets that drive's objects up on its fieldbus.</summary>
internal sealed class ServoReader(AxisPlan axis, Settings settings, IServoBus bus)
{
    public static readonly string[] Keys = ["channel", "velocity-factor", "acceleration-factor", "probe-mode", .. ServoModes.Keys];

    // Modes of operation.
    private const int ProfilePosition = 1;
    private const int Homing = 6;
    private const int Csp = 8;

    private static readonly int[] Modes = [Csp, ProfilePosition, ServoModes.Csv];

    private readonly SettingTable _table = axis.Table;

    private double Scale => Math.Abs(axis.CountsPerUnit);

    public static double Factor(TomlValue value) =>
        Positive(value) is var factor and >= 1e-9 and <= 1e9 ? factor : throw new FormatException("this must be from 1e-9 to 1e9");

    public void Read()
    {
        axis[AxisValue.VelocityFactor] = _table.Read("velocity-factor", 1, Factor);
        axis[AxisValue.AccelerationFactor] = _table.Read("acceleration-factor", 1, Factor);
        int? given = _table.Read<int?>("mode", null, value => Modes[Choice(value, ["cyclic", "profile", "velocity"])]);
        int? method = _table.Read<int?>("home.method", null, value => Whole(value, -128, 127, "a method of the drive's, from -128 to 127"));
        double followingError = _table.Read("following-error", 0, Positive);
        double search = _table.Read("home.velocity", 0, Positive);
        double creep = _table.Read("home.creep", search / 10, Positive);
        double acceleration = _table.Read("home.acceleration", axis[AxisValue.MaxAcceleration], Positive);
        axis[AxisValue.HomesInDrive] = method == null ? 0 : 1;
        axis[AxisValue.HomeSearchVelocity] = search;
        axis.BusLagCycles = bus.LagCycles;
        var modes = axis.Modes = new ServoModes(axis, settings.CycleUs);
        var signals = new ServoSignals(axis);
        modes.Read(closesLoop: given == ServoModes.Csv);
        signals.Read();
        if (FindDrive() is not { } map)
        {
            return;
        }

        int mode = given ?? (map.HasMode(Csp) && settings.CycleUs != 0 ? Csp : ProfilePosition);
        bool isFixed = mode != ProfilePosition && !(map.CanMap(ServoCell.Mode) && map.CanMap(ServoCell.ModeDisplay));
        string? whyFixed = isFixed ? "this needs objects 0x6060 and 0x6061 in PDOs, and the drive cannot do that" : null;
        axis[AxisValue.PlansInDrive] = mode == ProfilePosition ? 1 : 0;
        map.Try("mode", () => CheckMode(map, mode));
        Map(map, mode, isFixed);
        signals.Map(map);
        modes.Choose(map, mode == ProfilePosition ? "this needs mode = \"cyclic\"" : whyFixed);
        map.Try("mode", () => SetPeriod(map.Node, mode));
        Set(map, "following-error", new(0x6065), mode == ServoModes.Csv ? 0 : followingError * Scale);
        Set(map, "in-position", new(0x6067), mode == ServoModes.Csv ? 0 : axis[AxisValue.InPosition] * Scale);
        Set(
            map,
            "stop-deceleration",
            new(0x6085),
            Math.Max(axis[AxisValue.StopDeceleration], axis[AxisValue.MaxDeceleration]) * Scale * axis[AxisValue.AccelerationFactor]
        );
        if (method is { } number)
        {
            string? objection = map.HasMode(Homing) ? whyFixed : "by its device file this drive cannot home";
            map.Try("home.method", () =>
                map.Node.Configure(objection == null ? new(0x6098) : throw new FormatException(objection), 1, number)
            );
            Set(map, "home.velocity", new(0x6099, 1), search * Scale * axis[AxisValue.VelocityFactor]);
            Set(map, "home.creep", new(0x6099, 2), creep * Scale * axis[AxisValue.VelocityFactor]);
            Set(map, "home.acceleration", new(0x609A), acceleration * Scale * axis[AxisValue.AccelerationFactor]);
        }
    }

    private ServoMap? FindDrive()
    {
        int channel = _table.Read("channel", 1, value => Whole(value, 1, 8, "one of the device's axes, from 1 to 8"));
        if (_table[bus.NodeKey] == null)
        {
            _table.Error("drive", $"say which [[{bus.NodeKey}]] is its drive, as in {bus.NodeKey} = \"servo\"");
        }

        return _table.Read(bus.NodeKey, null, value => bus.NodeOf(value, channel, _table.Span)) is { } node && _table.IsSound
            ? new ServoMap(axis, node, bus.NodeKey)
            : null;
    }

    private void CheckMode(ServoMap map, int mode)
    {
        string name =
            mode == ProfilePosition ? "profile position"
            : mode == Csp ? "cyclic synchronous position"
            : "cyclic synchronous velocity";
        string hint = mode != ServoModes.Csv && map.HasMode(ServoModes.Csv) ? "; it could take mode = \"velocity\"" : string.Empty;
        string? objection =
            !map.HasMode(mode) ? $"by its device file this drive has no {name} mode{hint}"
            : mode != ProfilePosition && settings.CycleUs == 0 ? "cyclic set-points need a fixed period under [plc]"
            : mode == ProfilePosition && (axis.Pitch.Count > 0 || axis[AxisValue.Backlash] > 0)
                ? "backlash and pitch need mode = \"cyclic\""
            : null;
        if (objection != null)
        {
            throw new FormatException(objection);
        }
    }

    private void Map(ServoMap map, int mode, bool isFixed)
    {
        // A frame that is sent only on a change could be lost for good, and leave the drive with the speed of the move before.
        if (mode == ProfilePosition)
        {
            map.Map(ServoCell.ProfileVelocity, ServoCell.TargetVelocity);
            map.Map(ServoCell.ProfileAcceleration, ServoCell.ProfileDeceleration);
        }

        var target = mode == ServoModes.Csv ? ServoCell.TargetVelocity : ServoCell.TargetPosition;
        map.Map(isFixed ? [ServoCell.Controlword, target] : [ServoCell.Controlword, ServoCell.Mode, target]);
        map.Map(
            isFixed
                ? [ServoCell.Statusword, ServoCell.ActualPosition]
                : [ServoCell.Statusword, ServoCell.ModeDisplay, ServoCell.ActualPosition]
        );
        map.Node.ShowOnline(map.NameOf(ServoCell.Online));
        map.Node.ShowBusFailure(map.NameOf(ServoCell.BusFailed));
        axis.Add(isFixed ? ServoOptions.HasFixedMode : ServoOptions.None);
        if (isFixed && map.Node.Has(new(0x6060)))
        {
            map.Try("mode", () => map.Node.Configure(new(0x6060), 1, mode));
        }
    }

    // The interpolation time is a byte and a power of ten.
    private void SetPeriod(IServoNode node, int mode)
    {
        if (mode == ProfilePosition || !node.Has(new(0x60C2, 1)))
        {
            return;
        }

        var (units, exponent) = (settings.CycleUs, -6);
        for (; units % 10 == 0 && (exponent < -3 || units > byte.MaxValue); exponent++)
        {
            units /= 10;
        }

        node.Configure(
            new(0x60C2, 1),
            1,
            units <= byte.MaxValue ? units : throw new FormatException("a drive cannot be told this period; round it to two digits")
        );
        node.Configure(new(0x60C2, 2), 1, exponent);
    }

    // What only follows from another key is left out if the drive lacks the object.
    private void Set(ServoMap map, string key, ServoObject entry, double value)
    {
        if (value > 0 && (_table[key] != null || map.Node.Has(entry)))
        {
            map.Try(key, () =>
                map.Node.Configure(
                    entry,
                    4,
                    value <= uint.MaxValue
                        ? Math.Max((long)Math.Round(value), 1)
                        : throw new FormatException("this is too many counts for the drive")
                )
            );
        }
    }
}
