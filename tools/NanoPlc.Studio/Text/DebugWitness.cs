using Microsoft.AspNetCore.Components.Server.Circuits;

namespace NanoPlc.Studio;

/// <summary>Tells the <see cref="DebugSession"/> whether a page is there. Its components outlast its connection by minutes.</summary>
internal sealed class DebugWitness(DebugSession session) : CircuitHandler
{
    private bool _isPresent;

    public override Task OnConnectionUpAsync(Circuit circuit, CancellationToken cancellationToken) => Attend(true);

    public override Task OnConnectionDownAsync(Circuit circuit, CancellationToken cancellationToken) => Attend(false);

    private Task Attend(bool isPresent)
    {
        if (_isPresent != isPresent)
        {
            _isPresent = isPresent;
            session.Attend(isPresent);
        }

        return Task.CompletedTask;
    }
}
