namespace NanoPlc.Studio;

/// <summary>Something that a button, a menu item and a key all do.</summary>
/// <param name="Title">Which is also how the page names it to the editor.</param>
/// <param name="Key">As the page spells it.</param>
/// <param name="Icon">A name, or a drawing that starts with M.</param>
internal sealed record LadderCommand(string Title, string? Key, string Icon)
{
    private const string Bars = "M0 8h4.5M11.5 8h4.5M4.5 3v10M11.5 3v10";
    private const string Arcs = "M0 8h2M14 8h2M4.5 3a6.2 6.2 0 0 0 0 10M11.5 3a6.2 6.2 0 0 1 0 10";
    private const string Branch = "M1 2v8h4M15 2v8h-4M5 6v8M11 6v8";

    public static readonly LadderCommand FurtherOutput = new(
        "Further output",
        "Ctrl+F7",
        "M0 4h9M4 4v8h5M11 2a3 3 0 0 0 0 4M14 2a3 3 0 0 1 0 4M11 10a3 3 0 0 0 0 4M14 10a3 3 0 0 1 0 4"
    );
    public static readonly LadderCommand Edit = new("Edit", "Enter", "edit") { Entry = EntryKind.Edit };
    public static readonly LadderCommand Negate = new("Turn open or closed", "Ctrl+/", $"{Bars}M6.5 11.5l3-7");
    public static readonly LadderCommand Remark = new("Remark on the cell", "Ctrl+Shift+Enter", "M2 4h12M2 8h12M2 12h7")
    {
        Entry = EntryKind.Remark,
    };
    public static readonly LadderCommand Comment = new("Rung comment", "Ctrl+Enter", "M2 2.5h12v8.5h-6l-3 3v-3h-3zM5 5.5h6M5 8h4")
    {
        Entry = EntryKind.Comment,
    };
    public static readonly LadderCommand Delete = new("Delete", "Delete", "close");
    public static readonly LadderCommand InsertRung = new("Insert a rung above", "Insert", "M2 1.5v13M14 1.5v13M2 12h12M8 3v6M5 6h6");
    public static readonly LadderCommand DeleteRung = new("Delete the rung", "Shift+Delete", "delete");
    public static readonly LadderCommand MoveUp = new("Move the rung up", "Alt+ArrowUp", "M8 13.5v-11M3.5 7L8 2.5L12.5 7");
    public static readonly LadderCommand MoveDown = new("Move the rung down", "Alt+ArrowDown", "M8 2.5v11M3.5 9L8 13.5L12.5 9");
    public static readonly LadderCommand Cut = new(
        "Cut the rung",
        "Ctrl+X",
        "M4 2l6.5 9M12 2l-6.5 9M4.5 10.5a2 2 0 1 0 0 4a2 2 0 1 0 0-4M11.5 10.5a2 2 0 1 0 0 4a2 2 0 1 0 0-4"
    );
    public static readonly LadderCommand Copy = new("Copy the rung", "Ctrl+C", "copy");
    public static readonly LadderCommand Paste = new("Paste below", "Ctrl+V", "M5.5 3h-2.5v11.5h10v-11.5h-2.5M5.5 1.5h5v3h-5z");
    public static readonly LadderCommand Undo = new("Undo", "Ctrl+Z", "undo");
    public static readonly LadderCommand Redo = new("Redo", "Ctrl+Y", "redo");
    public static readonly LadderCommand Find = new("Find, or go to a rung", "Ctrl+F", "search") { Entry = EntryKind.Find, Edits = false };
    public static readonly LadderCommand FindNext = new("Find next", "F3", "search") { Edits = false };
    public static readonly LadderCommand Write = new("Write or force", "Shift+Enter", "force") { Edits = false };
    public static readonly LadderCommand Watch = new("Add to the watch table", null, "watch") { Edits = false };
    public static readonly LadderCommand ShowText = new("Show in the text", null, "code") { Edits = false };

    public static readonly LadderCommand[][] Toolbar =
    [
        [
            Tool("Open contact", "F5", Bars, "AND "),
            Tool("Closed contact", "F6", $"{Bars}M6.5 11.5l3-7", "ANI "),
            Tool("Rising edge", "Shift+F7", $"{Bars}M8 11.5v-7M6.3 6.5L8 4.5l1.7 2", "ANDP "),
            Tool("Falling edge", "Shift+F8", $"{Bars}M8 4.5v7M6.3 9.5L8 11.5l1.7-2", "ANDF "),
            Tool("Comparison", "Ctrl+F8", "M0 8h2.5M13.5 8h2.5M2.5 3v10M13.5 3v10M5.5 6.5h5M5.5 9.5h5", "AND= "),
        ],
        [
            Tool("Branch round the selected contacts", "Shift+F5", Branch, "OR "),
            Tool("Closed branch", "Shift+F6", $"{Branch}M6.8 13l2.4-6", "ORI "),
        ],
        [
            Tool("Coil", "F7", Arcs, "OUT "),
            Tool("Set coil", null, $"{Arcs}M9.7 5.8c-3.5-1.8-4.6 1.4-1.7 2.2s1.8 4-1.7 2.2", "SET "),
            Tool("Reset coil", null, $"{Arcs}M6.5 10.8v-5.6h1.5a1.5 1.5 0 0 1 0 3h-1.5m1.5 0l1.7 2.6", "RST "),
            FurtherOutput,
        ],
        [
            Tool("Instruction", "F8", "M0 8h2.5M13.5 8h2.5M5.5 3h-3v10h3M10.5 3h3v10h-3", string.Empty),
            Tool("Block or subroutine", "F9", "M4 2h8v12h-8zM.5 5h3.5M.5 8h3.5M.5 11h3.5M12 5h3.5M12 11h3.5", "CALL "),
        ],
        [InsertRung, Comment, MoveUp, MoveDown, DeleteRung],
        [Undo, Redo],
        [Find],
    ];

    public static readonly LadderCommand[][] Menu =
    [
        [Edit, Tool("Contact before this one", null, Bars, "LD "), Negate, Remark, Delete],
        [Write, Watch],
        [InsertRung, Cut, Copy, Paste, DeleteRung],
        [FindNext, ShowText],
    ];

    /// <summary>The entry box that it opens. The page does that by itself, so that no key is lost.</summary>
    public EntryKind? Entry { get; private init; }

    /// <summary>What the entry box starts with.</summary>
    public string? Prefix { get; private init; }

    public bool Edits { get; private init; } = true;

    public string? KeyName => Key?.Replace("Arrow", null, StringComparison.Ordinal);

    public string Tip => Key == null ? Title : $"{Title} ({KeyName})";

    public string? Drawing => Icon is ['M', ..] ? Icon : null;

    public static LadderCommand? Named(string title) =>
        Toolbar.Concat(Menu).SelectMany(group => group).FirstOrDefault(command => command.Title == title);

    private static LadderCommand Tool(string title, string? key, string icon, string prefix) =>
        new(title, key, icon) { Entry = EntryKind.Tool, Prefix = prefix };
}

/// <summary>What the entry box is open for.</summary>
internal enum EntryKind
{
    /// <summary>A line, which was begun by typing.</summary>
    Type,

    /// <summary>A line that a tool has begun. It goes in at the cursor, whatever was typed before.</summary>
    Tool,
    Edit,
    Remark,
    Comment,
    Find,
}
