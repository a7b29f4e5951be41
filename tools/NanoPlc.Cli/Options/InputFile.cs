using System.Text;

namespace NanoPlc.Cli;

internal static class InputFile
{
    /// <summary>A text file that a command is given.</summary>
    public static SourceFile Read(string path, int mostBytes, Encoding? codePage)
    {
        try
        {
            return new SourceFile(path, path, UserFile.Read(path, mostBytes), codePage);
        }
        catch (FormatException failure)
        {
            throw new CommandException(ExitCode.BadFiles, failure.Message);
        }
    }
}
