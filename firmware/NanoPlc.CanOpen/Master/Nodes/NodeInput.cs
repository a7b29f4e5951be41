using NanoPlc.Fieldbus;
using NanoPlc.Hal;

namespace NanoPlc.CanOpen;

/// <summary>A PDO from a node. It takes effect as it comes, and so before the next scan.</summary>
internal sealed class NodeInput(SectionReader words, NodePdos owner)
{
    /// <summary>Its event timer is how long it may stay away; 0 if it comes only when it changes.</summary>
    public readonly ReceivePdo Pdo = ReceivePdo.Read(words);

    /// <summary>The next in its bucket of the network's table.</summary>
    public NodeInput? Next;

    // Of remote requests; 0 for none.
    private readonly int _requestUs = words.Next(0, ushort.MaxValue) * 1000;
    private long _requestAtUs;
    private long _endsAtUs;

    public bool IsAwaited => Pdo.EventMs != 0 && !Pdo.HasCome;

    public void Begin(long nowUs)
    {
        Pdo.Begin();
        _requestAtUs = nowUs;
        _endsAtUs = nowUs + (Pdo.EventMs * 1000);
    }

    public void Hear(CanFrame frame, long nowUs)
    {
        if (owner.AreExchanged && Pdo.Hear(frame, nowUs))
        {
            _endsAtUs = nowUs + (Pdo.EventMs * 1000);
        }
    }

    /// <summary>Asks for it if that is due. False if it has stayed away for too long.</summary>
    public bool Poll(FrameSender sender, long nowUs)
    {
        if (_requestUs != 0 && nowUs >= _requestAtUs && sender.Request(Pdo.Id, Pdo.Mapping.Length))
        {
            _requestAtUs = nowUs + _requestUs;
        }

        return nowUs <= _endsAtUs || Pdo.EventMs == 0;
    }
}
