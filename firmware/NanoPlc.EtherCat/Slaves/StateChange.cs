using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>Asks a slave for a state and waits for it, or only reads which it has.</summary>
internal sealed class StateChange(ErrandQueue queue, Slave slave, IWaiting owner) : Errand(queue, StatusBytes)
{
    /// <summary>With the error flag; 0 if the slave is silent.</summary>
    public int State;

    /// <summary>The AL status code.</summary>
    public int Code;

    private const int StatusBytes = 6;
    private const int CodeAt = 4;
    private const int LookUs = 1000;
    private const int AskAgainUs = 10_000;

    // Most slaves refuse Op until they have had outputs, but some count none before it.
    private const int OutputsUs = 500_000;

    private int _wanted;
    private int _asked;
    private long _endUs;
    private long _askUs;

    public void Look() => Begin(0, 0);

    public void Begin(int state, int timeoutUs)
    {
        Target = slave.Station;
        _wanted = state;
        _asked = 0;
        _askUs = Queue.NowUs + (state == Esc.Op ? OutputsUs : 0);
        _endUs = _askUs + timeoutUs;
        Read(Esc.State, StatusBytes);
    }

    public override void Answered()
    {
        if (IsWrite)
        {
            // A simple slave shows the acknowledge as an error, and one that is slow may have missed it, so Init is asked both ways.
            _askUs = IsServed && _wanted != Esc.Init ? long.MaxValue : Queue.NowUs + AskAgainUs;
            Read(Esc.State, StatusBytes);
            return;
        }

        State = IsServed ? Data[0] & (Esc.StateMask | Esc.ErrorFlag) : 0;
        Code = IsServed ? LittleEndian.Read16(Data, CodeAt) : 0;
        bool hasError = (State & Esc.ErrorFlag) != 0;

        // With no code, the flag may be an earlier acknowledge that a simple slave still shows.
        bool isRefused = hasError && Code != 0 && _wanted != Esc.Init;
        if (_wanted == 0 || State == 0 || State == _wanted || isRefused || (_asked != 0 && Queue.NowUs > _endUs))
        {
            owner.Resume();
        }
        else if (Queue.NowUs >= _askUs || (_asked == 0 && slave.Data.HasArrived))
        {
            _asked = _wanted | (hasError && _wanted == Esc.Init ? ~_asked & Esc.ErrorFlag : 0);
            Put(Esc.StateControl, 2, _asked);
        }
        else
        {
            Read(Esc.State, StatusBytes, LookUs);
        }
    }
}
