using NanoPlc.Motion;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>Reads the keys of an axis on a CiA 402 drive, and sets that drive's objects up on its fieldbus.</summary>
internal sealed class ServoReader(AxisPlan axis, Settings settings, IServoBus bus)
{
    public static readonly string[] Keys = ["channel", "velocity-factor", "acceleration-factor"];

    // Bits of the object "supported drive modes".
    private const int ProfilePosition = 1 << 0;
    private const int Homing = 1 << 5;
    private const int CyclicPosition = 1 << 7;

    private static readonly ServoObject SupportedModes = new(0x6502);

    private static readonly Dictionary<ServoCell, (ServoObject Entry, int Bytes)> Objects = new()
    {
        [ServoCell.Controlword] = (new(0x6040), 2),
        [ServoCell.Mode] = (new(0x6060), 1),
        [ServoCell.TargetPosition] = (new(0x607A), 4),
        [ServoCell.TargetVelocity] = (new(0x60FF), 4),
        [ServoCell.ProfileVelocity] = (new(0x6081), 4),
        [ServoCell.ProfileAcceleration] = (new(0x6083), 4),
        [ServoCell.ProfileDeceleration] = (new(0x6084), 4),
        [ServoCell.Statusword] = (new(0x6041), 2),
        [ServoCell.ModeDisplay] = (new(0x6061), 1),
        [ServoCell.ActualPosition] = (new(0x6064), 4),
        [ServoCell.ActualVelocity] = (new(0x606C), 4),
        [ServoCell.ErrorCode] = (new(0x603F), 2),
    };

    private readonly SettingTable _table = axis.Table;

    private double Scale => Math.Abs(axis.CountsPerUnit);

    public void Read()
    {
        axis[AxisValue.VelocityFactor] = _table.Read("velocity-factor", 1, Factor);
        axis[AxisValue.AccelerationFactor] = _table.Read("acceleration-factor", 1, Factor);
        int? mode = _table.Read<int?>("mode", null, value => Choice(value, ["cyclic", "profile"]));
        int? method = _table.Read<int?>("home.method", null, value => Whole(value, -128, 127, "a method of the drive's, from -128 to 127"));
        double followingError = _table.Read("following-error", 0, Positive);
        double search = _table.Read("home.velocity", 0, Positive);
        double creep = _table.Read("home.creep", search / 10, Positive);
        double acceleration = _table.Read("home.acceleration", axis[AxisValue.MaxAcceleration], Positive);
        axis[AxisValue.HomesInDrive] = method == null ? 0 : 1;
        axis[AxisValue.HomeSearchVelocity] = search;
        int channel = _table.Read("channel", 1, value => Whole(value, 1, 8, "one of the device's axes, from 1 to 8"));
        if (_table[bus.NodeKey] == null)
        {
            _table.Error("drive", $"say which [[{bus.NodeKey}]] is its drive, as in {bus.NodeKey} = \"servo\"");
        }

        if (_table.Read(bus.NodeKey, null, value => bus.NodeOf(value, channel, _table.Span)) is not { } node || !_table.IsSound)
        {
            return;
        }

        long modes = node.DefaultOf(SupportedModes) is { } given and not 0 ? given : -1;
        bool plans = mode == null ? (modes & CyclicPosition) == 0 || settings.CycleUs == 0 : mode == 1;
        axis[AxisValue.PlansInDrive] = plans ? 1 : 0;
        Try("mode", () => CheckMode(plans, modes));
        Try(bus.NodeKey, () => Map(node, plans));
        Try("mode", () => SetPeriod(node, plans));
        Set(node, "following-error", new(0x6065), followingError * Scale);
        Set(node, "in-position", new(0x6067), axis[AxisValue.InPosition] * Scale);
        Set(
            node,
            "stop-deceleration",
            new(0x6085),
            Math.Max(axis[AxisValue.StopDeceleration], axis[AxisValue.MaxDeceleration]) * Scale * axis[AxisValue.AccelerationFactor]
        );
        if (method is { } number)
        {
            Try("home.method", () =>
                node.Configure(
                    (modes & Homing) != 0 ? new(0x6098) : throw new FormatException("by its device file this drive cannot home"),
                    1,
                    number
                )
            );
            Set(node, "home.velocity", new(0x6099, 1), search * Scale * axis[AxisValue.VelocityFactor]);
            Set(node, "home.creep", new(0x6099, 2), creep * Scale * axis[AxisValue.VelocityFactor]);
            Set(node, "home.acceleration", new(0x609A), acceleration * Scale * axis[AxisValue.AccelerationFactor]);
        }
    }

    private static double Factor(TomlValue value) =>
        Positive(value) is var factor and >= 1e-9 and <= 1e9 ? factor : throw new FormatException("this must be from 1e-9 to 1e9");

    private void Try(string key, Action action)
    {
        try
        {
            if (_table.IsSound)
            {
                action();
            }
        }
        catch (FormatException failure)
        {
            _table.Error(_table[key] == null ? bus.NodeKey : key, failure.Message);
        }
    }

    private void CheckMode(bool plans, long modes)
    {
        string? objection =
            (modes & (plans ? ProfilePosition : CyclicPosition)) == 0
                ? $"by its device file this drive has no {(plans ? "profile" : "cyclic synchronous")} position mode"
            : !plans && settings.CycleUs == 0 ? "cyclic positions need a fixed period under [plc]"
            : plans && (axis.Pitch.Count > 0 || axis[AxisValue.Backlash] > 0) ? "backlash and pitch need mode = \"cyclic\""
            : null;
        if (objection != null)
        {
            throw new FormatException(objection);
        }
    }

    private void Map(IServoNode node, bool plans)
    {
        void Group(bool isToDrive, params ServoCell[] cells)
        {
            if (cells.Length > 0)
            {
                node.Map([.. cells.Select(cell => (Objects[cell].Entry, Objects[cell].Bytes, $"{axis.Servo}.{cell}"))], isToDrive);
            }
        }

        // A frame that is sent only on a change could be lost for good, and leave the drive with the speed of the move before.
        if (plans)
        {
            Group(isToDrive: true, ServoCell.ProfileVelocity, ServoCell.TargetVelocity);
            Group(isToDrive: true, ServoCell.ProfileAcceleration, ServoCell.ProfileDeceleration);
        }

        ServoCell[] extras = [ServoCell.ActualVelocity, ServoCell.ErrorCode];
        Group(isToDrive: true, ServoCell.Controlword, ServoCell.Mode, ServoCell.TargetPosition);
        Group(isToDrive: false, ServoCell.Statusword, ServoCell.ModeDisplay, ServoCell.ActualPosition);
        var mapped = node.MapOptional([.. extras.Select(cell => (Objects[cell].Entry, Objects[cell].Bytes, $"{axis.Servo}.{cell}"))], false);
        axis[AxisValue.ReportsVelocity] = mapped.Contains(Objects[ServoCell.ActualVelocity].Entry) ? 1 : 0;
        node.ShowBusFailure($"{axis.Servo}.{ServoCell.BusFailed}");
        node.ShowOnline($"{axis.Servo}.{ServoCell.Online}");
    }

    // The interpolation time is a byte and a power of ten.
    private void SetPeriod(IServoNode node, bool plans)
    {
        if (plans || !node.Has(new(0x60C2, 1)))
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
    private void Set(IServoNode node, string key, ServoObject entry, double value)
    {
        if (value > 0 && (_table[key] != null || node.Has(entry)))
        {
            Try(key, () =>
                node.Configure(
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
