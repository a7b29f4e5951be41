using static NanoPlc.Studio.Fields;

namespace NanoPlc.Studio;

/// <summary>High-speed counters and PWM outputs.</summary>
internal static class FastIoForm
{
    public static FormPage[] Pages => [Counters, Pwm];

    /// <summary>The keys that turn counts into units, for a counter or an axis.</summary>
    public static FormGroup Scaling(string source) =>
        Group(
            "Scaling",
            Number("counts-per-turn", "Counts a turn", $"In one turn of the {source}.").Empty("1"),
            Number("travel-per-turn", "Travel a turn", "In one turn of the load. It gives the unit, such as a millimetre.")
                .In("units")
                .Default("1"),
            Number("gear", "Gear", $"Turns of the {source}, and of the load.").List().Default("1, 1"),
            Flag("invert", "Inverted", "It counts the other way.").Default("false")
        );

    private static FormPage Counters =>
        new(
            "High-speed counters",
            Group(
                "Counter",
                Name("Programs read it by this name, and pass it to the HC_ blocks."),
                Choice(
                        "mode",
                        "Mode",
                        "How its inputs count.",
                        "single|Single phase",
                        "pulse-direction|Pulse and direction",
                        "cw-ccw|Up and down (CW/CCW)",
                        "quadrature-x1|Quadrature x1",
                        "quadrature-x2|Quadrature x2",
                        "quadrature-x4|Quadrature x4",
                        "time|The board's clock"
                    )
                    .Default(scope => scope.Has("b") ? "quadrature-x4" : "single"),
                Input("a", "Input A", "Counters may share their inputs.").When(CountsPulses),
                Input("b", "Input B", "The second phase, the direction, or the pulses downwards.")
                    .When(scope => !scope.Is("mode", "time", "single")),
                Time("filter", "Filter", "Shorter pulses are ignored, as in 500ns or 2us.", "us").Default("0ns").When(CountsPulses),
                Time("time-base", "Time base", "One count, from 1us.").Default("1ms").When(scope => !CountsPulses(scope))
            ),
            Scaling("encoder"),
            Group(
                "Range",
                Number("ring", "Ring", "Positions go from 0 to just below this, and wrap.")
                    .In("units")
                    .Empty("None")
                    .When(scope => scope.Has("ring") || !scope.Has("range")),
                Number("range", "Range", "The lowest and the highest. Counts beyond are dropped.")
                    .List()
                    .In("units")
                    .Empty("None")
                    .When(scope => !scope.Has("ring")),
                Text("element", "Element", "A 32-bit counter such as C236, for ladders.").Empty("None"),
                Flag("retain", "Retained", "The count outlasts a stop and a power cut.")
                    .Default("false")
                    .When(scope => !scope.Has("element")),
                Time("gate", "Gate", "The shortest time over which the rate is measured.").Default("100ms")
            ),
            Group(
                "Marks and matches",
                Input("index", "Index input", "For HC_Preset and HC_IndexCorrect.").Empty("None"),
                Input("preset", "Preset input", "For HC_Preset.").Empty("None"),
                Input("probes", "Probes", "Up to 4 inputs for HC_TouchProbe and HC_PulseWidth.").List().Empty("None"),
                Output("output", "Output", "It pulses at a match.").Empty("None"),
                Time("output-width", "Pulse width", "How long it is then on.").Default("10ms").When(scope => scope.Has("output")),
                Flag("polled", "Polled", "Marks and matches are looked at once a scan, and not in hardware.").Default("false")
            ),
            Group(
                "Simulation",
                Text("simulate.follows", "Follows the axis", "It measures that axis's shaft.").Naming("axis").Empty("None"),
                Number("simulate.ratio", "Ratio", "Its units for each of the axis's.")
                    .Default("1")
                    .When(scope => scope.Has("simulate.follows")),
                AxisForm.SimulatedRate.When(scope => !scope.Has("simulate.follows") && !HasMotor(scope)),
                AxisForm.SimulatedPosition
            )
        )
        {
            List = new("counter", "counter", new FormTemplate("Counter")) { Summary = scope => string.Join(' ', scope["a"], scope["b"]) },
        };

    private static FormPage Pwm =>
        new(
            "PWM outputs",
            Group(
                "PWM output",
                Name("PWM_Output takes it by this name."),
                Output("output", "Output", "The program then cannot write it."),
                Frequency("max-frequency", "Highest frequency", "A block that asks for more gets an error.").Default("20kHz"),
                Time("time-base", "Time base", "The unit of a ladder's width and period, from 1us.").Default("1ms")
            )
        )
        {
            List = new("pwm", "PWM output", new FormTemplate("PWM output")) { Summary = scope => scope["output"] },
        };

    private static bool HasMotor(FormScope counter) =>
        counter
            .Project.Toml.ListAt(TomlPath.Root["axis"])
            .Select(axis => counter with { Path = axis.Path })
            .Any(axis => axis.Has("pulse") && axis.Is("counter", counter["name"] ?? string.Empty));

    private static bool CountsPulses(FormScope scope) => !scope.Is("mode", "time");
}
