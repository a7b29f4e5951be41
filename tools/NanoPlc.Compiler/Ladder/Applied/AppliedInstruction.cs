using System.Globalization;

namespace NanoPlc.Compiler;

/// <summary>Gives a <see cref="Macro"/> the operands of one instruction, each checked as its header asks.</summary>
internal sealed class AppliedInstruction(LadderOperands operands, Instruction instruction)
{
    private readonly Macro _macro = instruction.Mnemonic!.Definition.Macro!;
    private readonly Expansion _expansion = new(operands, instruction.Mnemonic);

    public LadderAction Lower()
    {
        operands.Checker.Expansions.Spend(1, instruction.Span);
        List<(MacroOperand Formal, Operand Actual)> pairs = [.. _macro.Operands.Zip(instruction.Operands.Select(operands.Read))];
        var texts = new TextOperands(operands, _expansion);
        bool isSound = ChooseSign([.. pairs.Where(pair => pair.Formal.Type == Macros.Value).Select(pair => pair.Actual)]);

        // The lengths of the runs depend on the other operands.
        foreach (var (formal, actual) in pairs.OrderBy(pair => pair.Formal.Count != null))
        {
            var value =
                actual.IsError ? actual.Value
                : formal.Type == Macros.Text ? texts.Bind(actual, formal.Use)
                : formal.Type == Macros.Clock ? Seconds(actual)
                : formal.Count is { } count ? Run(formal, actual, count.Length == 0 ? null : _expansion.Evaluate(count))
                : formal.Use == OperandUse.In ? Source(formal, actual)
                : Target(formal, actual);
            if (formal.Use is OperandUse.Out or OperandUse.InOut)
            {
                value = operands.Checker.Writable(value, actual.Span);
                operands.Checker.References.Mark(actual.Span, formal.Use == OperandUse.Out ? Access.Write : Access.Both);
            }

            isSound &= !value.IsError;
            _expansion.Declare(formal.Name.Text, value);
        }

        if (!isSound)
        {
            return LadderAction.None;
        }

        var statements = _expansion.Finish([.. texts.Reads, .. _expansion.Bind(_macro), .. texts.Writes]);
        if (!_expansion.SetsDone)
        {
            return LadderAction.When(statements);
        }

        var undone = new Assign(instruction.Span, operands.Flag(Flag.Done), Constant.False);
        return new LadderAction([undone, .. statements], [undone]);
    }

    private bool ChooseSign(List<Operand> values)
    {
        var width = _expansion.Value;
        Operand? Declared(bool isUnsigned) =>
            values.Find(value =>
                value.DeclaredItem is ScalarType { IsInteger: true } own && own.Bits == width.Bits && own.Min == 0 == isUnsigned
            );
        if (width.IsReal || Declared(isUnsigned: true) is not { } unsigned)
        {
            return true;
        }

        _expansion.Value = width.Bits == 16 ? ScalarType.UInt : ScalarType.UDInt;
        if (Declared(isUnsigned: false) is { } signed)
        {
            operands.Error(signed.Span, $"'{signed.Span.Text}' has a sign and '{unsigned.Span.Text}' has none; give them one type");
            return false;
        }

        return true;
    }

    private Expr Source(MacroOperand formal, Operand actual)
    {
        var type = (ScalarType)_expansion.TypeOf(formal);
        if (formal.Type.Split("..") is [var low, var high])
        {
            return operands.Within(
                operands.Source(actual, type),
                int.Parse(low, CultureInfo.InvariantCulture),
                high == "WIDTH" ? _expansion.Value.Bits : int.Parse(high, CultureInfo.InvariantCulture),
                actual.Span
            );
        }

        // Bits may be given as a negative number.
        bool isSigned =
            formal.Type == Macros.Bits
            && !type.IsReal
            && actual.Value is Constant { Scalar.IsInteger: true, Number: var number }
            && number < 0;
        var value = type == ScalarType.Bool ? operands.Bit(actual) : operands.Source(actual, isSigned ? instruction.Mnemonic!.Width : type);
        return value.IsError ? value : operands.Checks.Steady(type.IsInteger ? Build.Wrap(value, type) : value);
    }

    private Expr Seconds(Operand actual)
    {
        if (operands.Runs.Of(actual, ScalarType.Int, Build.Number(3)) is not RunPlace clock)
        {
            return ErrorExpr.Instance;
        }

        Expr Part(int at, int most, int seconds) =>
            Build.Apply(
                Op.Multiply,
                ScalarType.DInt,
                operands.Within(clock.At(Build.Number(at)), 0, most, actual.Span),
                Build.Number(seconds)
            );
        return operands.Checks.Steady(Build.Sum(Build.Sum(Part(0, 23, 3600), Part(1, 59, 60)), Part(2, 59, 1)));
    }

    private Place Target(MacroOperand formal, Operand actual)
    {
        var type = (ScalarType)_expansion.TypeOf(formal);
        if (formal.Type == Macros.Whole && actual.Slice is { IsElement: false } group && group.Bits < type.Bits)
        {
            return operands.Error(actual.Span, $"{instruction.Name} needs all {type.Bits} bits, and '{actual.Span.Text}' has {group.Bits}");
        }

        var place = type == ScalarType.Bool ? operands.Coil(actual) : operands.Target(actual, type);
        return place.Declared.Range() != null && place.Type != type
            ? operands.Error(actual.Span, $"'{actual.Span.Text}' could leave its subrange")
            : new Slices(instruction.Span).As(place, type);
    }

    private Place Run(MacroOperand formal, Operand actual, Expr? count)
    {
        count = count is null or ErrorExpr ? count : Build.Saturated(operands.Checker.Conversions.Typed(count, actual.Span));
        var type = (ScalarType)_expansion.TypeOf(formal);
        if (formal.Use == OperandUse.Any && actual.Value is Constant && Source(formal, actual) is var value)
        {
            return value.IsError
                ? ErrorExpr.Instance
                : new RunPlace(type, _ => new AssembledPlace(type, value, _ => []), Build.Number(int.MaxValue), Build.Number(0));
        }

        return formal.Type switch
        {
            _ when count is ErrorExpr => ErrorExpr.Instance,
            Macros.Flags => new PartRuns(operands).Bits(actual, count!),
            Macros.Packed or Macros.Bytes => new PartRuns(operands).Bytes(
                actual,
                count!,
                formal.Type == Macros.Bytes ? operands.Flag(Flag.ByteMode) : Constant.False
            ),
            _ => operands.Runs.Of(actual, type, count),
        };
    }
}
