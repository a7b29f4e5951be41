namespace NanoPlc.Studio;

/// <summary>The part of a scene that the browser shows, and how large.</summary>
internal readonly record struct DrawingPort(SceneBox Box, double Zoom);
