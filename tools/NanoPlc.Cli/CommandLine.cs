using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using NanoPlc.Vm;

namespace NanoPlc.Cli;

/// <summary>The commands, and how their failures become messages and exit codes.</summary>
internal static class CommandLine
{
    private const int BrokenPipe = 32;

    /// <summary>In the order of the help: those for a project, the soft PLC, those for a PLC, and those for a board.</summary>
    public static RootCommand Root(Streams streams)
    {
        var root = new RootCommand("Compiles, simulates and downloads PLC programs.")
        {
            NewCommand.Create(streams),
            StudioCommand.Create(streams),
            BuildCommands.Check(streams),
            BuildCommands.Build(streams),
            RunCommand.Create(streams),
            TestCommand.Create(streams),
            ShowCommand.Create(streams),
            PlotCommand.Create(streams),
            ElementsCommand.Create(streams),
            MapCommand.Create(streams),
            ExportCommand.Create(streams),
            DeviceCommand.Create(streams),
            BuildCommands.Disassemble(streams),
            SimCommand.Create(streams),
            DownloadCommand.Create(streams),
            RollbackCommand.Create(streams),
            UploadCommand.Create(streams),
            CompareCommand.Create(streams),
            StateCommands.Start(streams),
            StateCommands.Stop(streams),
            StateCommands.Status(streams),
            ValueCommands.Read(streams),
            ValueCommands.Write(),
            WatchCommand.Create(streams),
            FaultsCommand.Create(streams),
            ForceCommands.Force(streams),
            ForceCommands.Release(streams),
            DebugCommand.Create(streams),
            TraceCommand.Create(streams),
            RecipeCommand.Create(streams),
            AxisCommand.Create(streams),
            CanOpenCommand.Create(streams),
            EtherCatCommand.Create(streams),
            MqttCommand.Create(streams),
            PasswordCommand.Create(streams),
            BanCommands.Ban(streams),
            BanCommands.Allow(streams),
            EraseCommands.Clear(streams),
            EraseCommands.Format(streams),
            BoardsCommand.Create(streams),
            FlashCommand.Create(streams),
            DiscoverCommand.Create(streams),
            NetworkCommand.Create(streams),
            ClockCommand.Create(streams),
            LspCommand.Create(),
            CompletionCommand.Create(streams),
        };
        root.Options.OfType<HelpOption>().Single().Action = new HelpWithExamples();
        root.Directives.Clear();
        EncodingOption.AddBelow(root);
        return root;
    }

    public static int Run(string[] arguments, Streams streams)
    {
        try
        {
            var root = Root(streams);
            if (arguments is [Completions.Request, .. var before, [Completions.WordMark, .. var word]])
            {
                Completions.Of(root, before, word).ForEach(streams.Out.WriteLine);
                return (int)ExitCode.Done;
            }

            return (int)Invoke(root, arguments is ["help", .. var topic] ? [.. topic, "--help"] : arguments, streams);
        }
        catch (Exception failure)
        {
            var (code, message) = failure switch
            {
                CommandException command => (command.Code, failure.Message),
                FormatException => (ExitCode.WrongUsage, failure.Message),
                PlcException => (ExitCode.PlcFailed, failure.Message),
                RefusedException refusal => (ExitCode.PlcFailed, Meanings.Of(refusal)),
                IOException { HResult: BrokenPipe } => (ExitCode.Done, string.Empty),
                IOException or UnauthorizedAccessException => (ExitCode.BadFiles, failure.Message),
                _ => (ExitCode.PlcFailed, $"internal error ({failure.GetType().Name}): {failure.Message}"),
            };
            if (message.Length > 0)
            {
                streams.Error.WriteLine($"nanoplc: {SourceSpan.Printable(message)}");
            }

            return (int)code;
        }
    }

    /// <summary>The parser's own, and the unknown options that it has taken for arguments.</summary>
    public static List<string> ErrorsIn(ParseResult parsed)
    {
        var strays = parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(result => result.Tokens)
            .Where(token => token.Value.StartsWith("--", StringComparison.Ordinal));
        return
        [
            .. strays.Select(token => $"Unrecognized option '{token.Value}'."),
            .. parsed.Errors.Select(error => error.Message.ReplaceLineEndings("\n").Replace("\n\t", " ", StringComparison.Ordinal)),
        ];
    }

    private static ExitCode Invoke(RootCommand root, string[] arguments, Streams streams)
    {
        var parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        var errors = ErrorsIn(parsed);
        if (errors.Count == 0)
        {
            var configuration = new InvocationConfiguration
            {
                Output = arguments.Length == 0 ? streams.Error : streams.Out,
                Error = streams.Error,
                EnableDefaultExceptionHandler = false,
            };
            int code = parsed.Invoke(configuration);
            return arguments.Length == 0 ? ExitCode.WrongUsage : (ExitCode)code;
        }

        var command = parsed.CommandResult.Command;
        if (command == root)
        {
            errors = [$"'{arguments[0]}' is not a command{Spelling.Hint(arguments[0], root.Subcommands.Select(known => known.Name))}"];
        }

        errors.ForEach(error => streams.Error.WriteLine($"nanoplc: {SourceSpan.Printable(error)}"));
        streams.Error.WriteLine($"See '{Examples.NameOf(command)} --help'.");
        return ExitCode.WrongUsage;
    }
}
