using NanoPlc.Hal;
using NanoPlc.Link;
using static NanoPlc.Tests.GuardedPlc;

namespace NanoPlc.Tests;

public sealed class PasswordTests
{
    private static readonly Password Next = new("the next password");

    [Theory]
    [InlineData("first", "NoPassword NoPassword NoPassword", "WrongPassword WrongPassword None")]
    [InlineData("full", "None None WrongPassword", "WrongPassword None None")]
    [InlineData("read-only", "None None WrongPassword", "None WrongPassword None")]
    [InlineData("clear", "None None WrongPassword", "NoPassword NoPassword NoPassword")]
    public void Power_loss_at_any_byte_of_a_change_leaves_all_of_the_old_or_all_of_the_new(string change, string before, string after)
    {
        List<string> outcomes = [];
        for (bool wasCut = true; wasCut;)
        {
            var plc = change == "first" ? new GuardedPlc() : Protected();
            var client = new PlcClient(plc.Serial);
            client.LogIn(Owner);
            plc.Storage.StepsLeft = outcomes.Count;
            Action request =
                change == "clear"
                    ? () => client.ClearPassword(Role.Full)
                    : () => client.SetPassword(change == "read-only" ? Role.ReadOnly : Role.Full, Next, GuardedPlc.Derivation);
            bool accepted = Record.Exception(request) == null;
            wasCut = plc.Storage.StepsLeft < 0;

            plc.Storage.StepsLeft = int.MaxValue;
            plc.PowerCycle();
            outcomes.Add($"{plc.Try(Owner)} {plc.Try(Viewer)} {plc.Try(Next)}");
            Assert.True(outcomes[^1] == after || !accepted, "an accepted change was lost");
        }

        Assert.True(outcomes.Count > 2 * 162);
        Assert.Equal([before, after], outcomes.Where((outcome, i) => i == 0 || outcome != outcomes[i - 1]));
    }

    [Fact]
    public void Power_loss_at_any_byte_of_a_start_keeps_the_password()
    {
        var plc = Protected();
        for (int steps = 0; steps < 2 * (162 + 2); steps++)
        {
            plc.Storage.StepsLeft = steps;
            plc.PowerCycle();
            Assert.True(plc.Storage.StepsLeft < 0);
            plc.Storage.StepsLeft = int.MaxValue;
            plc.PowerCycle();
            Assert.Equal(Refusal.None, plc.Try(Owner));
        }
    }

    [Fact]
    public void A_change_shows_a_listener_nothing_of_the_new_keys_and_ends_the_other_logins()
    {
        var plc = Protected();
        var (changer, other, viewer) = (plc.LogIn(Owner, plc.Serial), plc.LogIn(Owner), plc.LogIn(Viewer));
        changer.SetPassword(Role.Full, Next);
        byte[] heard = Wire.Unframe(plc.Serial.Requests[^1]);
        var keys = Next.KeysFor(GuardedPlc.Derivation);
        Assert.All(keys.StoredKey.Concat(keys.ServerKey).Chunk(8), word => Assert.Equal(-1, heard.AsSpan().IndexOf(word)));

        // A mask that was used twice would show the difference of two secrets.
        changer.SetPassword(Role.Full, Next);
        Assert.Empty(
            heard[25..89]
                .Chunk(8)
                .Select(Convert.ToHexString)
                .Intersect(Wire.Unframe(plc.Serial.Requests[^1])[25..89].Chunk(8).Select(Convert.ToHexString))
        );
        Assert.All([other, viewer], client => Assert.Equal(Refusal.SessionEnded, RefusalOf(() => client.Status())));
        Assert.Equal(Role.Full, other.LogIn(Next));
    }

    [Fact]
    public void The_first_password_shuts_out_those_who_were_connected()
    {
        var plc = new GuardedPlc();
        var (setter, other) = (new PlcClient(plc.Dial(Origin.Loopback)), new PlcClient(plc.Serial));
        Assert.Equal(Refusal.NoPassword, RefusalOf(() => setter.SetPassword(Role.ReadOnly, Viewer, GuardedPlc.Derivation)));
        Assert.Equal(
            Refusal.MalformedRequest,
            RefusalOf(() => setter.SetPassword(Role.Full, Owner, GuardedPlc.Derivation with { Iterations = 1 }))
        );
        setter.SetPassword(Role.Full, Owner);
        Assert.Equal((Role.Full, Refusal.LoginRequired), (setter.Access().Role, RefusalOf(other.Stop)));
    }

    [Fact]
    public void The_two_passwords_differ_share_a_salt_and_are_cleared_one_by_one()
    {
        var plc = Protected();
        var client = plc.LogIn(Owner);
        Assert.Equal(Refusal.SamePassword, RefusalOf(() => client.SetPassword(Role.ReadOnly, Owner)));
        Assert.Equal(Refusal.SamePassword, RefusalOf(() => client.SetPassword(Role.Full, Viewer)));
        Assert.Equal(
            Refusal.MalformedRequest,
            RefusalOf(() => client.SetPassword(Role.Full, Next, GuardedPlc.Derivation with { Salt = new byte[16] }))
        );

        client.ClearPassword(Role.ReadOnly);
        Assert.Equal((Refusal.WrongPassword, Refusal.None), (plc.Try(Viewer), plc.Try(Owner)));
        client.ClearPassword(Role.Full);
        Assert.Equal(Refusal.PasswordNotSet, RefusalOf(client.Stop));
        Assert.Equal(new byte[148], plc.Storage["access.b"][10..^4]);
    }

    [Theory]
    [InlineData("damaged")]
    [InlineData("newer")]
    public void A_record_that_cannot_be_used_lets_nobody_in_and_recovery_keeps_the_project_hidden(string kind)
    {
        var plc = Protected();
        plc.Storage["access.a"] = plc.Storage["access.a"][..^1];
        plc.PowerCycle();
        Assert.Equal(Refusal.None, plc.Try(Owner));

        plc.Storage["access.a"] = plc.Storage["access.b"] = plc.Storage["access.a"][..^1];
        if (kind == "newer")
        {
            new MirroredRecord(plc.Storage, "access").Write([2, .. new byte[153]]);
        }

        plc.PowerCycle();
        Assert.Equal((PlcState.Run, Refusal.AccessDamaged), (plc.Plc.State, plc.Try(Owner)));
        Assert.All([plc.Serial, plc.Dial(Origin.Loopback), plc.Dial()], cable =>
            Assert.Equal(Refusal.AccessDamaged, RefusalOf(new PlcClient(cable).Stop))
        );

        var client = new PlcClient(plc.Serial);
        client.Recover();
        Assert.Equal(Refusal.UploadBanned, RefusalOf(() => _ = client.Program().Image.Sources));
    }

    [Fact]
    public void Storage_that_fails_at_power_up_is_not_taken_for_having_no_password()
    {
        var plc = Protected();
        plc.Storage.IsUnreadable = true;
        plc.PowerCycle();
        Assert.Equal(Refusal.AccessDamaged, plc.Try(Owner));
        plc.Storage.IsUnreadable = false;
        Assert.Equal((Refusal.WrongPassword, Refusal.None), (plc.Try(Wrong), plc.Try(Owner)));
    }

    [Fact]
    public void Recovery_needs_the_serial_line_and_the_first_minute_and_keeps_the_upload_ban()
    {
        var plc = Protected();
        plc.LogIn(Owner).Ban(Bans.Upload | Bans.Format);
        Assert.All(Enumerable.Range(0, 5), _ => Assert.Equal(Refusal.WrongPassword, plc.Try(Wrong)));
        Assert.All([Origin.Remote, Origin.Loopback], origin =>
            Assert.Equal(Refusal.RecoveryRefused, RefusalOf(new PlcClient(plc.Dial(origin)).Recover))
        );
        plc.Pass(TimeSpan.FromSeconds(60));
        Assert.Equal(Refusal.RecoveryRefused, RefusalOf(new PlcClient(plc.Serial).Recover));

        plc.PowerCycle();
        plc.Pass(TimeSpan.FromSeconds(59));
        var client = new PlcClient(plc.Serial);
        client.Recover();
        Assert.Equal(new AccessStatus(Role.Full, false, false, Bans.Upload, 0, 0), client.Access());
        Assert.Equal((PlcState.Run, FaultCode.PasswordsRemoved), (client.Status().State, client.Status().Log[0].Code));
        Assert.Equal(Refusal.BanHidesProgram, RefusalOf(() => client.SetBans(Bans.None, Bans.Upload)));
    }
}
