using NanoPlc.Fieldbus;
using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.CanOpen;

/// <summary>The slave's PDOs and its SYNC consumer. They work only while it is operational.</summary>
internal sealed class SlavePdos
{
    public readonly ConfigurablePdo[] Received;
    public readonly ConfigurablePdo[] Sent;

    public int SyncIdentifier;

    private readonly Plc _plc;
    private readonly ReceivePdo[] _inputs;
    private readonly TransmitPdo[] _outputs;
    private int _short;
    private int _late;
    private bool _isOperating;

    public SlavePdos(SectionReader words, FrameSender sender, ApplicationObjects objects, Plc plc)
    {
        _plc = plc;
        Received = new ConfigurablePdo[words.Count(SlaveFormat.MostPdos)];
        _inputs = new ReceivePdo[Received.Length];
        for (int i = 0; i < Received.Length; i++)
        {
            Received[i] = new ConfigurablePdo(words, objects, null);
            _inputs[i] = (ReceivePdo)Received[i].Pdo;
        }

        Sent = new ConfigurablePdo[words.Count(SlaveFormat.MostPdos)];
        _outputs = new TransmitPdo[Sent.Length];
        for (int i = 0; i < Sent.Length; i++)
        {
            Sent[i] = new ConfigurablePdo(words, objects, sender);
            _outputs[i] = (TransmitPdo)Sent[i].Pdo;
        }
    }

    /// <summary>Whether the latest frame of any RPDO was too short.</summary>
    public bool HasShort => _short != 0;

    /// <summary>Whether any RPDO has timed out, and not come since.</summary>
    public bool HasLate => _late != 0;

    public void Reset()
    {
        SyncIdentifier = CobId.Sync;
        foreach (ConfigurablePdo pdo in Received)
        {
            pdo.Reset();
        }

        foreach (ConfigurablePdo pdo in Sent)
        {
            pdo.Reset();
        }
    }

    public void Operate(bool isOperating)
    {
        _isOperating = isOperating;
        _short = 0;
        _late = 0;
        foreach (ReceivePdo pdo in _inputs)
        {
            pdo.Begin();
        }

        foreach (TransmitPdo pdo in _outputs)
        {
            pdo.Begin();
        }
    }

    /// <param name="nowUs">The time.</param>
    /// <param name="looks">Whether values may have changed.</param>
    public void Poll(long nowUs, bool looks)
    {
        if (!_isOperating)
        {
            return;
        }

        for (int i = 0; looks && i < _inputs.Length; i++)
        {
            ReceivePdo pdo = _inputs[i];
            if (!pdo.IsValid)
            {
                Acquit(i);
            }
            else if (pdo.IsLate(nowUs))
            {
                pdo.Lose();
                _late |= 1 << i;
                Log(i, isLate: true);
            }
        }

        foreach (TransmitPdo pdo in _outputs)
        {
            if (pdo.Identifier < 0)
            {
                continue;
            }

            if (looks)
            {
                pdo.Look();
            }

            pdo.Poll(nowUs);
        }
    }

    public void Hear(CanFrame frame, long nowUs)
    {
        if (!_isOperating)
        {
            return;
        }

        if (frame.IsRemote)
        {
            foreach (TransmitPdo pdo in _outputs)
            {
                if (pdo.IsValid && pdo.Id == frame.Id)
                {
                    pdo.Request();
                }
            }
        }
        else if (frame.Id != (SyncIdentifier & CobId.IdMask))
        {
            Receive(frame, nowUs);
        }
        else if (frame.Length <= 1)
        {
            Sync((int)frame.Data);
        }
    }

    private void Receive(CanFrame frame, long nowUs)
    {
        for (int i = 0; i < _inputs.Length; i++)
        {
            ReceivePdo pdo = _inputs[i];
            if ((pdo.Identifier & ~CobId.NoRemoteRequest) != frame.Id)
            {
                continue;
            }

            if (pdo.Hear(frame, nowUs))
            {
                Acquit(i);
            }
            else if ((_short & (1 << i)) == 0)
            {
                _short |= 1 << i;
                Log(i, isLate: false);
            }
        }
    }

    private void Sync(int counter)
    {
        foreach (TransmitPdo pdo in _outputs)
        {
            if (pdo.IsValid)
            {
                pdo.Sync(counter);
            }
        }

        foreach (ReceivePdo pdo in _inputs)
        {
            pdo.Sync();
        }
    }

    private void Acquit(int pdo)
    {
        _short &= ~(1 << pdo);
        _late &= ~(1 << pdo);
    }

    private void Log(int pdo, bool isLate) =>
        _plc.Faults.AddEvent(FaultCode.CanOpenPdoFailed, (pdo << 1) | (isLate ? 1 : 0), _plc.Statistics.Scans);
}
