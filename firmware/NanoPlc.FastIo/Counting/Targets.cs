using NanoPlc.Vm;

namespace NanoPlc.FastIo;

/// <summary>The counts at which a compare matches, in order. Each is rounded by itself, so that no error adds up.</summary>
internal sealed class Targets
{
    public const int LongestTable = 100;

    /// <summary>How many there are; a cyclic table has no end.</summary>
    public long Length;

    /// <summary>Whether they are measured from where the compare began, and so ignore presets.</summary>
    public bool IsRelative;

    private double[]? _table;
    private int _tableLength;
    private double _first;
    private double _step;

    public bool HasTable => _table != null;

    /// <summary>Only a program that compares with tables pays for one.</summary>
    public void MakeTable() => _table ??= new double[LongestTable];

    public void SetSteps(double first, double step, long length, bool isRelative)
    {
        _tableLength = 0;
        _first = first;
        _step = step;
        Length = length;
        IsRelative = isRelative;
    }

    /// <summary>Takes LREALs that have been checked.</summary>
    public void SetTable(int[] cells, int first, int length, double countsPerUnit, bool isRelative, bool isCyclic)
    {
        double sum = 0;
        for (int i = 0; i < length; i++)
        {
            sum = (isRelative ? sum : 0) + (Wide.RealAt(cells, first + (2 * i)) * countsPerUnit);
            _table![i] = sum;
        }

        _tableLength = length;
        _step = isRelative ? sum : 0;
        Length = isCyclic ? long.MaxValue : length;
        IsRelative = isRelative;
    }

    public long At(long index)
    {
        long round = _tableLength == 0 ? index : index / _tableLength;
        return CountSpace.Nearest((round * _step) + (_tableLength == 0 ? _first : _table![(int)(index % _tableLength)]));
    }
}
