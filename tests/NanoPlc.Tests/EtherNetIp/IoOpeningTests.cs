using NanoPlc.Hal.Simulation;
using static NanoPlc.Tests.Cip;
using static NanoPlc.Tests.IoLine;

namespace NanoPlc.Tests;

/// <summary>Which connections are granted, and to whom their data goes.</summary>
public class IoOpeningTests
{
    private static readonly Dictionary<string, (Opening Opening, string Status)> Refusals = new()
    {
        ["vendor"] = (Keyed("3512 0C00 0700 0205"), "1401"),
        ["product"] = (Keyed("3412 0C00 0800 0205"), "1401"),
        ["device type"] = (Keyed("3412 0D00 0700 0205"), "1501"),
        ["major revision"] = (Keyed("3412 0C00 0700 0305"), "1601"),
        ["exact minor revision"] = (Keyed("3412 0C00 0700 0204"), "1601"),
        ["compatible minor revision"] = (Keyed("3412 0C00 0700 8206"), "1601"),
        ["short rpi"] = (Owner with { SentRpiUs = 4999 }, "1101"),
        ["long rpi"] = (Owner with { ReceivedRpiUs = -1 }, "1101"),
        ["class"] = (Owner with { Transport = 0 }, "1C01"),
        ["change of state"] = (Owner with { Transport = 0x11 }, "1D01"),
        ["inhibit"] = (Owner with { Path = "43 0B" + Owner.Path }, "1B01"),
        ["received by multicast"] = (Owner with { ReceivedFlags = Opening.Multicast }, "2301"),
        ["nothing sent"] = (Owner with { SentFlags = 0 }, "2401"),
        ["null"] = (Owner with { SentFlags = 0, ReceivedFlags = 0 }, "3201"),
        ["redundant"] = (Owner with { ReceivedFlags = 0xC800 }, "2501"),
        ["multiplier"] = (Owner with { Multiplier = 8 }, "3301"),
        ["configuration data"] = (Owner with { Path = Owner.Path + "80 01 0000" }, "2601 0000"),
        ["received size"] = (Owner with { ReceivedBytes = 6 }, "2701 0A00"),
        ["sent size"] = (Owner with { SentBytes = 10 }, "2801 0600"),
        ["configuration instance"] = (Owner with { Path = "20 04 24 02 2C 64 2C 65" }, "2901"),
        ["swapped instances"] = (Owner with { Path = "20 04 24 01 2C 65 2C 64" }, "2A01"),
        ["sent instance"] = (Owner with { Path = "20 04 24 01 2C 64 2C 70" }, "2B01"),
        ["two connections' instances"] = (Owner with { Path = "20 04 24 01 2C 66 2C 65" }, "2F01"),
        ["class of object"] = (Owner with { Path = "20 05 24 01 2C 64 2C 65" }, "1503"),
        ["slot"] = (Owner with { Path = "01 02" + Owner.Path }, "1203"),
        ["nothing to listen to"] = (Opening.ListenOnly, "1901"),
    };

    public static TheoryData<string> Reasons => [.. Refusals.Keys];

    private static Opening Keyed(string key) => Owner with { Path = $"34 04 {key} {Owner.Path}" };

    private static void Refused(PlayedScanner scanner, Opening opening, string status) =>
        scanner.Expect(opening.Open, $"D4 00 01 {Size(status) / 2:X2} {status} {opening.Triad} 0000");

    [Theory]
    [MemberData(nameof(Reasons))]
    public void Each_refusal_has_its_extended_status_which_the_program_sees(string reason)
    {
        var (rig, (opening, status)) = (Rig(), Refusals[reason]);
        var scanner = rig.Scanner();
        Refused(scanner, opening, status);
        rig.Plc.Expect($"why={BitConverter.ToUInt16(Bytes(status))} state=0");
        Assert.Equal([FaultCode.ScannerRefused], rig.Events);
        scanner.Open(Owner);
        rig.Plc.Expect("why=0 state=2");
    }

    [Theory]
    [InlineData("34 04 3412 0C00 0700 0205 20 04 24 01 2C 64 2C 65")]
    [InlineData("34 04 3412 0C00 0700 8201 20 04 24 01 2C 64 2C 65")]
    [InlineData("34 04 0000 0000 0000 0000 20 04 24 01 2C 64 2C 65 80 00")]
    [InlineData("20 04 2C 64 2C 65")]
    [InlineData("43 05 34 04 3412 0C00 0700 0205 20 04 24 01 2C 64 2C 65")]
    [InlineData("34 04 3412 0C00 0700 0205 43 05 20 04 24 01 2C 64 2C 65")]
    [InlineData("01 00 21 00 0400 25 00 0100 2D 00 6400 2D 00 6500")]
    [InlineData("20 04 24 01 20 04 24 64 20 04 24 65")]
    public void Keys_that_match_and_other_spellings_of_the_path_are_granted(string path) =>
        Running(Rig(), Owner with { Path = path, IsLarge = true });

    [Fact]
    public void A_second_owner_a_repeated_open_and_a_strangers_close_are_refused()
    {
        var rig = Rig();
        var (owner, other) = (Running(rig), rig.Scanner(21));
        Refused(owner, Owner, "0001");
        Refused(other, Owner with { Serial = 5 }, "0601");
        other.Expect(Owner.Close, $"CE 00 0F 00 {Owner.Triad} 0000");
        owner.Tcp.Close();
        rig.Wait(3);
        rig.Plc.Expect("a=5 state=1");
        rig.Wait(40);
        other.Open(Owner with { Serial = 5 });
    }

    [Fact]
    public void A_listener_ends_with_the_last_connection_that_does_more()
    {
        var rig = Rig();
        var (owner, reader, listener) = (Running(rig, Owner with { Multiplier = 4 }), rig.Scanner(21), rig.Scanner(22));
        reader.Open(Opening.InputOnly);
        listener.Open(Opening.ListenOnly with { ReceivedBytes = 0 });
        owner.Close(Owner);
        for (int beat = 0; beat < 10; beat++)
        {
            reader.Post(reader.Datagram(string.Empty));
            listener.Post(listener.Datagram(string.Empty));
            rig.Wait(10);
        }

        rig.Plc.Expect("state=3 online=0");
        Same("1500 0700", listener.Latest());
        reader.Close(Opening.InputOnly);
        listener.Datagrams();
        rig.Wait(20);
        Assert.Empty(listener.Datagrams());
        rig.Plc.Expect("state=0");
    }

    [Fact]
    public void Readers_cannot_take_an_owners_place()
    {
        var scanner = Rig().Scanner();
        Enumerable.Range(10, 16).ToList().ForEach(serial => scanner.Open(Opening.InputOnly with { Serial = serial }));
        Refused(scanner, Opening.InputOnly, "1301");
        scanner.Open(Owner);
    }

    [Fact]
    public void Multicast_goes_once_to_the_standards_group_for_all_who_ask_for_its_rpi()
    {
        var rig = Rig();
        var (owner, reader) = (rig.Scanner(), rig.Scanner(21));
        var (owning, reading) = (Owner with { SentFlags = Opening.Multicast }, Opening.InputOnly with { SentFlags = Opening.Multicast });
        int id = owner.Open(owning);
        Same("0180 1000 0002 08AE EFC00220 0000000000000000", owner.MoreItems);
        Refused(reader, reading with { SentRpiUs = 20_000 }, "1201 0004 10270000 10270000");
        Assert.Equal(id, reader.Open(reading));
        Assert.Equal(owner.MoreItems, reader.MoreItems);
        rig.Wait(47);
        owner.Close(owning);
        rig.Wait(49);
        var sent = rig.Tap.Traffic.Where(tapped => tapped is { IsTcp: false, IsSent: true }).ToList();
        Assert.Equal(Enumerable.Range(1, 10), sent.Select(tapped => BitConverter.ToInt32(tapped.Bytes, 10)));
        Assert.All(sent, tapped =>
            Assert.Equal(
                (MemoryNetwork.Address(239, 192, 2, 32), 2222, id),
                (tapped.Peer, tapped.PeerPort, BitConverter.ToInt32(tapped.Bytes, 6))
            )
        );
        Refused(rig.Scanner(5, subnet: 2), owning, "1308");
        rig.Facts.SendsMulticast = false;
        Refused(owner, owning, "2401");
    }

    [Fact]
    public void Data_goes_to_the_port_that_is_named_but_never_to_another_host()
    {
        var rig = Rig();
        var scanner = rig.Scanner();
        scanner.Open(Owner, "0180 1000 0002 3039 C0A80163 0000000000000000");
        rig.Wait(2);
        Assert.Equal((scanner.Host.Address, 12_345), (rig.Tap.Traffic[^1].Peer, rig.Tap.Traffic[^1].PeerPort));
    }
}
