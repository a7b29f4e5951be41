using System.Collections;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>Values that are written before the program runs and again before the outputs are. They last until the PLC leaves RUN.</summary>
public sealed class Forces
{
    public const int Capacity = 16;

    private const int Index = 1;
    private const int Mask = 2;
    private const int Value = 3;

    private readonly Plc _plc;
    private readonly ArrayList _forces = new();

    internal Forces(Plc plc) => _plc = plc;

    public int Count { get; private set; }

    public Force At(int index) => (Force)_forces[index];

    /// <summary>Sets all of these, each in the place of any with its name, or else none.</summary>
    /// <exception cref="RefusedException">The detail of a bad address is the number of its force.</exception>
    public void Set(ArrayList forces)
    {
        LoadedProgram program = _plc.State == PlcState.Run ? _plc.Program! : throw new RefusedException(Refusal.NotRunning);
        int count = Count;
        for (int i = 0; i < forces.Count; i++)
        {
            var force = (Force)forces[i];
            count += IndexOf(force.Name) < 0 ? 1 : 0;
            if (!Resolve(force.Items, program))
            {
                throw new RefusedException(Refusal.NoSuchAddress, i);
            }
        }

        if (count > Capacity)
        {
            throw new RefusedException(Refusal.TooManyForces, Capacity);
        }

        for (int i = 0; i < forces.Count; i++)
        {
            int old = IndexOf(((Force)forces[i]).Name);
            if (old >= 0)
            {
                _forces.RemoveAt(old);
            }

            _forces.Add(forces[i]);
        }

        Changed();
    }

    /// <summary>Releases the force of this name, or all if the name is empty.</summary>
    public void Release(byte[] name)
    {
        for (int i = Count - 1; i >= 0; i--)
        {
            if (name.Length == 0 || At(i).IsNamed(name))
            {
                Let(At(i).Items, _plc.Program!);
                _forces.RemoveAt(i);
            }
        }

        Changed();
    }

    internal void Clear()
    {
        _forces.Clear();
        Count = 0;
    }

    /// <summary>Puts the forced values in their cells. A module that sends outputs from within a scan calls it first.</summary>
    public void Apply()
    {
        for (int i = 0; i < Count; i++)
        {
            Cells cells = _plc.Program!.Cells;
            int[] items = At(i).Items;
            for (int at = 0; at < items.Length; at += Force.ItemSize)
            {
                int cell = items[at + Index];
                if (items[at] == Space.Reals)
                {
                    cells.Reals[cell] = RealBits.ToReal(items[at + Value]);
                }
                else
                {
                    cells.Ints[cell] = (cells.Ints[cell] & ~items[at + Mask]) | (items[at + Value] & items[at + Mask]);
                }
            }
        }
    }

    internal bool Holds(int cell)
    {
        for (int i = 0; i < Count; i++)
        {
            int[] items = At(i).Items;
            for (int at = 0; at < items.Length; at += Force.ItemSize)
            {
                if (items[at] == Space.Ints && items[at + Index] == cell)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Whether an online change carries every forced cell, so that no force would end unnoticed.</summary>
    internal bool Survive(ChangePlan plan) => Follow(plan, moves: false);

    internal void Move(ChangePlan plan) => Follow(plan, moves: true);

    private static bool Resolve(int[] items, LoadedProgram program)
    {
        for (int at = 0; at < items.Length; at += Force.ItemSize)
        {
            if (items[at] == Space.Bytes || program.Memory.CheckRead(items[at], items[at + Index]) != Refusal.None)
            {
                return false;
            }

            if (items[at] >= Space.Elements)
            {
                items[at + Index] = program.Elements.CellOf(items[at] - Space.Elements, items[at + Index]);
                items[at] = Space.Ints;
            }

            if (items[at + Index] < 0)
            {
                return false;
            }
        }

        return true;
    }

    // An output starts from off, so that a circuit which holds itself does not keep what was forced.
    private static void Let(int[] items, LoadedProgram program)
    {
        for (int at = 0; at < items.Length; at += Force.ItemSize)
        {
            if (items[at] == Space.Ints && program.Outputs.HasCell(items[at + Index]))
            {
                program.Cells.Ints[items[at + Index]] = 0;
            }
        }

        program.Inputs.Restore();
    }

    private bool Follow(ChangePlan plan, bool moves)
    {
        for (int i = 0; i < Count; i++)
        {
            int[] items = At(i).Items;
            for (int at = 0; at < items.Length; at += Force.ItemSize)
            {
                int cell = plan.Follow(items[at] == Space.Reals, items[at + Index]);
                if (cell < 0)
                {
                    return false;
                }

                items[at + Index] = moves ? cell : items[at + Index];
            }
        }

        return true;
    }

    private int IndexOf(byte[] name)
    {
        int index = _forces.Count - 1;
        while (index >= 0 && !At(index).IsNamed(name))
        {
            index--;
        }

        return index;
    }

    private void Changed()
    {
        Count = _forces.Count;
        if (_plc.Program != null)
        {
            _plc.Scanner.Review(_plc.Program);
            Apply();
        }
    }
}
