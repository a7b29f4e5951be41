using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>
/// A program's data as the link and the modules see it, between two scans. Terminals that the program does not use
/// can be reached too, for checking the wiring. Ask <see cref="CheckRead"/> or <see cref="CheckWrite"/> first.
/// </summary>
public sealed class PlcMemory
{
    private readonly Plc _plc;
    private readonly Cells _cells;
    private readonly ElementMap _elements;
    private readonly SystemValues _system;
    private readonly RetainedValues _retained;
    private readonly InputImage _inputs;
    private readonly Terminals _terminals;

    internal PlcMemory(Plc plc, LoadedProgram program, Terminals terminals)
    {
        _plc = plc;
        _cells = program.Cells;
        _elements = program.Elements;
        _system = program.System;
        _retained = program.Retained;
        _inputs = program.Inputs;
        _terminals = terminals;
    }

    /// <summary>The integer cells, for a module that works in every scan. An online change replaces them.</summary>
    public int[] Ints => _cells.Ints;

    /// <summary>Brings the special relays and registers up to date. Call it before a batch of reads.</summary>
    /// <param name="isInScan">True from <see cref="Plc.Scanned"/>, whose scan has not been counted yet.</param>
    public void RefreshSystemValues(bool isInScan = false) => _system.RefreshAll(isInScan);

    public Refusal CheckRead(int space, int index)
    {
        bool exists =
            index >= 0
            && space switch
            {
                Space.Ints => index < _cells.Ints.Length,
                Space.Reals => index < _cells.Reals.Length,
                Space.Bytes => index < (_cells.Ints.Length + 3) >> 2,
                Space.Inputs => IsTerminal(space, index, _terminals.InputCount),
                Space.Outputs => IsTerminal(space, index, _terminals.OutputCount),
                _ => _elements.Exists(space - Space.Elements, index),
            };
        return exists ? Refusal.None : Refusal.NoSuchAddress;
    }

    public Refusal CheckWrite(int space, int index)
    {
        if (space == Space.Inputs && _terminals.Simulated == null)
        {
            return Refusal.InputIsWired;
        }

        if (space == Space.Outputs && _plc.State != PlcState.Run)
        {
            return Refusal.OutputIsSafe;
        }

        return CheckRead(space, index);
    }

    /// <summary>Whether a bank or an area is that large, even if the program does not keep the element.</summary>
    public bool HasPlace(int space, int index) =>
        space < Space.Elements
            ? space != Space.Bytes && CheckRead(space, index) == Refusal.None
            : _elements.IsInArea(space - Space.Elements, index);

    /// <summary>
    /// For reading many values at once: the array in which those from an index on lie side by side, or null for some that are
    /// to be read one by one, if they exist. All up to the end must pass <see cref="HasPlace"/>.
    /// </summary>
    /// <param name="space">Their space.</param>
    /// <param name="index">The first.</param>
    /// <param name="end">The one after the last that is wanted.</param>
    /// <param name="at">Where the first lies in the array.</param>
    /// <param name="count">How many the answer holds for.</param>
    public int[]? FindRun(int space, int index, int end, out int at, out int count)
    {
        at = index;
        count = end - index;
        if (space < Space.Elements)
        {
            return space == Space.Ints ? _cells.Ints : null;
        }

        int area = space - Space.Elements;
        at = _elements.FindRun(area, index, ref count);
        return at >= 0 ? _cells.Ints
            : space > Space.Outputs && _elements.Spare is { } spare ? spare.ArrayOf(area, index, out at)
            : null;
    }

    /// <summary>As <see cref="FindRun"/>, for writing what has passed <see cref="CheckWrite"/>.</summary>
    public int[]? FindCells(int space, int index, int end, out int at, out int count)
    {
        Mend();
        return FindRun(space, index, end, out at, out count) == _cells.Ints && space != Space.Inputs ? _cells.Ints : null;
    }

    public int Read(int space, int index)
    {
        if (space == Space.Ints)
        {
            return _cells.Ints[index];
        }

        if (space == Space.Reals)
        {
            return RealBits.Of(_cells.Reals[index]);
        }

        if (space == Space.Bytes)
        {
            return _cells.BytesAt(index);
        }

        if (IsUnusedTerminal(space, index))
        {
            return space == Space.Inputs ? _terminals.Input(index) : _terminals.Output(index);
        }

        return _elements.Read(space - Space.Elements, index);
    }

    /// <summary>Writes a value. For an input, this operates the simulated terminal.</summary>
    public void Write(int space, int index, int value)
    {
        Mend();
        if (space == Space.Ints)
        {
            _cells.Ints[index] = value;
        }
        else if (space == Space.Reals)
        {
            _cells.Reals[index] = RealBits.ToReal(value);
        }
        else if (space == Space.Bytes)
        {
            _cells.PutBytes(index, value);
        }
        else if (space == Space.Inputs && !IsRemoteInput(index))
        {
            _terminals.Simulated?.SetInput(index, value != 0);
        }
        else if (IsUnusedTerminal(space, index))
        {
            _terminals.SetOutput(index, value != 0);
        }
        else
        {
            _elements.Write(space - Space.Elements, index, value);
        }
    }

    /// <summary>Writes the bits of a mask.</summary>
    public void Write(int space, int index, int mask, int value)
    {
        Mend();
        Write(space, index, (Read(space, index) & ~mask) | (value & mask));
    }

    // After a fault the retained cells show its cause, until they are written to and so must be whole again.
    private void Mend()
    {
        if (_plc.State != PlcState.Run)
        {
            _retained.Mend();
        }
    }

    // A module fills it, so it has a cell but no terminal.
    private bool IsRemoteInput(int index) => _inputs.RowOf(index) < 0 && _elements.CellOf(0, index) >= 0;

    // Remote terminals lie beyond the board's own. Where the image chooses the pins, only the terminals that it names have one.
    private bool IsTerminal(int space, int index, int onBoard) =>
        !IsUnusedTerminal(space, index) || (index < onBoard && _plc.Board.Wiring == null);

    private bool IsUnusedTerminal(int space, int index) => space <= Space.Outputs && _elements.CellOf(space - Space.Elements, index) < 0;
}
