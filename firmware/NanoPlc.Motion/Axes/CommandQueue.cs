namespace NanoPlc.Motion;

/// <summary>The commands of one axis: those that wait, and those whose blocks have yet to see how they ended.</summary>
internal sealed class CommandQueue(int axis) : Orders(axis, NewCommands())
{
    private const int MostWaiting = 4;

    // One runs, one is superimposed, one is being filled in, and the rest can hold outcomes even when the queue is full.
    private const int Size = MostWaiting + 5;

    private readonly Command?[] _waiting = new Command[MostWaiting + 1];

    public Command? Next => _waiting[0];

    public Command Draft() => (Command)Issue();

    public bool Add(Command command)
    {
        for (int i = 0; i < MostWaiting; i++)
        {
            if (_waiting[i] == null)
            {
                _waiting[i] = command;
                command.Stage = Stage.Waiting;
                return true;
            }
        }

        return false;
    }

    public Command? Take()
    {
        Command? next = _waiting[0];
        for (int i = 0; i < MostWaiting; i++)
        {
            _waiting[i] = _waiting[i + 1];
        }

        return next;
    }

    /// <summary>Ends all that wait: aborted, or with an error.</summary>
    public void DropWaiting(AxisError error)
    {
        while (Take() is { } command)
        {
            command.Drop(error);
        }
    }

    private static Order[] NewCommands()
    {
        var commands = new Order[Size];
        for (int i = 0; i < Size; i++)
        {
            commands[i] = new Command();
        }

        return commands;
    }
}
