namespace NanoPlc.Vm;

/// <summary>The instructions on LREALs. They compare as <see cref="RealMath"/> does, and for its reasons.</summary>
internal static class LongRealInstructions
{
    public static int Unary(int[] code, int pc, int[] ints, float[] reals)
    {
        var op = (Op)code[pc];
        int a = code[pc + 1];
        int b = code[pc + 2];
        switch (op)
        {
            case Op.RealToLongReal:
                Wide.PutReal(ints, a, reals[b]);
                return 3;
            case Op.LongRealToReal:
                reals[a] = (float)Wide.RealAt(ints, b);
                return 3;
            case Op.WideToLongReal:
            case Op.UnsignedWideToLongReal:
                Wide.PutReal(ints, a, WideRounding.ToLongReal(Wide.At(ints, b), op == Op.UnsignedWideToLongReal));
                return 3;
            case Op.WideToReal:
            case Op.UnsignedWideToReal:
                reals[a] = WideRounding.ToReal(Wide.At(ints, b), op == Op.UnsignedWideToReal);
                return 3;
            case Op.RoundLongReal:
                Wide.Put(ints, a, WideRounding.Round(Wide.RealAt(ints, b)));
                return 3;
            case Op.RoundLongRealUnsigned:
                Wide.Put(ints, a, WideRounding.RoundUnsigned(Wide.RealAt(ints, b)));
                return 3;
            case Op.TruncateLongReal:
                Wide.Put(ints, a, WideRounding.Truncate(Wide.RealAt(ints, b)));
                return 3;
            case Op.AbsLongReal:
                Wide.Put(ints, a, Wide.At(ints, b) & long.MaxValue);
                return 3;
            default:
                Wide.PutReal(ints, a, Maths.Of((MathFunction)code[pc + 3], Wide.RealAt(ints, b)));
                return 4;
        }
    }

    public static int Binary(int[] code, int pc, int[] ints)
    {
        int a = code[pc + 1];
        double b = Wide.RealAt(ints, code[pc + 2]);
        double c = Wide.RealAt(ints, code[pc + 3]);
        switch ((Op)code[pc])
        {
            case Op.AddLongReal:
                Wide.PutReal(ints, a, b + c);
                return 4;
            case Op.SubtractLongReal:
                Wide.PutReal(ints, a, b - c);
                return 4;
            case Op.MultiplyLongReal:
                Wide.PutReal(ints, a, b * c);
                return 4;
            case Op.DivideLongReal:
                if (c == 0)
                {
                    Wide.PutReal(ints, a, b * (ints[code[pc + 3] + 1] < 0 ? double.NegativeInfinity : double.PositiveInfinity));
                    return RareInstructions.DividedByZero;
                }

                Wide.PutReal(ints, a, b / c);
                return 4;
            case Op.Power:
                Wide.PutReal(ints, a, Maths.Power(b, c));
                return 4;
            case Op.Angle:
                Wide.PutReal(ints, a, Maths.Atan2(b, c));
                return 4;
            case Op.EqualLongReal:
                ints[a] = b == c && (b < 0) == (c < 0) ? 1 : 0;
                return 4;
            case Op.LessLongReal:
                ints[a] = b < c || (b < 0 && 0 < c) ? 1 : 0;
                return 4;
            default:
                ints[a] = b <= c && !(c < 0 && 0 < b) ? 1 : 0;
                return 4;
        }
    }
}
