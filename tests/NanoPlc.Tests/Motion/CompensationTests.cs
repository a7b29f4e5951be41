namespace NanoPlc.Tests;

public sealed class CompensationTests
{
    private const double Backlash = 0.3;
    private const double Rate = 0.25;

    // The motor, and the commands that lead there forwards and backwards. A fast move passes several rows in a cycle.
    private static readonly double[][] Rows =
    [
        [-4, -4.2, -3.9],
        [0, 0, 0.1],
        [0.2, 0.25, 0.3],
        [0.4, 0.4, 0.5],
        [3, 2.8, 3.2],
        [6, 6.1, 6.1],
    ];

    [Theory]
    [InlineData(3)]
    [InlineData(70)]
    public void The_motor_follows_the_table_and_takes_up_the_gap_in_every_cycle(double velocity)
    {
        string pitch = string.Join(", ", Rows.Select(row => $"[{string.Join(", ", row.Select(AxisRig.Text))}]"));
        using var rig = new AxisRig(
            $"{AxisRig.Stepper}backlash = {AxisRig.Text(Backlash)}\nbacklash-rate = {AxisRig.Text(Rate)}\npitch = [{pitch}]",
            "motor:ReadParameter m:MoveAbsolute",
            "Speed := A.Position;"
        );
        rig.Do("motor.ParameterNumber=1000 motor.Enable=1");
        double side = 0;
        double before = 0;

        // Past both ends, onto rows, and back before the gap is taken up.
        foreach (double target in new[] { 8, 7.5, 7.7, 0.3, 0.4, -6, 2.8, 0 })
        {
            for (rig.Do($"m.Position={AxisRig.Text(target)} m.Velocity={velocity} m.Acceleration=2000 m.Execute=1"); ; rig.Scan())
            {
                double position = rig["Speed"];
                double back = MotorAt(position, column: 2);
                double gap = MotorAt(position, column: 1) + Backlash - back;
                side = Math.Clamp(side + (Rate * (position - before) / gap), 0, 1);
                before = position;
                Assert.Equal(back + (side * gap) - MotorAt(0, column: 2), rig["motor.Value"], 1e-11);
                if (rig.Plc.Number("m.Busy") == 0)
                {
                    break;
                }
            }

            rig.Expect($"m.Done=1 A.Position={AxisRig.Text(target)}").Do("m.Execute=0");
        }
    }

    private static double MotorAt(double command, int column)
    {
        double[]? below = Rows.LastOrDefault(row => row[column] <= command);
        double[]? above = Rows.FirstOrDefault(row => row[column] > command);
        return below == null || above == null
            ? command + (below ?? above)![0] - (below ?? above)![column]
            : double.Lerp(below[0], above[0], (command - below[column]) / (above[column] - below[column]));
    }
}
