namespace NanoPlc.Device;

public delegate Ability PinAbilities(int pin);

/// <summary>The facts of a board.toml that its firmware needs. The generator writes each board's.</summary>
public sealed class BoardModel(string name, PinAbilities abilitiesOf)
{
    public readonly string Name = name;
    public readonly PinAbilities AbilitiesOf = abilitiesOf;

    public int ProgramBytes;
    public int ImageBytes;
    public int MessageBytes;
    public bool ReservesAllElements;
    public Runtime.CoreLoop? NativeCore;

    /// <summary>The serial link until a program moves it; -1 on a board whose system owns the serial ports.</summary>
    public int TransmitPin = -1;
    public int ReceivePin = -1;
}
