namespace NanoPlc.Vm;

/// <summary>The cells of a pointer. It knows the variable that it points into, and so can never leave it.</summary>
public static class PointerCells
{
    /// <summary>The address of that variable.</summary>
    public const int Start = 0;

    /// <summary>The address of its <see cref="Shape"/>: negated if it is read-only, and 0 in a null pointer.</summary>
    public const int Shape = 1;

    /// <summary>In bytes from its start. Only an access checks it.</summary>
    public const int Offset = 2;

    /// <summary>The bytes by which a pointer of no type steps.</summary>
    public const int Step = 3;

    public const int Size = 4;

    /// <summary>For a module: the integer cell of the 4 bytes so far past a pointer's target, or -1. An LREAL is two such cells.</summary>
    public static int WordAt(int[] ints, int pointer, int distance)
    {
        long found = Vm.Shape.Find(ints, pointer, distance, 0);
        var kind = (ShapeKind)((found >> 16) & 0xFF);
        bool isWord = found >= 0 && (kind == ShapeKind.SignedInteger || kind == ShapeKind.UnsignedInteger) && (found & 0xFFFF) == 4 << 8;
        return isWord && found >> 32 < ints.Length ? (int)(found >> 32) : -1;
    }
}
