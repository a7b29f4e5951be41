using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Cams;

/// <summary>The cam tables of a program, and the blocks that edit and read them.</summary>
public sealed class CamsModule(Plc plc) : IModule, IChangesOnline, IWorksInScans, ICalledByPrograms
{
    public const string ModuleName = "cams";

    private CamTable[] _tables = new CamTable[0];
    private CamSolver? _solver;
    private CamBlocks? _blocks;

    public string Name => ModuleName;

    public void Check(int[] settings, PlcMemory memory)
    {
        CamSettings[] tables = CamsFormat.Read(settings, memory.Ints.Length);
        if (CamsFormat.BytesFor(tables, settings[CamsFormat.NeedsAt]) > plc.Board.ProgramBytes)
        {
            throw new RefusedException(Refusal.TooLittleMemory, plc.Board.ProgramBytes);
        }

        foreach (CamSettings table in tables)
        {
            table.CheckPoints();
        }
    }

    public void Configure(int[]? settings, PlcMemory memory)
    {
        _tables = new CamTable[0];
        _solver = null;
        _blocks = null;
        if (settings == null)
        {
            return;
        }

        CamSettings[] all = CamsFormat.Read(settings, memory.Ints.Length);
        var tables = new CamTable[all.Length];
        for (int i = 0; i < all.Length; i++)
        {
            tables[i] = new CamTable(i + 1, all[i], memory.Ints);
        }

        _tables = tables;
        _blocks = new CamBlocks(plc);
        Reserve(settings[CamsFormat.NeedsAt]);
    }

    public void Start()
    {
        _blocks!.Start();
        for (int i = 0; i < _tables.Length; i++)
        {
            if (!_tables[i].Start(_solver!))
            {
                plc.Faults.AddEvent(FaultCode.SavedCamDropped, i + 1, 0);
            }
        }
    }

    public void Sense(long nowUs) { }

    public void Act(long gridUs) => _blocks!.EndScan(gridUs);

    public void Poll(long deadlineUs) { }

    public void Stop() { }

    public bool CanChange(int[] settings)
    {
        CamSettings[] next = CamsFormat.Read(settings, int.MaxValue);
        bool isLike = next.Length == _tables.Length;
        for (int i = 0; isLike && i < next.Length; i++)
        {
            isLike = next[i].IsLike(_tables[i].Settings);
        }

        return isLike;
    }

    public void Change(int[] settings, PlcMemory memory)
    {
        CamSettings[] next = CamsFormat.Read(settings, memory.Ints.Length);
        for (int i = 0; i < next.Length; i++)
        {
            _tables[i].Bind(next[i], memory.Ints);
        }

        Reserve(settings[CamsFormat.NeedsAt]);
    }

    public bool Call(int operation, int[] cells, int at)
    {
        if (operation < (int)CamOperation.GetSlavePosition || operation > (int)CamOperation.Last)
        {
            return false;
        }

        _blocks!.Run((CamOperation)operation, cells, at, this);
        return true;
    }

    /// <summary>They count from 1.</summary>
    internal CamTable? TableAt(int number) => number >= 1 && number <= _tables.Length ? _tables[number - 1] : null;

    /// <summary>The table whose MC_CAM_REF lies at an address; null for a variable of that type that plc.toml has not declared.</summary>
    internal CamTable? TableOf(int[] cells, int address) =>
        address >= 0
        && address < cells.Length
        && TableAt(cells[address + CamMembers.Number]) is { } table
        && table.Settings.Members == address
            ? table
            : null;

    /// <summary>Makes what the program's blocks need, unless the program before has.</summary>
    private void Reserve(int needs)
    {
        int room = 0;
        int retainedRoom = 0;
        foreach (CamTable table in _tables)
        {
            room = table.Settings.Room > room ? table.Settings.Room : room;
            retainedRoom = table.Settings.Store >= 0 && table.Settings.Room > retainedRoom ? table.Settings.Room : retainedRoom;
            if ((needs & CamsFormat.Edits) != 0)
            {
                table.AllowEdits();
            }
        }

        _solver ??= new CamSolver(room);
        if ((needs & CamsFormat.Edits) != 0)
        {
            _blocks!.AllowEdits(room, _solver);
        }

        if ((needs & CamsFormat.Saves) != 0)
        {
            _blocks!.AllowSaves(retainedRoom);
        }
    }
}
