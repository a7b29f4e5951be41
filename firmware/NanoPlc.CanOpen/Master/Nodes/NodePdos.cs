using NanoPlc.Fieldbus;

namespace NanoPlc.CanOpen;

/// <summary>The process data of one node.</summary>
internal sealed class NodePdos
{
    public readonly NodeInput[] Inputs;

    /// <summary>From the order to start the node until it fails or is held.</summary>
    public bool AreExchanged;

    private readonly TransmitPdo[] _outputs;
    private readonly FrameSender _sender;
    private int _stopValuesSent;

    public NodePdos(SectionReader words, FrameSender sender)
    {
        _sender = sender;
        Inputs = new NodeInput[words.Count(MasterFormat.MostPdos)];
        for (int i = 0; i < Inputs.Length; i++)
        {
            Inputs[i] = new NodeInput(words, this);
            SectionReader.Require(Inputs[i].Pdo is { Type: TransmissionType.ProfileEvent, IsValid: true });
        }

        _outputs = new TransmitPdo[words.Count(MasterFormat.MostPdos)];
        for (int i = 0; i < _outputs.Length; i++)
        {
            _outputs[i] = TransmitPdo.Read(words, sender);
            SectionReader.Require(_outputs[i].IsValid);
        }
    }

    /// <summary>Whether each input that comes regularly has come.</summary>
    public bool HaveCome
    {
        get
        {
            foreach (NodeInput input in Inputs)
            {
                if (input.IsAwaited)
                {
                    return false;
                }
            }

            return true;
        }
    }

    /// <summary>Whether an input comes only when it changes, so that nothing makes up for a frame that was missed.</summary>
    public bool HasInputByChange
    {
        get
        {
            foreach (NodeInput input in Inputs)
            {
                if (input.Pdo.EventMs == 0)
                {
                    return true;
                }
            }

            return false;
        }
    }

    public void Begin(long nowUs)
    {
        _stopValuesSent = 0;
        AreExchanged = true;
        Repeat();
        foreach (NodeInput input in Inputs)
        {
            input.Begin(nowUs);
        }
    }

    /// <summary>The outputs are sent once more without waiting for a change or their turn, as the node may have missed them.</summary>
    public void Repeat()
    {
        foreach (TransmitPdo output in _outputs)
        {
            output.Repeat();
        }
    }

    /// <summary>For a node that is given up. False while the bus has yet to take some.</summary>
    public bool SendStopValues()
    {
        while (_stopValuesSent < _outputs.Length && _outputs[_stopValuesSent].SendStopValues())
        {
            _stopValuesSent++;
        }

        return _stopValuesSent == _outputs.Length;
    }

    public void Lose()
    {
        AreExchanged = false;
        foreach (NodeInput input in Inputs)
        {
            input.Pdo.Lose();
        }
    }

    public void Restore()
    {
        foreach (NodeInput input in Inputs)
        {
            input.Pdo.Restore();
        }
    }

    /// <summary>Follows a scan.</summary>
    public void Send(bool isSync, long nowUs)
    {
        foreach (TransmitPdo output in _outputs)
        {
            if (output.Type >= TransmissionType.MakersEvent)
            {
                output.Look();
                output.Poll(nowUs);
            }
            else if (isSync)
            {
                output.Sync(0);
            }
        }
    }

    /// <summary>Stop values wait neither for an inhibit time nor for their turn among the SYNCs.</summary>
    public void SendAtOnce()
    {
        foreach (TransmitPdo output in _outputs)
        {
            int type = output.Type;
            output.Type = TransmissionType.Acyclic;
            output.Begin();
            output.Sync(0);
            output.Type = type;
            if (type >= TransmissionType.MakersEvent)
            {
                // The bus may have had no room.
                output.Begin();
            }
        }
    }

    /// <summary>Sends what a timer has made due, or what the bus had no room for.</summary>
    public void Flush(long nowUs)
    {
        foreach (TransmitPdo output in _outputs)
        {
            output.Poll(nowUs);
        }
    }

    /// <summary>False if an input has stayed away for too long.</summary>
    public bool Watch(long nowUs)
    {
        foreach (NodeInput input in Inputs)
        {
            if (!input.Poll(_sender, nowUs))
            {
                return false;
            }
        }

        return true;
    }
}
