namespace NanoPlc.Hal;

/// <summary>Terminals that a new program can give other pins.</summary>
public interface IMappedOutputs
{
    /// <summary>Whether an output's pin is on. One that has just been given another pin is not.</summary>
    bool IsOn(int point);
}
