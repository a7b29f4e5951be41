namespace NanoPlc.Compiler;

/// <summary>Finds what a drawing in LD could not say, or would run differently.</summary>
internal sealed class LadderObstacles(LadderSyntax ladder, IReadOnlyList<Rung> rungs, References references, Profile profile)
{
    private readonly bool _jumps = ladder.Instructions.Any(IsJump);
    private readonly HashSet<SourceSpan?> _rungEnds = [.. rungs.Select(rung => rung.Circuit.Glyphs().LastOrDefault()?.Source?.Span)];
    private readonly HashSet<string> _labels =
    [
        .. ladder.Instructions.Where(line => line.Is("LBL")).Select(line => LadderLabels.KeyOf(line.Operands[0])),
    ];

    /// <param name="uses">The references of the ladder's POU.</param>
    public (SourceSpan Span, string What)? First(IEnumerable<Reference> uses)
    {
        foreach (var (index, line) in ladder.Instructions.Index())
        {
            if (Of(line, index) is { } what)
            {
                return (line.Span, what);
            }
        }

        // Each box is read as a ladder by itself, which would have its own.
        return uses.FirstOrDefault(use => use.Elements is { } run && !profile.IsShared(run.First)) is { } local
                ? (local.Span, "local elements")
            : rungs.FirstOrDefault(rung => rung.Circuit is Unshaped)?.Span is { } rung ? (rung, "rung of this shape")
            : null;
    }

    private static bool IsJump(Instruction line) => line.Is("CJ") || line.Is("CRET");

    private string? Of(Instruction line, int index) =>
        line switch
        {
            _ when line.Is("LBL") || line.Is("FEND") => null,
            _ when line.Role is Role.Step or Role.Rail or Role.Repeat || line.Is("MC") => line.Name,
            { Mnemonic.IsPulse: true } when IsJump(line) => line.Name,
            _ when IsJump(line) && !_rungEnds.Contains(line.Span) => "jump from the middle of a rung",
            _ when IsJump(line) && !line.Operands.All(label => _labels.Contains(LadderLabels.KeyOf(label))) => "jump without a label",
            _ when _jumps && IsTimer(line) => "timer that pauses while it is jumped over",
            { Role: Role.And } when line.Operands.Any(IsIndexed) && IsInLaterBlock(index) => "index that only its own block guards",
            _ => null,
        };

    private bool IsTimer(Instruction line) =>
        line.Mnemonic!.Definition.Family == Family.Timers
        || (line.Is("OUT") && line.Operands is [var first, _] && references.At(first)?.Elements is { } run && Profile.IsTimer(run.First));

    private bool IsIndexed(SourceSpan operand) => references.At(operand) is { IsOpen: true } || operand.Text.AsSpan().ContainsAny('[', '^');

    /// <summary>Whether ANB will put other contacts before those of its block.</summary>
    private bool IsInLaterBlock(int index)
    {
        int inner = 0;
        foreach (var role in ladder.Instructions.Skip(index).Select(line => line.Role).TakeWhile(role => role != Role.Output))
        {
            if (role == Role.JoinAnd && inner == 0)
            {
                return true;
            }

            inner += role switch
            {
                Role.Load => 1,
                Role.JoinAnd or Role.JoinOr when inner > 0 => -1,
                _ => 0,
            };
        }

        return false;
    }
}
