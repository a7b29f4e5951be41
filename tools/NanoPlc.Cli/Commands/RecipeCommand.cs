using System.CommandLine;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

internal sealed class RecipeCommand(Streams streams)
{
    private readonly Argument<string> _file = new("FILE.csv")
    {
        Description = "A table with a row for each name, and a column for each recipe",
    };
    private readonly Argument<string[]> _names = new("NAME")
    {
        Arity = ArgumentArity.ZeroOrMore,
        Description = "Values, arrays, structures, or ranges such as D100-D120; else the names in the file",
    };
    private readonly Option<string> _recipe = new("--recipe")
    {
        HelpName = "RECIPE",
        Description = "The column, if the file has several or is to get another",
    };

    public static Command Create(Streams streams)
    {
        var (saver, loader) = (new RecipeCommand(streams), new RecipeCommand(streams));
        var save = new Command("save", "Put a PLC's values into a recipe, and keep the rest of the file")
        {
            saver._file,
            saver._names,
            saver._recipe,
        };
        var load = new Command("load", "Check a recipe, and write all of it between the same two scans") { loader._file, loader._recipe };
        saver.Bind(save, saver.Save);
        loader.Bind(load, loader.Load);
        return new Command("recipe", "Save values to a CSV file, and load them again") { save, load };
    }

    private static Diagnostic FileError(string path, string message) => new(Problem.File, SourceSpan.OfPath(path), message);

    private RecipeFile Read(string path, ParseResult parsed)
    {
        var file = InputFile.Read(path, RecipeFile.MostBytes, EncodingOption.Of(parsed));
        if (Diagnostic.OfEncoding(file) is { } doubt)
        {
            streams.Error.WriteLine(doubt.IsError ? throw new BadRecipeException(doubt) : doubt);
        }

        return RecipeFile.Parse(file);
    }

    private void Bind(Command command, Action<ParseResult, Target> execute)
    {
        command.Options.Add(EncodingOption.Create());
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            try
            {
                execute(parsed, targets.Read(parsed));
            }
            catch (BadRecipeException bad)
            {
                bad.Errors.Take(Recipes.MostListed).ToList().ForEach(streams.Error.WriteLine);
                throw new CommandException(
                    ExitCode.BadFiles,
                    $"{bad.Errors.Count} error{(bad.Errors.Count == 1 ? null : "s")}; nothing was written"
                );
            }
        });
    }

    private void Save(ParseResult parsed, Target target)
    {
        string path = parsed.GetRequiredValue(_file);
        OutputFile.CheckName(path, ".csv");
        if (UploadedProject.IsProjectFile(path))
        {
            throw new FormatException($"{path} is the name of a project's table of elements; give the recipes another");
        }

        var file =
            path != OutputFile.StandardOutput && new FileInfo(path) is { Exists: true, Length: > 0 }
                ? Read(path, parsed)
                : RecipeFile.New();
        var (column, name) = file.Find(parsed.GetValue(_recipe)?.Trim(), mayAdd: true);
        using var client = target.Connect();
        var recipes = new Recipes(client, file, column);
        var reading = recipes.Save(parsed.GetValue(_names) ?? []);
        byte[] content = file.Utf8();
        if (content.Length > RecipeFile.MostBytes)
        {
            throw new BadRecipeException(FileError(path, $"the file would be larger than {RecipeFile.MostBytes >> 20} MB"));
        }

        OutputFile.Write(path, content, $"{reading.Values.Count} values as '{name}'", streams);
        recipes.Warnings(reading).ToList().ForEach(Warn);
    }

    private void Load(ParseResult parsed, Target target)
    {
        string path = parsed.GetRequiredValue(_file);
        var file = Read(path, parsed);
        var (column, name) = file.Find(parsed.GetValue(_recipe)?.Trim(), mayAdd: false);
        if (!file.HasValues(column))
        {
            throw new BadRecipeException(FileError(path, $"the recipe '{name}' has no values"));
        }

        using var client = target.Connect();
        try
        {
            var (written, empty) = new Recipes(client, file, column).Load();
            string left = empty == 0 ? string.Empty : $"; {empty} with an empty cell stayed as they were";
            streams.Error.WriteLine(SourceSpan.Printable($"Loaded '{name}': {written} values{left}."));
        }
        catch (PlcException refusal) when (refusal.Reason != Vm.Refusal.None)
        {
            throw new PlcException($"nothing was written: {refusal.Message}", refusal.Reason);
        }

        if (client.Status().State != PlcState.Run)
        {
            Warn(Recipes.NotRunning);
        }
    }

    private void Warn(string message) => streams.Error.WriteLine($"nanoplc: warning: {SourceSpan.Printable(message)}");
}
