using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.Extensions.DependencyInjection;

namespace NanoPlc.Studio;

internal static class TextServices
{
    /// <summary>What the text editor and the debugger keep for the process, and for each page.</summary>
    public static void AddTextEditor(this IServiceCollection services) =>
        services
            .AddSingleton<ProjectLanguage>()
            .AddSingleton<DebugSession>()
            .AddScoped<TextPage>()
            .AddScoped<DebugActions>()
            .AddScoped<CircuitHandler, DebugWitness>()
            .AddScoped<CircuitHandler, TextRepeater>();
}
