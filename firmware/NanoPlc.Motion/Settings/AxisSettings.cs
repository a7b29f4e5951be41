using System;
using NanoPlc.FastIo;
using NanoPlc.Hal;
using NanoPlc.Planning;
using NanoPlc.Vm;

namespace NanoPlc.Motion;

/// <summary>One axis in the module's section: its cells, its values and its pitch table, each after its length.</summary>
internal sealed class AxisSettings
{
    public readonly int[] Cells = new int[(int)AxisCell.Count];
    public readonly double[] Values = new double[(int)AxisValue.Count];

    /// <summary>Rows of a motor position and the commands that lead there, forwards and backwards.</summary>
    public readonly double[] Pitch;

    private const double LongestTime = 2000;

    public AxisSettings(int[] words, ref int at)
    {
        int cells = Length(words, at++, 1, Cells.Length);
        Array.Copy(words, at, Cells, 0, cells);
        at += cells;
        ReadReals(words, ref at, Values, Length(words, at, 2, Values.Length));
        Pitch = new double[Length(words, at, 2, MotionFormat.MostPitchRows * PitchCurve.RowSize)];
        ReadReals(words, ref at, Pitch, Pitch.Length);
    }

    public DriveKind Drive => (DriveKind)Whole(AxisValue.Drive);

    public double this[AxisValue value] => Values[(int)value];

    public bool Has(ServoOptions options) => (Whole(AxisValue.ServoOptions) & (int)options) != 0;

    public static void Require(bool isSound) => ProgramImage.Require(isSound, SectionKind.Module);

    /// <summary>That of the list that follows, which must lie within the words.</summary>
    public static int Length(int[] words, int at, int wordsEach, int most)
    {
        Require(at < words.Length && words[at] >= 0 && words[at] <= (words.Length - at - 1) / wordsEach);
        return words[at] <= most ? words[at] : throw new RefusedException(Refusal.NewerSection, (int)SectionKind.Module);
    }

    /// <summary>-1 for none.</summary>
    public int Channel(AxisValue value) => Whole(value) - 1;

    public int Whole(AxisValue value) => Reals.Abs(this[value]) < int.MaxValue ? (int)this[value] : int.MaxValue;

    public int Microseconds(AxisValue value) => (int)((this[value] * 1e6) + 0.5);

    public Frame NewFrame() =>
        new(
            this[AxisValue.ModuloLow],
            this[AxisValue.ModuloHigh],
            Pitch.Length > 0 || this[AxisValue.Backlash] != 0
                ? new Compensation(Pitch, this[AxisValue.Backlash], this[AxisValue.BacklashRate])
                : null
        );

    /// <summary>Whether an online change leaves all but the places of the cells as it is.</summary>
    public bool IsLike(AxisSettings other)
    {
        bool isLike = Pitch.Length == other.Pitch.Length;
        for (int i = 0; isLike && i < Pitch.Length; i++)
        {
            isLike = Pitch[i] == other.Pitch[i];
        }

        for (int i = 0; i < Values.Length; i++)
        {
            isLike &= Values[i] == other.Values[i];
        }

        for (int i = 0; i < Cells.Length; i++)
        {
            isLike &= (Cells[i] < 0) == (other.Cells[i] < 0) && (Cells[i] == 0) == (other.Cells[i] == 0);
        }

        return isLike;
    }

    public void Check(int cellCount, Channels? channels)
    {
        for (int i = 0; i < Cells.Length; i++)
        {
            int size = (AxisCell)i switch
            {
                AxisCell.Members => Members.Size,
                AxisCell.Retained => RetainedPosition.Size,
                AxisCell.Servo => (int)ServoCell.Count,
                _ => 1,
            };
            int lowest =
                i == (int)AxisCell.Members ? 1
                : size > 1 ? 0
                : -cellCount;
            Require(Cells[i] >= lowest && (Cells[i] == 0 || Cells[i] <= cellCount - size + 1));
        }

        for (var value = AxisValue.HasSoftLow; value < AxisValue.Count; value++)
        {
            Require(0 <= this[value]);
        }

        Require(this[AxisValue.ModuloLow] <= this[AxisValue.ModuloHigh] && this[AxisValue.SoftLow] <= this[AxisValue.SoftHigh]);
        Require(
            this[AxisValue.SettleTime] < LongestTime && this[AxisValue.GateTime] < LongestTime && this[AxisValue.EnableDelay] < LongestTime
        );
        Require(0 < this[AxisValue.BacklashRate] && 0 < this[AxisValue.Inertia] && PitchCurve.IsSound(Pitch));
        Require(HomingMethod.Exists(Whole(AxisValue.HomeMethod)));
        Require(Drive >= DriveKind.Virtual && Drive <= DriveKind.Servo);
        Require(
            Drive != DriveKind.Servo
                || (
                    Cells[(int)AxisCell.Servo] > 0
                    && IsScale(AxisValue.VelocityFactor)
                    && IsScale(AxisValue.AccelerationFactor)
                    && IsScale(AxisValue.RatedTorque)
                    && Whole(AxisValue.LagCycles) is > 1 and <= MotionFormat.MostLagCycles
                )
        );
        Require(Has(channels, AxisValue.Train, FastKind.Train, Drive == DriveKind.Pulse));
        Require(Has(channels, AxisValue.Encoder, FastKind.Counter, Drive == DriveKind.Encoder));
        for (var latch = AxisValue.IndexLatch; latch <= AxisValue.SecondProbeLatch; latch++)
        {
            Require(Has(channels, latch, FastKind.Latch, isNeeded: false));
        }

        Require(IsScale(AxisValue.CountsPerUnit) && IsScale(AxisValue.EncoderCountsPerUnit));
    }

    private static void ReadReals(int[] words, ref int at, double[] reals, int count)
    {
        at++;
        for (int i = 0; i < count; i++, at += 2)
        {
            reals[i] = Wide.RealAt(words, at);
            Require(Numbers.IsUsable(reals[i]));
        }
    }

    private bool IsScale(AxisValue value) => 1e-9 <= Reals.Abs(this[value]) && Reals.Abs(this[value]) <= 1e12;

    private bool Has(Channels? channels, AxisValue value, FastKind kind, bool isNeeded) =>
        this[value] == 0 ? !isNeeded : channels != null && channels.Has(Channel(value), kind);
}
