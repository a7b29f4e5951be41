using NanoPlc.Link;
using static NanoPlc.Tests.GuardedPlc;

namespace NanoPlc.Tests;

public sealed class LockoutTests
{
    private readonly GuardedPlc _plc = Protected();

    [Fact]
    public void Five_failures_on_any_connections_stop_logins_for_five_minutes_but_not_those_who_are_in()
    {
        var inside = _plc.LogIn(Owner);
        Assert.All(Enumerable.Range(0, 5), _ => Assert.Equal(Refusal.WrongPassword, RefusalOf(() => _plc.LogIn(Wrong))));
        Assert.Equal(
            (300, 5, FaultCode.LinkLocked),
            (inside.Access().LockedSeconds, inside.Access().FailedLogins, inside.Status().Log[0].Code)
        );
        _plc.Pass(TimeSpan.FromSeconds(299.5));
        Assert.EndsWith("for another 1 s", Assert.Throws<PlcException>(() => _plc.LogIn(Owner)).Message, StringComparison.Ordinal);
        _plc.Pass(TimeSpan.FromSeconds(0.5));
        Assert.Equal(Refusal.None, _plc.Try(Owner));
    }

    [Fact]
    public void A_power_cycle_starts_the_five_minutes_again_unless_they_are_over()
    {
        Fail(5);
        _plc.Pass(TimeSpan.FromMinutes(4));
        _plc.PowerCycle();
        _plc.Pass(TimeSpan.FromSeconds(299));
        Assert.Equal(Refusal.LockedOut, _plc.Try(Owner));
        _plc.Pass(TimeSpan.FromSeconds(1));
        _plc.PowerCycle();
        Assert.Equal(Refusal.None, _plc.Try(Owner));
    }

    [Fact]
    public void Only_the_full_password_starts_the_count_again()
    {
        Fail(4);
        Assert.Equal(Refusal.None, _plc.Try(Owner));
        Fail(4);
        Assert.Equal(Refusal.None, _plc.Try(Viewer));
        Fail(1);
        Assert.Equal(Refusal.LockedOut, _plc.Try(Viewer));
    }

    [Fact]
    public void A_challenge_from_before_the_lock_gives_no_sixth_guess()
    {
        var cable = _plc.Dial();
        byte[] nonces = [.. Wire.Unframe(cable.Exchange(Wire.Request(Command.Challenge)))[5..29], .. new byte[16]];
        Fail(5);
        Assert.Equal(
            Refusal.LockedOut,
            cable.Outcome(Wire.Request(Command.Login, [.. nonces[24..], .. Owner.KeysFor(GuardedPlc.Derivation).ProofOf(nonces)]))
        );
    }

    [Fact]
    public void Two_days_of_guessing_between_good_logins_cost_two_writes_a_day()
    {
        int before = _plc.Storage.Erased.Count(name => name == "access.a");
        for (int round = 0; round < 2 * 24 * 12; round++)
        {
            Fail(5);
            Assert.Equal(Refusal.LockedOut, _plc.Try(Owner));
            _plc.Pass(TimeSpan.FromMinutes(5));
            Assert.Equal(Refusal.None, _plc.Try(Owner));
        }

        // The first lock is marked and unmarked; from then on the mark comes off once a day and is put back.
        Assert.Equal(2 + 1 + 2, _plc.Storage.Erased.Count(name => name == "access.a") - before);
    }

    [Fact]
    public void The_lock_holds_when_the_storage_fails()
    {
        _plc.Storage.StepsLeft = 0;
        Fail(5);
        Assert.Equal(Refusal.LockedOut, _plc.Try(Owner));
    }

    private void Fail(int times) => Assert.All(Enumerable.Range(0, times), _ => Assert.Equal(Refusal.WrongPassword, _plc.Try(Wrong)));
}
