namespace NanoPlc.Studio;

/// <summary>The channels, the trigger and the length of the next recording.</summary>
public partial class ScopeSettings
{
    private ScopeSetup Setup
    {
        get => Session.Setup;
        set => Session.Setup = value;
    }

    private bool IsEdge => Online.Program is { } program && Setup.IsEdge(program.Names);

    private string? Duration => Online.Status is { Period: > 0 and var period } ? Setup.Duration(period / 1000.0) : null;

    private void Add() => Desk.Try(Session.AddTyped);

    private void Remove(string name) => Setup = Setup with { Channels = [.. Setup.Channels.Where(other => other != name)] };
}
