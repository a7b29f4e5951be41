namespace NanoPlc.Hal.Simulation;

/// <summary>A mode of operation. It has the motor while operation is enabled.</summary>
internal abstract class ServoMode(ServoModel drive)
{
    protected const int StartBit = 1 << 4;
    protected const int HaltBit = 1 << 8;
    protected const int TargetReached = 1 << 10;

    /// <summary>Each mode has a meaning of its own for it.</summary>
    protected const int Bit12 = 1 << 12;

    protected readonly ServoModel Drive = drive;
    protected readonly ServoMotor Motor = drive.Motor;

    /// <summary>Its bits of the statusword.</summary>
    public abstract int Status { get; }

    protected bool IsHalted => Drive.Has(HaltBit);

    /// <summary>Forgets what it was doing, as it gets the motor or loses it.</summary>
    public virtual void Drop() { }

    /// <param name="rising">The bits of the controlword that have just come on.</param>
    public virtual void Obey(int rising) { }

    public abstract void Move(double seconds);

    protected static int If(bool condition, int bits) => condition ? bits : 0;

    protected bool Starts(int rising) => (rising & StartBit) != 0 && Drive.Power == ServoPower.OperationEnabled;
}
