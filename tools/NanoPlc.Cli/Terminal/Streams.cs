using Spectre.Console;

namespace NanoPlc.Cli;

/// <summary>Where a command writes: results to one stream, and all else to the other.</summary>
internal sealed record Streams(
    TextWriter Out,
    TextWriter Error,
    bool OutIsTerminal = false,
    bool ErrorIsTerminal = false,
    bool HasKeyboard = false
)
{
    public static bool AllowsColour => string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    public static IAnsiConsole Screen(TextWriter terminal)
    {
        var screen = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(terminal),
                Ansi = AnsiSupport.Yes,
                ColorSystem = AllowsColour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
                Interactive = InteractionSupport.Yes,

                // They would take a build server's variables to mean that nobody is at this terminal.
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );

        // A terminal that has not been told its size claims to have none.
        if (screen.Profile.Width < 20 || screen.Profile.Height < 5)
        {
            (screen.Profile.Width, screen.Profile.Height) = (80, 24);
        }

        return screen;
    }
}
