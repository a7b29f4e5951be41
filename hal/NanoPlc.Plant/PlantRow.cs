using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Motion;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Plant;

/// <summary>One row of the settings: the kind, A and B, and then X, Y and Z in two words each.</summary>
internal sealed class PlantRow(int[] words, int at)
{
    public const int Size = 9;

    public readonly PlantKind Kind = (PlantKind)words[at];
    public readonly int A = words[at + 1];
    public readonly int B = words[at + 2];
    public readonly double X = Wide.RealAt(words, at + 3);
    public readonly double Y = Wide.RealAt(words, at + 5);
    public readonly double Z = Wide.RealAt(words, at + 7);

    /// <summary>Set once the program is installed.</summary>
    public Shaft? Shaft;

    /// <summary>Likewise, in the row that begins a drive.</summary>
    public PlantServo? Servo;

    /// <summary>A hand's cell as it was last seen.</summary>
    public int Before;

    public bool BeginsShaft => Kind is PlantKind.Stepper or PlantKind.Wheel or PlantKind.Servo;

    /// <exception cref="RefusedException">They are unsound, or name a terminal that the board lacks.</exception>
    public static void Check(int[] words, PlcMemory memory, IDigitalIo io)
    {
        ProgramImage.Require(words.Length % Size == 0 && words.Length <= PlantModule.MostRows * Size, SectionKind.Module);
        bool hasShaft = false;
        foreach (PlantRow row in All(words))
        {
            hasShaft |= row.BeginsShaft;
            ProgramImage.Require((hasShaft || row.Kind == PlantKind.Hand) && row.IsSound(memory), SectionKind.Module);
            int input =
                row.Kind is PlantKind.Wheel or PlantKind.Encoder or PlantKind.Switch ? row.A
                : row.Kind == PlantKind.Hand ? row.B
                : -1;
            if (input >= io.InputCount)
            {
                throw new RefusedException(Refusal.NoSuchInput, input);
            }

            if (row.Kind == PlantKind.Stepper && row.A >= io.OutputCount)
            {
                throw new RefusedException(Refusal.NoSuchOutput, row.A);
            }
        }
    }

    public static PlantRow[] All(int[] words)
    {
        var rows = new PlantRow[words.Length / Size];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = new PlantRow(words, i * Size);
        }

        return rows;
    }

    private static bool IsNear(double value) => -Shaft.Far <= value && value <= Shaft.Far;

    private static bool IsScale(double value) => PlantModule.Finest <= value || value <= -PlantModule.Finest;

    private bool IsSound(PlcMemory memory) =>
        A >= 0
        && B >= 0
        && IsNear(X)
        && IsNear(Y)
        && IsNear(Z)
        && Kind switch
        {
            PlantKind.Stepper or PlantKind.Wheel or PlantKind.Rate => true,
            PlantKind.EndStops or PlantKind.ServoHome => X <= Y,
            PlantKind.Servo => A <= memory.Ints.Length - (int)ServoCell.Count && PlantModule.Finest <= Y && PlantModule.Finest <= Z,
            PlantKind.ServoMotor => 0 < X && 0 <= Y && 1 <= Z,
            PlantKind.ServoHoming => 0 <= X && 0 <= Y && 0 <= Z,
            PlantKind.ServoLimit => true,
            PlantKind.ServoLoad => PlantModule.Finest <= X && 0 <= Z,
            PlantKind.ServoSpeedLimit => 0 < X,
            PlantKind.Backlash => 0 <= X,
            PlantKind.Encoder => IsScale(X),
            PlantKind.Switch or PlantKind.ServoProbe => X <= Y && (Z == 0 || (Y - X < Z && IsScale(Z))),
            PlantKind.VariableRate => (RateType)B switch
            {
                RateType.Whole => A < memory.Ints.Length,
                RateType.Real => memory.CheckRead(Space.Reals, A) == Refusal.None,
                RateType.LongReal => A < memory.Ints.Length - 1,
                _ => false,
            },
            PlantKind.Stall or PlantKind.Hand => A < memory.Ints.Length,
            PlantKind.Position => A < memory.Ints.Length - 1 && IsScale(X),
            _ => false,
        };
}
