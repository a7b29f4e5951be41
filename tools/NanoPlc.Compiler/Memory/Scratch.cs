namespace NanoPlc.Compiler;

/// <summary>A routine's cells for intermediate results. They are its own, so a call does not disturb them.</summary>
internal sealed class Scratch(MemoryPlan memory)
{
    private readonly List<int> _ints = [];
    private readonly List<int> _reals = [];
    private readonly List<int> _wides = [];
    private readonly List<(int Address, Footprint Size)> _freeBlocks = [];
    private readonly Stack<(int Address, Footprint Size)> _takenBlocks = [];
    private (int Ints, int Reals, int Wides) _inUse;

    /// <summary>A function's result, unless its address has been taken. Only the caller reads that, after the Return.</summary>
    public Cell? Result { get; set; }

    public int BlocksInUse => _takenBlocks.Count;

    /// <summary>Of those taken so far.</summary>
    public PrivateCells Private() => new(Result, _ints, _reals);

    public int Take(ScalarType? type = null)
    {
        type ??= ScalarType.DInt;
        var (cells, index) =
            type.IsReal ? (_reals, _inUse.Reals++)
            : type.IsWide ? (_wides, _inUse.Wides++)
            : (_ints, _inUse.Ints++);
        if (index == cells.Count)
        {
            cells.Add(memory.Allocate(Footprint.Of(type)));
        }

        return cells[index];
    }

    /// <summary>Room that is reached by address, and so is kept until its statement ends.</summary>
    public int TakeBlock(Footprint size)
    {
        int free = _freeBlocks.FindLastIndex(block => block.Size.Ints >= size.Ints && block.Size.Reals >= size.Reals);
        _takenBlocks.Push(free < 0 ? (memory.Allocate(size), size) : _freeBlocks[free]);
        if (free >= 0)
        {
            _freeBlocks.RemoveAt(free);
        }

        return _takenBlocks.Peek().Address;
    }

    public void FreeBlocks(int kept)
    {
        while (_takenBlocks.Count > kept)
        {
            _freeBlocks.Add(_takenBlocks.Pop());
        }
    }

    /// <summary>Cells taken from now on are free again when the result is disposed.</summary>
    public Lease Borrow() => new(this, _inUse);

    public readonly struct Lease(Scratch scratch, (int, int, int) inUse) : IDisposable
    {
        public void Dispose() => scratch._inUse = inUse;
    }
}
