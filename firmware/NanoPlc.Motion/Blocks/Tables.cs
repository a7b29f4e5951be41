namespace NanoPlc.Motion;

/// <summary>Copies of the tables that commands run from, two reals to a row. Each axis could have one, and one more can be read in.</summary>
internal sealed class Tables
{
    private double[][] _tables = new double[0][];
    private Command?[] _users = new Command?[0];

    /// <summary>Makes them for the first program that has such a block.</summary>
    public void Reserve(int rows, int axes)
    {
        if (rows == 0 || _tables.Length > 0)
        {
            return;
        }

        _tables = new double[axes + 1][];
        _users = new Command?[axes + 1];
        for (int i = 0; i < _tables.Length; i++)
        {
            _tables[i] = new double[2 * rows];
        }
    }

    /// <summary>Gives a command one with as many rows as its Choice.</summary>
    public AxisError Lend(Command command)
    {
        if (_tables.Length == 0 || command.Choice < 1 || command.Choice > _tables[0].Length / 2)
        {
            return AxisError.BadTable;
        }

        for (int i = 0; i < _tables.Length; i++)
        {
            if (_users[i] is not { IsLive: true } user || user.Table != _tables[i])
            {
                _users[i] = command;
                command.Table = _tables[i];
                return AxisError.None;
            }
        }

        return AxisError.QueueFull;
    }
}
