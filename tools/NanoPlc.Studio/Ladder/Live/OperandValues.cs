using System.Text.RegularExpressions;

namespace NanoPlc.Studio;

/// <summary>Finds what the operands of one unit stand for in a running PLC. Whatever it is not sure of has no name and no value.</summary>
/// <param name="program">That of the PLC.</param>
/// <param name="unit">As the PLC has it.</param>
/// <param name="owner">The program or the instance that has the unit's own variables; null if they cannot be read.</param>
/// <param name="names">Of the project as it is drawn.</param>
/// <param name="read">Gives the value of a name, once it has been polled.</param>
internal sealed partial class OperandValues(
    RunningSymbols program,
    LadderUnit unit,
    string? owner,
    LadderNames names,
    Func<string, PlcValue?> read
)
{
    public bool? IsOn(string operand) =>
        ValueOf(operand, null) is { } value && (value.Type == ScalarType.Bool || value.Type.IsUntyped) ? value.Number != 0 : null;

    /// <summary>As an instruction of this width takes it.</summary>
    public PlcValue? ValueOf(string operand, ScalarType? type)
    {
        if (!IsVariable(operand) && LadderConstant.Of(operand) is { } constant)
        {
            return constant;
        }

        if (IndexedOf(operand) is var (first, index) && !IsVariable(first) && LadderConstant.Of(first) is { } start)
        {
            return ValueOf(index, null) is { } offset ? start with { Number = start.Number + offset.Number } : null;
        }

        // A group that is narrower than the instruction has no sign.
        return NameOf(operand, type) is not { } name || read(name) is not { } value ? null
            : program.Find(name)!.GroupBits is { } bits && bits < type?.Bits
                ? new PlcValue(ScalarType.DInt, value.Number & ((1L << bits) - 1))
            : value;
    }

    /// <summary>The name under which it is read, written and forced. One with an index has none until that is known.</summary>
    public string? NameOf(string operand, ScalarType? type)
    {
        string? name =
            IndexedOf(operand) is var (first, index) ? Moved(Plain(first), ValueOf(index, null), type)
            : Plain(operand) is not { } plain ? null
            : SliceOf(plain) is { IsElement: true } slice ? Viewed(slice.First, type)
            : plain;
        return name != null && program.Find(name) != null ? name : null;
    }

    private static string Root(string operand) => operand.Split('.', '[', ':')[0];

    private bool IsOwn(string name) =>
        unit.Variables.Any(own => own.Name.IsWord(name) && !own.Section.Is("VAR_EXTERNAL"))
        || (unit.Keyword == "FUNCTION" && unit.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private bool IsVariable(string operand) => IsOwn(Root(operand)) || program.IsGlobal(Root(operand));

    private (string First, string Index)? IndexedOf(string operand) =>
        OperandReader.Indexed().Match(operand) is { Success: true, Groups: var groups }
        && (groups["bracket"].Success ? !IsVariable(operand) || ElementOf(groups["base"].Value) != null : !IsVariable(operand))
            ? (
                groups["base"].Value,
                groups["index"].Value is { Length: 1 } letter && !groups["bracket"].Success ? $"{letter}0" : groups["index"].Value
            )
            : null;

    /// <summary>The element for a name that has no type of its own, and so has neighbours.</summary>
    private Element? ElementOf(string name) =>
        names.VariableOf(name, unit)?.At?.Place is ElementPlace { IsDeclared: false, Count: 1 } place ? place.Element : null;

    /// <summary>An operand without an index, as the PLC's symbols spell it.</summary>
    private string? Plain(string operand)
    {
        string root = Root(operand);
        if (!IsVariable(root))
        {
            // A bare name would also find a variable of another program.
            return program.IsInAProgram(root) ? null : HexadecimalBit().Replace(operand, digit => $"{Convert.ToInt32(digit.Value, 16)}");
        }

        string? whole =
            !IsOwn(root) ? root
            : owner == null ? null
            : unit.IsProgram ? program.Names.NameOf(owner, root)
            : $"{owner}.{root}";
        if (whole == null || !LiesAsDrawn(root, whole))
        {
            return null;
        }

        bool isKnown = true;
        string path = Subscript()
            .Replace(operand[root.Length..], subscript =>
            {
                var value = ValueOf(subscript.Value.Trim(), null);
                isKnown &= value != null;
                return $"{value?.Number}";
            });
        return !isKnown ? null
            : path.Length == 0 && ElementOf(root) is { } element && !program.IsTaken($"{element}") ? $"{element}"
            : whole + path;
    }

    /// <summary>Whether a variable is still on the element that its caption shows.</summary>
    private bool LiesAsDrawn(string root, string whole) =>
        names.VariableOf(root, unit)?.At is not { } at
        || program.Find(whole) is not { } location
        || (location.Space == Space.Elements + at.First.Area.Number && location.Index == at.First.Index);

    private Slice? SliceOf(string name) => program.IsTaken(Root(name)) ? null : program.SliceOf(name);

    private string? Moved(string? first, PlcValue? index, ScalarType? type)
    {
        if (
            first == null
            || index is not { } offset
            || SliceOf(first) is not { } slice
            || slice.First.Index + offset.Number is var at && (at < 0 || at + slice.Count > slice.First.Area.Size)
        )
        {
            return null;
        }

        var element = slice.First with { Index = (int)at };
        return slice.IsElement ? Viewed(element, type)
            : element.Area is { IsBit: true, Direct: null } ? $"K{slice.Bits / 4}{element}"
            : null;
    }

    private string? Viewed(Element element, ScalarType? type) =>
        program.IsTaken($"{element}") ? null
        : type == null || type == ScalarType.Bool ? $"{element}"
        : element.ValueIn(program.Symbols.Areas) is { } value ? $"{value}"
        : !element.Area.Pairs || type.Bits <= 16 ? $"{element}"
        // On an FX, the high word of a Z is a V.
        : type.Bits != 32 || (element.Area.Prefix == "Z" && names.Profile.AreaOf("V") != null) ? null
        : $"{element}:{(type.IsReal ? 'R' : 'D')}";

    [GeneratedRegex(@"(?<=[0-9]\.)[A-F]\z", RegexOptions.IgnoreCase)]
    private static partial Regex HexadecimalBit();

    [GeneratedRegex(@"(?<=[\[,])[^\[\],]+(?=[\],])")]
    private static partial Regex Subscript();
}
