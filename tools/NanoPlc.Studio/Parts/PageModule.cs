using Microsoft.JSInterop;

namespace NanoPlc.Studio;

internal static class PageModule
{
    /// <summary>Calls <c>attach(root, view)</c> in wwwroot/js/NAME.js, which must let go by itself once the element has gone.</summary>
    public static async Task Attach<T>(IJSRuntime browser, string name, ElementReference root, DotNetObjectReference<T> view)
        where T : class
    {
        try
        {
            await using var module = await browser.InvokeAsync<IJSObjectReference>("import", $"./js/{name}.js");
            await module.InvokeVoidAsync("attach", root, view);
        }
        catch (Exception failure) when (failure is JSDisconnectedException or ObjectDisposedException or OperationCanceledException)
        {
            // The view or the page has closed meanwhile.
        }
    }
}
