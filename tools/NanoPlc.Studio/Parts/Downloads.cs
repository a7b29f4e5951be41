using Microsoft.JSInterop;

namespace NanoPlc.Studio;

/// <summary>Hands the browser a file to save, so that the studio itself writes nothing outside the project.</summary>
internal sealed class Downloads(IJSRuntime browser)
{
    public async Task Offer(string name, byte[] content)
    {
        using var stream = new DotNetStreamReference(new MemoryStream(content));
        await browser.InvokeVoidAsync("studio.offer", name, stream);
    }
}
