namespace NanoPlc.Compiler;

/// <summary>The rules for using a profile's soft elements.</summary>
internal sealed class Elements(Profile profile, DiagnosticBag diagnostics)
{
    public const string IsAnInput = "it is an input";

    private readonly Dictionary<Element, Variable> _timerStates = [];
    private readonly Dictionary<Flag, Place> _spareFlags = [];
    private int _localAreas;

    public Profile Profile => profile;

    /// <summary>The profile's areas, and a V and an LM that no other ladder has.</summary>
    public IReadOnlyList<ElementArea> WithLocals() =>
        [
            .. profile.Areas,
            new(profile.Areas.Count + _localAreas++, "LM", 64, IsBit: true),
            .. profile.AreaOf("V") == null
                ? [new(profile.Areas.Count + _localAreas++, "V", 64, IsBit: false) { Direct = profile.AddressesBytes ? "L" : null }]
                : Array.Empty<ElementArea>(),
        ];

    /// <summary>What a name stands for, an error if there is no such element, or null if it is not spelt like one.</summary>
    public Place? Named(string name, SourceSpan span, IReadOnlyList<ElementArea>? areas = null)
    {
        try
        {
            return Slice.Parse(name, areas ?? profile.Areas) is { } slice ? PlaceOf(slice, slice.Type, span) : null;
        }
        catch (FormatException failure)
        {
            return Error(Problem.BadElement, span, failure.Message);
        }
    }

    /// <summary>A slice as a type that has room for it.</summary>
    public Place PlaceOf(Slice slice, DataType type, SourceSpan span, bool isDeclared = false)
    {
        var first = slice.First;
        if (first.Area.IsBit ? slice.IsElement : slice.Bits >= Layout.RegisterBits)
        {
            return View(first, (ScalarType)type.Plain(), span);
        }

        string? objection = WhyReadOnly(new ElementRun(first, slice.Count), span);
        var element = new ElementPlace(first, first.Type);
        return slice.Bits == 1
            ? new BitPlace(element, slice.Shift) { ReadOnlyBecause = objection }
            : (
                first.Area.IsBit
                    ? new Slices(span).Group(new AddressOf(element), slice.Bits, type)
                    : new Slices(span).Byte(element, slice.Shift, type)
            ).On(slice, isDeclared, objection);
    }

    /// <summary>An element, or it and those after it, as a type.</summary>
    public Place View(Element element, ScalarType type, SourceSpan span)
    {
        int count = element.Area.Pairs ? Math.Max(type.Bits / Layout.RegisterBits, 1) : 1;
        if (element.Area.Pairs ? type == ScalarType.Bool : type.Bits != element.Type.Bits || type.IsReal)
        {
            return Error(Problem.TypeMismatch, span, $"{element} is {element.Type}, and cannot be used as {type}");
        }

        if (element.Index + count > element.Area.Size)
        {
            return Error(
                Problem.BadElement,
                span,
                $"{type} takes {(count == 2 ? "two" : "four")} registers, and {element with { Index = element.Area.Size - 1 }} is the last"
            );
        }

        return new ElementPlace(element, type) { ReadOnlyBecause = WhyReadOnly(new ElementRun(element, count), span) };
    }

    /// <summary>Null if the elements may be written. Warns if they start with a special one that has no function.</summary>
    public string? WhyReadOnly(ElementRun run, SourceSpan span)
    {
        var first = run.First;
        if (Profile.IsSpecial(first) && !profile.HasFunction(first))
        {
            diagnostics.Add(Problem.IdleSpecial, span, $"{first} has no function here: only the program changes it");
        }

        bool isKept =
            Profile.IsSpecial(first)
            && Enumerable.Range(0, run.Count).Any(offset => profile.SpecialAt(first.Offset(offset)) is { IsWritable: false });
        return profile.IsInput(first) ? IsAnInput
            : isKept ? "the PLC keeps it"
            : first.Area.IsBit && first.ValueIn(profile.Areas) != null ? "it is the contact of a timer or counter"
            : null;
    }

    /// <summary>A flag's element or, in a profile that has none for it, a cell that no program can name.</summary>
    public Place PlaceOf(Flag flag)
    {
        if (!_spareFlags.TryGetValue(flag, out var place))
        {
            _spareFlags[flag] = place = profile.ElementOf(flag) is { } element
                ? new ElementPlace(element, element.Type)
                : new VariablePlace(new Variable($"{flag}", flag == Flag.LowestAlarm ? ScalarType.Int : ScalarType.Bool));
        }

        return place;
    }

    /// <summary>The cell that stands for a flag which has no element; null until something uses it.</summary>
    public Place? SpareFor(Flag flag) => _spareFlags.GetValueOrDefault(flag) as VariablePlace;

    /// <summary>The cells that stand for what a profile has no element for.</summary>
    public IEnumerable<Variable> State =>
        _timerStates.Values.Concat(_spareFlags.Values.OfType<VariablePlace>().Select(flag => flag.Variable));

    /// <summary>The hidden cells of a T element, which all instructions that name it share.</summary>
    public Variable StateOf(Element timer)
    {
        if (!_timerStates.TryGetValue(timer, out var state))
        {
            _timerStates[timer] = state = new Variable($"{timer} state", ArrayType.Of(LadderTimer.StateSize, ScalarType.DInt));
        }

        return state;
    }

    /// <summary>One of those cells.</summary>
    public Place StateCell(Element timer, int cell, SourceSpan span) =>
        new IndexPlace(new VariablePlace(StateOf(timer)), [(Build.Number(cell), span)]);

    private ErrorExpr Error(Problem problem, SourceSpan span, string message)
    {
        diagnostics.Add(problem, span, message);
        return ErrorExpr.Instance;
    }
}
