namespace NanoPlc.Vm;

/// <summary>Access through a pointer, to bytes that lie low first.</summary>
internal static class PointerInstructions
{
    private const int MostBytes = 4;

    public static int Peek(int[] code, int pc, int[] ints, float[] reals)
    {
        int pointer = ints[code[pc + 2]];
        int distance = ints[code[pc + 3]];
        int count = code[pc + 4];
        if (!Allows(ints, pointer, false) || count > MostBytes)
        {
            return RareInstructions.BadPointer;
        }

        int value = 0;
        for (int done = 0; done < count;)
        {
            long found = Shape.Find(ints, pointer, distance + done, 0);
            if (!Exists(found, ints, reals))
            {
                return RareInstructions.BadPointer;
            }

            int place = (int)found & 0xFF;
            int taken = Share(found, count - done);
            value |= ((Read(found, ints, reals) >> (place << 3)) & MaskOf(taken)) << (done << 3);
            done += taken;
        }

        ints[code[pc + 1]] = value;
        return 5;
    }

    public static int Poke(int[] code, int pc, int[] ints, float[] reals)
    {
        int pointer = ints[code[pc + 1]];
        int distance = ints[code[pc + 2]];
        int value = ints[code[pc + 3]];
        int count = code[pc + 4];
        if (!Allows(ints, pointer, true) || count > MostBytes)
        {
            return RareInstructions.BadPointer;
        }

        for (int done = 0; done < count;)
        {
            long found = Shape.Find(ints, pointer, distance + done, 0);
            if (!Exists(found, ints, reals))
            {
                return RareInstructions.BadPointer;
            }

            int shift = ((int)found & 0xFF) << 3;
            int taken = Share(found, count - done);

            // A value that sticks out of the variable is not written in part.
            if (done == 0 && taken < count && Shape.Find(ints, pointer, distance + count - 1, 0) == Shape.Nowhere)
            {
                return RareInstructions.BadPointer;
            }

            int mask = MaskOf(taken) << shift;
            int bits = ((value >> (done << 3)) << shift) & mask;
            if (KindOf(found) == ShapeKind.Real)
            {
                reals[CellOf(found)] = RealBits.Merge(reals[CellOf(found)], mask, bits);
            }
            else
            {
                Write(found, ints, (Read(found, ints, reals) & ~mask) | bits);
            }

            done += taken;
        }

        return 5;
    }

    public static int Locate(int[] code, int pc, int[] ints)
    {
        int pointer = ints[code[pc + 2]];
        long found = Allows(ints, pointer, code[pc + 5] != 0)
            ? Shape.Find(ints, pointer, ints[code[pc + 3]], ints[code[pc + 4]])
            : Shape.Nowhere;
        if (found == Shape.Nowhere)
        {
            return RareInstructions.BadPointer;
        }

        ints[code[pc + 1]] = CellOf(found);
        return 6;
    }

    private static bool Allows(int[] ints, int pointer, bool writes) =>
        pointer >= 0 && pointer <= ints.Length - PointerCells.Size && (!writes || ints[pointer + PointerCells.Shape] > 0);

    private static int CellOf(long found) => (int)(found >> 32);

    private static ShapeKind KindOf(long found) => (ShapeKind)((int)found >> 16);

    private static int SizeOf(long found) => ((int)found >> 8) & 0xFF;

    private static int MaskOf(int bytes) => bytes == MostBytes ? -1 : (1 << (bytes << 3)) - 1;

    private static bool Exists(long found, int[] ints, float[] reals) =>
        found != Shape.Nowhere && CellOf(found) < (KindOf(found) == ShapeKind.Real ? reals.Length : ints.Length);

    /// <summary>How many of the bytes that are left lie in the cell.</summary>
    private static int Share(long found, int left)
    {
        int room = SizeOf(found) - ((int)found & 0xFF);
        return room < left ? room : left;
    }

    private static int Read(long found, int[] ints, float[] reals) =>
        KindOf(found) == ShapeKind.Real ? RealBits.Of(reals[CellOf(found)])
        : KindOf(found) == ShapeKind.Padding ? 0
        : ints[CellOf(found)];

    private static void Write(long found, int[] ints, int bits)
    {
        int spare = (MostBytes - SizeOf(found)) << 3;
        switch (KindOf(found))
        {
            case ShapeKind.Bool:
                ints[CellOf(found)] = bits == 0 ? 0 : 1;
                break;
            case ShapeKind.SignedInteger:
                ints[CellOf(found)] = (bits << spare) >> spare;
                break;
            case ShapeKind.UnsignedInteger:
                ints[CellOf(found)] = bits;
                break;
        }
    }
}
