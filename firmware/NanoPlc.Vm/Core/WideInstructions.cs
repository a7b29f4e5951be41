namespace NanoPlc.Vm;

/// <summary>The instructions on 64-bit integers.</summary>
internal static class WideInstructions
{
    public static int Unary(int[] code, int pc, int[] ints)
    {
        int a = code[pc + 1];
        int b = code[pc + 2];
        int c;
        long value;
        switch ((Op)code[pc])
        {
            case Op.MoveWide:
                Move(ints, a, b);
                return 3;
            case Op.LoadWide:
                c = ints[b] + code[pc + 3];
                if (c < 0 || c >= ints.Length - 1)
                {
                    return RareInstructions.BadAddress;
                }

                Move(ints, a, c);
                return 4;
            case Op.StoreWide:
                c = ints[a] + b;
                if (c < 0 || c >= ints.Length - 1)
                {
                    return RareInstructions.BadAddress;
                }

                Move(ints, c, code[pc + 3]);
                return 4;
            case Op.Extend:
                Wide.Put(ints, a, ints[b]);
                return 3;
            case Op.JoinHalves:
                c = ints[code[pc + 3]];
                ints[a] = ints[b];
                ints[a + 1] = c;
                return 4;
            case Op.LowHalf:
                ints[a] = ints[b];
                return 3;
            case Op.HighHalf:
                ints[a] = ints[b + 1];
                return 3;
            case Op.LimitWide:
                value = Wide.At(ints, b);
                ints[a] =
                    value < code[pc + 3] ? code[pc + 3]
                    : value > IntMath.Unsigned(code[pc + 4]) ? code[pc + 4]
                    : (int)value;
                return 5;
            case Op.AbsWide:
                value = Wide.At(ints, b);
                Wide.Put(ints, a, value < 0 ? 0 - value : value);
                return 3;
            case Op.ShiftLeftWide:
                c = ints[code[pc + 3]];
                Wide.Put(ints, a, (c & ~63) == 0 ? Wide.At(ints, b) << c : 0);
                return 4;
            case Op.ShiftRightWide:
                c = ints[code[pc + 3]];
                Wide.Put(ints, a, (c & ~63) == 0 ? Wide.ShiftRight(Wide.At(ints, b), c) : 0);
                return 4;
            default:
                return RareInstructions.BadAddress;
        }
    }

    public static int Binary(int[] code, int pc, int[] ints)
    {
        var op = (Op)code[pc];
        long b = Wide.At(ints, code[pc + 2]);
        long c = Wide.At(ints, code[pc + 3]);
        if (op >= Op.EqualWide)
        {
            ints[code[pc + 1]] = Holds(op, b, c) ? 1 : 0;
            return 4;
        }

        bool isByZero = c == 0 && op >= Op.DivideWide && op <= Op.ModuloWideUnsigned;
        Wide.Put(ints, code[pc + 1], isByZero ? 0 : Result(op, b, c));
        return isByZero ? RareInstructions.DividedByZero : 4;
    }

    private static void Move(int[] ints, int to, int from)
    {
        int high = ints[from + 1];
        ints[to] = ints[from];
        ints[to + 1] = high;
    }

    private static long Result(Op op, long b, long c)
    {
        switch (op)
        {
            case Op.AddWide:
                return b + c;
            case Op.SubtractWide:
                return b - c;
            case Op.MultiplyWide:
                return b * c;
            case Op.DivideWide:
                // The most negative number divided by -1 traps on some processors.
                return c == -1 ? 0 - b : b / c;
            case Op.ModuloWide:
                return c == -1 ? 0 : b % c;
            case Op.DivideWideUnsigned:
                return Wide.DivideUnsigned(b, c);
            case Op.ModuloWideUnsigned:
                return b - (Wide.DivideUnsigned(b, c) * c);
            case Op.AndWide:
                return b & c;
            case Op.OrWide:
                return b | c;
            default:
                return b ^ c;
        }
    }

    private static bool Holds(Op op, long b, long c)
    {
        switch (op)
        {
            case Op.EqualWide:
                return b == c;
            case Op.LessWide:
                return b < c;
            case Op.LessOrEqualWide:
                return b <= c;
            case Op.LessWideUnsigned:
                return Wide.IsBelow(b, c);
            default:
                return !Wide.IsBelow(c, b);
        }
    }
}
