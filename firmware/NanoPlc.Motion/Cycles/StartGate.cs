namespace NanoPlc.Motion;

/// <summary>
/// Keeps an axis that was at rest from setting out until the scan or the task that gave it its command has ended. So axes that
/// are started together begin in one cycle, wherever cycles break in.
/// </summary>
internal sealed class StartGate(Axis[] axes)
{
    private readonly bool[] _rests = new bool[axes.Length];
    private readonly int[] _tickets = new int[axes.Length];

    // How deeply that which an axis waits for is nested, or 0.
    private readonly int[] _holders = new int[axes.Length];
    private int _depth;

    /// <summary>Whether a scan or a task is under way.</summary>
    public bool IsInside => _depth > 0;

    public bool Holds(Axis axis) => _holders[axis.Index] != 0;

    public void Start()
    {
        _depth = 0;
        System.Array.Clear(_holders, 0, _holders.Length);
        NoteRest();
    }

    public void Enter()
    {
        NoteCommands();
        _depth++;
    }

    public void Leave()
    {
        NoteCommands();
        for (int i = 0; i < _holders.Length; i++)
        {
            if (_holders[i] >= _depth)
            {
                _holders[i] = 0;
                _rests[i] = false;
            }
        }

        _depth--;
    }

    /// <summary>Gives those that wait their turn in the coming cycle.</summary>
    public void Hold(int number, int cycleUs)
    {
        for (int i = 0; i < _holders.Length; i++)
        {
            if (_holders[i] != 0)
            {
                axes[i].Turn = number;
                axes[i].Linger(cycleUs);
            }
        }
    }

    /// <summary>The axes have had their turns.</summary>
    public void NoteRest()
    {
        for (int i = 0; i < _holders.Length; i++)
        {
            if (_holders[i] == 0)
            {
                _rests[i] = axes[i].Active == null && axes[i].IsAtRest;
                _tickets[i] = 0;
            }
        }
    }

    private void NoteCommands()
    {
        for (int i = 0; i < _rests.Length; i++)
        {
            Command? command = _rests[i] ? axes[i].Active ?? axes[i].Overlay.Command : null;
            int ticket = command == null ? 0 : command.Ticket;
            if (_rests[i] && ticket != _tickets[i])
            {
                // One side of a gantry must go whenever the other does.
                bool waits = command != null && !(command.Has(Traits.Bound) && command.Has(Traits.Coupled));
                _tickets[i] = ticket;
                _holders[i] = waits ? _depth : 0;
            }
        }
    }
}
