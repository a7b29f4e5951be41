namespace NanoPlc.Studio;

/// <summary>What the browser says of itself, twenty times a second and whenever a jog begins or ends.</summary>
/// <param name="Stamp">The last stamp that it was given. It cannot have spoken before that time, however long it was on its way.</param>
/// <param name="Press">Counts the presses of a jog button or key.</param>
/// <param name="Direction">1 or -1 while that press is held; else 0.</param>
/// <param name="HasFocus">Whether its window gets the keyboard.</param>
public sealed record PageBeat(double Stamp, int Press, int Direction, bool HasFocus);
