using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>Drives the outputs from the program's cells after a scan, and to their safe states when it ends.</summary>
internal sealed class OutputImage
{
    /// <summary>While a debugger keeps the outputs safe, and the program runs on without them.</summary>
    public bool IsCutOff;

    private const int Point = 0;
    private const int Cell = 1;
    private const int Safe = 2;
    private const int RowSize = 3;

    private readonly Terminals _terminals;
    private readonly int[] _ints;
    private readonly int[] _rows;
    private readonly int[] _cells;
    private readonly int[] _driven;

    public OutputImage(ProgramImage image, Cells cells, Terminals terminals)
    {
        _terminals = terminals;
        _ints = cells.Ints;
        _rows = image.Rows(SectionKind.Outputs, RowSize);
        int previous = -1;
        for (int row = 0; row < _rows.Length; row += RowSize)
        {
            int point = _rows[row + Point];
            var safe = (SafeState)_rows[row + Safe];
            ProgramImage.Require(point > previous && cells.HasInt(_rows[row + Cell]), SectionKind.Outputs);
            ProgramImage.Require(safe >= SafeState.Off && safe <= SafeState.Hold, SectionKind.Outputs);
            if (point >= terminals.OutputCount)
            {
                throw new RefusedException(Refusal.NoSuchOutput, point);
            }

            previous = point;
        }

        _cells = new int[_rows.Length / RowSize];
        _driven = new int[_cells.Length];
        for (int i = 0; i < _cells.Length; i++)
        {
            _cells[i] = _rows[(i * RowSize) + Cell];
        }
    }

    /// <summary>The number of an output here, or -1.</summary>
    public int RowOf(int point)
    {
        int output = _cells.Length - 1;
        while (output >= 0 && _rows[(output * RowSize) + Point] != point)
        {
            output--;
        }

        return output;
    }

    public bool HasCell(int cell)
    {
        foreach (int own in _cells)
        {
            if (own == cell)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes the outputs over from the program before, or from power-up, and makes them safe.</summary>
    public void Adopt()
    {
        FindLevels();
        MakeSafe();
    }

    /// <summary>Takes the outputs over as they are. Only those that this program does not use go off.</summary>
    public void TakeOver()
    {
        FindLevels();
        _terminals.ClearOutputs();
        for (int i = 0; i < _cells.Length; i++)
        {
            Drive(i, _driven[i]);
        }

        _terminals.Flush();
    }

    /// <summary>Writes some outputs in the middle of a scan.</summary>
    public void Publish(int first, int count)
    {
        for (int i = 0; i < _cells.Length; i++)
        {
            int point = _rows[(i * RowSize) + Point];
            if (point >= first && point - (long)first < count)
            {
                Stage(i);
            }
        }

        Flush();
    }

    /// <summary>Gives one output its cell's level at the next <see cref="Flush"/>.</summary>
    public void Stage(int output)
    {
        if (!IsCutOff)
        {
            Drive(output, _ints[_cells[output]]);
        }
    }

    public void Flush() => _terminals.Flush();

    public void Publish()
    {
        int[] ints = _ints;
        int[] cells = _cells;
        int[] driven = _driven;
        for (int i = cells.Length - 1; i >= 0; i--)
        {
            if (ints[cells[i]] != driven[i])
            {
                Drive(i, ints[cells[i]]);
            }
        }

        if (_terminals.OutputsChanged)
        {
            _terminals.Flush();
        }
    }

    public void MakeSafe(bool keepsCells = false)
    {
        // The driver hears only the final levels, so a held output does not blink.
        _terminals.ClearOutputs();
        for (int i = 0; i < _cells.Length; i++)
        {
            var safe = (SafeState)_rows[(i * RowSize) + Safe];
            Drive(i, safe == SafeState.Hold ? _driven[i] : (int)safe);
            _ints[_cells[i]] = keepsCells ? _ints[_cells[i]] : _driven[i];
        }

        _terminals.Flush();
    }

    private void FindLevels()
    {
        for (int i = 0; i < _driven.Length; i++)
        {
            _driven[i] = _terminals.Driven(_rows[(i * RowSize) + Point]);
        }
    }

    private void Drive(int output, int value)
    {
        _driven[output] = value;
        _terminals.SetOutput(_rows[(output * RowSize) + Point], value != 0);
    }
}
