using NanoPlc.Hal;
using NanoPlc.Motion;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>Reads the keys of one <c>[[axis]]</c>, and asks for its channels.</summary>
internal sealed class AxisReader(AxisPlan axis, Settings settings)
{
    private const int LongestMs = 1_000_000;
    private const int HomeSeconds = 120;
    private const int UsualLeadUs = 20_000;
    private const int HighestHertz = 10_000_000;

    // Those of the scan that is running and of one that is late need room too.
    private const int MostPeriodsOfLead = PulseTrains.Segments - 8;

    private static readonly string[] TrainKeys = ["pulse", "direction", "mode", "direction-setup", "max-frequency", "lead"];
    private static readonly string[] NotOnABus = ["counter", "retain", "enable-delay", "index", "filter", "gate"];
    private static readonly string[] LoopKeys = ["following-error", "in-position", "settle-time", "loop.gain", "loop.velocity"];

    private readonly List<IServoBus> _buses = [.. settings.Modules.OfType<IServoBus>()];
    private readonly SettingTable _table = axis.Table;
    private readonly Profile _profile = settings.Profile;

    public void Read()
    {
        string[] drives = ["virtual", "pulse", "encoder", .. _buses.Select(known => known.Drive)];
        int usual =
            _table["pulse"] != null ? (int)DriveKind.Pulse
            : _table["counter"] != null ? (int)DriveKind.Encoder
            : _buses.FindIndex(known => _table[known.NodeKey] != null) is >= 0 and var named ? (int)DriveKind.Servo + named
            : 0;
        int drive = _table.Read("drive", usual, value => Choice(value, drives));
        var bus = _buses.ElementAtOrDefault(drive - (int)DriveKind.Servo);
        axis[AxisValue.Drive] = Math.Min(drive, (int)DriveKind.Servo);
        axis[AxisValue.CountsPerUnit] = Gearing.CountsPerUnit(_table);
        axis.IsRetained = _table.Read("retain", false, SettingValues.Flag);
        string noUse = $"drive = \"{drives[drive]}\" has no use for this";
        _table.Refuse(
            axis.Drive == DriveKind.Pulse ? []
                : bus == null ? TrainKeys
                : TrainKeys.Except(["mode"]),
            noUse
        );
        _table.Refuse(axis.Drive == DriveKind.Virtual ? ["counter"] : ["inertia"], noUse);
        _table.Refuse(bus == null ? ServoReader.Keys : NotOnABus, noUse);
        _table.Refuse(_buses.Where(other => other != bus).Select(other => other.NodeKey), noUse);
        _table.Refuse(axis.Drive == DriveKind.Encoder ? Gearing.Keys : [], "an encoder axis has the units of its counter; give this there");
        ReadRange();
        ReadDynamics();
        ReadSignals();
        double stretch = new CompensationReader(axis).Read();
        if (bus != null)
        {
            ReadServo(bus);
            return;
        }

        var counter = ReadFeedback();
        if (axis.Drive == DriveKind.Pulse)
        {
            ReadTrain(stretch);
        }

        ReadMarks(counter);
        ReadHoming();
    }

    private static double Seconds(TomlValue value) => Microseconds(value, 0, LongestMs * 1000) / 1e6;

    private double Set(AxisValue value, string key, double fallback, Func<TomlValue, double> parse) =>
        axis[value] = _table.Read(key, fallback, parse);

    private void ReadRange()
    {
        (axis[AxisValue.ModuloLow], axis[AxisValue.ModuloHigh]) = _table.Read("modulo", (0.0, 0.0), value =>
            value.Items == null ? (0, Positive(value)) : Range(value)
        );
        (axis[AxisValue.SoftLow], axis[AxisValue.SoftHigh]) = _table.Read("soft-limits", (0.0, 0.0), Range);
        axis[AxisValue.HasSoftLow] = axis[AxisValue.HasSoftHigh] = _table["soft-limits"] == null ? 0 : 1;
        _table.Refuse(_table["modulo"] == null ? [] : ["soft-limits", "pitch"], "a modulo axis has no ends, and so cannot have this");
    }

    private void ReadDynamics()
    {
        Set(AxisValue.MaxVelocity, "max-velocity", 0, Positive);
        Set(AxisValue.MaxDeceleration, "max-deceleration", Set(AxisValue.MaxAcceleration, "max-acceleration", 0, Positive), Positive);
        Set(AxisValue.MaxJerk, "max-jerk", 0, Positive);
        Set(AxisValue.StopDeceleration, "stop-deceleration", 0, Positive);
        Set(AxisValue.Inertia, "inertia", 1, Positive);
    }

    private void ReadSignals()
    {
        foreach (var (key, cell) in AxisPlan.SignalKeys)
        {
            if (_table.Read(key, null, AxisSignal.Parse) is { } signal)
            {
                axis.Signals[cell] = signal;
            }
        }

        Set(AxisValue.EnableDelay, "enable-delay", 0, Seconds);
        if (axis.Signals.GetValueOrDefault(AxisCell.Enable) is not { } enable)
        {
            return;
        }

        // An output is off in STOP, so off must mean disabled.
        if (enable.IsInverted || enable.PointIn(_profile.Inputs, _profile) != null)
        {
            _table.Error("enable", "this must be an output or a BOOL that is on while the drive is; invert the output's pin if need be");
        }
        else if (enable.PointIn(_profile.Outputs, _profile) is { } point)
        {
            settings.Channels.Claim(new Element(_profile.Outputs, point), enable.Name.Span);
        }
    }

    private void ReadServo(IServoBus bus)
    {
        if (!bus.FollowsMotionCycle && settings.MotionCycle.Us != 0)
        {
            _table.Error("node", "a CANopen drive goes with the SYNC of each scan; remove cycle under [motion], and shorten the period");
        }

        axis[AxisValue.EncoderCountsPerUnit] = 1;
        axis[AxisValue.NeedsHoming] = _table.Read("home.required", _table["home.method"] != null, SettingValues.Flag) ? 1 : 0;
        Set(AxisValue.HomeTimeout, "home.timeout", HomeSeconds, Seconds);
        Set(AxisValue.InPosition, "in-position", 0, Positive);
        Set(AxisValue.SettleTime, "settle-time", 1, Seconds);
        ReadMarks(counter: null);
        new ServoReader(axis, settings, bus).Read();
    }

    private CounterSettings? ReadFeedback()
    {
        var plan = settings.Module<FastIoPlan>();
        var counter = _table.Read("counter", null, value => plan.CounterNamed(value.Text ?? string.Empty) switch
            {
                null => throw new FormatException(
                    $"this must name a [[counter]]{Spelling.Hint(value.Text ?? string.Empty, plan.Counters.Select(known => known.Name.Text))}"
                ),
                { TimeBaseUs: > 0, Channel: < 0 } => throw new FormatException("this counter counts time, and no position"),
                var known => known,
            });
        if (axis.Drive == DriveKind.Encoder && _table["counter"] == null)
        {
            _table.Error("drive", "say which [[counter]] it reads, as in counter = \"Line\"");
        }

        axis[AxisValue.Encoder] = (counter?.Channel ?? -1) + 1;
        axis[AxisValue.EncoderCountsPerUnit] = counter?.CountsPerUnit ?? 1;
        _table.Refuse(_table["counter"] == null ? ["filter", "gate"] : [], "this needs an encoder, as in counter = \"Scale\"");
        _table.Refuse(_table["counter"] == null || axis.Drive != DriveKind.Pulse ? LoopKeys : [], "this needs both pulses and a counter");
        Set(AxisValue.FilterTime, "filter", 0, Seconds);
        Set(AxisValue.GateTime, "gate", 0, Seconds);
        axis[AxisValue.WatchesFollowingError] = Set(AxisValue.MaxFollowingError, "following-error", 0, Positive) > 0 ? 1 : 0;
        Set(AxisValue.SettleTime, "settle-time", 1, Seconds);
        Set(AxisValue.LoopVelocity, "loop.velocity", 0, Positive);
        if (Set(AxisValue.LoopGain, "loop.gain", 0, Positive) > 0 && _table["following-error"] == null)
        {
            _table.Error("loop.gain", "a loop runs away if its encoder fails, so it needs a following-error");
        }

        double finest = Math.Max(1 / Math.Abs(axis[AxisValue.CountsPerUnit]), 1 / Math.Abs(axis[AxisValue.EncoderCountsPerUnit]));
        if (Set(AxisValue.InPosition, "in-position", 0, Positive) is var window and > 0 && window < finest * 1.001)
        {
            _table.Error("in-position", $"this must be more than one step and one count, which is {finest:G6}");
        }

        return counter;
    }

    /// <param name="stretch">The most that the motor moves for one unit of the command.</param>
    private void ReadTrain(double stretch)
    {
        int Output(string key) => _table.Read(key, FastChannel.None, value => Point(value, _profile.Outputs, _profile));
        PulseMode[] modes = [PulseMode.PulseDirection, PulseMode.UpDown, PulseMode.QuadratureX4];
        var (first, second) = (Output("pulse"), Output("direction"));
        axis.Outputs = (first < 0 ? null : first, second < 0 ? null : second);
        var mode = modes[_table.Read("mode", 0, value => Choice(value, ["pulse-direction", "cw-ccw", "quadrature"]))];
        if (_table["pulse"] == null)
        {
            _table.Error("drive", "say which outputs it has, as in pulse = \"Y0\" and direction = \"Y1\"");
        }
        else if (first == second && first != FastChannel.None)
        {
            _table.Error("direction", "this must be another output than that of the pulses");
        }

        _table.Refuse(
            _table["direction"] == null ? ["mode", "invert", "direction-setup", "loop.gain", "backlash"] : [],
            "this needs a second output, as in direction = \"Y1\""
        );
        int periodUs = settings.CycleUs == 0 ? MotionModule.FreeCycleUs : settings.CycleUs;
        int longestLeadUs = (int)Math.Min((long)MostPeriodsOfLead * periodUs, 1_000_000);
        var channel = new FastChannel
        {
            Kind = FastKind.Train,
            Mode = second == FastChannel.None ? PulseMode.Single : mode,
            First = first,
            Second = second,
            TimeNs = 1000 * _table.Read("direction-setup", 5, value => Microseconds(value, 0, 10_000)),
            TimeUs = _table.Read("lead", Math.Min(UsualLeadUs, longestLeadUs), value => Microseconds(value, 100, longestLeadUs)),
            MaxHertz = ReadRate(stretch),
        };
        axis[AxisValue.Train] =
            first == FastChannel.None || first == second ? 0 : settings.Channels.Add(channel, _table.SpanOf("pulse")) + 1;
    }

    // Compensation and the loop add to the pulses, so the axis's speed must leave them room.
    private int ReadRate(double stretch)
    {
        int hertz = _table.Read("max-frequency", 200_000, value =>
            Hertz(value) is var given and > 0 and <= HighestHertz ? given : throw new FormatException("this must be from 1Hz to 10000kHz")
        );
        double scale = Math.Abs(axis[AxisValue.CountsPerUnit]);
        double wanted = axis[AxisValue.MaxVelocity];
        double loop = axis[AxisValue.LoopVelocity] =
            axis[AxisValue.LoopGain] == 0 ? 0
            : axis[AxisValue.LoopVelocity] > 0 ? axis[AxisValue.LoopVelocity]
            : 0.1 * (wanted > 0 ? wanted : hertz / scale);
        double most = ((hertz / scale) - loop) / stretch;
        double needed = ((wanted * stretch) + loop) * scale;
        if (most <= 0 || wanted > most * (1 + 1e-9))
        {
            _table.Error(wanted > 0 ? "max-velocity" : "loop.velocity", $"this takes {needed:0} Hz, and max-frequency is {hertz} Hz");
        }

        axis[AxisValue.MaxVelocity] = wanted > 0 ? wanted : Math.Clamp(most, 0, 1e15);
        return wanted > 0 ? (int)Math.Clamp(Math.Ceiling(needed - 1e-6), 1, hertz) : hertz;
    }

    private void ReadMarks(CounterSettings? counter)
    {
        var probes = _table.Read("probes", [], value =>
            value.Items is { Count: <= 2 } items
                ? items.Select(item => axis.Drive == DriveKind.Servo && ServoSignals.IsProbe(item) ? null : AxisSignal.Parse(item)).ToList()
                : throw new FormatException("this is a list of one or two inputs, as in [\"X3\"]")
        );
        foreach (var (index, probe) in probes.Index().Where(item => item.Item != null))
        {
            axis.Signals[AxisCell.FirstProbe + index] = probe!;
        }

        if (counter is { IndexInput: >= 0 })
        {
            var name = _table["counter"]! with { Text = $"{new Element(_profile.Inputs, counter.IndexInput)}" };
            axis.Signals.TryAdd(AxisCell.Index, new AxisSignal(name, false));
        }

        int source = axis.Encoder >= 0 ? axis.Encoder : axis.Train;
        bool isPolled = _table.Read("polled", counter?.IsPolled ?? false, SettingValues.Flag) || source < 0;
        foreach (var (cell, signal) in axis.Signals.Where(pair => pair.Key >= AxisCell.Index && !isPolled).OrderBy(pair => pair.Key))
        {
            if (signal.PointIn(_profile.Inputs, _profile) is { } point)
            {
                var latch = new FastChannel
                {
                    Kind = FastKind.Latch,
                    First = point,
                    Source = source,
                };
                axis[AxisValue.IndexLatch + (cell - AxisCell.Index)] = settings.Channels.Add(latch, signal.Name.Span) + 1;
            }
        }
    }

    private void ReadHoming()
    {
        const string Expected = "a method of CiA 402: 1 to 14, 17 to 30, 33 to 35, or 37";
        int number = _table.Read("home.method", 0, value =>
            Whole(value, 1, HomingMethod.Here, Expected) is var given && HomingMethod.Exists(given)
                ? given
                : throw new FormatException($"this must be {Expected}")
        );
        var method = new HomingMethod(number);
        axis[AxisValue.HomeMethod] = number;
        axis[AxisValue.NeedsHoming] = _table.Read("home.required", number != 0, SettingValues.Flag) ? 1 : 0;
        double search = Set(AxisValue.HomeSearchVelocity, "home.velocity", 0, Positive);
        Set(AxisValue.HomeCreepVelocity, "home.creep", method.Switch == AxisCell.Count ? search : search / 10, Positive);
        Set(AxisValue.HomeTimeout, "home.timeout", HomeSeconds, Seconds);
        double acceleration = axis[AxisValue.MaxAcceleration];
        Set(AxisValue.HomeAcceleration, "home.acceleration", acceleration > 0 ? acceleration : Math.Min(10 * search, 1e15), Positive);
        if (method.Direction == 0)
        {
            _table.Refuse(
                number == 0 && _table.IsSound ? ["home.switch", "home.velocity"] : [],
                "say how it homes, as in home.method = 24"
            );
            return;
        }

        string? lack =
            axis.Drive == DriveKind.Encoder ? "an axis that can move; an encoder axis takes 37"
            : axis.Drive == DriveKind.Pulse && _table["direction"] == null ? "a direction output"
            : method.Switch == AxisCell.HomeSwitch && _table["home.switch"] == null ? "home.switch"
            : method.Switch == AxisCell.LimitNegative && _table["limit-negative"] == null ? "limit-negative"
            : method.Switch == AxisCell.LimitPositive && _table["limit-positive"] == null ? "limit-positive"
            : method.UsesIndex && !axis.Signals.ContainsKey(AxisCell.Index)
                ? $"an index{(number <= 14 ? $"; {number + 16} is the same with none" : null)}"
            : _table["home.velocity"] == null ? "home.velocity"
            : null;
        if (lack != null && _table.IsSound)
        {
            _table.Error("home.method", $"method {number} needs {lack}");
        }
    }
}
