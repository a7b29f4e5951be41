using NanoPlc.CanOpen;
using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>A variable or an element in the slave's dictionary.</summary>
internal sealed class Exposed
{
    /// <exception cref="FormatException">It cannot have this role.</exception>
    public Exposed(int index, int sub, ObjectRole role, Location location, SourceSpan span)
    {
        (Index, Sub, Role, Location, Span) = (index, sub, role, location, span);
        bool isText = location.Stored == ScalarType.Text;
        Value =
            role != ObjectRole.Sent && location.IsReadOnly
                ? throw new FormatException($"{location.Name} is a constant or is kept by the PLC, and cannot be written")
            : !isText ? MappedValue.Of(location, location.Type.Bits, location.Type is { IsFloat: false } type && type.Min < 0)
            : role == ObjectRole.Received
                ? throw new FormatException($"{location.Name} is a STRING, which no PDO carries; list it under [canopen.parameters]")
            : Room > SlaveFormat.MostTextBytes
                ? throw new FormatException($"the slave takes strings of up to {SlaveFormat.MostTextBytes} bytes")
            : null;
    }

    public int Index { get; }

    public int Sub { get; }

    public ObjectRole Role { get; }

    public Location Location { get; }

    public SourceSpan Span { get; }

    /// <summary>Null for a STRING.</summary>
    public MappedValue? Value { get; set; }

    public int Room => Location.Declared?.Length ?? 0;

    public bool IsMappable => Value != null && Role != ObjectRole.Parameter;

    /// <summary>As a mapping has it.</summary>
    public int MappingEntry => (Sdo.Address(Index, Sub) << 8) | Value!.Bits;

    public DeviceDataType Type =>
        DeviceDataType.Named(
            Value == null ? "VISIBLE_STRING"
            : Value.Bits == 1 ? "BOOLEAN"
            : (
                Location.Type.IsFloat ? "REAL"
                : Value.IsSigned ? "INTEGER"
                : "UNSIGNED"
            ) + Value.Bits
        )!;

    /// <summary>The same for every name of a value.</summary>
    public static (int, int, int?, int?, int?, ScalarType) IdentityOf(Location location) =>
        (location.Space, location.Index, location.Bit, location.ByteShift, location.GroupBits, location.Type);

    public void WriteTo(SectionWriter words, ModuleContext context)
    {
        words.Add(Sdo.Address(Index, Sub), (int)Role);
        words.AddFlag(Value == null);
        if (Value != null)
        {
            Value.WriteTo(words, context);
            return;
        }

        words.Add(Room);
        words.AddFlag(Location.InRegisters);
        words.AddCell(context.CellOf(Location.InRegisters ? Location.Space : Space.Ints, Location.Index));
    }
}
