namespace NanoPlc.Motion;

/// <summary>The commands of one axis: those that wait, and those whose blocks have yet to see how they ended.</summary>
internal sealed class CommandQueue
{
    public const int MostWaiting = 4;

    /// <summary>A ticket has the axis's index in so many low bits, and is above 0.</summary>
    public const int AxisBits = 6;
    public const int AxisMask = (1 << AxisBits) - 1;

    // One runs, one is superimposed, one is being filled in, and the rest can hold outcomes even when the queue is full.
    private const int Size = MostWaiting + 5;

    private readonly Command[] _commands = new Command[Size];
    private readonly Command?[] _waiting = new Command[MostWaiting + 1];
    private int _ticket;

    public CommandQueue(int axis)
    {
        _ticket = axis;
        for (int i = 0; i < Size; i++)
        {
            _commands[i] = new Command();
        }
    }

    public Command? Next => _waiting[0];

    /// <summary>It keeps so many low bits, and is above 0 also when the count wraps.</summary>
    public static int TicketAfter(int ticket, int bits)
    {
        ticket += 1 << bits;
        return ticket < 0 ? ticket - int.MinValue + (1 << bits) : ticket;
    }

    /// <summary>A blank command. If none is free, the oldest outcome gives way, and its block reports an abort.</summary>
    public Command Draft()
    {
        Command? draft = null;
        for (int i = 0; i < Size && draft is not { Stage: Stage.Free }; i++)
        {
            Command command = _commands[i];
            draft = !command.IsLive && (draft == null || command.Stage == Stage.Free || command.Ticket < draft.Ticket) ? command : draft;
        }

        _ticket = TicketAfter(_ticket, AxisBits);
        draft!.Clear();
        draft.Ticket = _ticket;
        return draft;
    }

    /// <summary>Null if it was aborted.</summary>
    public Command? Find(int ticket)
    {
        foreach (Command command in _commands)
        {
            if (command.Ticket == ticket)
            {
                return command.Stage == Stage.Free ? null : command;
            }
        }

        return null;
    }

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
    public void Drop(AxisError error)
    {
        while (Take() is { } command)
        {
            command.End(error == AxisError.None ? Stage.Free : Stage.Failed, error);
        }
    }
}
