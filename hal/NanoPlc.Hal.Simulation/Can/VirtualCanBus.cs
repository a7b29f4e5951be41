using System.Collections;

namespace NanoPlc.Hal.Simulation;

/// <summary>Sees each frame as it arrives, which is valid only during the call.</summary>
public delegate void CanTap(CanFrame frame, VirtualCanController sender, long endUs);

/// <summary>Decides what becomes of a frame that its sender takes as sent. It may alter the frame.</summary>
public delegate CanFate CanMeddler(CanFrame frame, VirtualCanController sender);

public enum CanFate
{
    Arrives = 0,
    Lost = 1,
    Duplicated = 2,

    /// <summary>It arrives after the next frame, or after <see cref="VirtualCanBus.LongestDelayUs"/> if none comes.</summary>
    Delayed = 3,
}

/// <summary>
/// A CAN bus in memory. Frames take the time of their bits, without stuff bits, and the lowest identifier goes first. A frame
/// waits until another controller with the same bit rate is there to acknowledge it.
/// </summary>
public sealed class VirtualCanBus(IClock clock)
{
    public const int LongestDelayUs = 20_000;

    private const int StandardBits = 47;
    private const int ExtendedBits = 67;
    private const int ExtensionBits = 18;

    private readonly ArrayList _controllers = new();
    private readonly CanFrame _frame = new();
    private readonly CanFrame _late = new();
    private readonly CanQueue _delayed = new(1);
    private VirtualCanController? _delayedSender;
    private long _delayedUntilUs;
    private long _freeUs = long.MinValue;
    private bool _isSettling;

    public CanTap? Tap { get; set; }

    /// <summary>Null for a sound bus. <see cref="RandomCanFaults"/> is a seeded one.</summary>
    public CanMeddler? Meddler { get; set; }

    /// <summary>Connects one more controller.</summary>
    public VirtualCanController Join()
    {
        var controller = new VirtualCanController(this);
        _controllers.Add(controller);
        return controller;
    }

    /// <summary>Delivers what has arrived by now, and gives that time. Every use of a controller does so too.</summary>
    public long Settle()
    {
        long nowUs = clock.NowMicroseconds();
        if (_isSettling)
        {
            return nowUs;
        }

        // A tap or a meddler may use a controller.
        _isSettling = true;
        while (CarryNext(nowUs))
        { }

        if (nowUs >= _delayedUntilUs)
        {
            DeliverDelayed(_delayedUntilUs);
        }

        for (int i = 0; i < _controllers.Count; i++)
        {
            if (At(i).Peek(_frame) && !IsAcknowledged(At(i)))
            {
                At(i).GoUnacknowledged(nowUs, DurationUs(_frame, At(i).BitRate));
            }
        }

        _isSettling = false;
        return nowUs;
    }

    private static int DurationUs(CanFrame frame, int bitRate) =>
        ((frame.IsExtended ? ExtendedBits : StandardBits) + (frame.IsRemote ? 0 : 8 * frame.Length)) * 1_000_000 / bitRate;

    /// <summary>The bits of the arbitration field in the order of the wire, where 0 wins.</summary>
    private static long Rank(CanFrame frame)
    {
        long remote = frame.IsRemote ? 1 : 0;
        long extension = frame.Id & ((1 << ExtensionBits) - 1);
        return frame.IsExtended
            ? ((((long)(frame.Id >> ExtensionBits) << 2) | 3) << (ExtensionBits + 1)) | (extension << 1) | remote
            : (((long)frame.Id << 2) | (remote << 1)) << (ExtensionBits + 1);
    }

    private VirtualCanController At(int index) => (VirtualCanController)_controllers[index];

    private bool IsAcknowledged(VirtualCanController sender)
    {
        for (int i = 0; i < _controllers.Count && sender.IsPlugged; i++)
        {
            if (At(i).Hears(sender))
            {
                return true;
            }
        }

        return false;
    }

    private bool CarryNext(long nowUs)
    {
        VirtualCanController? winner = null;
        long startUs = long.MaxValue;
        long best = 0;
        for (int i = 0; i < _controllers.Count; i++)
        {
            VirtualCanController sender = At(i);
            if (sender.Peek(_frame) && IsAcknowledged(sender))
            {
                long readyUs = sender.ReadyUs > _freeUs ? sender.ReadyUs : _freeUs;
                if (readyUs < startUs || (readyUs == startUs && Rank(_frame) < best))
                {
                    winner = sender;
                    startUs = readyUs;
                    best = Rank(_frame);
                }
            }
        }

        if (winner == null || !winner.Peek(_frame) || startUs + DurationUs(_frame, winner.BitRate) > nowUs)
        {
            return false;
        }

        _freeUs = startUs + DurationUs(_frame, winner.BitRate);
        winner.FinishFrame();
        Carry(winner);
        return true;
    }

    private void Carry(VirtualCanController sender)
    {
        if (_freeUs >= _delayedUntilUs)
        {
            DeliverDelayed(_delayedUntilUs);
        }

        CanFate fate = Meddler == null ? CanFate.Arrives : Meddler(_frame, sender);
        if (fate == CanFate.Delayed && _delayed.Add(_frame))
        {
            _delayedSender = sender;
            _delayedUntilUs = _freeUs + LongestDelayUs;
        }
        else if (fate != CanFate.Lost)
        {
            Deliver(_frame, sender, _freeUs);
            if (fate == CanFate.Duplicated)
            {
                Deliver(_frame, sender, _freeUs);
            }

            DeliverDelayed(_freeUs);
        }
    }

    private void DeliverDelayed(long endUs)
    {
        if (_delayed.Take(_late))
        {
            Deliver(_late, _delayedSender!, endUs);
        }
    }

    private void Deliver(CanFrame frame, VirtualCanController sender, long endUs)
    {
        for (int i = 0; i < _controllers.Count; i++)
        {
            if (At(i).Hears(sender))
            {
                At(i).Hear(frame);
            }
        }

        Tap?.Invoke(frame, sender, endUs);
    }
}
