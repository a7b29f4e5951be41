using NanoPlc.Cams;
using NanoPlc.Motion;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Coupling;

/// <summary>Slaves that follow masters, by gears and cams. Its section holds the version and the highest operation that is called.</summary>
public sealed class CouplingModule(MotionModule motion, CamsModule cams) : IModule, IChangesOnline, ICalledByPrograms
{
    public const string ModuleName = "coupling";
    public const int Version = 1;

    private Followers? _followers;
    private CouplingBlocks? _blocks;

    public string Name => ModuleName;

    public void Check(int[] settings, PlcMemory memory)
    {
        ProgramImage.Require(settings.Length >= 2 && settings[0] > 0, SectionKind.Module);
        if (settings[0] > Version || settings[1] > (int)CouplingOperation.Last)
        {
            throw new RefusedException(Refusal.NewerSection, (int)SectionKind.Module);
        }
    }

    public void Configure(int[]? settings, PlcMemory memory)
    {
        _followers = null;
        _blocks = null;
        if (settings != null)
        {
            Cycle cycle = motion.Cycle ?? new Cycle(new Axis[0]);
            cycle.Join(_followers = new Followers(cycle));
            _blocks = new CouplingBlocks(_followers, cams);
        }
    }

    public void Start() { }

    public void Poll(long deadlineUs) { }

    public void Stop() => _followers!.Release();

    public bool CanChange(int[] settings) => true;

    public void Change(int[] settings, PlcMemory memory) { }

    public bool Call(int operation, int[] cells, int at)
    {
        if (operation < (int)CouplingOperation.GearIn || operation > (int)CouplingOperation.Last)
        {
            return false;
        }

        _blocks!.Run((CouplingOperation)operation, cells, at);
        return true;
    }
}
