namespace NanoPlc.Compiler;

/// <summary>The way back: the lines of a ladder that behaves as the rungs do.</summary>
public sealed class RungListing
{
    private static readonly ILookup<(Role, string), string> Contacts = Mnemonic
        .BySpelling.Where(entry => entry.Value.Definition.Role is Role.Load or Role.And or Role.Or)
        .OrderBy(entry => entry.Key.StartsWith(entry.Value.Definition.Name, StringComparison.Ordinal)) // DAND>= before ANDD>=
        .ToLookup(entry => (entry.Value.Definition.Role, LadderRungs.ContactTitle(entry.Value)), entry => entry.Key);

    private readonly List<(string Word, Glyph? Glyph)> _lines = [];

    private RungListing() { }

    /// <exception cref="NotSupportedException">
    /// A listing cannot say it: an INV, MEP or MEF is straight on the rail, or in a parallel branch that has contacts before it;
    /// or a branch is a bare wire from the rail. No tree that was made from a listing has these.
    /// </exception>
    public static IReadOnlyList<string> Of(IEnumerable<Rung> rungs)
    {
        var listing = new RungListing();
        foreach (var rung in rungs)
        {
            listing.Add(rung.Heading.SelectMany(comment => comment.Split('\n')).Select(line => $"// {line}".TrimEnd()));
            listing.Write(rung.Circuit, hasResult: false);
        }

        return listing._lines.ConvertAll(line => line.Glyph == null ? line.Word : TextOf(line.Word, line.Glyph));
    }

    /// <summary>One rung's mnemonics, each with the glyph that it stands for. ANB, MPS and their like have none.</summary>
    internal static IReadOnlyList<(string Word, Glyph? Glyph)> LinesOf(RungPart circuit)
    {
        var listing = new RungListing();
        listing.Write(circuit, hasResult: false);
        return listing._lines;
    }

    private static bool IsDistributive(RungPart part) =>
        part switch
        {
            Glyph glyph => !glyph.ActsOnPower,
            InSeries series => series.Parts.All(IsDistributive),
            InParallel parallel => parallel.Branches.All(IsDistributive),
            _ => part is Gate,
        };

    /// <summary>The LD, AND or OR form of a contact; null for any other part.</summary>
    internal static string? Spelling(RungPart part, Role role) =>
        part is Glyph { Kind: <= GlyphKind.Comparison } contact ? Contacts[(role, contact.Title)].FirstOrDefault() : null;

    private void Write(RungPart part, bool hasResult)
    {
        switch (part)
        {
            case Glyph { Kind: <= GlyphKind.Comparison } when hasResult:
                Join(part, Role.And);
                break;
            case Glyph { Kind: <= GlyphKind.Comparison } contact:
                Line(Spelling(contact, Role.Load) ?? throw new NotSupportedException($"no contact is called '{contact.Title}'"), contact);
                break;
            case Glyph { ActsOnPower: true } or InSeries { Parts: [] } or Fork when !hasResult:
                throw new NotSupportedException("a branch from the rail starts with a contact");
            case Glyph glyph:
                Line(glyph.Title, glyph);
                break;
            case InSeries series:
                foreach (var (at, each) in series.Parts.Index())
                {
                    Write(each, hasResult || at > 0);
                }

                break;
            case InParallel parallel:
                Write(parallel, hasResult);
                break;
            case Fork fork:
                Write(fork);
                break;
            case Gate gate when hasResult:
                Join(gate.Circuit, Role.And);
                break;
            case Gate gate:
                Write(gate.Circuit, hasResult: false);
                break;
            case FromRail fed when !hasResult:
                Write(fed.Circuit, hasResult: false);
                break;
            case Unshaped unshaped:
                Add(unshaped.Lines);
                break;
            default:
                throw new NotSupportedException("a branch from the rail needs another one beside it");
        }
    }

    private void Write(InParallel parallel, bool hasResult)
    {
        List<RungPart> fed = [.. parallel.Branches.Where(branch => !hasResult || branch is not FromRail)];
        if (!hasResult || fed.Count == 1)
        {
            Write(fed[0], hasResult);
            fed.Skip(1).ToList().ForEach(branch => Join(branch, Role.Or));
        }
        else if (fed.Count > 0 && fed.TrueForAll(IsDistributive))
        {
            Join(new InParallel(fed), Role.And);
        }
        else
        {
            throw new NotSupportedException("INV, MEP and MEF cannot be in a parallel branch that has contacts before it");
        }

        foreach (var branch in parallel.Branches.OfType<FromRail>().Where(_ => hasResult))
        {
            Join(branch.Circuit, Role.Or);
        }
    }

    // An output leaves the result as it is, so only a branch with contacts needs MPS.
    private void Write(Fork fork)
    {
        bool isPushed = false;
        bool isChanged = false;
        foreach (var (at, branch) in fork.Branches.Index())
        {
            bool isLast = at == fork.Branches.Count - 1;
            bool changes = branch is not Glyph { IsOutput: true };
            if (isPushed && (isLast || isChanged))
            {
                Add(isLast ? "MPP" : "MRD");
            }
            else if (!isPushed && changes && !isLast)
            {
                Add("MPS");
                isPushed = true;
            }

            Write(branch, hasResult: true);
            isChanged = changes;
        }
    }

    private void Join(RungPart part, Role role)
    {
        if (Spelling(part, role) is { } spelling)
        {
            Line(spelling, (Glyph)part);
            return;
        }

        Write(part, hasResult: false);
        Add(role == Role.And ? "ANB" : "ORB");
    }

    private void Add(params IEnumerable<string> lines) => _lines.AddRange(lines.Select(line => (line, (Glyph?)null)));

    private void Line(string mnemonic, Glyph glyph) => _lines.Add((mnemonic, glyph));

    private static string TextOf(string mnemonic, Glyph glyph)
    {
        var operands = glyph.Operands.Select(operand =>
            operand.Arrow == null ? operand.Text : $"{operand.Pin} {operand.Arrow} {operand.Text}"
        );
        string remark = glyph.Remark is { Length: > 0 } text ? $" // {text.ReplaceLineEndings(" ")}" : string.Empty;
        return string.Join(' ', operands.Prepend(mnemonic)) + remark;
    }
}
