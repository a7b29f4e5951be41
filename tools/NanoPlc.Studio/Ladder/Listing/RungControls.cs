using System.Collections.Immutable;

namespace NanoPlc.Studio;

/// <summary>An MC or a jump, in its rung.</summary>
internal sealed record RungControl(ListedRung Rung, Glyph Glyph);

/// <summary>What decides whether each rung of a unit runs and has power: steps, master controls, jumps and loops.</summary>
internal sealed class RungControls
{
    private static readonly string[] ListFlow = ["JMP", "RET", "END", "FOR", "LBL"];

    private readonly List<(ListedRung? Step, RungControl? Master)> _rails = [];
    private readonly List<(RungControl Jump, int Target)> _jumps = [];
    private readonly List<(int First, int Last)> _loops = [];
    private readonly Dictionary<string, int> _labels = [];

    public RungControls(LadderUnit unit)
    {
        var masters = ImmutableStack<RungControl>.Empty;
        Stack<int> loops = [];
        List<RungControl> jumps = [];
        ListedRung? step = null;
        foreach (var rung in unit.Rungs)
        {
            step =
                rung.Lines is [{ Role: Role.Step }, ..] ? rung
                : rung.IsInStep ? step
                : null;
            while (
                rung.Lines is [{ Operands: [var level] } end]
                && end.Is("MCR")
                && !masters.IsEmpty
                && LevelOf(masters.Peek()) >= level.Text[^1]
            )
            {
                masters = masters.Pop();
            }

            _rails.Add((step, masters.FirstOrDefault()));
            if (
                rung.Lines.Count == 0
                && (
                    rung.Circuit is Unshaped
                    || rung.Glyphs.Any(glyph => ListFlow.Any(word => glyph.Title.StartsWith(word, StringComparison.Ordinal)))
                )
            )
            {
                // The jumps of IEC's list are not followed.
                _loops.Add((0, unit.Rungs.Count));
            }

            foreach (var line in rung.Lines.Where(line => line.Mnemonic?.Definition.Family == Family.Flow))
            {
                var control = new RungControl(
                    rung,
                    rung.Glyphs.FirstOrDefault(glyph => ReferenceEquals(glyph.Source, line)) ?? LadderRungs.GlyphOf(line)!
                );
                switch (line.Mnemonic!.Definition.Name)
                {
                    case "MC" when line.Operands.Count > 0:
                        masters = masters.Push(control);
                        break;
                    case "CJ" or "CRET" or "FEND":
                        jumps.Add(control);
                        break;
                    case "LBL" when line.Operands is [var label]:
                        _labels[LadderLabels.KeyOf(label)] = rung.Index;
                        break;
                    case "FOR":
                        loops.Push(rung.Index + 1);
                        break;
                    case "NEXT" when loops.TryPop(out int first):
                        _loops.Add((first, rung.Index));
                        break;
                }
            }
        }

        foreach (var jump in jumps)
        {
            int target = jump.Glyph.Source!.Operands is [var label]
                ? _labels.GetValueOrDefault(LadderLabels.KeyOf(label), int.MaxValue)
                : int.MaxValue;
            _jumps.Add((jump, target));
            _loops.AddRange(target <= jump.Rung.Index ? [(target, jump.Rung.Index)] : []);
        }
    }

    public static char LevelOf(RungControl master) => master.Glyph.Operands[0].Text[^1];

    /// <summary>The rung with the STL contacts on which one hangs, which may be itself.</summary>
    public ListedRung? StepOf(ListedRung rung) => _rails[rung.Index].Step;

    /// <summary>The innermost MC around a rung.</summary>
    public RungControl? MasterOf(ListedRung rung) => _rails[rung.Index].Master;

    public bool IsInLoop(ListedRung rung) => _loops.Exists(loop => loop.First <= rung.Index && rung.Index <= loop.Last);

    /// <summary>The jumps that would pass over a rung.</summary>
    public IEnumerable<RungControl> JumpsOver(ListedRung rung) =>
        _jumps.Where(each => each.Jump.Rung.Index < rung.Index && rung.Index < each.Target).Select(each => each.Jump);

    /// <summary>Whether another jump could land between a jump and a rung.</summary>
    public bool HasLabelBetween(RungControl jump, ListedRung rung) =>
        _labels.Values.Any(label => jump.Rung.Index < label && label <= rung.Index);
}
