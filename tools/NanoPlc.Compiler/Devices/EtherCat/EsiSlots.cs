using System.Xml.Linq;

namespace NanoPlc.Compiler;

/// <summary>A run of slots that take the same modules: those of these idents or classes, or any if it names none.</summary>
public sealed record EsiSlot(string Name, int Least, int Most, IReadOnlyList<long> Idents, IReadOnlyList<string> Classes, long? Default)
{
    public bool Takes(EsiModule module) =>
        Idents.Count + Classes.Count == 0 || Idents.Contains(module.Ident) || Classes.Contains(module.Class);
}

/// <summary>Puts modules into the slots of a modular device (ETG.5001).</summary>
internal sealed class EsiSlots(EsiFile file, XElement slots)
{
    public const int MostModules = 254;

    private readonly List<XElement> _tags = [.. slots.All("Slot")];

    public IReadOnlyList<EsiSlot> All => field ??= [.. _tags.Select(SlotOf)];

    public IEnumerable<PdoGroup> Groups =>
        slots
            .All("ModulePdoGroup")
            .Select(group => new PdoGroup(
                group.Number(0, 64, "Alignment") ?? 0,
                group.Number(0, ushort.MaxValue, "RxPdo") ?? 0,
                group.Number(0, ushort.MaxValue, "TxPdo") ?? 0
            ));

    public static string PrefixOf(int slot) => $"Slot {slot + 1} ";

    /// <summary>What the file puts into each slot.</summary>
    public List<EsiModule?> Defaults()
    {
        List<EsiModule?> modules = [];
        foreach (var slot in All)
        {
            var module = file.Modules.FirstOrDefault(known => known.Ident == slot.Default);

            // The ident 0 stands for an empty slot.
            if (module == null && slot is { Least: > 0, Default: not 0 })
            {
                throw new FormatException(
                    $"say which modules it has, as in modules = [\"{file.Modules.FirstOrDefault(slot.Takes)?.Type ?? "..."}\"]{file.Excuse}"
                );
            }

            modules.AddRange(
                Enumerable
                    .Repeat(module, module == null && slot is { Least: 0, Most: > 1 } ? 0 : Math.Max(slot.Least, 1))
                    .Take(MostModules + 1 - modules.Count)
            );
        }

        return modules;
    }

    /// <summary>The modules go from the first slot on, and null leaves one empty.</summary>
    public List<EsiPart> Fill(IReadOnlyList<EsiModule?> modules)
    {
        List<EsiPart> parts = [];
        var (run, used) = (0, 0);
        foreach (var (position, module) in modules.Index())
        {
            bool IsPassed(EsiSlot slot) =>
                used >= slot.Most || (slot.Most > 1 && used >= slot.Least && module != null && !slot.Takes(module));
            for (; run < All.Count && IsPassed(All[run]); run++)
            {
                used = 0;
            }

            if (run == All.Count || position == MostModules || (module != null && !All[run].Takes(module)))
            {
                throw new FormatException(
                    run == All.Count || position == MostModules
                        ? $"there is no slot {position + 1}{(module == null ? null : $" that takes {module.Type}")}"
                        : $"slot {position + 1} ({All[run].Name}) does not take {module!.Type}"
                );
            }

            used++;
            if (module != null)
            {
                parts.Add(new EsiPart(file, module.Tag, PlaceOf(position, _tags[run])));
            }
        }

        return parts;
    }

    private static EsiSlot SlotOf(XElement slot) =>
        new(
            slot.Title(),
            slot.Number(0, ushort.MaxValue, "MinInstances") ?? 0,
            slot.Number(0, ushort.MaxValue, "MaxInstances") ?? 1,
            [.. slot.All("ModuleIdent").Select(ident => ident.Unsigned() ?? 0)],
            [.. slot.All("ModuleClass", "Class").Select(name => name.Text())],
            slot.All("ModuleIdent").FirstOrDefault(ident => ident.IsSet("Default")).Unsigned()
        );

    private SlotPlace PlaceOf(int position, XElement slot)
    {
        int Increment(string name) => slot.Number(0, ushort.MaxValue, name) ?? slots.Number(0, ushort.MaxValue, name) ?? 0;
        int group = slot.Number(0, byte.MaxValue, "SlotGroup") ?? 0;
        return new(
            PrefixOf(position),
            position * Increment("SlotPdoIncrement"),
            position * Increment("SlotIndexIncrement"),
            group * Increment("SlotGroupPdoIncrement"),
            group * Increment("SlotGroupIndexIncrement")
        );
    }
}
