namespace NanoPlc.CanOpen;

internal enum ErrorKind
{
    Plc,
    Master,
    ShortPdo,
    LatePdo,
    Count,
}

/// <summary>The slave's present errors, their history, and the EMCY frame for each that comes or goes.</summary>
internal sealed class Emergencies(FrameSender sender, int node)
{
    /// <summary>With the flags of <see cref="CobId"/>.</summary>
    public int Identifier;

    /// <summary>How much of the history is filled.</summary>
    public int Count;

    /// <summary>Error codes, the newest first.</summary>
    public readonly int[] History = new int[SlaveFormat.HistoryLength];

    private readonly int[] _codes = new int[(int)ErrorKind.Count];
    private readonly int[] _told = new int[(int)ErrorKind.Count];
    private bool _hasNews;

    public int Register
    {
        get
        {
            int register = 0;
            for (int kind = 0; kind < _codes.Length; kind++)
            {
                int own = kind == (int)ErrorKind.Plc ? Emergency.MakersError : Emergency.CommunicationError;
                register |= _codes[kind] == Emergency.NoError ? 0 : Emergency.GenericError | own;
            }

            return register;
        }
    }

    public void Reset()
    {
        Identifier = CobId.Emergency + node;
        Count = 0;
        System.Array.Clear(_codes, 0, _codes.Length);
    }

    /// <summary>After a boot-up, a master knows of no error.</summary>
    public void Forget()
    {
        System.Array.Clear(_told, 0, _told.Length);
        _hasNews = true;
    }

    public void Set(ErrorKind kind, int code)
    {
        if (_codes[(int)kind] == code)
        {
            return;
        }

        _codes[(int)kind] = code;
        _hasNews = true;
        if (code == Emergency.NoError)
        {
            return;
        }

        Count += Count < History.Length ? 1 : 0;
        for (int i = Count - 1; i > 0; i--)
        {
            History[i] = History[i - 1];
        }

        History[0] = code;
    }

    /// <summary>Tells of what has changed. A reset names the error that has gone in the maker's bytes.</summary>
    public void Send()
    {
        for (int kind = 0; _hasNews && kind < _codes.Length; kind++)
        {
            int code = _codes[kind];
            if (code == _told[kind])
            {
                continue;
            }

            long frame = Emergency.Frame(code, Register, code == Emergency.NoError ? _told[kind] : 0);
            if (Identifier >= 0 && !sender.Send(Identifier, Emergency.FrameBytes, frame))
            {
                return;
            }

            _told[kind] = code;
        }

        _hasNews = false;
    }
}
