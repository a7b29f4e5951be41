using System.CommandLine;
using NanoPlc.Language;

namespace NanoPlc.Cli;

/// <summary>The language server. Standard output carries its messages and nothing else.</summary>
internal static class LspCommand
{
    public static Command Create()
    {
        var command = new Command("lsp", "Serve an editor by the Language Server Protocol, on standard input and output")
        {
            new Option<bool>("--stdio") { Description = "Changes nothing; many editors pass it" },
            new Option<int?>("--clientProcessId") { Hidden = true },
        };
        command.SetAction(_ =>
        {
            bool wasShutDown = LanguageServer.Serve(Console.OpenStandardInput(), Console.OpenStandardOutput()).GetAwaiter().GetResult();
            return wasShutDown ? 0 : 1;
        });
        return command;
    }
}
