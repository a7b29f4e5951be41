namespace NanoPlc.Studio;

/// <summary>The project's files, and the tools.</summary>
public partial class Sidebar
{
    // An unsaved text whose file has gone holds up every save, and so must stay within reach.
    private IEnumerable<string> Files => Workspace.Files.Union(Workspace.Unsaved.Select(document => document.Name));

    private async Task Create()
    {
        const string Hint = "End it in .il for a ladder, .st for Structured Text or SFC, or .c. Programs run in the order of their names.";
        if (await Dialogs.Prompt("New file", "Name", take: name => Workspace.Create(name, string.Empty), hint: Hint) is { } made)
        {
            Desk.Open(made);
        }
    }

    private async Task Rename(string file)
    {
        bool isOpen = Desk.Tabs.Any(tab => tab.File == file);
        if (await Dialogs.Prompt($"Rename {file}", "Name", file, name => Workspace.Rename(file, name)) is { } renamed && isOpen)
        {
            Desk.Open(renamed);
        }
    }

    private async Task Delete(string file)
    {
        if (await Dialogs.Confirm($"Delete {file}?", "Delete", "It is removed from the disk, which cannot be undone."))
        {
            Desk.Try(() => Workspace.Delete(file));
        }
    }
}
