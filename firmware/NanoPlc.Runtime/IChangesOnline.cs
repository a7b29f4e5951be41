namespace NanoPlc.Runtime;

/// <summary>A module that can go on through an online change. A program that uses any other cannot be changed online.</summary>
public interface IChangesOnline
{
    /// <summary>Whether it can take on settings that have passed its check without a stop. It changes nothing.</summary>
    bool CanChange(int[] settings);

    /// <summary>Goes on, still running, with the next program's settings and memory.</summary>
    void Change(int[] settings, PlcMemory memory);
}
