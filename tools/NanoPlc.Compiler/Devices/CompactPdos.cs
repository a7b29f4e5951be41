namespace NanoPlc.Compiler;

/// <summary>Writes out the PDOs that a file with CompactPDO counts but does not describe.</summary>
internal static class CompactPdos
{
    // By sub-index from 1, which is also the order of the bits in CompactPDO.
    private static readonly (string Name, string Type)[] Parameters =
    [
        ("COB-ID", "UNSIGNED32"),
        ("Transmission type", "UNSIGNED8"),
        ("Inhibit time", "UNSIGNED16"),
        ("Compatibility entry", "UNSIGNED8"),
        ("Event timer", "UNSIGNED16"),
        ("SYNC start value", "UNSIGNED8"),
    ];

    public static IEnumerable<DeviceObject> Of(IniFile ini, DeviceInfo info)
    {
        int subs = (int)(ini.Number(ini["DeviceInfo"], "CompactPDO", byte.MaxValue) ?? 0);
        IEnumerable<DevicePdo> Implied(bool isToDevice, string key)
        {
            var missing = Enumerable
                .Range(1, DevicePdo.Most)
                .Select(number => new DevicePdo(isToDevice, number))
                .Where(pdo => !ini.Objects.ContainsKey(pdo.CommunicationIndex))
                .ToList();
            return missing.Take((int)(ini.Number(ini["DeviceInfo"], key, DevicePdo.Most) ?? 0) - (DevicePdo.Most - missing.Count));
        }

        return subs == 0
            ? []
            : Implied(true, "NrOfRXPDO")
                .Concat(Implied(false, "NrOfTXPDO"))
                .SelectMany<DevicePdo, DeviceObject>(pdo => [Communication(pdo, subs), Mapping(pdo, info.Granularity ?? 8)])
                .Where(implied => !ini.Objects.ContainsKey(implied.Index));
    }

    private static DeviceObject Communication(DevicePdo pdo, int subs)
    {
        string cobId = pdo.Number <= 4 ? $"$NODEID+0x{(pdo.IsToDevice ? 0x100 : 0x80) + (pdo.Number * 0x100):X}" : "0x80000000";
        var present = Enumerable.Range(1, Parameters.Length).Where(sub => sub == 1 || ((subs >> (sub - 1)) & 1) != 0).ToList();
        return Record(
            pdo.CommunicationIndex,
            $"{NameOf(pdo)} communication parameter",
            [
                Entry(0, "Highest sub-index supported", "UNSIGNED8", DeviceAccess.ReadOnly, $"{present[^1]}"),
                .. present.Select(sub =>
                    Entry(sub, Parameters[sub - 1].Name, Parameters[sub - 1].Type, DeviceAccess.ReadWrite, sub == 1 ? cobId : null)
                ),
            ]
        );
    }

    private static DeviceObject Mapping(DevicePdo pdo, int granularity)
    {
        var access = granularity == 0 ? DeviceAccess.ReadOnly : DeviceAccess.ReadWrite;
        return Record(
            pdo.MappingIndex,
            $"{NameOf(pdo)} mapping parameter",
            [
                Entry(0, "Number of mapped objects", "UNSIGNED8", access, null),
                .. Enumerable
                    .Range(1, granularity == 0 ? 8 : 64 / granularity)
                    .Select(sub => Entry(sub, $"Object {sub}", "UNSIGNED32", access, null)),
            ]
        );
    }

    private static string NameOf(DevicePdo pdo) => $"{(pdo.IsToDevice ? 'R' : 'T')}PDO {pdo.Number}";

    private static DeviceObject Record(int index, string name, DeviceEntry[] entries) =>
        new(index, name, [.. entries.Select(entry => entry with { Index = index, Parent = name })]);

    private static DeviceEntry Entry(int sub, string name, string typeName, DeviceAccess access, string? initial)
    {
        var type = DeviceDataType.Named(typeName)!;
        return new DeviceEntry(0, sub, name, type, access) { Default = initial == null ? null : DeviceValue.Parse(initial, type) };
    }
}
