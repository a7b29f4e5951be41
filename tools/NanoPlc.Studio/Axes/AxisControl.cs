using NanoPlc.Motion;
using NanoPlc.Vm;

namespace NanoPlc.Studio;

/// <summary>
/// One page's hold on one axis. Nothing here has a timer: the PLC's lease is renewed only for the page, so whatever silences the
/// page, or the studio, ends the motion. Calls must come in turn on the link, which is also when their age is judged.
/// </summary>
internal sealed class AxisControl
{
    /// <summary>An older stamp proves nothing.</summary>
    public static readonly TimeSpan ProofLasts = TimeSpan.FromMilliseconds(300);

    private static readonly HandWords Words = new("Reset", "Power on", "Home", "Move by", "a velocity", "an acceleration");

    private readonly OnlineAxis _axis;
    private readonly TimeProvider _clock;
    private AxisHand _hand;
    private double _provenAt;
    private int? _lastPress;
    private int _stops;
    private double _homePosition;

    /// <summary>Takes the axis. What the page said before proves its presence, but starts no jog.</summary>
    public AxisControl(PlcClient client, string name, TimeProvider clock, PageBeat? before)
    {
        (_lastPress, _provenAt) = (before?.Press, before is { HasFocus: true } ? before.Stamp : double.NegativeInfinity);
        _clock = clock;
        _axis = OnlineAxis.Named(client, name);
        _hand = _axis.Take();
    }

    public string Name => _axis.Name;

    public AxisSetup Setup => _hand.Setup;

    public bool IsHeld { get; private set; } = true;

    /// <summary>The order that has not ended yet. After a stop that is the stop, until the axis is at rest.</summary>
    public HandAction? Running { get; private set; }

    /// <summary>1 or -1 during a jog; else 0.</summary>
    public int JogDirection { get; private set; }

    /// <summary>Why the last order was refused or cut short, or what else there is to say of it.</summary>
    public string? Remark { get; private set; }

    /// <summary>An order carries the count from when it was given, so that a stop which overtakes it cancels it.</summary>
    public int Stops => Volatile.Read(ref _stops);

    private bool IsMoving => IsMotion(Running);

    public static double StampOf(TimeProvider clock) => clock.GetElapsedTime(0).TotalMilliseconds;

    /// <summary>Cancels the orders that wait for the link. It needs no turn itself.</summary>
    public void CancelWaiting() => Interlocked.Increment(ref _stops);

    /// <param name="beat">What the page has said.</param>
    /// <param name="pace">For a jog that begins.</param>
    /// <param name="stops"><see cref="Stops"/> when the beat arrived.</param>
    public void Beat(PageBeat beat, Func<HandPace> pace, int stops) =>
        Talk(() =>
        {
            // A press gets one chance, in the first beat that tells of it. One from before the axis was taken gets none.
            bool isNewPress = beat.Press > _lastPress;
            bool goesOn = beat.Press == _lastPress && beat.Direction == JogDirection;
            _lastPress = Math.Max(beat.Press, _lastPress ?? beat.Press);
            bool isPresent = IsRecent(beat.Stamp) && beat.HasFocus;
            _provenAt = isPresent ? Math.Max(beat.Stamp, _provenAt) : double.NegativeInfinity;

            if (IsMoving && !isPresent)
            {
                Brake();
                Remark ??= beat.HasFocus
                    ? $"the page was late, so {Name} was stopped"
                    : $"the window lost the focus, so {Name} was stopped";
            }
            else if (isNewPress && beat.Direction != 0 && isPresent && stops == Stops && (!IsMoving || Running == HandAction.Jog))
            {
                Jog(Math.Sign(beat.Direction), pace);
            }
            else if (JogDirection != 0 ? !goesOn : IsMoving && isNewPress)
            {
                Brake();
            }
            else
            {
                Follow(_hand.Hold());
            }
        });

    public void Stop() => Talk(Brake);

    public void Power(bool isOn, int stops) => Order(isOn ? HandAction.PowerOn : HandAction.PowerOff, stops, () => _hand.Power(isOn));

    public void Reset(int stops) => Order(HandAction.Reset, stops, () => _hand.Reset());

    public void Home(double position, int stops) => Order(HandAction.Home, stops, () => _hand.Home(_homePosition = position));

    public void Move(double amount, bool isRelative, HandPace pace, int stops) =>
        Order(isRelative ? HandAction.MoveBy : HandAction.MoveTo, stops, () =>
        {
            var (velocity, acceleration) = Resolve(pace, note => Remark = note);
            return isRelative ? _hand.MoveBy(amount, velocity, acceleration) : _hand.MoveTo(amount, velocity, acceleration);
        });

    /// <summary>The speed and the ramp that an order would get.</summary>
    /// <exception cref="FormatException">One of them has no default, or the axis cannot be moved.</exception>
    public (double Velocity, double Acceleration) Resolve(HandPace pace, Action<string> note) =>
        Setup.OnlyMeasures ? throw new FormatException(HandAdvice.OnlyMeasures(Name)) : pace.For(Name, Setup, Words, note);

    /// <summary>Stops the axis, and leaves it to the program.</summary>
    public void GiveBack(string? why = null) =>
        Talk(() =>
        {
            _hand.Dispose();
            End(why);
        });

    /// <summary>Ends the hold without a word to the PLC, whose lease then runs out.</summary>
    public void End(string? why)
    {
        Remark = IsHeld ? why : Remark;
        (IsHeld, Running, JogDirection) = (false, null, 0);
    }

    private static bool IsMotion(HandAction? action) =>
        action is HandAction.Jog or HandAction.Home or HandAction.MoveTo or HandAction.MoveBy;

    private bool IsRecent(double stamp) => StampOf(_clock) - stamp is >= 0 and var age && age <= ProofLasts.TotalMilliseconds;

    private void Order(HandAction action, int stops, Func<HandReport> send) =>
        Talk(() =>
        {
            if (stops != Stops)
            {
                return;
            }

            if (!IsRecent(_provenAt) && action != HandAction.PowerOff)
            {
                Remark = "the page was late, or its window has not the focus, so nothing was done";
                return;
            }

            // A double click must not go further than its distance.
            if (Running != null && IsMotion(action))
            {
                Remark = $"{Name} has not finished its last order, so this one was dropped";
                return;
            }

            Begin(action, 0, send);
        });

    private void Jog(int direction, Func<HandPace> pace) => Begin(HandAction.Jog, direction, () =>
        {
            var (velocity, acceleration) = Resolve(pace(), note => Remark = note);
            return _hand.Jog(direction * velocity, acceleration);
        });

    private void Begin(HandAction action, int direction, Func<HandReport> send)
    {
        Remark = null;
        try
        {
            var report = send();
            (Running, JogDirection) = (action, direction);
            Follow(report);
        }
        catch (FormatException failure)
        {
            Brake();
            Remark = failure.Message;
        }
    }

    private void Brake()
    {
        (Running, JogDirection) = (IsMoving ? HandAction.Stop : Running, 0);
        Follow(_hand.Stop());
    }

    private void Follow(HandReport report)
    {
        if (report.Outcome == HandOutcome.NotHeld)
        {
            End(HandAdvice.For(report, _axis.Read(), Setup, Words));
        }
        else if (!report.IsBusy && Running is { } ended)
        {
            (Running, JogDirection) = (null, 0);
            Conclude(ended, report);
        }
    }

    private void Conclude(HandAction action, HandReport report)
    {
        if (report.Outcome != HandOutcome.Done)
        {
            bool isKeptOn = action == HandAction.PowerOff && report.Error == AxisError.WrongState;
            Remark = isKeptOn ? HandAdvice.KeptOn(Name) : HandAdvice.For(report, _axis.Read(), Setup, Words);
        }
        else if (action == HandAction.Home)
        {
            Remark = Setup.HomeMethod == 0 ? HandAdvice.HomedInPlace(Name, _homePosition) : null;

            // The soft limits count from the reference, and the PLC tells them only when an axis is taken.
            _hand.Dispose();
            _hand = _axis.Take();
        }
    }

    private void Talk(Action talk)
    {
        try
        {
            if (IsHeld)
            {
                talk();
            }
        }
        catch (PlcException failure)
        {
            End(
                failure.Reason is Refusal.None or Refusal.NotRunning or Refusal.ProgramChanged
                    ? $"{failure.Message}, so {Name} stops"
                    : failure.Message
            );
        }
    }
}
