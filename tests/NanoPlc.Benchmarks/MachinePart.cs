namespace NanoPlc.Benchmarks;

/// <summary>Some virtual axes that do one kind of work. In its text, # is its number among the parts of a machine.</summary>
internal sealed record MachinePart(string Name, string Axes, string Settings, string Blocks, string Calls)
{
    public static MachinePart Move { get; } =
        new(
            "An S-curve",
            "A#",
            string.Empty,
            "m# : MC_MoveAbsolute;",
            "m#(Axis := A#, Execute := TRUE, Position := 1E6, Velocity := 100, Acceleration := 1, Jerk := 1);"
        );

    public static MachinePart Gear { get; } =
        new(
            "A gear",
            "A#",
            string.Empty,
            "g# : MC_GearIn;",
            "g#(Master := Line, Slave := A#, Execute := TRUE, RatioNumerator := 7, RatioDenominator := 13);"
        );

    public static MachinePart Quintic { get; } = Cam("A cam of quintics", "quintic");

    public static MachinePart Sine { get; } = Cam("A cam of modified sines", "modified-sine");

    public static MachinePart Line { get; } = Group("A group of 3 on a line", "MC_MoveLinearRelative", "Distance := [3E5, 2E5, 1E5]");

    public static MachinePart Helix { get; } =
        Group(
            "A group of 3 on a helix",
            "MC_MoveCircularRelative",
            "CircMode := mcCenter, AuxPoint := [50.0, 0.0, 0.0], Turns := 1000, Pitch := 5"
        );

    public int AxisCount => Axes.Split(' ').Length;

    private static MachinePart Cam(string name, string law) =>
        new(
            name,
            "A#",
            $"[[cam]]\nname = 'Cam#'\nlaw = '{law}'\nperiodic = true\npoints = [{string.Join(", ", Enumerable.Range(0, 1000).Select(n => $"[{n}, {n % 999 % 7}]"))}]\n",
            "t# : MC_CamTableSelect; c# : MC_CamIn;",
            "IF NOT t#.Done THEN t#(Master := Line, Slave := A#, CamTable := Cam#, Execute := TRUE, Periodic := TRUE); c#.CamTableID := t#.CamTableID; END_IF;"
                + "c#(Master := Line, Slave := A#, Execute := TRUE);"
        );

    private static MachinePart Group(string name, string move, string inputs) =>
        new(
            name,
            "A# B# C#",
            "[[group]]\nname = 'G#'\naxes = ['A#', 'B#', 'C#']\n",
            $"e# : MC_GroupEnable; m# : {move};",
            $"e#(AxesGroup := G#, Execute := TRUE); m#(AxesGroup := G#, Execute := e#.Done, {inputs}, Velocity := 100, Acceleration := 1000, Jerk := 10000);"
        );
}
