using System.Text;
using NanoPlc.Cli;
using NanoPlc.Language;

namespace NanoPlc.Tests;

/// <summary>The ladder editor without a browser. A slash with blanks round it parts lines.</summary>
internal sealed class LadderRig
{
    private const string Name = "main.il";

    private readonly (string Name, string Text)[] _others;

    public LadderRig(string listing, params (string Name, string Text)[] others)
    {
        _others = others;

        // It is never saved, so any project will do as its folder.
        Document = new Document(new ProjectFolder(Repository.PathOf("examples/conveyor")), Name, Encoding.UTF8.GetBytes(Lines(listing)));
        Session = new LadderSession(Document, new LadderState(), Build());
    }

    public Document Document { get; }

    public LadderSession Session { get; }

    public static string Lines(string listing) => listing.Replace(" / ", "\n", StringComparison.Ordinal);

    public Compilation Build() =>
        Compilation.OfFiles([
            .. _others
                .Append((Name, Document.Text))
                .Select(file => new SourceFile(file.Item1, file.Item1, Encoding.UTF8.GetBytes(file.Item2))),
        ]);

    public VirtualPlc Start()
    {
        var build = Build();
        Assert.False(build.HasErrors, $"{string.Join('\n', build.Diagnostics)}\n{Document.Text}");
        Session.Follow(build);
        return new VirtualPlc(build.Image!);
    }

    /// <summary>Steps parted by " | ": "@X0" finds a cell, "+X1" selects up to one, a word in brackets is a command or a key, and all else is typed.</summary>
    public LadderRig Do(string steps)
    {
        foreach (string step in steps.Split(" | "))
        {
            var (command, text) = step is ['[', ..]
                ? (step[1..step.IndexOf(']')], step[(step.IndexOf(']') + 1)..].TrimStart())
                : (null, step);
            Action work = (command, text) switch
            {
                (null, ['@', ..]) => () => Session.Enter(EntryKind.Find, text[1..]),
                (null, ['+', ..]) => () =>
                    Session.MoveTo(RungSearch.Next(Session.File, Session.Cursor, Session.Page.Names, text[1..]), selects: true),
                (null, _) => () => Session.Enter(EntryKind.Type, text),
                ("Build", _) => () => Session.Follow(Build()),
                ("Delete", _) => Session.Delete,
                ("DeleteRung", _) => Session.DeleteRungs,
                ("Insert", _) => Session.InsertRung,
                ("Up" or "Down", _) => () => Session.MoveRungs(command == "Up"),
                ("Negate", _) => Session.Negate,
                ("Output", _) => Session.AddOutput,
                ("Paste", _) => () => Session.Paste(text.Length == 0 ? Session.Copy() : Lines(text)),
                ("Undo", _) => Session.Undo,
                _ when Enum.TryParse(command, out EntryKind kind) => () => Session.Enter(kind, Lines(text)),
                _ => () => Session.MoveTo(new CursorKeys(Session.Page, Session.Cursor, 400).After(command)!),
            };
            work();
        }

        return this;
    }

    /// <summary>What is drawn on each rung of the document while a PLC is in this state.</summary>
    public List<(RungPlan Plan, LiveRung Live)> Watch(
        VirtualPlc plc,
        string? running = null,
        bool isScanned = true,
        string? instance = null
    )
    {
        Location? Find(string name)
        {
            try
            {
                return plc.Program.Names.ResolveValue(name);
            }
            catch (FormatException)
            {
                return null;
            }
        }

        var file = Session.File;
        var ladder = new RunningLadder(file, running == null ? file : LadderFile.Parse(Name, Lines(running), file.Profile));
        var symbols = new RunningSymbols(plc.Program.Image.Symbols, new OnlineNames(plc.Program.Names), Find);
        var monitor = new LadderMonitor(
            ladder,
            symbols,
            Session.Page.Names,
            name => plc.Program.Read([Find(name)!]).Values.Single(),
            _ => false
        )
        {
            IsScanned = isScanned,
            Chosen = file.Units.Where(_ => instance != null).ToDictionary(unit => unit.Name, _ => instance!),
        };
        return [.. file.Rungs.Select(Session.Page.PlanOf).Select(plan => (plan, monitor.Of(plan)))];
    }
}

internal static class VirtualPlcs
{
    /// <summary>Writes assignments such as "X0=1 D0=5".</summary>
    public static void Set(this VirtualPlc plc, string assignments) =>
        plc.Program.Write(assignments.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(text => plc.Assignment(text.Split('='))));

    public static int[] Numbers(this VirtualPlc plc, IEnumerable<string> names)
    {
        var locations = names.Select(plc.Program.Names.ResolveValue).ToList();
        var values = plc.Program.Read(locations);
        return [.. locations.Select(location => (int)values[location].Number)];
    }

    private static (Location, PlcValue) Assignment(this VirtualPlc plc, string[] sides) =>
        plc.Program.Names.ResolveValue(sides[0]) is var location ? (location, location.Parse(sides[1])) : default;
}
