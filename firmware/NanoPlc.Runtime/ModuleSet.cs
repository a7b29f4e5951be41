using System;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>Matches an image's module sections with the board's modules, and drives those that are in use.</summary>
internal sealed class ModuleSet(IModule[] modules, Scanner scanner)
{
    public bool AreInUse;

    private readonly bool[] _inUse = new bool[modules.Length];
    private PlcMemory? _memory;

    /// <summary>Passes a block's call on. If no module takes it, the block finds its results as it has left them.</summary>
    public void Call(int operation, int[] cells, int at)
    {
        for (int i = 0; i < modules.Length && at >= 0; i++)
        {
            if (_inUse[i] && modules[i] is ICalledByPrograms called && called.Call(operation, cells, at))
            {
                return;
            }
        }
    }

    public void Check(ProgramImage image, PlcMemory memory)
    {
        var seen = new bool[modules.Length];
        for (int i = 0; i < image.Modules.Count; i++)
        {
            var section = (int[])image.Modules[i];
            int module = IndexOf(ProgramImage.ModuleIn(section));
            if (module < 0)
            {
                if (image.OptionalModules.Contains(section))
                {
                    continue;
                }

                throw new RefusedException(Refusal.NoSuchModule, 0, ProgramImage.ModuleIn(section));
            }

            ProgramImage.Require(!seen[module], SectionKind.Module);
            seen[module] = true;
            modules[module].Check(image.SettingsOf(modules[module].Name)!, memory);
        }
    }

    public void Configure(ProgramImage image, PlcMemory memory)
    {
        Clear();
        _memory = memory;
        for (int module = 0; module < modules.Length; module++)
        {
            int[]? settings = image.SettingsOf(modules[module].Name);
            modules[module].Configure(settings, memory);
            _inUse[module] = settings != null;
            AreInUse |= settings != null;
            if (settings != null && PartInScans(modules[module]) is { } worker)
            {
                var longer = new IWorksInScans[scanner.Modules.Length + 1];
                scanner.Modules.CopyTo(longer, 0);
                longer[scanner.Modules.Length] = worker;
                scanner.Modules = longer;
            }

            if (settings != null && modules[module] is ICyclicBus bus)
            {
                scanner.Bus = bus;
            }
        }
    }

    /// <summary>There is no program any more, so each lets go of its ports.</summary>
    public void Forget()
    {
        for (int module = 0; module < modules.Length; module++)
        {
            if (_inUse[module])
            {
                _inUse[module] = false;
                modules[module].Configure(null, _memory!);
            }
        }

        Clear();
        _memory = null;
    }

    private void Clear()
    {
        AreInUse = false;
        scanner.Modules = scanner.Modules.Length == 0 ? scanner.Modules : new IWorksInScans[0];
        scanner.Bus = null;
        scanner.Cycle = null;
        for (int module = 0; module < modules.Length; module++)
        {
            _inUse[module] = false;
        }
    }

    /// <exception cref="RefusedException">A module would begin, end or change in a way that needs a stop.</exception>
    public void CheckChange(ProgramImage image)
    {
        for (int module = 0; module < modules.Length; module++)
        {
            int[]? settings = image.SettingsOf(modules[module].Name);
            if (
                settings == null
                    ? _inUse[module]
                    : !_inUse[module] || modules[module] is not IChangesOnline online || !online.CanChange(settings)
            )
            {
                throw new RefusedException(Refusal.ModuleCannotChange, 0, modules[module].Name);
            }
        }
    }

    public void Change(ProgramImage image, PlcMemory memory)
    {
        _memory = memory;
        for (int module = 0; module < modules.Length; module++)
        {
            if (_inUse[module])
            {
                ((IChangesOnline)modules[module]).Change(image.SettingsOf(modules[module].Name)!, memory);
            }
        }
    }

    public void Start()
    {
        for (int i = 0; i < modules.Length; i++)
        {
            if (_inUse[i])
            {
                modules[i].Start();
            }
        }
    }

    public void Poll(long deadlineUs)
    {
        for (int i = 0; i < modules.Length; i++)
        {
            if (_inUse[i])
            {
                modules[i].Poll(deadlineUs);
            }
        }
    }

    /// <summary>Stops every module even if one fails, and says whether none did.</summary>
    public bool Stop()
    {
        bool stopped = true;
        for (int i = 0; i < modules.Length; i++)
        {
            try
            {
                if (_inUse[i])
                {
                    modules[i].Stop();
                }
            }
            catch (Exception)
            {
                stopped = false;
            }
        }

        return stopped;
    }

    private IWorksInScans? PartInScans(IModule module) =>
        module is not IWorksInScans worker ? null
        : scanner.Cycle == null ? worker
        : scanner.Cycle.PartInScans(worker);

    private int IndexOf(string name)
    {
        for (int i = 0; i < modules.Length; i++)
        {
            if (modules[i].Name == name)
            {
                return i;
            }
        }

        return -1;
    }
}
