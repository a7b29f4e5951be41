using NanoPlc.Motion;
using NanoPlc.Vm;

namespace NanoPlc.Cli;

/// <summary>One action of <c>nanoplc axis</c>, from taking the axis until it is at rest again.</summary>
internal sealed class HandSession(OnlineAxis axis, AxisHand hand, IOperator person, TextWriter notes)
{
    public static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(20);

    private bool _hasStopped;

    /// <summary>Carries out an action, prints where it has left the axis, and throws unless it is done.</summary>
    public static void Run(OnlineAxis axis, IOperator person, Streams streams, bool asJson, Func<HandSession, HandReport> action)
    {
        using var hand = axis.Take();
        var session = new HandSession(axis, hand, person, streams.Error);
        HandReport report;
        try
        {
            // It may still be braking.
            report = session.Await(hand.Hold());
            report = report.Outcome == HandOutcome.Done && !person.HasInterrupted ? action(session) : report;
        }
        catch (PlcException failure) when (failure.Reason is Refusal.None or Refusal.NotRunning or Refusal.ProgramChanged)
        {
            throw new PlcException($"{failure.Message}, so {axis.Name} stops", failure.Reason);
        }
        finally
        {
            person.Show(string.Empty);
        }

        var status = axis.Read();
        streams.Out.WriteLine(asJson ? AxisPrinter.Json(status) : AxisPrinter.Line(status));
        if (report.Outcome != HandOutcome.Done || person.HasInterrupted)
        {
            throw new CommandException(
                ExitCode.PlcFailed,
                report.Outcome == HandOutcome.Done
                    ? $"{axis.Name} was stopped by Ctrl+C"
                    : HandAdvice.For(report, status, hand.Setup, WordsFor(axis.Name))
            );
        }
    }

    public HandReport Power(bool isOn) =>
        Await(hand.Power(isOn)) is { Error: not AxisError.WrongState } report
            ? report
            : throw new CommandException(ExitCode.PlcFailed, HandAdvice.KeptOn(axis.Name));

    public HandReport Reset() => Await(hand.Reset());

    public HandReport Home(double position)
    {
        var report = Await(hand.Home(position));
        if (report.Outcome == HandOutcome.Done && hand.Setup.HomeMethod == 0)
        {
            person.Show(string.Empty);
            notes.WriteLine(HandAdvice.HomedInPlace(axis.Name, position));
        }

        return report;
    }

    public HandReport MoveTo(double position, HandPace wanted)
    {
        var (velocity, acceleration) = PaceFor(wanted);
        return Await(hand.MoveTo(position, velocity, acceleration));
    }

    public HandReport MoveBy(double distance, HandPace wanted)
    {
        var (velocity, acceleration) = PaceFor(wanted);
        return Await(hand.MoveBy(distance, velocity, acceleration));
    }

    public HandReport JogFor(TimeSpan duration, int direction, HandPace wanted)
    {
        var (velocity, acceleration) = PaceFor(wanted);
        var report = hand.Jog(direction * velocity, acceleration);
        var end = person.Elapsed + duration;
        while (report.IsBusy && !person.HasInterrupted && end - person.Elapsed is { Ticks: > 0 } left)
        {
            // The last wait has nothing else in it, so that a slow link does not lengthen the jog.
            if (left <= Beat)
            {
                person.Wait(left);
                break;
            }

            report = Pass();
        }

        return Await(report.IsBusy && !person.HasInterrupted ? hand.Halt() : report);
    }

    public HandReport JogByKeys(HandPace wanted)
    {
        var (velocity, acceleration) = PaceFor(wanted);
        notes.WriteLine($"Hold → or + to move forwards at {AxisText.Number(velocity)} a second, and ← or - backwards. q ends.");
        var keys = new JogKeys(person);
        var report = hand.Hold();
        int direction = 0;
        while (CanJogOn(report) && !person.HasInterrupted && keys.Direction() is { } held)
        {
            report =
                held == direction ? Pass(report.Error == AxisError.BeyondLimit ? " at a soft limit" : null)
                : held == 0 ? hand.Stop()
                : hand.Jog(held * velocity, acceleration);
            direction = held;
        }

        report = Await(report.IsBusy ? hand.Stop() : report);
        return CanJogOn(report) ? new HandReport(HandOutcome.Done) : report;
    }

    // The other key leads away from a soft limit.
    private static bool CanJogOn(HandReport report) =>
        report.Outcome is HandOutcome.Done or HandOutcome.Busy || report.Error == AxisError.BeyondLimit;

    private static HandWords WordsFor(string name) =>
        new(
            $"'nanoplc axis {name} reset'",
            $"'nanoplc axis {name} on'",
            $"'nanoplc axis {name} home'",
            "--by",
            "--velocity",
            "--acceleration"
        );

    private (double Velocity, double Acceleration) PaceFor(HandPace wanted) =>
        hand.Setup.OnlyMeasures
            ? throw new CommandException(ExitCode.PlcFailed, HandAdvice.OnlyMeasures(axis.Name))
            : wanted.For(axis.Name, hand.Setup, WordsFor(axis.Name), notes.WriteLine);

    private HandReport Await(HandReport report)
    {
        while (report.IsBusy)
        {
            bool stops = person.HasInterrupted && !_hasStopped;
            _hasStopped |= stops;
            report = stops ? hand.Stop() : Pass();
        }

        return report;
    }

    private HandReport Pass(string? remark = null)
    {
        if (person.IsWatching)
        {
            person.Show(AxisPrinter.Line(axis.Read()) + remark);
        }

        person.Wait(Beat);
        return hand.Hold();
    }
}
