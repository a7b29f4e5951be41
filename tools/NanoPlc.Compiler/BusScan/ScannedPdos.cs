namespace NanoPlc.Compiler;

/// <summary>Writes rxpdos and txpdos for a slave whose PDOs are not those of its file.</summary>
internal sealed class ScannedPdos(SlaveDescription file, IReadOnlyList<ScannedPdo>? scanned)
{
    private const int Controlword = 0x6040;

    private bool IsDrive => scanned!.Any(pdo => pdo.Mapping.Any(word => word >> 16 == Controlword));

    public IEnumerable<string> Lines() => scanned == null ? [] : [.. Lines(isToDevice: true), .. Lines(isToDevice: false)];

    // A gap may name the type that it stands for.
    private static bool IsSame(EtherCatPdo? known, ScannedPdo found) =>
        known != null
        && known
            .Entries.Select(entry => (uint)((entry.Index << 16) | (entry.Sub << 8) | entry.Type.Bits))
            .SequenceEqual(WordsOf(found).Select(word => word >> 16 < 0x1000 ? word & 0xFF : word));

    private static IEnumerable<uint> WordsOf(ScannedPdo pdo) => pdo.Mapping.Where(word => (word & 0xFF) != 0);

    private List<string> Lines(bool isToDevice)
    {
        var managers = file.ManagersOf(isToDevice).Select(manager => manager.Number).ToList();
        var known = file.Pdos.Where(pdo => pdo.IsToDevice == isToDevice).ToList();
        var usual = known.Where(pdo => pdo.SyncManager != null).OrderBy(pdo => pdo.SyncManager).ThenBy(pdo => pdo.Group).ToList();
        var found = scanned!.Where(pdo => managers.Contains(pdo.SyncManager) && pdo.Index != 0).OrderBy(pdo => pdo.SyncManager).ToList();
        bool isUsual =
            found.Count == usual.Count
            && found.Zip(usual).All(pair => pair.First.Index == pair.Second.Index && IsSame(pair.Second, pair.First));

        // An axis chooses a drive's PDOs itself, and the start writes them.
        return isUsual || (IsDrive && file.CanAssignPdos && known.Count > 0)
            ? []
            :
            [
                $"{PdoListReader.KeyOf(isToDevice)} = [",
                .. found.Select(pdo => $"  {Item(pdo, known, hasChoice: managers.Count > 1)},"),
                "]",
            ];
    }

    private string Item(ScannedPdo found, List<EtherCatPdo> all, bool hasChoice)
    {
        var known = all.Find(pdo => pdo.Index == found.Index);
        string? manager = hasChoice ? $", sm = {found.SyncManager}" : null;
        if (IsSame(known, found) && file.CanAssignPdos)
        {
            return hasChoice ? $"{{ index = 0x{found.Index:X4}{manager} }}" : $"0x{found.Index:X4}";
        }

        // Nothing tells whether an unknown PDO can be mapped, but the first of a drive nearly always can.
        bool isFree =
            file.CanConfigurePdos && file.CanAssignPdos && (known == null ? IsDrive && found.Index is 0x1600 or 0x1A00 : !known.IsFixed);
        var entries = WordsOf(found).Select(word => Entry(word, all));
        return $"{{ index = 0x{found.Index:X4}{manager}{(isFree ? null : ", fixed = true")}, entries = [{string.Join(", ", entries)}] }}";
    }

    private string Entry(uint word, List<EtherCatPdo> pdos)
    {
        var (found, bits) = (new NodeObject((int)(word >> 16), (int)(word >> 8) & 0xFF), (int)word & 0xFF);
        var known = pdos.SelectMany(pdo => pdo.Objects).FirstOrDefault(entry => PdoChooser.Is(entry, found))
            ?? file.Objects.Find(found.Index, found.Sub);
        return found.Index < 0x1000 ? $"{bits}"
            : known == null ? $"[\"{found}\", {bits}]"
            : $"[\"{found}\", {(known.Type is { IsStandard: true } type && type.Bits == bits ? $"\"{type.Name}\"" : bits)}, {EntryKeys.Quoted(known.Name)}]";
    }
}
