using Microsoft.JSInterop;

namespace NanoPlc.Studio;

/// <summary>Calls the modules in wwwroot/js for one page. What a view attaches there must let go by itself once its element has gone.</summary>
internal sealed class PageModules(IJSRuntime browser)
{
    private readonly Dictionary<string, Task<IJSObjectReference>> _imports = [];

    /// <summary>Returns whether the page has had it. It, or the view, may have closed or lost its connection.</summary>
    public Task<bool> Tell(string module, string function, params object?[] arguments) => Use(module, async script =>
        {
            await script.InvokeVoidAsync(function, arguments);
            return true;
        });

    /// <summary>Gives the type's default if the page has not had it.</summary>
    public Task<T?> Ask<T>(string module, string function, params object?[] arguments) =>
        Use(module, script => script.InvokeAsync<T>(function, arguments));

    private async Task<T?> Use<T>(string module, Func<IJSObjectReference, ValueTask<T>> call)
    {
        try
        {
            // One that was lost with the connection is made again.
            if (!_imports.TryGetValue(module, out var import) || import.IsFaulted || import.IsCanceled)
            {
                _imports[module] = import = browser.InvokeAsync<IJSObjectReference>("import", $"./js/{module}.js").AsTask();
            }

            return await call(await import);
        }
        catch (Exception failure) when (failure is JSDisconnectedException or ObjectDisposedException or OperationCanceledException)
        {
            return default;
        }
    }
}
