using System.ComponentModel;
using System.Diagnostics;

namespace NanoPlc.Cli;

internal static class Browser
{
    /// <summary>Shows a page in the user's browser, and says whether there was one to ask.</summary>
    public static bool TryOpen(Uri address)
    {
        if (OperatingSystem.IsLinux() && !HasDesktop(Environment.GetEnvironmentVariable))
        {
            return false;
        }

        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    // Without one, as over ssh, xdg-open would start a text browser in this very terminal.
    internal static bool HasDesktop(Func<string, string?> variable) =>
        ((string[])["DISPLAY", "WAYLAND_DISPLAY", "BROWSER", "WSL_DISTRO_NAME"]).Any(name => !string.IsNullOrEmpty(variable(name)));
}
