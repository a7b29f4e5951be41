using System.CommandLine;

namespace NanoPlc.Cli;

/// <summary>Shows what an online change would do, and has the user agree to what it would lose.</summary>
internal sealed class ChangePreview
{
    private const int MostNotes = 20;

    private readonly Confirmation _confirmation;
    private readonly Option<bool> _only = new("--preview") { Description = "Only list what an online change would do" };

    public ChangePreview(Command command)
    {
        _confirmation = new Confirmation(command, "Change online even if some state cannot be carried over");
        command.Options.Add(_only);
    }

    public bool IsAsked(ParseResult parsed) => parsed.GetValue(_only);

    public OnlineChange Show(ImageFile before, ImageFile after, ParseResult parsed, Streams streams)
    {
        var change = new OnlineChange(before, after);
        var output = IsAsked(parsed) ? streams.Out : streams.Error;
        var notes = change.Notes;
        notes.Take(MostNotes).ToList().ForEach(note => output.WriteLine($"note: {SourceSpan.Printable(note)}"));
        output.Write(notes.Count > MostNotes ? $"note: and {notes.Count - MostNotes} more{output.NewLine}" : string.Empty);
        change.Losses.ToList().ForEach(loss => output.WriteLine($"lost: {SourceSpan.Printable(loss)}"));
        if (change.Losses.Count == 0)
        {
            output.WriteLine("All state carries over.");
        }
        else if (!IsAsked(parsed))
        {
            _confirmation.Require(parsed, streams, "losing this");
        }

        return change;
    }
}
