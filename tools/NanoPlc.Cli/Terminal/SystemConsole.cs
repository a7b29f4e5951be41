using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace NanoPlc.Cli;

/// <summary>The streams of this process. A file or a pipe gets UTF-8 without a mark, on every system and in every locale.</summary>
internal static class SystemConsole
{
    private const int STD_OUTPUT_HANDLE = -11;
    private const int STD_ERROR_HANDLE = -12;
    private const int ENABLE_VIRTUAL_TERMINAL_PROCESSING = 4;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static Streams Open() => OperatingSystem.IsWindows() ? OnWindows() : OnUnix();

    private static Streams OnUnix()
    {
        Console.OutputEncoding = Utf8;
        bool canDraw = Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new(
            PipedOutput() ?? Console.Out,
            Console.Error,
            canDraw && !Console.IsOutputRedirected,
            canDraw && !Console.IsErrorRedirected,
            !Console.IsInputRedirected
        );
    }

    // The console's own writer hides a closed pipe, so "watch | head" would never end.
    private static TextWriter? PipedOutput()
    {
        if (!Console.IsOutputRedirected)
        {
            return null;
        }

        var output = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return output.CanSeek ? null : WriterOn(output);
    }

    [SupportedOSPlatform("windows")]
    private static Streams OnWindows()
    {
        // Any other encoding would change the console's code page, and leave it so for the shell and the next program.
        Console.OutputEncoding = Encoding.Unicode;
        return new(
            Console.IsOutputRedirected ? WriterOn(Console.OpenStandardOutput()) : Console.Out,
            Console.IsErrorRedirected ? WriterOn(Console.OpenStandardError()) : Console.Error,
            TryEnableEscapes(STD_OUTPUT_HANDLE),
            TryEnableEscapes(STD_ERROR_HANDLE),
            !Console.IsInputRedirected
        );
    }

    private static TextWriter WriterOn(Stream stream) => TextWriter.Synchronized(new StreamWriter(stream, Utf8) { AutoFlush = true });

    // Until it is asked, the classic console prints them as text.
    private static bool TryEnableEscapes(int stream)
    {
        nint handle = GetStdHandle(stream);
        return GetConsoleMode(handle, out int mode) != 0 && SetConsoleMode(handle, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
    }

    [DllImport("kernel32.dll")]
    private static extern nint GetStdHandle(int stream);

    [DllImport("kernel32.dll")]
    private static extern int GetConsoleMode(nint console, out int mode);

    [DllImport("kernel32.dll")]
    private static extern int SetConsoleMode(nint console, int mode);
}
