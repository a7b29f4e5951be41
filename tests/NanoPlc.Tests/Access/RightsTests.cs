using System.Net;
using CsCheck;
using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;
using NanoPlc.Link;
using static NanoPlc.Tests.GuardedPlc;

namespace NanoPlc.Tests;

public sealed class RightsTests
{
    private static readonly Command[] Open = [Command.Identify, Command.Challenge, Command.Login, Command.Recover];

    private static IEnumerable<Command> Guarded => Enumerable.Range(0, 128).Select(number => (Command)number).Except(Open);

    [Theory]
    [InlineData(Origin.Remote)]
    [InlineData(null)]
    public void With_no_password_the_network_can_only_identify(Origin? origin)
    {
        var plc = new GuardedPlc();
        var client = new PlcClient(plc.Dial(origin));
        Assert.Equal("test", client.Identity.Board);
        Assert.All([.. Guarded, Command.Challenge, Command.Login], command =>
            Assert.Equal(Refusal.PasswordNotSet, Outcome(client, command))
        );
        Assert.Equal(Refusal.RecoveryRefused, Outcome(client, Command.Recover));
    }

    [Theory]
    [InlineData(Origin.Remote)]
    [InlineData(Origin.Loopback)]
    [InlineData(Origin.Serial)]
    public void With_one_everybody_but_the_host_logs_in(Origin origin)
    {
        var plc = Protected();
        var client = new PlcClient(plc.Dial(origin));
        Assert.All(Guarded, command => Assert.Equal(Refusal.LoginRequired, Outcome(client, command)));
        Assert.Equal(PlcState.Run, new PlcClient(plc.Host).Status().State);
        Assert.Equal(Role.Full, client.LogIn(Owner));
        Assert.Equal(PlcState.Run, client.Status().State);
    }

    [Theory]
    [InlineData("127.0.0.1", Origin.Loopback)]
    [InlineData("::1", Origin.Loopback)]
    [InlineData("::ffff:127.0.0.2", Origin.Loopback)]
    [InlineData("192.0.2.127", Origin.Remote)]
    [InlineData("::ffff:192.0.2.1", Origin.Remote)]
    public void Only_loopback_addresses_are_local(string address, Origin origin) =>
        Assert.Equal(origin, TcpPort.OriginOf(new IPEndPoint(IPAddress.Parse(address), 1)));

    [Fact]
    public void The_read_only_password_allows_the_reads_and_nothing_else()
    {
        var client = Protected().LogIn(Viewer);
        Assert.Equal(
            "Status Read ReadImage ReadClock ReadNetwork ReadPrevious ReadFaults ReadForces ReadDebug ReadTrace ReadAccess ReadMqtt ReadMqttLogin ReadNodes ReadObject FetchObject ReadBus ReadSlave FetchSlave",
            string.Join(' ', Guarded.Where(command => Outcome(client, command) != Refusal.ReadOnly))
        );
    }

    [Fact]
    public void Random_requests_about_access_never_crash_the_firmware()
    {
        var plc = new GuardedPlc();
        foreach (var (command, fields) in Gen.Select(Gen.Int[32, 38], Gen.OneOf(Gen.Byte, Gen.Byte[0, 2]).Array[0, 100]).Samples(2000))
        {
            Assert.NotEqual(Refusal.InternalError, plc.Host.Outcome(Wire.Request((Command)command, fields)));
        }
    }

    [Fact]
    public void The_upload_ban_hides_every_byte_of_the_sources_and_the_code_and_no_other()
    {
        var plc = Protected();
        plc.LogIn(Owner).Ban(Bans.Upload);
        plc.PowerCycle();
        var client = plc.LogIn(Owner);
        var hidden = new bool[Counter.Length];
        int at = 16 + (12 * new ImageFile(Counter).Sections.Count());
        foreach (var section in new ImageFile(Counter).Sections)
        {
            Array.Fill(hidden, section.Kind is SectionKind.Code or SectionKind.Sources, at, section.Content.Length);
            at += section.Content.Length;
        }

        foreach (int count in (int[])[1, 100])
        {
            for (int position = 0; position + count <= Counter.Length; position++)
            {
                Assert.Equal(
                    hidden.AsSpan(position, count).Contains(true) ? Refusal.UploadBanned : Refusal.None,
                    Outcome(client, Command.ReadImage, [.. Wire.Int(new ImageFile(Counter).Id), .. Wire.Int(position), (byte)count, 0])
                );
            }
        }
    }

    [Fact]
    public void Under_the_upload_ban_names_resolve_and_a_fault_has_its_place()
    {
        var plc = new GuardedPlc();
        plc.Protect(Sources.St("a : ARRAY[0..1] OF INT; i : INT := 5;", "i := i + 1;\n  a[i] := 1;"));
        plc.Pass(TimeSpan.FromMilliseconds(10));
        int position = plc.Plc.Faults.CausePosition;
        string? place = plc.LogIn(Viewer).Program().Image.SpanOf(position)?.ToString();
        Assert.StartsWith("main.st:3:", place, StringComparison.Ordinal);

        plc.LogIn(Owner).Ban(Bans.Upload);
        var program = plc.LogIn(Viewer).Program();
        Assert.Equal(6, (long)program.Read([program.Names.ResolveValue("i")]).Single().Value.Number);
        Assert.Equal(Refusal.UploadBanned, RefusalOf(() => _ = program.Image.Sources));
        Assert.Equal(place, program.Image.PlaceOf(position).ToString());
    }

    [Fact]
    public void The_upload_ban_is_lifted_only_by_a_peer_that_has_replaced_both_programs()
    {
        var plc = Protected();
        var (owner, other) = (plc.LogIn(Owner), plc.LogIn(Owner));
        owner.Ban(Bans.Upload);
        void AssertCannotLift(PlcClient client) =>
            Assert.Equal(Refusal.BanHidesProgram, RefusalOf(() => client.SetBans(Bans.None, Bans.Upload)));
        byte[] blank = Sources.Ladder("LD M0 / OUT M1");

        AssertCannotLift(other);
        other.Download(blank);
        AssertCannotLift(other);
        other.Download(blank);
        owner.Download(Counter);
        owner.Download(Counter);
        AssertCannotLift(other);

        other.AllowUpload(blank);
        Assert.StartsWith("LD M0", other.Program().Image.Sources.Open("main.il")!.Text, StringComparison.Ordinal);
        Assert.Equal(Refusal.ProgramChanged, Outcome(other, Command.ReadImage, [.. Wire.Int(new ImageFile(Counter).Id), 0, 0, 0, 0, 1, 0]));
    }

    [Fact]
    public void The_format_ban_refuses_only_the_format_until_it_is_lifted()
    {
        var plc = Protected();
        plc.LogIn(Owner).Ban(Bans.Format);
        plc.PowerCycle();
        var client = plc.LogIn(Owner);
        Assert.Equal(
            [false, false, true],
            ((byte[])[1, 2, 3]).Select(what => Outcome(client, Command.Erase, what) == Refusal.FormatBanned)
        );
        client.AllowFormat();
        Assert.NotEqual(Refusal.FormatBanned, Outcome(client, Command.Erase, 3));
    }

    private static Refusal Outcome(PlcClient client, Command command, params byte[] fields) =>
        (Record.Exception(() => client.Channel.Ask(command, request => request.WriteBytes(fields, 0, fields.Length)))) switch
        {
            null => Refusal.None,
            var failure => Assert.IsType<RefusedException>(failure).Reason,
        };
}
