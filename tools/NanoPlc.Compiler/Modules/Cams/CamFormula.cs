using NanoPlc.Cams;

namespace NanoPlc.Compiler;

/// <summary>A law that the user has written as an expression. It becomes quintics, halved until they are close enough to it.</summary>
internal sealed class CamFormula
{
    private const int MostLetters = 1000;

    // Of the formula's range, and of that of its curvature. The second keeps the acceleration as true as the position.
    private const double Tolerance = 1e-7;
    private const double CurvatureTolerance = 1e-3;
    private const double JoinTolerance = 1e-6;
    private const int Looks = 2048;
    private const int MostHalvings = 16;

    private readonly Term _term;

    private CamFormula(Term term) => _term = term;

    private delegate Jet Term(Jet master, Jet share);

    /// <summary>Null after an error in its syntax.</summary>
    /// <exception cref="FormatException">It has something other than arithmetic in it.</exception>
    public static CamFormula? Parse(TomlValue formula, DiagnosticBag diagnostics)
    {
        if (formula.Text is not { Length: > 0 and <= MostLetters } text)
        {
            throw new FormatException($"this is an expression in quotes, of up to {MostLetters} letters, as in \"20 * SIN(PI * x)\"");
        }

        int errors = diagnostics.ErrorCount;
        var file = formula.Span.File;
        var span = formula.Span.Text.IndexOf(text, StringComparison.Ordinal) is >= 0 and var at
            ? new SourceSpan(file, formula.Span.Start + at, text.Length)
            : Whole(SourceFile.OfText($"{formula.Span} (formula)", file.Name, text));
        var tokens = new TokenStream(span, diagnostics);
        var syntax = new ExpressionParser(tokens).Expression();
        if (!tokens.AtEnd)
        {
            tokens.Expected("an operator");
        }

        return diagnostics.ErrorCount == errors && syntax is not BrokenExpressionSyntax ? new CamFormula(TermOf(syntax)) : null;
    }

    /// <summary>The points from the one to the other, both included. The end's slave is NaN if it is left out.</summary>
    /// <exception cref="FormatException">It does not join them, or is not smooth.</exception>
    public List<CamPoint> Between(CamPoint start, CamPoint end)
    {
        double length = end.Master - start.Master;
        if (length <= 0)
        {
            throw new FormatException("the master must rise from point to point");
        }

        Jet At(double master) =>
            _term(new Jet(master, 1), new Jet((master - start.Master) / length, 1 / length)) is { IsFinite: true } jet
                ? jet
                : throw Failure($"the formula has no finite value, slope and curvature where the master is {master:G6}");
        CamPoint PointAt(double master, Jet jet) =>
            new(end.Span, master, jet.Value, CamLaw.Quintic) { Slope = jet.Slope, Curvature = jet.Curvature };

        var looks = Enumerable.Range(0, Looks).Select(i => start.Master + (length * i / Looks)).Append(end.Master).ToArray();
        var jets = Array.ConvertAll(looks, At);
        double range = jets.Max(jet => jet.Value) - jets.Min(jet => jet.Value);
        double rounding = 1e-13 * jets.Max(jet => Math.Abs(jet.Value));
        double bend = CurvatureTolerance * (jets.Max(jet => Math.Abs(jet.Curvature)) + ((range + rounding) / (length * length)));
        foreach (var (word, point, jet) in new[] { ("starts", start, jets[0]), ("ends", end, jets[^1]) })
        {
            if (Math.Abs(jet.Value - point.Slave) > (JoinTolerance * range) + rounding)
            {
                throw Failure($"the formula {word} at {jet.Value:G10}, but the point there has the slave at {point.Slave:G10}");
            }
        }

        // A point has one slope. If the segment before has fixed it otherwise, the two would bend each other.
        if (Math.Abs((start.Slope ?? jets[0].Slope) - jets[0].Slope) > JoinTolerance * jets.Max(jet => Math.Abs(jet.Slope)))
        {
            throw Failure($"the formula starts with the slope {jets[0].Slope:G10}, but the point there has {start.Slope:G10}");
        }

        var pair = new Cam(2) { Count = 2 };
        var value = new CamValue();
        List<CamPoint> points =
        [
            start with
            {
                Slave = jets[0].Value,
                Slope = start.Slope ?? jets[0].Slope,
                Curvature = start.Curvature ?? jets[0].Curvature,
            },
        ];

        // Where the point's curvature is not the formula's, a short first quintic leads from the one to the other.
        bool startsOff = Math.Abs(points[0].Curvature!.Value - jets[0].Curvature) > bend / 2;
        void Reach(CamPoint next, int halvings)
        {
            double from = points[^1].Master;
            points[^1].PutInto(pair, 0);
            next.PutInto(pair, 1);
            pair.Stamp++;
            bool IsClose(double master, Jet jet)
            {
                pair.Evaluate(0, master, value);
                return Math.Abs(value.Position - jet.Value) <= (Tolerance * range) + rounding
                    && (Math.Abs(value.Curvature - jet.Curvature) <= bend || (startsOff && points.Count == 1));
            }

            double middle = (from + next.Master) / 2;
            var between = looks.Zip(jets).Where(look => look.First > from && look.First < next.Master).Append((middle, At(middle)));
            if (between.All(look => IsClose(look.Item1, look.Item2)))
            {
                points.Add(next);
                return;
            }

            if (halvings == MostHalvings || points.Count > CamReader.MostPoints)
            {
                throw Failure($"the formula is not smooth enough where the master is {middle:G4}");
            }

            Reach(PointAt(middle, At(middle)), halvings + 1);
            Reach(next, halvings + 1);
        }

        Reach(PointAt(end.Master, jets[^1]), 0);

        points[0] = points[0] with { Slave = start.Slave };
        points[^1] = points[^1] with { Slave = double.IsNaN(end.Slave) ? jets[^1].Value : end.Slave };
        return points;
    }

    private static SourceSpan Whole(SourceFile file) => new(file, 0, file.Text.Length);

    private static FormatException Failure(FormattableString message) => new(FormattableString.Invariant(message));

    private static Term Constant(double value) => (_, _) => new Jet(value);

    private static Term Unary(Func<Jet, Jet> function, Term operand) => (master, share) => function(operand(master, share));

    private static Term Binary(Func<Jet, Jet, Jet> function, Term left, Term right) =>
        (master, share) => function(left(master, share), right(master, share));

    private static Term TermOf(ExpressionSyntax syntax) =>
        syntax switch
        {
            LiteralSyntax { Token.Kind: TokenKind.Literal } literal when NumberOf(literal.Token.Text) is { } number => Constant(number),
            NameSyntax name when name.Name.IsWord("master") => (master, _) => master,
            NameSyntax name when name.Name.IsWord("x") => (_, share) => share,
            NameSyntax name when name.Name.IsWord("PI") => Constant(Math.PI),
            UnarySyntax { Operator.Text: "+" } plus => TermOf(plus.Operand),
            UnarySyntax { Operator.Text: "-" } minus => Unary(a => -a, TermOf(minus.Operand)),
            BinarySyntax { Operator.Text: "**" } power when IsMisleadingBase(power.Left) => throw new FormatException(
                $"Structured Text and mathematics read '{power.Span.Text}' differently; add brackets, as in -(x**2) or x**(2**3)"
            ),
            BinarySyntax binary when OperatorOf(binary.Operator.Text) is { } function => Binary(
                function,
                TermOf(binary.Left),
                TermOf(binary.Right)
            ),
            CallSyntax { Arguments: [{ Name: null } only] } call when Jet.Functions.TryGetValue(call.CalleeName, out var function) => Unary(
                function,
                TermOf(only.Value)
            ),
            CallSyntax { Arguments: [{ Name: null } a, { Name: null } b] } call
                when call.CalleeName.Equals("EXPT", StringComparison.OrdinalIgnoreCase) => Binary(
                Jet.Power,
                TermOf(a.Value),
                TermOf(b.Value)
            ),
            _ => throw new FormatException(
                $"a formula cannot have '{syntax.Span.Text}'; it has numbers, master, x, PI, + - * / **, EXPT, {string.Join(", ", Jet.Functions.Keys)}"
            ),
        };

    // Brackets widen a span.
    private static bool IsMisleadingBase(ExpressionSyntax syntax) =>
        syntax is UnarySyntax { Operator.Text: "-", Span.Text: ['-', ..] }
        || (syntax is BinarySyntax inner && inner.Span.Start == inner.Left.Span.Start);

    private static double? NumberOf(string text) =>
        double.TryParse(
            text.Replace("_", string.Empty, StringComparison.Ordinal),
            System.Globalization.CultureInfo.InvariantCulture,
            out double number
        )
            ? number
            : null;

    private static Func<Jet, Jet, Jet>? OperatorOf(string symbol) =>
        symbol switch
        {
            "+" => (a, b) => a + b,
            "-" => (a, b) => a - b,
            "*" => (a, b) => a * b,
            "/" => (a, b) => a / b,
            "**" => Jet.Power,
            _ => null,
        };
}
