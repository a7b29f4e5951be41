using System.CommandLine;
using System.Text;

namespace NanoPlc.Cli;

/// <summary>Gives the code page of a file that has no plc.toml to do so.</summary>
internal static class EncodingOption
{
    private const string Name = "--encoding";

    public static Option<string> Create(string subject = "the file") =>
        new Option<string>(Name)
        {
            HelpName = "NAME",
            Description = $"The code page of {subject} if that is not Unicode, such as gbk or shift_jis",
        }.Offers(() => ["big5", "euc-kr", "gbk", "shift_jis", "windows-1250", "windows-1251", "windows-1252"]);

    /// <summary>Gives it to each command below this one that takes a project.</summary>
    public static void AddBelow(Command command)
    {
        command.Subcommands.ToList().ForEach(AddBelow);
        if (command.Arguments.Any(argument => argument.Name == "PROJECT") && command.Options.All(option => option.Name != Name))
        {
            command.Options.Add(Create("one source file alone,"));
        }
    }

    public static Encoding? Of(ParseResult parsed) => parsed.GetValue<string>(Name) is { } name ? CodePages.Named(name) : null;
}
