namespace NanoPlc.Commissioning;

/// <summary>What a tool calls its controls, for advice that names them.</summary>
/// <param name="Reset">Ends an ErrorStop.</param>
/// <param name="PowerOn">Switches the drive on.</param>
/// <param name="Home">Homes.</param>
/// <param name="MoveBy">Moves by a distance.</param>
/// <param name="Velocity">Gives the speed.</param>
/// <param name="Acceleration">Gives the ramp.</param>
internal sealed record HandWords(string Reset, string PowerOn, string Home, string MoveBy, string Velocity, string Acceleration);
