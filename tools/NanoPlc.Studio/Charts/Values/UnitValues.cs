using System.Globalization;
using System.Runtime.CompilerServices;

namespace NanoPlc.Studio;

/// <summary>The values of one moment, as one instance of a unit sees them.</summary>
/// <param name="program">What the PLC runs.</param>
/// <param name="unit">Whose names are meant.</param>
/// <param name="instance">Null if it has none, which leaves the globals.</param>
/// <param name="read">The last value of a full name.</param>
internal sealed class UnitValues(RunningProgram program, DrawnUnit unit, string? instance, Func<string, PlcValue?> read)
{
    private readonly Dictionary<object, PlcValue?> _workedOut = new(ReferenceEqualityComparer.Instance);

    public GlobalNames Globals { get; } = GlobalNames.Of(program);

    /// <summary>The names that have been asked for, and so are to be polled.</summary>
    public HashSet<string> Asked { get; } = [];

    /// <summary>Works out a wire only once, however many others it feeds.</summary>
    public PlcValue? Once(object wire, Func<PlcValue?> workOut)
    {
        if (RuntimeHelpers.TryEnsureSufficientExecutionStack() && _workedOut.TryAdd(wire, null))
        {
            _workedOut[wire] = workOut();
        }

        return _workedOut.GetValueOrDefault(wire);
    }

    public PlcValue? Of(ExpressionSyntax? expression) =>
        expression switch
        {
            _ when !RuntimeHelpers.TryEnsureSufficientExecutionStack() => null,
            LiteralSyntax literal => Parsed(literal.Token.Text),
            UnarySyntax { Operator.Text: "-", Operand: LiteralSyntax { Token.Text: var digits } }
                when !digits.Contains('#', StringComparison.Ordinal) => Parsed($"-{digits}"),
            UnarySyntax { Operator.Text: "NOT" } not => ExactLogic.Not(Of(not.Operand)),
            BinarySyntax binary => Of(binary),
            _ => LocationOf(expression) is { } location ? Read(location) : null,
        };

    /// <summary>Null unless an expression is one value that the PLC has a name for.</summary>
    public Location? LocationOf(ExpressionSyntax? expression) => NameOf(expression) is { } name ? program.Find(name) : null;

    /// <summary>Whether an operand has a value to show, at least once its subscripts are known.</summary>
    public bool MayRead(ExpressionSyntax operand) =>
        LocationOf(operand) != null || operand is IndexSyntax || (operand is MemberSyntax member && HasSubscript(member.Owner));

    /// <summary>Whether an instance has a variable; null if the PLC has no name for the instance.</summary>
    public bool? Declares(ExpressionSyntax block, string variable)
    {
        try
        {
            return NameOf(block) is { } name
                ? program.Names.WholeOf(name)?.Type.Members?.Any(member => member.Name.Equals(variable, StringComparison.OrdinalIgnoreCase))
                : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static bool HasSubscript(ExpressionSyntax operand) =>
        operand is IndexSyntax || (operand is MemberSyntax member && HasSubscript(member.Owner));

    private static PlcValue? Parsed(string text)
    {
        try
        {
            return Literal.Parse(text);
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private PlcValue? Read(Location location)
    {
        Asked.Add(location.Name);
        return read(location.Name);
    }

    private PlcValue? Of(BinarySyntax binary)
    {
        var (left, right) = (Of(binary.Left), Of(binary.Right));
        return binary.Operator.Text switch
        {
            "AND" or "AND_THEN" or "&" => ExactLogic.All(left, right),
            "OR" or "OR_ELSE" => ExactLogic.Any(left, right),
            "XOR" => ExactLogic.Odd(left, right),
            var symbol when Comparisons.Has(symbol) => ExactLogic.Compare(
                symbol,
                left ?? Enumerated(binary.Left, binary.Right),
                right ?? Enumerated(binary.Right, binary.Left)
            ),
            _ => null,
        };
    }

    /// <summary>What a name means among the values of the other operand's enumeration.</summary>
    private PlcValue? Enumerated(ExpressionSyntax operand, ExpressionSyntax other)
    {
        if (LocationOf(operand) != null || LocationOf(other) is not { Declared: { Values: { } values } type } location)
        {
            return null;
        }

        string? name = operand switch
        {
            NameSyntax bare when !unit.Locals.ContainsKey(bare.Name.Text) => bare.Name.Text,
            MemberSyntax { Owner: NameSyntax owner } member when owner.Name.IsWord(type.Name) => member.Member.Text,
            LiteralSyntax literal when literal.Token.Text.StartsWith($"{type.Name}#", StringComparison.OrdinalIgnoreCase) => literal
                .Token
                .Text[(type.Name.Length + 1)..],
            _ => null,
        };
        return values.FirstOrDefault(value => value.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found
            ? new PlcValue(location.Type, found.Value)
            : null;
    }

    private string? NameOf(ExpressionSyntax? expression) =>
        expression switch
        {
            _ when !RuntimeHelpers.TryEnsureSufficientExecutionStack() => null,
            NameSyntax { Name.Text: var name } when unit.Locals.TryGetValue(name, out string? stored) => OwnName(stored),
            NameSyntax { Name.Text: var name } when !Globals.Misleads(name) => name,
            ViewSyntax view => $"{view.Element.Text}:{view.View.Text}",
            MemberSyntax member when NameOf(member.Owner) is { } owner =>
                $"{owner}.{member.Member.Text.Replace("%X", string.Empty, StringComparison.OrdinalIgnoreCase)}",
            IndexSyntax index when NameOf(index.Array) is { } array && Subscripts(index) is { } subscripts => $"{array}[{subscripts}]",
            _ => null,
        };

    // A program that another one calls has become a block.
    private string? OwnName(string stored)
    {
        string variable = stored.Split('.')[0];
        return instance == null ? null
            : !unit.IsProgram || !program.OnlineNames.HasProgram(instance) ? $"{instance}.{stored}"
            : program.OnlineNames.NameOf(instance, variable) is { } name ? name + stored[variable.Length..]
            : null;
    }

    private string? Subscripts(IndexSyntax index)
    {
        var values = index.Subscripts.Select(Of).ToList();
        return values.TrueForAll(value => value?.Type.IsInteger == true)
            ? string.Join(',', values.Select(value => value!.Value.Number.ToString(CultureInfo.InvariantCulture)))
            : null;
    }
}
