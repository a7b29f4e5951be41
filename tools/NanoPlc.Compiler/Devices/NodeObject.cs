namespace NanoPlc.Compiler;

/// <summary>An object of a node or a slave. Only a device file gives it an entry; without one, plc.toml may give it a type.</summary>
public sealed record NodeObject(int Index, int Sub, DeviceDataType? Type = null, DeviceEntry? Entry = null)
{
    public int Address => (Index << 8) | Sub;

    /// <exception cref="FormatException">There is no such object, or the file gives it another type.</exception>
    public static NodeObject Named(string name, DeviceFile? file, DeviceDataType? type = null)
    {
        if (file == null)
        {
            return DeviceFile.AddressOf(name) is var (index, sub)
                ? new NodeObject(index, sub, type)
                : throw new FormatException(
                    $"with no device file, an object goes by its index, as in 0x6040 or 0x6000:1, and not as '{name}'"
                );
        }

        return Of(file.Named(name), type);
    }

    /// <exception cref="FormatException">The file gives it another type.</exception>
    public static NodeObject Of(DeviceEntry entry, DeviceDataType? type = null)
    {
        var found = new NodeObject(entry.Index, entry.Sub, type ?? entry.Type, entry);
        return type == null || type == entry.Type || entry.Type.Kind == DeviceDataKind.Bytes
            ? found
            : throw new FormatException($"{found} is {entry.Type.Name}, not {type.Name}");
    }

    public static string TextOf(int address) => $"0x{address >> 8:X4}{((address & 0xFF) == 0 ? null : $"sub{address & 0xFF:X}")}";

    /// <exception cref="FormatException">By its device file it cannot be written, or not with this.</exception>
    public void CheckWrite(byte[] bytes, int nodeId)
    {
        if (Entry is { IsWritable: false })
        {
            throw new FormatException($"{this} cannot be written: its access is {Entry.AccessWord}");
        }

        // Many files have 0 for both where they mean no limits.
        if (
            Entry is not { Type.Kind: DeviceDataKind.SignedInteger or DeviceDataKind.UnsignedInteger } entry
            || entry.Low?.For(0) == entry.High?.For(0)
        )
        {
            return;
        }

        Int128? LimitOf(DeviceValue? limit) => limit == null ? null : ObjectValues.NumberOf(limit.BytesFor(nodeId), entry.Type);
        var (number, low, high) = (ObjectValues.NumberOf(bytes, entry.Type), LimitOf(entry.Low), LimitOf(entry.High));
        if (number < low || number > high)
        {
            throw new FormatException($"{this} takes {(number < low ? $"no less than {low}" : $"no more than {high}")}, and not {number}");
        }
    }

    public override string ToString() => Entry == null ? TextOf(Address) : $"{TextOf(Address)} ({Entry.FullName})";
}
