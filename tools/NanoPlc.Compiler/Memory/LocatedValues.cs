namespace NanoPlc.Compiler;

/// <summary>Puts the initial values of a variable that is declared AT elements into those elements.</summary>
internal sealed class LocatedValues(Variable variable, MemoryPlan memory)
{
    private readonly Variable.Location _at = variable.At!;

    public void Place()
    {
        if (variable.AllInitialValues().Any())
        {
            Place(variable.Type, 0, _at.Bit ?? 0);
        }
    }

    private void Place(DataType type, int cell, int bit)
    {
        var layout = Layout.Registers;
        switch (type.Plain())
        {
            case RecordType record:
                record.Members.ToList().ForEach(member => Place(member.Type, cell + member.Offset, bit + layout.OffsetOf(record, member)));
                break;
            case ArrayType array:
                for (int i = 0; i < array.Count; i++)
                {
                    Place(array.Element, cell + (i * array.Stride), bit + (i * layout.SizeOf(array.Element)));
                }

                break;
            case StringType text:
                for (int i = 0; i < text.Room && variable.InitialAt(cell + i, ScalarType.Byte).Number is var code && code != 0; i++)
                {
                    Put(code, bit + (i * 8), 8);
                }

                break;
            case ScalarType scalar when variable.InitialAt(cell, scalar).Number is var value && value != 0:
                Put(value, bit, _at.Place is AssembledPlace ? scalar.Bits : layout.SizeOf(scalar));
                break;
        }
    }

    private void Put(Int128 value, int bit, int bits)
    {
        var type = _at.First.Type;
        for (int done = 0; done < bits; done += type.Bits)
        {
            (int element, int shift) = Math.DivRem(bit + done, type.Bits);
            int cell = memory.Elements[_at.First.Offset(element)];
            var mask = ((Int128.One << Math.Min(bits, type.Bits)) - 1) << shift;
            memory.InitialInts[cell] = (int)
                type.Wrap((memory.InitialInts.GetValueOrDefault(cell) & ~mask) | (((value >> done) << shift) & mask));
        }
    }
}
