using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace NanoPlc.Studio;

/// <summary>Serves the engineering page of one project on loopback.</summary>
public sealed class StudioServer : IDisposable
{
    internal static readonly string PageFolder = Path.Combine(AppContext.BaseDirectory, "studio");

    private readonly WebApplication _application;
    private readonly Guard _guard;
    private readonly Action<string> _say;

    private StudioServer(WebApplication application, Guard guard, Action<string> say)
    {
        (_application, _guard, _say) = (application, guard, say);
        Address = new Uri($"{application.Urls.Single()}/?{Guard.TokenName}={guard.Token}");
    }

    /// <summary>With the token, which every request needs.</summary>
    public Uri Address { get; }

    internal Workspace Workspace => _application.Services.GetRequiredService<Workspace>();

    internal Connection Connection => _application.Services.GetRequiredService<Connection>();

    /// <param name="project">A folder with a plc.toml, or one source file.</param>
    /// <param name="port">0 takes any.</param>
    /// <param name="say">Is told what no page can show.</param>
    /// <exception cref="IOException">There is no such project, or the port is taken.</exception>
    public static StudioServer Start(ProjectPath project, int port, Action<string> say)
    {
        var guard = new Guard();
        var application = Build(new ProjectFolder(project), port, say);
        application.Use(guard.Check);
        application.UseStaticFiles(new StaticFileOptions { FileProvider = new PhysicalFileProvider(PageFolder) });
        application.UseRouting();
        application
            .MapRazorComponents<Page>()
            .AddInteractiveServerRenderMode(options =>
                (options.DisableWebSocketCompression, options.ContentSecurityFrameAncestorsPolicy) = (true, null)
            )
            .DisableAntiforgery();
        try
        {
            application.Start();
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            Close(application);
            throw new IOException($"cannot use TCP port {port}: {failure.GetBaseException().Message}", failure);
        }

        var server = new StudioServer(application, guard, say);
        server.Workspace.Start();
        server.Connection.UseSimulator().GetAwaiter().GetResult();
        return server;
    }

    /// <summary>An address without the token, which leads the browser that is started with it to the page.</summary>
    public Uri Invite()
    {
        var invitation = _guard.Invitation = new Invitation(TimeProvider.System);
        return new Uri(Address, $"/?{Invitation.Name}={invitation.Code}");
    }

    public void Dispose()
    {
        _application.StopAsync(new CancellationToken(canceled: true)).GetAwaiter().GetResult();
        Workspace.RescueUnsaved().ForEach(_say);
        Close(_application);
    }

    private static void Close(WebApplication application) => application.DisposeAsync().AsTask().GetAwaiter().GetResult();

    // The empty builder reads no settings file and no environment variable, so nothing can make it listen elsewhere.
    private static WebApplication Build(ProjectFolder folder, int port, Action<string> say)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Listen(IPAddress.Loopback, port);
            });
        var services = builder.Services;
        services.AddLogging().AddSingleton<ILoggerProvider>(new FailureLog(say)).AddSingleton<IHostLifetime, CallersLifetime>();
        services.Configure<KeyManagementOptions>(keys => keys.XmlRepository = new KeysInMemory());
        services
            .AddRouting()
            .AddRazorComponents()
            .AddInteractiveServerComponents()
            .AddHubOptions(hub =>
                (hub.MaximumReceiveMessageSize, hub.KeepAliveInterval) = (4L * ProjectFolder.MostBytes, TimeSpan.FromSeconds(1))
            );
        services.AddSingleton(folder).AddSingleton<Workspace>().AddSingleton<Connection>().AddSingleton<WatchTables>();
        services.AddScoped<Desk>().AddScoped<Dialogs>().AddScoped<PlcActions>().AddScoped<Downloads>().AddScoped<ScopeSession>();
        services.AddScoped<PageModules>().AddTextEditor();
        return builder.Build();
    }

    /// <summary>Leaves Ctrl+C to the command.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
