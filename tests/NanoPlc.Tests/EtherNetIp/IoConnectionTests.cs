using static NanoPlc.Tests.Cip;
using static NanoPlc.Tests.IoLine;

namespace NanoPlc.Tests;

/// <summary>The data of a connection that is open: its timing, its order and its layout.</summary>
public class IoConnectionTests
{
    [Fact]
    public void Data_goes_both_ways_on_the_grid_of_the_rpi_with_rising_numbers()
    {
        var rig = Rig();
        var scanner = rig.Scanner();
        Assert.Equal(Opening.SentId, scanner.Open(Owner with { SentRpiUs = 7500, Multiplier = 3 }));
        scanner.Run("0500 FFFF");
        rig.Wait(75);
        var datagrams = scanner.Datagrams();
        Assert.Equal(Enumerable.Range(1, 11), datagrams.Select(datagram => BitConverter.ToInt32(datagram, 10)));
        Same("0200 0280 0800 88776655 0B000000 B100 0600 0B00 0600 0000", datagrams[^1]);
        long openedUs = rig.Tap.Traffic.FindLast(tapped => tapped.IsTcp)!.AtUs;
        var sent = rig.Tap.Traffic.Where(tapped => tapped is { IsTcp: false, IsSent: true });
        Assert.All(sent.Index(), each => Assert.InRange(each.Item.AtUs - openedUs - (7500 * each.Index), 0, 1000));
    }

    [Theory]
    [InlineData(0, 40)]
    [InlineData(2, 160)]
    [InlineData(7, 5120)]
    public void The_time_out_is_the_rpi_times_its_multiplier(int multiplier, int milliseconds)
    {
        var rig = Rig();
        Running(rig, Owner with { Multiplier = multiplier });
        rig.Wait(milliseconds - 1);
        rig.Plc.Expect("state=1");
        rig.Wait(1);
        rig.Plc.Expect("state=4");
    }

    [Fact]
    public void The_first_data_may_take_ten_seconds()
    {
        var rig = Rig();
        rig.Scanner().Open(Owner with { SentRpiUs = 1_000_000 });
        rig.Wait(9999);
        rig.Plc.Expect("state=2");
        rig.Wait(1);
        rig.Plc.Expect("state=4");
    }

    [Fact]
    public void Data_that_has_waited_through_a_long_scan_keeps_the_connection()
    {
        var rig = Rig();
        var scanner = Running(rig);
        scanner.Post(scanner.Datagram("01000000 0700 0700"));
        rig.Plc.Advance(100_000);
        rig.Wait(1);
        rig.Plc.Expect("a=7 state=1");
    }

    [Fact]
    public void Stale_foreign_and_misshapen_datagrams_neither_write_nor_keep_the_connection()
    {
        var rig = Rig();
        var (scanner, stranger) = (Running(rig), rig.Scanner(21, registers: false));
        scanner.Run("0500 0600", sequence: 100);
        stranger.IoId = scanner.IoId;
        for (int i = 0; i < 39; i++)
        {
            stranger.Post(stranger.Datagram("01000000 0700 0700", 200 + i));
            scanner.Post(scanner.Datagram("01000000 0700 0700", 100 - i, count: i));
            scanner.Post(scanner.Datagram("01000000 0700", 300 + i));
            scanner.Post(scanner.Datagram("01000000 0700 0700 00", 300 + i));
            scanner.Post(scanner.Datagram("01000000 0700 0700 00", 300 + i)[..^1]);
            rig.Wait(1);
            rig.Plc.Expect("a=5 state=1");
        }

        rig.Wait(1);
        rig.Plc.Expect("a=20 state=4");
    }

    [Fact]
    public void Sequence_numbers_wrap_and_a_repeated_count_brings_no_new_data()
    {
        var rig = Rig();
        var scanner = rig.Scanner();
        scanner.Open(Owner);
        foreach (var (at, sequence) in new[] { int.MaxValue, int.MinValue, -2, -1, 0, 1 }.Index())
        {
            scanner.Run($"{U16(at)} 0000", sequence);
            rig.Plc.Expect($"a={at}");
        }

        Enumerable.Range(0, 50).ToList().ForEach(_ => scanner.Run("6300 0000", count: 1));
        rig.Plc.Expect("a=5 state=1");
    }

    [Fact]
    public void Assemblies_can_be_read_but_not_written_without_a_connection()
    {
        var rig = Rig();
        var scanner = Running(rig);
        rig.Wait(10);
        scanner.Expect("0E 03 20 04 24 64 30 03", "8E 00 00 00 0500 0600");
        scanner.Expect("0E 03 20 04 24 65 30 03", "8E 00 00 00 0600 0700");
        scanner.Expect("0E 03 20 04 24 66 30 04", "8E 00 00 00 0200");
        scanner.Expect("0E 03 20 04 24 68 30 03", "8E 00 05 00");
        scanner.Expect("10 03 20 04 24 66 30 03 0100", "90 00 0E 00");
    }

    [Fact]
    public void Bools_take_bits_and_numbers_lie_at_multiples_of_their_size()
    {
        var rig = new AdapterRig(
            "p, q : BOOL; s : SINT; r : REAL; big : LINT; i : INT;",
            "p := X10; q := X11; Y10 := TRUE;",
            "[ethernet-ip.connection.a]\nreceived = ['X10-X11', 's', 'r', 'i', 'big']\nsent = ['q', 'p', 'Y10', 'i', 's', 'r']\nsent-size = 16"
        );
        var scanner = rig.Scanner();
        scanner.Open(Owner with { ReceivedBytes = 30, SentBytes = 18 });
        scanner.Run("01 FE EEEE 0000C03F 3412 EEEEEEEEEEEE 0100000000000080");
        rig.Wait(25);
        rig.Plc.Expect($"p=1 q=0 s=-2 r=1.5 i=4660 big={long.MinValue + 1}");
        Same("06 00 3412 FE 000000 0000C03F 00000000", scanner.Latest());
    }

    [Fact]
    public void Sixteen_connections_carry_500_bytes_each_way_every_5_ms_and_every_datagram_is_of_one_scan()
    {
        var numbers = Enumerable.Range(0, 16).ToList();
        var rig = new AdapterRig(
            "given, taken : ARRAY[0..15] OF ARRAY[0..124] OF DINT; n, i, scans : DINT;",
            "scans := scans + 1; FOR n := 0 TO 15 DO FOR i := 0 TO 124 DO given[n][i] := taken[n][i] + scans; END_FOR; END_FOR;",
            string.Concat(numbers.Select(n => $"[ethernet-ip.connection.c{n}]\nreceived = 'taken[{n}]'\nsent = 'given[{n}]'\n"))
        );
        var scanners = numbers.ConvertAll(n => rig.Scanner(20 + n));
        var wide = Owner with { ReceivedBytes = 506, SentBytes = 502, ReceivedRpiUs = 5000, SentRpiUs = 5000 };
        numbers.ForEach(n => scanners[n].Open(wide with { Serial = n, Path = $"20 04 24 01 2C {100 + (2 * n):X2} 2C {101 + (2 * n):X2}" }));
        for (int round = 0; round < 20; round++)
        {
            numbers.ForEach(n =>
                scanners[n].Post(scanners[n].Datagram("01000000" + string.Concat(Enumerable.Range(0, 125).Select(i => U32(n * i)))))
            );
            scanners.ForEach(scanner => scanner.Datagrams());
            rig.Wait(5);
            foreach (int n in round < 3 ? [] : numbers)
            {
                byte[] data = Assert.Single(scanners[n].Datagrams())[20..];
                Same(string.Concat(Enumerable.Range(0, 125).Select(i => U32((n * i) + BitConverter.ToInt32(data)))), data);
            }
        }

        Assert.Empty(rig.Events);
    }

    [Fact]
    public void Connections_outlast_an_online_change_and_a_download_that_only_move_cells()
    {
        var rig = Rig();
        var scanner = Running(rig, Owner with { Multiplier = 5 });
        rig.Plc.Change(
            Sources.St("more : ARRAY[0..9] OF INT; " + Variables, "more[1] := a; c := more[1] + 2; d := b;", AdapterRig.Head + Settings)
        );
        rig.Wait(25);
        Same("0700 0600", scanner.Latest());
        Assert.Throws<PlcException>(() =>
            rig.Plc.Change(Sources.St(Variables, Body, AdapterRig.Head + Settings.Replace("a = 20", "a = 21", StringComparison.Ordinal)))
        );
        rig.Plc.Client.Stop();
        rig.Plc.Start(Sources.St(Variables, Body, AdapterRig.Head + Settings));
        rig.Wait(25);
        Same("0600 0700", scanner.Latest());
        rig.Plc.Client.Stop();
        rig.Plc.Start(Sources.St(Variables, Body));
        Assert.True(scanner.IsClosed);
        Assert.NotNull(rig.Host.Bind(2222));
    }
}
