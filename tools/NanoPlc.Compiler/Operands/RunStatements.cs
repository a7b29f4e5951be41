namespace NanoPlc.Compiler;

/// <summary>Copies and fills runs whose room has been checked.</summary>
internal sealed class RunStatements(Checks checks)
{
    private const int MostUnrolled = 4;

    private readonly SourceSpan _span = checks.Span;

    /// <summary>As if through a buffer, so the runs may overlap.</summary>
    public IReadOnlyList<Stmt> Copy(RunPlace target, RunPlace source, Expr count)
    {
        if (target.Cells is var (_, stride) && target.Cells == source.Cells)
        {
            return
            [
                new Perform(
                    _span,
                    Op.CopyRun,
                    [target.Start, source.Start, Build.Apply(Op.Multiply, ScalarType.DInt, count, Build.Number(stride))]
                ),
            ];
        }

        Stmt Move(Expr at) => new Assign(_span, target.At(at), source.At(at));
        var counter = checks.Cell(ScalarType.DInt);
        var last = Build.Sum(count, Build.Number(-1));
        return
        [
            new If(
                _span,
                Checks.AtMost(target.Start, source.Start),
                [new For(_span, counter, Build.Number(0), last, Build.Number(1), [Move(counter)])],
                [new For(_span, counter, last, Build.Number(0), Build.Number(-1), [Move(counter)])]
            ),
        ];
    }

    /// <summary>The value is steady, and of the run's type.</summary>
    public IReadOnlyList<Stmt> Fill(RunPlace target, Expr value, Expr count)
    {
        if (count is Constant { Number: var few } && few <= MostUnrolled)
        {
            return [.. Enumerable.Range(0, (int)few).Select(at => new Assign(_span, target.At(Build.Number(at)), value))];
        }

        if (target.Cells is (var type, 1))
        {
            return [new Perform(_span, Op.FillRun, [target.Start, Build.Wrap(value, type), count])];
        }

        var counter = checks.Cell(ScalarType.DInt);
        return
        [
            new For(
                _span,
                counter,
                Build.Number(0),
                Build.Sum(count, Build.Number(-1)),
                Build.Number(1),
                [new Assign(_span, target.At(counter), value)]
            ),
        ];
    }
}
