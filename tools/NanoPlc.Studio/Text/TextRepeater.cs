using Microsoft.AspNetCore.Components.Server.Circuits;

namespace NanoPlc.Studio;

/// <summary>Brings the editor of a page that has connected again up to date, so that no old value stays on show.</summary>
internal sealed class TextRepeater(TextPage page) : CircuitHandler
{
    public override Task OnConnectionUpAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        page.Repeat();
        return Task.CompletedTask;
    }
}
