using System.CommandLine;
using System.CommandLine.Parsing;
using NanoPlc.Vm;

namespace NanoPlc.Cli;

/// <summary>The commands, and how their failures become messages and exit codes.</summary>
internal static class CommandLine
{
    private const int BrokenPipe = 32;

    public static RootCommand Root(Streams streams)
    {
        var root = new RootCommand("Compiles, simulates and downloads PLC programs in ladder and Structured Text.")
        {
            NewCommand.Create(streams),
            BuildCommands.Check(streams),
            BuildCommands.Build(streams),
            RunCommand.Create(streams),
            TestCommand.Create(streams),
            ShowCommand.Create(streams),
            PlotCommand.Create(streams),
            ElementsCommand.Create(streams),
            MapCommand.Create(streams),
            DeviceCommand.Create(streams),
            SimCommand.Create(streams),
            StudioCommand.Create(streams),
            LspCommand.Create(),
            DownloadCommand.Create(streams),
            RollbackCommand.Create(streams),
            StateCommands.Start(streams),
            StateCommands.Stop(streams),
            StateCommands.Status(streams),
            ValueCommands.Read(streams),
            ValueCommands.Write(),
            WatchCommand.Create(streams),
            FaultsCommand.Create(streams),
            AxisCommand.Create(streams),
            ForceCommands.Force(streams),
            ForceCommands.Release(streams),
            DebugCommand.Create(streams),
            EraseCommands.Clear(streams),
            EraseCommands.Format(streams),
            BoardsCommand.Create(streams),
            FlashCommand.Create(streams),
            NetworkCommand.Create(streams),
            DiscoverCommand.Create(streams),
            ClockCommand.Create(streams),
            ExportCommand.Create(streams),
            BuildCommands.Disassemble(streams),
        };
        foreach (var command in CommissioningCommands.All(streams).Concat(AccessCommands.All(streams)))
        {
            root.Subcommands.Add(command);
        }

        return root;
    }

    public static int Run(string[] arguments, Streams streams)
    {
        try
        {
            return (int)Invoke(Root(streams), arguments, streams);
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

    /// <summary>Makes an option refuse numbers outside a range.</summary>
    public static Option<int?> Within(this Option<int?> option, int min, int max)
    {
        option.CustomParser = result =>
        {
            if (int.TryParse(result.Tokens[0].Value, out int number) && number >= min && number <= max)
            {
                return number;
            }

            result.AddError($"{option.Name} takes a whole number from {min} to {max}, not '{result.Tokens[0].Value}'");
            return null;
        };
        return option;
    }

    private static string PathOf(CommandResult result) =>
        result.Parent is CommandResult outer ? $"{PathOf(outer)}{result.Command.Name} " : string.Empty;

    private static ExitCode Invoke(RootCommand root, string[] arguments, Streams streams)
    {
        var parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        var strays = parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(result => result.Tokens)
            .Where(token => token.Value.StartsWith("--", StringComparison.Ordinal));
        List<string> errors =
        [
            .. strays.Select(token => $"Unrecognized option '{token.Value}'."),
            .. parsed.Errors.Select(error => error.Message),
        ];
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
        streams.Error.WriteLine($"See 'nanoplc {PathOf(parsed.CommandResult)}--help'.");
        return ExitCode.WrongUsage;
    }
}
