namespace NanoPlc.Compiler;

/// <summary>A type of C. Two are the same if they are equal; int and long are one.</summary>
internal abstract record CType
{
    public static CType Void { get; } = new COpaque("void");

    /// <summary>That of anything whose error has been reported.</summary>
    public static CType Error { get; } = new COpaque("an error");

    public static CNumber Bool { get; } = new(ScalarType.Bool);

    public static CNumber Int { get; } = new(ScalarType.DInt);

    public static CNumber Unsigned { get; } = new(ScalarType.UDInt);

    public static CNumber LongLong { get; } = new(ScalarType.LInt);

    public static CNumber Float { get; } = new(ScalarType.Real);

    public static CNumber Double { get; } = new(ScalarType.LReal);

    /// <summary>The TS600 manual's BIT.</summary>
    public static CPointer Bits { get; } = new(Bool);

    /// <summary>An array is not const itself; its elements are.</summary>
    public bool IsConst { get; init; }

    public CType Unqualified => IsConst ? this with { IsConst = false } : this;

    public bool IsError => Unqualified == Error;

    public bool IsVoid => Unqualified == Void;

    public bool IsInteger => this is CNumber { Scalar.IsFloat: false };

    /// <summary>Whether a variable can have it.</summary>
    public bool HasSize => this is CNumber or CPointer or CArray { Count: not null };

    public int Size => Layout.Memory.SizeOf(Data);

    /// <summary>What is left when all dimensions are taken away.</summary>
    public CType Leaf => this is CArray array ? array.Element.Leaf : this;

    public long LeafCount => this is CArray array ? (array.Count ?? 0) * array.Element.LeafCount : 1;

    public virtual int Depth => 0;

    /// <summary>The type in the intermediate form.</summary>
    public virtual DataType Data => ErrorType.Instance;

    /// <summary>How C sees a type of the other languages; null if it cannot. All of an array's values lie in one row.</summary>
    public static CType? Of(DataType type) =>
        type.Plain() switch
        {
            ScalarType { IsFloat: true } or ScalarType { Bits: 1 } => new CNumber((ScalarType)type.Plain()),
            ScalarType whole => new CNumber(ScalarType.All.First(other => other.Min == whole.Min && other.Max == whole.Max)),
            PointerType { Target: var target } => new CPointer((target?.Plain() is PointerType or null ? null : Of(target)?.Leaf) ?? Void),
            ArrayType array when Of(array.Element) is { } element => new CArray(element.Leaf, (int)(array.Count * element.LeafCount)),
            ErrorType => Error,
            _ => null,
        };

    public CType AsConst() => this is CArray array ? new CArray(array.Element.AsConst(), array.Count) : this with { IsConst = true };

    public sealed override string ToString() =>
        (IsConst && this is not CPointer ? "const " : string.Empty)
        + this switch
        {
            CNumber number => number.Name,
            CPointer { Target: CArray } pointer => $"a pointer to {pointer.Target}",
            CPointer pointer => $"{pointer.Target} *{(IsConst ? "const" : string.Empty)}",
            CArray array => $"{Leaf}{array.Dimensions}",
            CSignature function => $"{function.Result} ({string.Join(", ", function.Parameters ?? [])})",
            _ => ((COpaque)this).Name,
        };
}

internal sealed record COpaque(string Name) : CType;

internal sealed record CNumber(ScalarType Scalar) : CType
{
    public override DataType Data => Scalar;

    public string Name =>
        Scalar.IsFloat
            ? (Scalar.IsWide ? "double" : "float")
            : (Scalar.IsUnsigned ? "unsigned " : string.Empty)
                + Scalar.Bits switch
                {
                    1 => "_Bool",
                    8 => "char",
                    16 => "short",
                    32 => "int",
                    _ => "long long",
                };
}

internal sealed record CPointer(CType Target) : CType
{
    public override int Depth { get; } = Target.Depth + 1;

    public override DataType Data => Target.HasSize ? new PointerType($"POINTER TO {Target.Data}", () => Target.Data) : PointerType.Untyped;
}

/// <summary>The count is null where it is left open.</summary>
internal sealed record CArray(CType Element, int? Count) : CType
{
    public override int Depth { get; } = Element.Depth + 1;

    public override DataType Data => ArrayType.Of(Count ?? 1, Element.Data);

    public string Dimensions => $"[{Count}]{(Element as CArray)?.Dimensions}";
}

/// <summary>A function's type. Its parameters are null if a prototype leaves them open.</summary>
internal sealed record CSignature(CType Result, IReadOnlyList<CType>? Parameters) : CType
{
    public bool Matches(CSignature other, Func<CType, CType, bool> areAlike)
    {
        bool Alike(CType a, CType b) => a.IsError || b.IsError || areAlike(a.Unqualified, b.Unqualified);
        return Alike(Result, other.Result)
            && (
                Parameters == null
                || other.Parameters == null
                || (Parameters.Count == other.Parameters.Count && Parameters.Zip(other.Parameters, Alike).All(alike => alike))
            );
    }
}
