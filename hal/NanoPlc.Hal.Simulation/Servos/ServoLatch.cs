namespace NanoPlc.Hal.Simulation;

/// <summary>One of a drive's two touch probes, and the mark at which its input is on. It has one byte of 0x60B8 and of 0x60B9.</summary>
public sealed class ServoLatch
{
    /// <summary>Where the mark begins and ends, in the motor's counts. There is none at first.</summary>
    public double From = Reals.Huge;
    public double To = Reals.Huge;

    /// <summary>It comes again after so many counts, both ways, unless this is 0.</summary>
    public double Every;

    private const int Enable = 1 << 0;
    private const int Continuous = 1 << 1;
    private const int OnIndex = 1 << 2;
    private const int SamplesRising = 1 << 4;
    private const int SamplesFalling = 1 << 5;
    private const int RisingStored = 1 << 1;
    private const int FallingStored = 1 << 2;

    private int _function;

    public int Status { get; private set; }

    /// <summary>The count at the edge. It stays when the probe is switched off.</summary>
    public int Rising { get; private set; }

    public int Falling { get; private set; }

    internal void Obey(int function)
    {
        _function = function;
        int kept = ((function & SamplesRising) != 0 ? RisingStored : 0) | ((function & SamplesFalling) != 0 ? FallingStored : 0);
        Status = (function & Enable) == 0 ? 0 : Enable | (Status & kept);
    }

    /// <summary>The motor has gone from there to where it is.</summary>
    internal void Sweep(ServoMotor motor, double before)
    {
        bool isIndex = (_function & OnIndex) != 0;
        if (Status == 0 || before == motor.Position || (isIndex && motor.IndexEvery <= 0))
        {
            return;
        }

        bool isUpwards = before < motor.Position;
        double every = isIndex ? motor.IndexEvery : Every;
        double rises = isUpwards ? From : To;
        double falls = isUpwards ? To : From;
        Rising = Sample(motor, before, isIndex ? 0 : rises, every, SamplesRising, RisingStored, Rising);
        Falling = Sample(motor, before, isIndex ? 0 : falls, every, SamplesFalling, FallingStored, Falling);
    }

    private int Sample(ServoMotor motor, double before, double edge, double every, int samples, int stored, int count)
    {
        int way = before < motor.Position ? 1 : -1;
        bool isContinuous = (_function & Continuous) != 0;
        if (0 < every)
        {
            // Of several, the last or the first.
            long turns = isContinuous ? Reals.Floor((motor.Position - edge) * way / every) : Reals.Floor((before - edge) * way / every) + 1;
            edge += turns * every * way;
        }

        bool isPassed = before * way < edge * way && edge * way <= motor.Position * way;
        if (!isPassed || (_function & samples) == 0 || (!isContinuous && (Status & stored) != 0))
        {
            return count;
        }

        Status |= stored;
        return motor.CountAt(edge);
    }
}
