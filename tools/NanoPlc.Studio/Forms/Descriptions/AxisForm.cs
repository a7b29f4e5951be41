using NanoPlc.Motion;
using static NanoPlc.Studio.Fields;

namespace NanoPlc.Studio;

/// <summary>An axis, with what its kind of drive takes.</summary>
internal static class AxisForm
{
    private const string Speed = "units/s";
    private const string Ramp = "units/s²";
    private const string DrivesOwn = "The drive's own";

    public static FormPage Page =>
        new(
            "Axes",
            Drive,
            FastIoForm.Scaling("motor").When(scope => !IsA(scope, "encoder")),
            Note(Resolution),
            Limits,
            Signals,
            Homing,
            Pulses,
            Feedback,
            Servo,
            Compensation,
            Pitch,
            Simulation
        )
        {
            List = new(
                "axis",
                "axis",
                Template("Stepper or pulse servo", "pulse"),
                Template("Encoder", "encoder"),
                Template("CANopen drive", "canopen"),
                Template("EtherCAT drive", "ethercat"),
                Template("Virtual axis", "virtual")
            )
            {
                Summary = DriveOf,
            },
        };

    public static FormField SimulatedRate =>
        Number("simulate.rate", "Rate", "How fast it moves by itself: a number, or a variable.")
            .Offer(scope => scope.Project.Variables)
            .In(Speed)
            .Empty("It stands");

    public static FormField SimulatedPosition =>
        Variable("simulate.position", "True position", "An LREAL that gets it before each scan.").Empty("None");

    private static FormGroup Drive =>
        Group(
            "Axis",
            Name("The motion blocks take it by this name."),
            Choice(
                    "drive",
                    "Drive",
                    "What moves it, or measures it.",
                    "virtual|Virtual",
                    "pulse|Pulse output",
                    "encoder|Encoder only",
                    "canopen|CANopen drive",
                    "ethercat|EtherCAT drive"
                )
                .Default(ImpliedDrive),
            Output("pulse", "Pulse output", "The program then cannot write it.").When(HasPulses),
            Output("direction", "Direction output", "Without one, moving backwards is an error stop.").Empty("None").When(HasPulses),
            Text("counter", "Encoder", "One of the high-speed counters in the I/O map.")
                .Naming("counter")
                .Closed()
                .Empty("None")
                .When(scope => IsA(scope, "pulse", "encoder")),
            Text("node", "Node", "One of the CANopen master's.").Naming("node").Closed().When(scope => IsA(scope, "canopen")),
            Text("slave", "Slave", "One of the EtherCAT bus.").Naming("slave").Closed().When(scope => IsA(scope, "ethercat")),
            Number("channel", "Channel", "Which axis of a drive that has several.").Default("1").When(scope => IsA(scope, "ethercat")),
            Choice(
                    "mode",
                    "Mode",
                    "Who plans the moves.",
                    "cyclic|The PLC: cyclic position",
                    "velocity|The PLC: cyclic velocity",
                    "profile|The drive: profiles"
                )
                .Empty("Cyclic, if it can")
                .When(IsOnBus)
        );

    private static FormGroup Limits =>
        Group(
            "Limits",
            Number("max-velocity", "Velocity", "A block that asks for more gets this.")
                .In(Speed)
                .Empty(scope => HasPulses(scope) ? "By the highest frequency" : "No limit"),
            Number("max-acceleration", "Acceleration", "The same, and what a block gets for 0.").In(Ramp).Empty("No limit"),
            Number("max-deceleration", "Deceleration", "The same.").In(Ramp).Default(scope => scope["max-acceleration"]).Empty("No limit"),
            Number("max-jerk", "Jerk", "It caps a block's jerk.").In("units/s³").Empty("No limit"),
            Number("stop-deceleration", "Error stop", "Its ramp. With no ramp at all, the axis stops at once.")
                .In(Ramp)
                .Empty("The deceleration"),
            Number("soft-limits", "Soft limits", "The lowest and the highest position, as in 0, 400.")
                .List()
                .In("units")
                .Empty("None")
                .When(HasEnds),
            Number("modulo", "Modulo", "The position wraps: 360, or -180, 180.").OneOrMore().In("units").Empty("None"),
            Flag("retain", "Retained", "The position outlasts a stop and a power cut.").Default("false").When(scope => !IsOnBus(scope)),
            Number("inertia", "Inertia", "A torque accelerates it by the torque over this.")
                .Default("1")
                .When(scope => IsA(scope, "virtual"))
        );

    private static FormGroup Signals =>
        Group(
            "Signals",
            Signal("limit-negative", "Negative limit", "Write NOT X0 for a normally closed switch."),
            Signal("limit-positive", "Positive limit", "Limit switches that protect people must also cut the power."),
            Output("enable", "Enable", "An output or a BOOL that follows MC_Power.").Empty("None"),
            Time("enable-delay", "Enable delay", "How long the drive then needs.").Default("0ms").When(scope => !IsOnBus(scope)),
            Input("alarm", "Alarm", "From the drive: an error stop with no ramp.").Empty("None"),
            Input("index", "Index", "The encoder's index pulse, for homing.").Empty("The counter's").When(scope => !IsOnBus(scope)),
            Signal("probes", "Probes", "One or two, for MC_TouchProbe and MC_MoveFeed.").List(),
            Choice(
                    "probe-mode",
                    "Probe mode",
                    "Whether the drive's probe stays on after an edge.",
                    "single|Single",
                    "continuous|Continuous"
                )
                .Default("single")
                .When(scope => IsOnBus(scope) && scope["probes"]?.Contains("drive", StringComparison.OrdinalIgnoreCase) == true),
            Flag("polled", "Polled", "The index and the probes are looked at once a scan, and not latched.")
                .Empty("As the counter, or No")
                .When(scope => !IsOnBus(scope))
        );

    private static FormGroup Homing =>
        Group(
            "Homing",
            Number("home.method", "Method", "One of CiA 402.")
                .Offer(_ => HomingMethods.All)
                .Closed()
                .Empty("None: where it stands")
                .When(scope => !IsOnBus(scope)),
            Number("home.method", "Method", "Any that the drive has, on its own switches.")
                .Offer(_ => HomingMethods.All)
                .Empty("None: where it stands")
                .When(IsOnBus),
            Signal("home.switch", "Home switch", "The signal that the method seeks.").When(Homes),
            Number("home.velocity", "Search velocity", "Until it has found the switch.")
                .In(Speed)
                .Empty(scope => IsOnBus(scope) ? DrivesOwn : string.Empty)
                .When(Homes),
            Number("home.creep", "Creep velocity", "Of the last approach.")
                .In(Speed)
                .Empty(scope =>
                    IsOnBus(scope) && !scope.Has("home.velocity") ? DrivesOwn
                    : !IsOnBus(scope) && scope.Is("home.method", "33", "34") ? "The same"
                    : "A tenth of that"
                )
                .When(Homes),
            Number("home.acceleration", "Acceleration", "Of both.")
                .In(Ramp)
                .Empty(scope =>
                    scope.Has("max-acceleration") ? "The axis's"
                    : IsOnBus(scope) ? DrivesOwn
                    : "A ramp of 0.1 s"
                )
                .When(Homes),
            Time("home.timeout", "Time-out", "0s is none.", "s").Default("120s").When(Homes),
            Flag("home.required", "Required", "Until it is homed, absolute moves are refused and soft limits do not apply.")
                .Default(scope => Homes(scope) ? "true" : "false")
        );

    private static FormPart Pulses =>
        Group(
                "Pulses",
                Choice(
                        "mode",
                        "Signals",
                        "What the two outputs carry.",
                        "pulse-direction|Pulse and direction",
                        "cw-ccw|CW and CCW",
                        "quadrature|Quadrature"
                    )
                    .Default("pulse-direction")
                    .When(HasDirection),
                Frequency("max-frequency", "Highest frequency", "What the drive takes.").Default("200kHz"),
                Time("direction-setup", "Direction set-up", "Between a change of direction and the pulses.", "us")
                    .Default("5us")
                    .When(HasDirection),
                Time("lead", "Lead", "A scan may be this late with no gap in the pulses.").Empty("20ms, or 32 cycles")
            )
            .When(HasPulses);

    private static FormGroup Feedback =>
        Group(
            "Feedback",
            Time("filter", "Filter", "A first-order lag on the actual position and velocity.").Empty("None").When(HasEncoder),
            Time("gate", "Gate", "The shortest time over which the velocity is measured.").Empty("One scan").When(HasEncoder),
            Number("following-error", "Following error", "More is an error stop with no ramp.")
                .In("units")
                .Empty(scope =>
                    !IsOnBus(scope) ? "Not watched"
                    : MayLoop(scope) ? string.Empty
                    : DrivesOwn
                )
                .When(Compares),
            Number("in-position", "In position", "A move is Done only within this window.")
                .In("units")
                .Empty(scope => IsOnBus(scope) ? DrivesOwn : "None")
                .When(Compares),
            Time("settle-time", "Settle time", "At rest outside the window for this long is an error stop.").Default("1s").When(Compares),
            Number("loop.gain", "Loop gain", "It closes the loop: 20 is a time constant of 50 ms.")
                .In("1/s")
                .Empty(scope => IsOnBus(scope) ? "20, or less with a long lag" : "No loop")
                .When(MayLoop),
            Number("loop.velocity", "Loop velocity", "The fastest that it corrects.").In(Speed).Empty("A tenth of the limit").When(MayLoop)
        );

    private static FormPart Servo =>
        Group(
                "The drive",
                Number("velocity-factor", "Velocity factor", "The drive's units for one count a second.").Default("1"),
                Number("acceleration-factor", "Acceleration factor", "The same for one count a second squared.").Default("1"),
                Time("lag", "Lag", "From a set-point until the PLC sees the motor there.")
                    .Empty(scope => IsA(scope, "canopen") ? "2 cycles" : "3 cycles"),
                Flag("csv", "Cyclic velocity", "MC_MoveVelocity runs in the drive's csv mode.").Default("false"),
                Flag("cst", "Cyclic torque", "MC_TorqueControl needs the drive's cst mode.").Empty("If the program needs it"),
                Number("rated-torque", "Rated torque", "In the axis's unit of torque, so 100 for per cent.").Default("100"),
                Number("in-torque", "In torque", "InTorque waits until the torque is within this window.").Empty("None"),
                Choice(
                        "speed-limit",
                        "Speed limit",
                        "The object that limits the speed under a torque.",
                        "6080|0x6080, turns a minute",
                        "607F|0x607F",
                        "none|None"
                    )
                    .Empty("The first that it can map")
            )
            .When(IsOnBus);

    private static FormGroup Compensation =>
        Group(
            "Compensation",
            Number("backlash", "Backlash", "What the motor turns after a reversal before the load follows.")
                .In("units")
                .Default("0")
                .When(scope => !HasPulses(scope) || HasDirection(scope)),
            Number("backlash-rate", "Backlash rate", "The gap is taken up at this many units for each unit of travel.").Default("1")
        );

    private static FormGrid Pitch =>
        new(
            "pitch",
            "Pitch error",
            "Two rows or more, rising. Between them the table is linear.",
            Number("0", "Motor's position", "Where the motor is."),
            Number("1", "Command", "The command that is to lead there."),
            Number("2", "Command on the way back", "If that differs.")
        )
        {
            Needs = 2,
            Applies = HasEnds,
        };

    private static FormPart Simulation =>
        Group(
                "Simulation",
                Number("simulate.start", "Start", "Where the shaft is at first.").In("units").Empty("0"),
                Number("simulate.limit-negative", "Negative limit at", "That switch is operated there and beyond.")
                    .In("units")
                    .When(scope => IsOnBus(scope) || scope.Has("limit-negative")),
                Number("simulate.limit-positive", "Positive limit at", "The same.")
                    .In("units")
                    .When(scope => IsOnBus(scope) || scope.Has("limit-positive")),
                Number("simulate.home", "Home switch at", "It is operated from one to the other, as in 10, 15.")
                    .List()
                    .In("units")
                    .When(scope => IsOnBus(scope) || scope.Has("home.switch")),
                Number("simulate.end-stops", "End stops", "The shaft goes no further, as in -8, 508.").List().In("units").Empty("None"),
                Variable("simulate.stall", "Stall", "A BOOL. While it is on, the shaft stands.").Empty("None"),
                SimulatedRate.When(scope => IsA(scope, "encoder")),
                SimulatedPosition
            )
            .When(scope => !IsA(scope, "virtual"));

    private static FormTemplate Template(string label, string drive) => new(label, ("drive", TomlLiteral.Text(drive)));

    private static string ImpliedDrive(FormScope scope) =>
        scope.Has("pulse") ? "pulse"
        : scope.Has("counter") ? "encoder"
        : scope.Has("node") ? "canopen"
        : scope.Has("slave") ? "ethercat"
        : "virtual";

    private static string DriveOf(FormScope scope) => scope["drive"] ?? ImpliedDrive(scope);

    private static bool IsA(FormScope scope, params string[] drives) => drives.Contains(DriveOf(scope), StringComparer.OrdinalIgnoreCase);

    private static bool HasPulses(FormScope scope) => IsA(scope, "pulse");

    private static bool IsOnBus(FormScope scope) => IsA(scope, "canopen", "ethercat");

    private static bool HasDirection(FormScope scope) => scope.Has("direction");

    private static bool HasEncoder(FormScope scope) => scope.Has("counter") && IsA(scope, "pulse", "encoder");

    private static bool HasEnds(FormScope scope) => !scope.Has("modulo");

    private static bool Homes(FormScope scope) => scope.Has("home.method");

    private static bool Compares(FormScope scope) => IsOnBus(scope) || (HasPulses(scope) && HasEncoder(scope));

    private static bool MayLoop(FormScope scope) => IsOnBus(scope) ? scope.Is("mode", "velocity") : Compares(scope) && HasDirection(scope);

    private static FormField Signal(string key, string label, string help) =>
        Text(key, label, help)
            .Offer(scope => scope.Project.Inputs.Prepend(new FormChoice("drive", DrivesOwn)).Skip(IsOnBus(scope) ? 0 : 1))
            .Empty("None");

    private static string? Resolution(FormScope scope) =>
        !IsA(scope, "virtual", "encoder")
        && scope.Project.Compiled(scope, settings => settings.Module<MotionPlan>().Axes, axis => axis.Table.Span)
            is { Table.IsSound: true } axis
        && Math.Abs(axis.CountsPerUnit) is var counts
            ? $"Counts a unit: {counts:0.######}."
                + (
                    HasPulses(scope)
                        ? $" At its highest velocity, {axis[AxisValue.MaxVelocity]:0.###} {Speed}, that is {axis[AxisValue.MaxVelocity] * counts / 1000:0.###} kHz."
                        : null
                )
            : null;
}
