using System.Collections.Concurrent;

namespace NanoPlc.Tests;

/// <summary>A studio on a temporary project, open in the browser. At its end neither the console nor the studio may have shown an error.</summary>
internal sealed class StudioPage : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _errors = new();
    private IBrowserContext _context = null!;

    private StudioPage(TempFolder folder)
    {
        Folder = folder;
        Server = StudioServer.Start(folder.Path, 0, _errors.Enqueue);
    }

    public TempFolder Folder { get; }

    public StudioServer Server { get; }

    public IPage Page { get; private set; } = null!;

    public ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    public ILocator StatusBar => Page.GetByRole(AriaRole.Contentinfo);

    public ILocator State => StatusBar.GetByRole(AriaRole.Status);

    /// <summary>It takes over the folder.</summary>
    public static async Task<StudioPage> Open(TempFolder project)
    {
        var studio = new StudioPage(project) { _context = await Chromium.NewContext() };
        studio.Page = await studio.NewPage();
        return studio;
    }

    public static ILocator Button(ILocator within, string name) => within.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public async Task<IPage> NewPage()
    {
        var page = await _context.NewPageAsync();
        page.PageError += (_, error) => _errors.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                _errors.Enqueue($"{message.Text} at {message.Location}");
            }
        };
        await page.GotoAsync(Server.Address.AbsoluteUri);
        await Expect(page.Locator(".tab.active")).ToBeVisibleAsync();
        return page;
    }

    /// <summary>Opens a file, a form or a tool from the sidebar.</summary>
    public async Task Show(string entry)
    {
        await Button(Page.GetByRole(AriaRole.Navigation), entry).ClickAsync();
        await Expect(Page.Locator(".tab.active")).ToContainTextAsync(Path.GetFileName(entry));
    }

    public Task Dock(string panel) =>
        Page.GetByRole(AriaRole.Tablist, new() { Name = "Dock" }).GetByRole(AriaRole.Tab, new() { Name = panel }).ClickAsync();

    /// <summary>To the built-in simulator, which then runs it.</summary>
    public async Task Download(string button = "Download")
    {
        await Button(Page.GetByRole(AriaRole.Banner), button).ClickAsync();
        await Button(Dialog, button).ClickAsync();
        await Expect(Dialog).ToBeHiddenAsync();
        await Expect(State).ToHaveTextAsync("RUN");
    }

    /// <summary>From the PLC itself, as an IEC literal.</summary>
    public string Read(string name) => Server.Connection.Online.Link!.Use(client => client.Program().Read(name).ToString()).Result;

    public async ValueTask DisposeAsync()
    {
        await _context.CloseAsync();
        string[] errors = [.. _errors];
        Server.Dispose();
        Folder.Dispose();
        Assert.True(errors.Length == 0, string.Join('\n', errors));
    }
}
