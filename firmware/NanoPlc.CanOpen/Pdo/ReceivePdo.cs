using NanoPlc.Fieldbus;
using NanoPlc.Hal;

namespace NanoPlc.CanOpen;

/// <summary>A PDO that this PLC receives.</summary>
internal sealed class ReceivePdo(PdoMapping mapping) : PdoBase(mapping)
{
    private long _pending;
    private long _heardUs;
    private bool _isPending;
    private bool _isHeard;

    /// <summary>Whether its variables show a frame that came since it began or was lost.</summary>
    public bool HasCome { get; private set; }

    /// <summary>Reads the mapping, then the parameters.</summary>
    public static ReceivePdo Read(SectionReader words)
    {
        var pdo = new ReceivePdo(PdoMapping.Read(words));
        pdo.ReadParameters(words);
        return pdo;
    }

    /// <summary>Forgets what has come, and leaves the variables as they are.</summary>
    public void Begin()
    {
        HasCome = false;
        _isPending = false;
        _isHeard = false;
    }

    /// <summary>Takes a data frame with its identifier; a synchronous one waits for <see cref="Sync"/>. False if it is too short.</summary>
    public bool Hear(CanFrame frame, long nowUs)
    {
        if (frame.Length < Mapping.Length)
        {
            return false;
        }

        _pending = frame.Data;
        _heardUs = nowUs;
        _isPending = true;
        _isHeard = true;
        if (Type > TransmissionType.LastCyclic)
        {
            Sync();
        }

        return true;
    }

    /// <summary>Lets a frame that waits take effect.</summary>
    public void Sync()
    {
        if (_isPending)
        {
            _isPending = false;
            HasCome = true;
            Mapping.Unpack(_pending);
        }
    }

    /// <summary>Whether it has come before, and then not within its event timer.</summary>
    public bool IsLate(long nowUs) => EventMs != 0 && _isHeard && nowUs - _heardUs > EventMs * 1000;

    /// <summary>Its sender is gone: its variables take their safe values.</summary>
    public void Lose()
    {
        Begin();
        Mapping.Lose();
    }

    /// <summary>After a start, its variables take the latest values again, or their safe ones.</summary>
    public void Restore() => Mapping.Restore();
}
