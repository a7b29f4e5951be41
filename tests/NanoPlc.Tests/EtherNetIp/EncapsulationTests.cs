using NanoPlc.Hal.Simulation;
using static NanoPlc.Tests.Cip;

namespace NanoPlc.Tests;

public class EncapsulationTests
{
    private const string Identity = "3412 0C00 0700 0205 3400 D4C3B2A1 07 6E616E6F504C43";
    private const string Vendor = "0E 03 20 01 24 01 30 01";

    private static AdapterRig Rig(string settings = "") => new("n : DINT;", "n := n + 1;", $"tags = ['n']\n{settings}");

    [Theory]
    [InlineData(0x63, $"0100 0C00 2900 0100 0002 AF12 C0A8010A 0000000000000000 {Identity} 03")]
    [InlineData(0x04, "0100 0001 1400 0100 2001 436F6D6D756E69636174696F6E73 0000")]
    [InlineData(0x64, "0000")]
    public void Lists_are_given_on_tcp_and_to_a_broadcast_without_a_session(int command, string list)
    {
        var rig = Rig();
        var scanner = rig.Scanner(registers: false);
        Assert.Equal(scanner.Message(command, list), scanner.Exchange(scanner.Message(command)));
        scanner.Udp.Send(scanner.Message(command), 24, MemoryNetwork.Broadcast, 44_818);
        rig.Wait(2);
        Assert.Equal([scanner.Message(command, list)], scanner.Datagrams());
    }

    [Fact]
    public void Datagrams_that_are_no_request_for_a_list_get_no_answer()
    {
        var rig = Rig();
        var scanner = rig.Scanner();
        foreach (
            byte[] datagram in new[]
            {
                scanner.Message(0x64, "0000"),
                scanner.Message(0x65, "0100 0000"),
                scanner.Unconnected(Vendor),
                scanner.Message(0x77),
                [1],
            }
        )
        {
            scanner.Udp.Send(datagram, datagram.Length, rig.Host.Address, 44_818);
        }

        rig.Wait(10);
        Assert.Empty(scanner.Datagrams());
    }

    [Theory]
    [InlineData(0x77, "", 0x01)]
    [InlineData(0x65, "0100 0000", 0x01)]
    [InlineData(0x65, "0200 0000", 0x69)]
    [InlineData(0x65, "0100 0100", 0x69)]
    [InlineData(0x65, "0100", 0x65)]
    [InlineData(0x6F, "00000000 0000 0100 0000 0000", 0x03)]
    [InlineData(0x6F, "00000000 0000 0200 0000 0000 B200 0900 0E00", 0x03)]
    [InlineData(0x6F, "00000000 0000 0200 A100 0400 00000000 B200 0200 0E00", 0x03)]
    [InlineData(0x70, "00000000 0000 0200 0000 0000 B200 0200 0E00", 0x03)]
    public void A_wrong_command_gets_its_status_and_the_session_goes_on(int command, string data, int status)
    {
        var scanner = Rig().Scanner();
        Assert.Equal(status, BitConverter.ToInt32(scanner.Exchange(scanner.Message(command, data)), 8));
        scanner.Expect(Vendor, "8E 00 00 00 3412");
    }

    [Fact]
    public void A_session_serves_only_its_own_connection_and_ends_with_it()
    {
        var rig = Rig();
        var (first, second) = (rig.Scanner(), rig.Scanner(21, registers: false));
        Assert.Equal(0x64, second.Exchange(second.Unconnected(Vendor))[8]);
        second.Session = first.Session;
        Assert.Equal(0x64, second.Exchange(second.Unconnected(Vendor))[8]);
        Assert.Empty(first.Exchange(first.Message(0x66)));
        Assert.True(first.IsClosed);
    }

    [Fact]
    public void Nop_options_and_a_message_that_is_too_long_are_passed_over()
    {
        var scanner = Rig().Scanner();
        byte[] withOptions = scanner.Message(0x63);
        withOptions[20] = 1;
        Assert.Empty(scanner.Exchange([.. scanner.Message(0, "AABB"), .. withOptions]));
        Assert.Equal(0x65, scanner.Exchange(scanner.Unconnected(Vendor + new string('0', 12_000)))[8]);
        Assert.Empty(scanner.Exchange([]));
        scanner.Expect(Vendor, "8E 00 00 00 3412");
    }

    [Fact]
    public void Requests_may_come_byte_by_byte_or_several_at_once()
    {
        var scanner = Rig().Scanner();
        byte[] request = scanner.Unconnected(Vendor);
        byte[] reply = scanner.Exchange(request);
        Assert.Equal(reply, request.SelectMany(one => scanner.Exchange([one])));
        Assert.Equal([.. reply, .. reply, .. reply], scanner.Exchange([.. request, .. request, .. request]));
    }

    [Fact]
    public void A_connection_without_a_whole_message_is_closed_after_the_inactivity_time()
    {
        var rig = Rig("inactivity = '2s'");
        var (silent, dripping, busy, connected) = (rig.Scanner(), rig.Scanner(21), rig.Scanner(22), rig.Scanner(23));
        connected.Open(Opening.ForMessages);
        rig.Wait(1900);
        dripping.Send([0x63]);
        busy.Send(busy.Message(0));
        Assert.False(silent.IsClosed);
        rig.Wait(200);
        Assert.Equal([true, true, false, false], new[] { silent, dripping, busy, connected }.Select(scanner => scanner.IsClosed));
        busy.Expect("0E 03 20 F5 24 01 30 0D", "8E 00 00 00 0200");
    }

    [Fact]
    public void Silent_peers_push_out_only_each_other_and_a_session_too_many_the_idlest()
    {
        var rig = Rig("clients = 3");
        var (connected, idle, busy) = (rig.Scanner(), rig.Scanner(21), rig.Scanner(22));
        connected.Open(Opening.ForMessages);
        idle.Ask(Vendor);
        var silent = Enumerable.Range(100, 40).Select(host => rig.Scanner(host, registers: false)).ToList();
        rig.Wait(5);
        Assert.Equal(39, silent.Count(scanner => scanner.IsClosed));
        Assert.Equal(4, rig.Host.OpenConnections);
        busy.Ask(Vendor);
        var late = rig.Scanner(23);
        Assert.Equal([false, true, false, false], new[] { connected, idle, busy, late }.Select(scanner => scanner.IsClosed));
    }

    [Fact]
    public void A_port_that_is_taken_is_an_event_and_is_tried_again()
    {
        var rig = new AdapterRig(Sources.St("n : INT;", "n := 1;"));
        var holder = rig.Host.Listen(44_818);
        rig.Plc.Client.Stop();
        rig.Plc.Start(Sources.St("n : INT;", "n := 1;", AdapterRig.Head));
        rig.Wait(5);
        Assert.Equal([FaultCode.PortFailed], rig.Events);
        holder.Close();
        rig.Wait(2000);
        rig.Scanner().Expect(Vendor, "8E 00 00 00 3412");
        Assert.Equal(PlcState.Run, rig.Plc.Status.State);
    }

    [Theory]
    [InlineData("01 02 20 01 24 01", $"81 00 00 00 {Identity}")]
    [InlineData("0E 04 20 01 25 00 0100 30 08", "8E 00 00 00 03")]
    [InlineData("0E 03 20 01 24 00 30 01", "8E 00 00 00 0100")]
    [InlineData("03 02 20 01 24 01 0200 0300 6300", "83 00 0A 00 0200 0300 0000 0700 6300 1400")]
    [InlineData("0E 03 20 01 24 01 30 63", "8E 00 14 00")]
    [InlineData("0E 03 20 01 24 02 30 01", "8E 00 05 00")]
    [InlineData("0E 03 20 99 24 01 30 01", "8E 00 05 00")]
    [InlineData("0E 09 20 01 24 01", "8E 00 26 00")]
    [InlineData("0E 01 E0 00", "8E 00 04 00")]
    [InlineData("05 02 20 01 24 01", "85 00 08 00")]
    [InlineData("10 03 20 F5 24 01 30 0D 0000", "90 00 0E 00")]
    [InlineData("0E 08 34 04 3512 0000 0000 0000 20 01 24 01 30 01", "8E 00 25 01 1401")]
    [InlineData("01 02 20 02 24 01", "81 00 00 00 0900 0200 0100 0400 0600 6400 6B00 6C00 F500 F600")]
    [InlineData("01 02 20 64 24 01", "81 00 00 00 0700 6E616E6F504C43")]
    [InlineData("0E 03 20 F5 24 01 30 05", "8E 00 00 00 0A01A8C0 00FFFFFF 0101A8C0 00000000 00000000 0000")]
    [InlineData("0E 03 20 F5 24 01 30 09", "8E 00 00 00 00 00 2000 2002C0EF")]
    [InlineData("01 02 20 F6 24 01", "81 00 00 00 64000000 0F000000 0200A1B2C3D4")]
    public void Objects_answer_alike_unconnected_routed_and_connected(string request, string reply)
    {
        var scanner = Rig().Scanner();
        scanner.Expect(request, reply);
        scanner.Expect(Routed(request), reply);
        scanner.Open(Opening.ForMessages);
        scanner.Expect(request, reply);
    }

    [Theory]
    [InlineData("01 03", "D2 00 01 01 1203 0100")]
    [InlineData("02 00", "D2 00 01 01 1103 0100")]
    [InlineData("01 00 12 04 312E322E", "D2 00 01 01 1103 0400")]
    [InlineData("", "8E 00 00 00 3412")]
    public void A_route_may_lead_only_to_slot_0(string route, string reply) => Rig().Scanner().Expect(Routed(Vendor, route), reply);

    [Fact]
    public void A_packet_of_services_answers_each_and_is_not_nested()
    {
        var scanner = Rig().Scanner();
        scanner.Expect(Packet(Vendor, Vendor), "8A 00 00 00 0200 0600 0C00 8E0000003412 8E0000003412");
        scanner.Expect(Packet(Read("none"), Packet(Vendor), Vendor), "8A 00 1E 00 0300 0800 0C00 1000 CC000400 8A000800 8E0000003412");
        scanner.Expect("0A 02 20 02 24 01 0200 0800 0600 0E00 0E00", "8A 00 20 00");
        scanner.Expect(Routed(Routed(Vendor)), "D2 00 08 00");
    }

    [Fact]
    public void A_class_3_request_that_is_repeated_is_answered_but_not_carried_out_again()
    {
        var rig = Rig();
        var scanner = rig.Scanner();
        scanner.Open(Opening.ForMessages);
        byte[] first = scanner.Exchange(scanner.Connected(Read("n"), 7));
        rig.Wait(30);
        Assert.Equal(first, scanner.Exchange(scanner.Connected(Read("n"), 7)));
        Assert.NotEqual(first[^4..], scanner.Exchange(scanner.Connected(Read("n"), 8))[^4..]);
    }

    [Fact]
    public void A_class_3_path_may_end_in_connection_point_1()
    {
        var (scanner, other) = (Rig().Scanner(), Opening.ForMessages with { Path = "01 00 20 02 24 01 2C 02" });
        scanner.Expect(other.Open, $"D4 00 01 01 1503 {other.Triad} 0000");
        scanner.Open(other with { Path = "01 00 20 02 24 01 2C 01" });
        scanner.Expect(Vendor, "8E 00 00 00 3412");
    }

    [Fact]
    public void A_class_3_connection_ends_when_it_is_closed_or_silent()
    {
        var rig = Rig();
        var (scanner, opening) = (rig.Scanner(), Opening.ForMessages with { ReceivedRpiUs = 50_000 });
        scanner.Open(opening);
        scanner.Close(opening);
        Assert.Empty(scanner.Exchange(scanner.Connected(Vendor)));
        scanner.Open(opening);
        scanner.Ask(Vendor);
        rig.Wait(190);
        scanner.Ask(Vendor);
        rig.Wait(200);
        Assert.Empty(scanner.Exchange(scanner.Connected(Vendor)));
    }

    [Fact]
    public void Class_3_connections_are_limited_in_size_and_for_each_session()
    {
        var rig = Rig();
        var (scanner, large) = (rig.Scanner(), Opening.ForMessages with { IsLarge = true });
        scanner.Expect((large with { SentBytes = 4003 }).Open, $"DB 00 01 02 0901 A20F {large.Triad} 0000");
        Enumerable.Range(10, 4).ToList().ForEach(serial => scanner.Open(large with { Serial = serial, SentBytes = 4002 }));
        Same($"DB 00 01 01 1301 {large.Triad} 0000", scanner.AskUnconnected(large.Open));
        rig.Scanner(21).Open(large);
    }
}
