using System.Text;

namespace NanoPlc.Studio;

/// <summary>Writes a rung whose tree has changed. The lines that it had stay as they were written, as far as the new tree allows.</summary>
internal sealed class RungWriter
{
    private readonly IReadOnlyList<Instruction> _old;
    private readonly Dictionary<Instruction, int> _places = new(ReferenceEqualityComparer.Instance);

    private RungWriter(IReadOnlyList<Instruction> old)
    {
        _old = old;
        foreach (var (at, line) in old.Index())
        {
            _places[line] = at;
        }
    }

    /// <summary>The lines of a rung, each with its end.</summary>
    /// <exception cref="FormatException">A listing cannot say it.</exception>
    public static string Write(RungPart circuit, ListedRung? old = null)
    {
        var writer = new RungWriter(old?.Lines ?? []);
        var wanted = Stanzas(Listing(circuit));
        string plain = writer.Text(wanted);
        if (old == null)
        {
            return plain;
        }

        // A tree has many listings. Where the edit makes no difference to ours, the user's may stay, if the whole still means the same.
        var before = Stanzas(Listing(old.Circuit));
        var written = Stanzas(old.Lines.Select(line => new Piece(line.Name, LadderRungs.GlyphOf(line) == null ? null : line)));
        List<Piece>? Of(List<List<Piece>> stanzas, List<Piece> like) =>
            stanzas.Find(stanza => ReferenceEquals(LineOf(stanza), LineOf(like)));
        string kept = writer.Text(
            wanted.ConvertAll(stanza => Of(before, stanza)?.SequenceEqual(stanza) == true ? Of(written, stanza) ?? stanza : stanza)
        );
        return kept == plain || (Meaning(kept) is { } meaning && meaning == Meaning(plain)) ? kept : plain;
    }

    private static Instruction? LineOf(List<Piece> stanza) => stanza.Find(piece => piece.Line != null)?.Line;

    private static List<Piece> Listing(RungPart circuit)
    {
        try
        {
            return [.. RungListing.LinesOf(circuit).Select(line => new Piece(line.Word, line.Glyph?.Source))];
        }
        catch (NotSupportedException failure)
        {
            throw new FormatException($"A listing cannot say that: {failure.Message}.", failure);
        }
    }

    private static string? Meaning(string text) =>
        LadderFile.Parse(string.Empty, text, Profile.All[0]).Rungs.ToList() is [{ Circuit: not Unshaped } rung] && rung.Glyphs.All(rung.Has)
            ? string.Join(' ', Listing(rung.Circuit).Select(piece => piece.Word))
            : null;

    /// <summary>Each cell's line, with the MPS, MRD and MPP before it and the ANB and ORB after it.</summary>
    private static List<List<Piece>> Stanzas(IEnumerable<Piece> pieces)
    {
        List<List<Piece>> stanzas = [];
        foreach (var piece in pieces)
        {
            bool closes = piece is { Line: null, Word: "ANB" or "ORB" };
            if (stanzas is not [.., var last] || (!closes && LineOf(last) != null))
            {
                stanzas.Add([]);
            }

            stanzas[^1].Add(piece);
        }

        return stanzas;
    }

    private string Text(List<List<Piece>> stanzas)
    {
        List<Piece> pieces = [.. stanzas.SelectMany(stanza => stanza)];
        var text = new StringBuilder();
        string indent = _old.Count == 0 ? string.Empty : Indent(_old[0]);
        int next = 0;
        foreach (var (at, piece) in pieces.Index())
        {
            int place = piece.Line != null ? _places.GetValueOrDefault(piece.Line, -1) : Reusable(piece.Word, next, pieces.Skip(at));
            if (place >= next)
            {
                Drop(text, next, place);
                text.Append(Lead(place));
                (indent, next) = (Indent(_old[place]), place + 1);
            }

            string line = (place >= 0 ? _old[place] : piece.Line) is { } source ? LadderLine.Respelt(source, piece.Word) : piece.Word;
            text.Append(indent).Append(line).Append(line.EndsWith('\n') ? null : "\n");
        }

        Drop(text, next, _old.Count);
        return text.Append(text[^1] == '\n' ? null : "\n").ToString();
    }

    /// <summary>The place of an old line with this word that comes before the next cell that stays; -1 if there is none.</summary>
    private int Reusable(string word, int from, IEnumerable<Piece> rest)
    {
        int limit = rest.Select(piece => piece.Line == null ? -1 : _places.GetValueOrDefault(piece.Line, -1))
            .FirstOrDefault(place => place >= 0, _old.Count);
        return Enumerable.Range(from, Math.Max(limit - from, 0)).FirstOrDefault(place => _old[place].Name == word, -1);
    }

    // A cell takes its remark with it. All other comments stay.
    private void Drop(StringBuilder text, int from, int to)
    {
        for (int place = from; place < to; place++)
        {
            text.Append(Lead(place));
            if (LadderRungs.GlyphOf(_old[place]) == null && _old[place].Written!.Remark is { } remark)
            {
                text.Append(Indent(_old[place])).Append(remark.Text).Append('\n');
            }
        }
    }

    /// <summary>The comments, blank lines and NOPs before an old line.</summary>
    private string Lead(int place)
    {
        var whole = _old[place].Written!.Whole;
        return place == 0
            ? string.Empty
            : whole.File.Text[_old[place - 1].Written!.Whole.End..LadderFile.WithIndent(whole.File, whole.Start)];
    }

    private static string Indent(Instruction line)
    {
        var whole = line.Written!.Whole;
        return whole.File.Text[LadderFile.WithIndent(whole.File, whole.Start)..whole.Start];
    }

    /// <summary>A mnemonic, with the line of its cell if it has one.</summary>
    private sealed record Piece(string Word, Instruction? Line);
}
