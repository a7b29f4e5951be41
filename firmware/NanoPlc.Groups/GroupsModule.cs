using NanoPlc.Motion;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Groups;

/// <summary>The groups of a program. It comes after the module of the axes, in whose cycle it moves them.</summary>
public sealed class GroupsModule(Plc plc, MotionModule motion)
    : IModule,
        IChangesOnline,
        IWorksInScans,
        IWorksInCycles,
        ICalledByPrograms,
        ICoordinator
{
    public const string ModuleName = "groups";

    // Estimates of the heap, which must not run out.
    private const int GroupBytes = 16 * 1024;
    private const int MoveBytes = 1024;

    private Group[] _groups = new Group[0];
    private GroupBlocks? _blocks;

    public string Name => ModuleName;

    public bool StaysInScans => false;

    public void Check(int[] settings, PlcMemory memory)
    {
        int bytes = 0;
        foreach (GroupSettings group in GroupsFormat.Read(settings, memory.Ints.Length))
        {
            bytes += GroupBytes + (group.Whole(GroupValue.LookAhead) * MoveBytes);
        }

        if (bytes > plc.Board.ProgramBytes)
        {
            throw new RefusedException(Refusal.TooLittleMemory, plc.Board.ProgramBytes);
        }
    }

    public void Configure(int[]? settings, PlcMemory memory)
    {
        _groups = new Group[0];
        _blocks = null;
        if (settings == null)
        {
            return;
        }

        GroupSettings[] all = GroupsFormat.Read(settings, memory.Ints.Length);
        Axis[] axes = motion.Cycle == null ? new Axis[0] : motion.Cycle.Axes;
        var groups = new Group[all.Length];
        for (int i = 0; i < all.Length; i++)
        {
            groups[i] = new Group(i, all[i], axes);
            groups[i].Bind(all[i], memory.Ints);
        }

        _groups = groups;
        _blocks = new GroupBlocks(groups, axes);
        if (groups.Length > 0)
        {
            motion.Cycle?.Join(this);
        }
    }

    public void Start()
    {
        foreach (Group group in _groups)
        {
            group.Start();
        }
    }

    public void Sense(long nowUs) { }

    public void Act(long gridUs)
    {
        foreach (Group group in _groups)
        {
            group.Conclude();
        }
    }

    public void FollowAxes(int elapsedUs) => Act(0);

    public void Poll(long deadlineUs)
    {
        // An encoder's axis may be pushed while the PLC is halted.
        if (plc.State != PlcState.Run)
        {
            foreach (Group group in _groups)
            {
                group.Show();
            }
        }
    }

    public void Stop()
    {
        foreach (Group group in _groups)
        {
            group.ShutDown();
        }
    }

    public bool CanChange(int[] settings)
    {
        GroupSettings[] next = GroupsFormat.Read(settings, int.MaxValue);
        bool isLike = next.Length == _groups.Length;
        for (int i = 0; isLike && i < next.Length; i++)
        {
            isLike = next[i].IsLike(_groups[i].Settings);
        }

        return isLike;
    }

    public void Change(int[] settings, PlcMemory memory)
    {
        GroupSettings[] next = GroupsFormat.Read(settings, memory.Ints.Length);
        for (int i = 0; i < next.Length; i++)
        {
            _groups[i].Bind(next[i], memory.Ints);
            _groups[i].ShowAll();
        }
    }

    public bool Call(int operation, int[] cells, int at)
    {
        bool isOurs = operation >= (int)GroupOperation.Enable && operation <= (int)GroupOperation.Last;
        if (isOurs)
        {
            _blocks!.Run((GroupOperation)operation, cells, at);
        }

        return isOurs;
    }

    void ICoordinator.Coordinate()
    {
        Cycle cycle = motion.Cycle!;
        double seconds = cycle.StepUs / 1e6;
        if (cycle.Own != null)
        {
            CoordinateAt(cycle.Own.Gate, seconds);
            return;
        }

        foreach (Group group in _groups)
        {
            if (group.Crew.IsBound)
            {
                group.Advance(seconds);
            }
            else
            {
                group.Watch();
            }
        }
    }

    private void CoordinateAt(StartGate gate, double seconds)
    {
        foreach (Group group in _groups)
        {
            if (group.Crew.WaitsAt(gate))
            {
                group.Watch();
            }
            else
            {
                group.Advance(seconds);
            }
        }
    }
}
