namespace NanoPlc.Studio;

/// <summary>The project's recipe files, and their way to the PLC and back.</summary>
public partial class RecipeView
{
    private (IReadOnlyList<string> All, List<string> Recipes) _listed = ([], []);
    private string _typed = string.Empty;

    private RecipeChoice Choice => Desk.StateOf<RecipeChoice>();

    private List<string> Files
    {
        get
        {
            // The workspace has a new list whenever a file has changed on disk.
            if (Workspace.Files is var all && all != _listed.All)
            {
                _listed = (all, [.. all.Where(IsRecipeFile)]);
            }

            return _listed.Recipes;
        }
    }

    private Document? Chosen =>
        (Files.Find(name => name == Choice.File) ?? Files.FirstOrDefault()) is { } name ? Workspace.IfOpen(name) : null;

    private (RecipeSheet? Sheet, IReadOnlyList<Diagnostic> Errors) SheetOf(Document? document) =>
        document == null ? (null, []) : Desk.StateOf<RecipeSheets>().Of(document.Name, document.Text);

    private (int Column, string Name)? RecipeIn(RecipeSheet? sheet) =>
        sheet is { Recipes: [var first, ..] all } ? all.FirstOrDefault(recipe => recipe.Name == Choice.Recipe, first) : null;

    private bool IsRecipeFile(string name)
    {
        try
        {
            return Path.GetExtension(name).ToUpperInvariant() is ".CSV" or ".TSV"
                && !UploadedProject.IsProjectFile(name)
                && RecipeText.Recognises(name, Workspace.Open(name).Text);
        }
        catch (Exception failure) when (FailureLog.IsForUser(failure))
        {
            return false;
        }
    }

    private void Edit(Document document, Action<RecipeFile> change) => Desk.Try(() => RecipeText.Edit(document, change));

    private Task<string?> NewFile() => Dialogs.Prompt("New recipe file", "Name", "recipes.csv", typed =>
        {
            string name = typed.Trim() + (typed.Trim().EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ? null : ".csv");
            if (UploadedProject.IsProjectFile(name))
            {
                throw new FormatException($"{name} is the name of a project's table of elements; give the recipes another");
            }

            var file = RecipeFile.New();
            file.Find(null, mayAdd: true);
            Choice.File = Workspace.Create(name, file.Utf8()).Name;
        });

    private Task<string?> NewRecipe(Document document, (int Column, string Name)? model) =>
        Dialogs.Prompt(
            "New recipe",
            "Name",
            take: name =>
            {
                RecipeText.Edit(document, file =>
                    file.AddRecipe(name.Trim(), model == null ? null : file.Find(model.Value.Name, mayAdd: false).Column)
                );
                Choice.Recipe = name.Trim();
            },
            hint: model == null ? null : $"It starts as a copy of {model.Value.Name}."
        );

    private Task<string?> Rename(Document document, (int Column, string Name) recipe) =>
        Dialogs.Prompt("Rename recipe", "Name", recipe.Name, name =>
        {
            RecipeText.Edit(document, file => file.RenameRecipe(file.Find(recipe.Name, mayAdd: false).Column, name.Trim()));
            Choice.Recipe = name.Trim();
        });

    /// <summary>With a PLC, arrays and ranges get a row for each value, and the recipe gets their values.</summary>
    private Task<bool> AddNames(Document document, string? recipe) =>
        Desk.Try(async () =>
        {
            var names = NameList.Split(_typed);
            if (names.Count > 0 && Online is { Link: { } link, Program: not null })
            {
                await Fill(link, document, recipe, names);
            }
            else
            {
                RecipeText.Edit(document, file => file.AddNames(names));
            }

            _typed = string.Empty;
        });

    private Task<bool> SaveFromPlc(Document document, string recipe) =>
        Desk.Try(async () =>
        {
            int count = await Fill(Link(), document, recipe, []);
            document.Save();
            Desk.Notify($"Saved {Sentence.Count(count, "value")} as '{recipe}' in {document.Name}");
        });

    private async Task<int> Fill(PlcLink link, Document document, string? recipe, List<string> names)
    {
        string text = document.Text;
        var (count, warnings) = (0, new List<string>());
        string filled = await link.Use(client => RecipeText.Edit(document.Name, text, file =>
            {
                var recipes = new Recipes(client, file, file.Find(recipe, mayAdd: true).Column);
                var reading = recipes.Save(names);
                (count, warnings) = (reading.Values.Count, [.. recipes.Warnings(reading)]);
            }));
        document.Edit(document.Text == text ? filled : throw new FormatException($"{document.Name} was changed meanwhile; try again"));
        warnings.ForEach(warning => Desk.Notify(warning, isError: true));
        return count;
    }

    private Task<bool> Load(Document document, string recipe) =>
        Desk.Try(async () =>
        {
            if (document.Misreading is { } misreading)
            {
                throw new FormatException($"nothing was written. {document.Name}, line {misreading.Span.Line}: {misreading.Message}");
            }

            var (link, text) = (Link(), document.Text);
            var preview = await link.Use(client =>
                RecipeText.Explained(() => new RecipePreview(client, RecipeText.Parse(document.Name, text), recipe))
            );
            if (await Dialogs.Show<RecipeDialog>((nameof(RecipeDialog.Preview), preview), (nameof(RecipeDialog.Link), link)) is true)
            {
                await link.Use(_ => preview.Load());
                await Connection.Refresh();
                Desk.Notify($"Loaded '{preview.Recipe}': {Sentence.Count(preview.Count, "value")}");
            }
        });

    private PlcLink Link() => Online.Link ?? throw new PlcException("no PLC is connected");

    private sealed class RecipeChoice
    {
        public string? File { get; set; }

        public string? Recipe { get; set; }
    }
}
