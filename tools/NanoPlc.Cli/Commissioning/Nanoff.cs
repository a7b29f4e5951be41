using System.ComponentModel;
using System.Diagnostics;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

/// <summary>nanoFramework's flashing tool.</summary>
internal sealed class Nanoff(string? program, NanoBoard board, string port, TextWriter log)
{
    private const int BootMs = 3000;

    public string? Program => program;

    public static string? Find() =>
        (Environment.GetEnvironmentVariable("PATH") ?? string.Empty)
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Append(Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".dotnet", "tools"))
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "nanoff.exe" : "nanoff"))
            .FirstOrDefault(File.Exists);

    /// <summary>Whether a file starts as a nanoFramework assembly does.</summary>
    public static bool IsApplication(string path)
    {
        using var file = File.OpenRead(path);
        var start = new byte[6];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start.AsSpan().SequenceEqual("NFMRK1"u8);
    }

    /// <summary>The command as a shell would take it.</summary>
    public static string CommandLineOf(string[] arguments) =>
        string.Join(' ', arguments.Prepend("nanoff").Select(word => ShellWords.Quoted(word, OperatingSystem.IsWindows())));

    // Its "backup" erases an ESP32's storage and writes it again, so a cut there would lose it. Without that, it is not touched.
    public string[] Update(string? version, bool erase) =>
        [
            "--update",
            "--target",
            board.Target,
            .. version == null ? [] : new[] { "--fwversion", version },
            .. board.UsesJtag ? ["--jtag"] : new[] { "--serialport", port },
            .. erase ? ["--masserase"]
            : board.UsesJtag ? []
            : new[] { "--nobackupconfig" },
        ];

    // Asked to deploy by target, nanoff would write to an address inside the ESP32's firmware. The running board knows the right one.
    public string[] Deploy(string image) =>
        board.UsesJtag
            ? ["--target", board.Target, "--deploy", "--image", image, "--address", board.Address!, "--jtag", "--reset"]
            : ["--nanodevice", "--deploy", "--serialport", port, "--image", image];

    public void Flash(string[]? update, string[] deploy)
    {
        if (update != null)
        {
            Run(update, "nanoFramework was not flashed");
            Thread.Sleep(board.UsesJtag ? 0 : BootMs);
        }

        Run(deploy, "nanoPLC was not flashed; reset the board, and try again with --keep-firmware");
    }

    private void Run(string[] arguments, string otherwise)
    {
        log.WriteLine(CommandLineOf(arguments));
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(Path.GetFullPath(program!), arguments) { RedirectStandardOutput = true }
            )!;

            // Its progress has no line ends.
            var text = new char[256];
            for (int count; (count = process.StandardOutput.Read(text)) > 0;)
            {
                log.Write(text, 0, count);
            }

            process.WaitForExit();
            if (process.ExitCode != 0)
            {
                throw new CommandException(ExitCode.PlcFailed, $"nanoff failed with code {process.ExitCode}: {otherwise}");
            }
        }
        catch (Win32Exception failure)
        {
            throw new CommandException(ExitCode.PlcFailed, $"cannot run {program}: {failure.Message}");
        }
    }
}
