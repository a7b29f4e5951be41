namespace NanoPlc.Compiler;

/// <summary>One <c>[[counter]]</c>.</summary>
/// <param name="Name">That of its global.</param>
/// <param name="Channel">Its place in <see cref="Settings.Channels"/>; -1 for one that counts time.</param>
/// <param name="CountsPerUnit">Of the channel's own count; negative if the counter is inverted.</param>
/// <param name="IndexInput">The point of its index pulse, or -1.</param>
internal sealed record CounterSettings(Token Name, int Channel, double CountsPerUnit, int IndexInput);
