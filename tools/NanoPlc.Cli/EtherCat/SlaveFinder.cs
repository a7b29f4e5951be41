using System.Buffers.Binary;
using NanoPlc.Compiler;
using NanoPlc.EtherCat;
using NanoPlc.Fieldbus;

namespace NanoPlc.Cli;

internal sealed record FoundSlave(int Position, int State, SlaveDescription Description, ScannedSlave Scanned);

/// <summary>Asks each slave of a bus what it is.</summary>
internal sealed class SlaveFinder(SlaveAccess access)
{
    private const int Assignments = 0x1C10;
    private const int DetectedModules = 0xF050;

    public List<FoundSlave> FindAll(bool readsObjects) => [.. Enumerable.Range(0, access.Count()).Select(at => Find(at, readsObjects))];

    private FoundSlave Find(int position, bool readsObjects)
    {
        int alias = BinaryPrimitives.ReadUInt16LittleEndian(access.Read(position, SlaveSpace.Registers, Esc.Alias, 2));
        int state = access.Read(position, SlaveSpace.Registers, Esc.State, 1)[0];
        var scanned = new ScannedSlave(alias, access.Eeprom(position));
        SlaveDescription description;
        try
        {
            description = SiiImage.Parse(scanned.Sii, $"the EEPROM at position {position}");
        }
        catch (FormatException failure)
        {
            throw new PlcException(failure.Message);
        }

        if (readsObjects && description.HasCoe)
        {
            var target = new SlaveRequest(position, SlaveSpace.Dictionary, 0, sizeof(uint));
            scanned = access.WithMailbox(position, () => scanned with { Pdos = PdosOf(target), Modules = ListAt(target, DetectedModules) });
        }

        return new FoundSlave(position, state, description, scanned);
    }

    /// <summary>Null unless it tells all, as half a mapping would put values in the wrong places.</summary>
    private List<ScannedPdo>? PdosOf(SlaveRequest target)
    {
        List<ScannedPdo> pdos = [];
        var types = ListAt(target, 0x1C00) ?? [1, 2, 3, 4];
        bool hasAny = false;
        for (int manager = 2; manager < types.Count; manager++)
        {
            var assigned = ListAt(target, Assignments + manager);
            hasAny |= assigned != null;
            foreach (int index in (assigned ?? []).Where(index => index != 0).Select(index => (int)index))
            {
                if (ListAt(target, index) is not { } mapping)
                {
                    return null;
                }

                pdos.Add(new ScannedPdo(manager, index, mapping));
            }
        }

        return hasAny ? pdos : null;
    }

    /// <summary>Null if the slave has no such object.</summary>
    private List<uint>? ListAt(SlaveRequest target, int index)
    {
        if (NumberAt(target, index, 0) is not { } count)
        {
            return null;
        }

        return [.. Enumerable.Range(1, (byte)count).Select(sub => NumberAt(target, index, sub) ?? 0)];
    }

    private uint? NumberAt(SlaveRequest target, int index, int sub)
    {
        var answer = access.Transfer(target with { Address = (index << 8) | sub });
        return answer.Outcome is SdoOutcome.Done or SdoOutcome.Refused or SdoOutcome.BadAnswer
            ? (uint?)answer.Number
            : throw new PlcException(
                $"{NodeObject.TextOf((index << 8) | sub)} of position {target.Position}: {Meanings.Of(answer.Outcome)}"
            );
    }
}
