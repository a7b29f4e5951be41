using static NanoPlc.Tests.ModbusRig;

namespace NanoPlc.Tests;

public sealed class MasterTests
{
    private const string Line = "serial.COM1 = { protocol = 'modbus-rtu-master', baud = 115200 }\n";
    private const string Drive =
        Line + "modbus.slave.drive = { port = 'COM1', unit = 17, timeout = '50ms', status = 'D90', online = 'M90' }\n";
    private const string Reading = Drive + "modbus.poll.read = { slave = 'drive', function = 3, address = 107, values = 'D0-D1'";

    private const string Remote = $$"""
        {{Line}}
        modbus.slave.io = { port = 'COM1', timeout = '30ms', retries = 1 }
        modbus.poll.in = { slave = 'io', function = 'read-discrete-inputs', address = 0, values = 'X100-X107' }
        modbus.poll.out = { slave = 'io', function = 'write-coils', address = 0, values = 'Y100-Y103' }
        output.Y101.safe = 'on'
        output.Y102.safe = 'hold'
        """;

    private const string RemoteLadder = "LD X100 / OUT Y100 / OUT Y102 / LDI X101 / INC D0";

    // The requests and replies are those of the specification's examples.
    [Theory]
    [InlineData(
        "function = 1, address = 19, values = 'M0-M18'",
        "D9=0",
        "11 01 00 13 00 13",
        "11 01 03 CD 6B 05",
        "M0=1 M1=0 M7=1 M8=1 M10=0 M18=1"
    )]
    [InlineData(
        "function = 3, address = 107, values = ['D0', 'D2:D']",
        "D9=0",
        "11 03 00 6B 00 03",
        "11 03 06 02 2B 00 01 00 64",
        "D0=555 D2:D=65636"
    )]
    [InlineData("function = 4, address = 8, values = 'D0'", "D9=0", "11 04 00 08 00 01", "11 04 02 00 0A", "D0=10")]
    [InlineData("function = 5, address = 172, values = 'M0'", "M0=1", "11 05 00 AC FF 00", "11 05 00 AC FF 00", "M0=1")]
    [InlineData("function = 6, address = 1, values = 'D0'", "D0=3", "11 06 00 01 00 03", "11 06 00 01 00 03", "D0=3")]
    [InlineData(
        "function = 15, address = 19, values = 'M0-M9'",
        "M0=1 M2=1 M3=1 M6=1 M7=1 M8=1",
        "11 0F 00 13 00 0A 02 CD 01",
        "11 0F 00 13 00 0A",
        "M0=1"
    )]
    [InlineData(
        "function = 16, address = 1, values = 'D0-D1'",
        "D0=10 D1=258",
        "11 10 00 01 00 02 04 00 0A 01 02",
        "11 10 00 01 00 02",
        "D0=10"
    )]
    public void A_poll_sends_its_request_at_its_interval_and_takes_the_reply(
        string poll,
        string before,
        string request,
        string reply,
        string after
    )
    {
        var (rig, slaves) = With($"{Drive}modbus.poll.p = {{ slave = 'drive', every = '200ms', {poll} }}");
        slaves.Answer = _ => reply;
        rig.Plc.Set(before);
        rig.Plc.Expect("D90=-1 M90=0");
        rig.Pass(990).Plc.Expect($"{after} D90=0 M90=1");

        // Coils get their stop values until the first scan has ended.
        Assert.Equal(Enumerable.Repeat(request, 5), slaves.Requests.SkipWhile(sent => sent != request));
    }

    [Theory]
    [InlineData(null, "hold", "D0=1 D90=256", 3)]
    [InlineData(null, "zero", "D0=0 D90=256", 3)]
    [InlineData("11 83 02", "zero", "D0=0 D90=2", 1)]
    [InlineData("11 03 02 00 09", "hold", "D0=1 D90=257", 3)]
    [InlineData("11 04 04 00 09 00 09", "hold", "D0=1 D90=257", 3)]
    [InlineData("12 03 04 00 09 00 09", "hold", "D0=1 D90=256", 3)]
    public void A_failure_is_retried_shown_and_holds_or_zeroes_the_values(string? reply, string onLoss, string values, int tries)
    {
        var (rig, slaves) = With($"{Reading}, every = '500ms', on-loss = '{onLoss}' }}");
        slaves.Answer = _ => "11 03 04 00 01 00 02";
        rig.Pass(400).Plc.Expect("D0=1 D1=2");
        slaves.Answer = _ => reply;
        rig.Pass(500).Plc.Expect($"{values} M90=0");
        Assert.Equal(
            (1 + tries, PlcState.Run, FaultCode.SlaveFailed),
            (slaves.Requests.Count, rig.Plc.Status.State, rig.Plc.Status.Log[0].Code)
        );

        slaves.Answer = _ => "11 03 04 00 05 00 06";
        rig.Pass(1000).Plc.Expect("D0=5 D90=0 M90=1");
    }

    [Fact]
    public void Dead_slaves_are_probed_ever_more_rarely_and_do_not_starve_a_live_one()
    {
        string Slave(int unit) =>
            $"modbus.slave.s{unit} = {{ port = 'COM1', unit = {unit}, timeout = '100ms' }}\n"
            + string.Concat(
                Enumerable
                    .Range(0, unit == 1 ? 1 : 3)
                    .Select(poll =>
                        $"modbus.poll.p{unit}x{poll} = {{ slave = 's{unit}', function = 3, address = 0, values = 'D{unit}{poll}', every = '20ms' }}\n"
                    )
            );
        var (rig, slaves) = With(Line + string.Concat(Enumerable.Range(1, 5).Select(Slave)));
        slaves.Answer = request => request[..2] == "01" ? "01 03 02 00 01" : null;
        rig.Pass(20_000);
        slaves.Requests.Clear();
        rig.Pass(16_400);

        // Each of the four takes 0.1 s in 8.1, so the live one gets 95 % of its 820 turns.
        Assert.Equal(8, slaves.Requests.Count(request => request[..2] != "01"));
        Assert.InRange(slaves.Requests.Count, 770, 830);
    }

    [Fact]
    public void A_late_reply_is_never_taken_for_that_of_the_next_poll()
    {
        var (rig, slaves) = With(
            $"{Reading}, every = '0ms' }}\nmodbus.poll.other = {{ slave = 'drive', function = 3, address = 200, values = 'D2-D3', every = '0ms' }}"
        );
        int count = 0;
        slaves.Answer = request =>
        {
            slaves.DelayMs = (count++ % 7) switch
            {
                2 => 62,
                3 => 25,
                _ => 2,
            };
            return $"11 03 04 00 {request[9..11]} 00 00";
        };
        for (int step = 0; step < 200; step++)
        {
            rig.Pass(5);
            Assert.True(rig.Plc.Number("D0") is 0 or 107 && rig.Plc.Number("D2") is 0 or 200);
        }

        rig.Plc.Expect("D0=107 D2=200");
    }

    [Fact]
    public void A_trigger_sends_the_data_of_its_scan_once_for_each_edge()
    {
        var (rig, slaves) = With(
            $"{Drive}modbus.poll.p = {{ slave = 'drive', function = 6, address = 1, values = 'D0', trigger = 'M0' }}",
            "LD SM0 / INC D0 / LD= D0 7 / OR>= D0 32 / OUT M0"
        );
        rig.Pass(900);
        Assert.Equal(["11 06 00 01 00 07", "11 06 00 01 00 20"], slaves.Requests);
    }

    [Fact]
    public void A_broadcast_waits_for_no_reply_and_a_disabled_slave_is_left_alone()
    {
        var (rig, slaves) = With(
            Line
                + "modbus.slave.all = { port = 'COM1', unit = 0, enable = 'M0', status = 'D1' }\nmodbus.poll.p = { slave = 'all', function = 6, address = 1, values = 'D0', every = '0ms' }"
        );
        rig.Pass(300);
        Assert.Empty(slaves.Requests);
        rig.Plc.Set("M0=1");
        rig.Pass(1000).Plc.Expect("D1=0");
        Assert.Equal(Enumerable.Repeat("00 06 00 01 00 00", 10), slaves.Requests);
    }

    [Fact]
    public void Remote_terminals_follow_the_program_and_take_their_safe_states_in_STOP()
    {
        var (rig, slaves) = With(Remote, RemoteLadder, starts: false);
        slaves.Answer = request => request[3..5] == "02" ? "01 02 01 03" : PlayedSlaves.Confirm(request);
        string Outputs() => slaves.Requests.Last(request => request[3..5] == "0F")[^2..];
        rig.Pass(50);
        Assert.Equal("02", Outputs());

        // The closed contact X101 is never seen open, not even in the first scan.
        rig.Plc.Client.Start();
        rig.Pass(50).Plc.Expect("D0=0");
        Assert.Equal("05", Outputs());

        rig.Plc.Client.Stop();
        rig.Pass(20);
        Assert.Equal("06", Outputs());
    }

    [Fact]
    public void A_missing_module_is_a_fault_and_a_start_succeeds_once_it_is_back()
    {
        var (rig, slaves) = With(Remote, RemoteLadder + " / LD SM0 / OUT Y0");
        static string? Present(string request) => request[3..5] == "02" ? "01 02 01 01" : PlayedSlaves.Confirm(request);
        slaves.Answer = Present;
        rig.Pass(50).Plc.Expect("X100=1");
        slaves.Answer = _ => null;
        rig.Pass(90).Plc.Expect("X100=0");
        Assert.Equal((FaultCode.SlaveLost, false), (rig.Plc.Status.Cause, rig.Plc.Io.GetOutput(0)));

        rig.Plc.Client.Start();
        Assert.Equal(PlcState.Fault, rig.Pass(90).Plc.Status.State);
        slaves.Answer = Present;
        rig.Plc.Client.Start();
        rig.Pass(200).Plc.Expect("X100=1 Y100=1");
        Assert.Equal(PlcState.Run, rig.Plc.Status.State);
    }

    [Theory]
    [InlineData("", null)]
    [InlineData(", stop = [6, -1]", "00 06 FF FF")]
    [InlineData(", stop = 0", "00 00 00 00")]
    public void Registers_are_written_in_STOP_only_if_they_have_stop_values(string stop, string? values)
    {
        var (rig, slaves) = With(
            $"{Drive}modbus.poll.p = {{ slave = 'drive', function = 16, address = 0, values = 'D0-D1', every = '1s'{stop} }}",
            "LD SM0 / MOV 15 D0"
        );
        rig.Pass(100).Plc.Client.Stop();
        rig.Pass(20);

        // They are also what is sent until the first scan has ended.
        string[] stopped = values == null ? [] : [values];
        Assert.Equal([.. stopped, "00 0F 00 00", .. stopped], slaves.Requests.Select(request => request[^11..]));
    }

    [Fact]
    public void An_online_change_goes_on_polling_and_may_not_abandon_outputs()
    {
        var (rig, slaves) = With(Remote, RemoteLadder);
        slaves.Answer = request => request[3..5] == "02" ? "01 02 01 03" : PlayedSlaves.Confirm(request);
        rig.Pass(50);
        long misses = rig.Plc.Number("D0");
        slaves.Requests.Clear();
        for (int change = 0; change < 20; change++)
        {
            rig.Plc.Change(Sources.Ladder($"LD SM0 / OUT Y0 / {(change % 2 == 0 ? "AND X7 / OUT M0" : "NOP")} / {RemoteLadder}", Remote));
            rig.Pass(7);
        }

        rig.Plc.Expect($"D0={misses}");
        Assert.Equal(["05"], slaves.Requests.Where(request => request[3..5] == "0F").Select(request => request[^2..]).Distinct());
        byte[] moved = Sources.Ladder(
            RemoteLadder,
            Remote.Replace("address = 0, values = 'Y", "address = 8, values = 'Y", StringComparison.Ordinal)
        );
        Assert.Equal(Refusal.ModuleCannotChange, Assert.Throws<PlcException>(() => rig.Plc.Change(moved)).Reason);
    }

    [Theory]
    [InlineData(
        "Code := 3, Address := 107, Count := 2, Data := ADR(words)",
        "11 03 00 6B 00 02",
        "11 03 04 02 2B FF FF",
        "r.Done=1 words[0]=555 words[1]=-1 words[2]=3"
    )]
    [InlineData(
        "Code := 16, Address := 1, Count := 2, Data := ADR(words[1])",
        "11 10 00 01 00 02 04 00 02 00 03",
        "11 10 00 01 00 02",
        "r.Done=1"
    )]
    [InlineData("Code := 4, Count := 2, Data := ADR(D10)", "11 04 00 00 00 02", "11 04 04 00 01 80 00", "D10=1 D11=-32768")]
    [InlineData(
        "Code := 1, Count := 19, Data := ADR(bits)",
        "11 01 00 00 00 13",
        "11 01 03 CC 6B 05",
        "bits[0]=0 bits[2]=1 bits[8]=1 bits[17]=0 bits[18]=1"
    )]
    [InlineData("Code := 15, Count := 18, Data := ADR(bits)", "11 0F 00 00 00 12 03 01 00 02", "11 0F 00 00 00 12", "r.Done=1")]
    [InlineData("Code := 5, Data := ADR(bits)", "11 05 00 00 FF 00", "11 05 00 00 FF 00", "r.Done=1")]
    [InlineData("Data := ADR(words)", "11 03 00 00 00 01", "11 83 02", "r.Done=0 r.Error=1 r.ErrorID=2 words[0]=1")]
    [InlineData("Data := ADR(words), Timeout := T#20ms", "11 03 00 00 00 01", null, "r.ErrorID=256")]
    [InlineData("Code := 7, Data := ADR(words)", null, null, "r.ErrorID=260")]
    [InlineData("Address := 65535, Count := 2, Data := ADR(words)", null, null, "r.ErrorID=260")]
    [InlineData("Count := 1", null, null, "r.ErrorID=260")]
    [InlineData("Port := 2, Data := ADR(words)", null, null, "r.ErrorID=261")]
    public void A_block_makes_one_request(string pins, string? request, string? reply, string values)
    {
        using var rig = new ModbusRig(
            Sources.St(
                "r : MODBUS_REQUEST; words : ARRAY[0..2] OF INT := [1, 2, 3]; bits : ARRAY[0..18] OF BOOL := [TRUE, 16(FALSE), TRUE];",
                $"r(Execute := M0, Unit := 17, {pins});",
                Line
            )
        );
        var slaves = new PlayedSlaves(rig) { Answer = _ => reply };
        rig.Plc.Set("M0=1");
        rig.Pass(200).Plc.Expect($"r.Busy=0 {values}");
        Assert.Equal(request == null ? [] : [request], slaves.Requests);
    }

    [Fact]
    public void A_serial_reply_after_the_time_out_is_not_taken_for_that_of_the_next_request()
    {
        using var rig = new ModbusRig(
            Sources.St(
                "hasty, next : MODBUS_REQUEST; first, second : INT;",
                """
                hasty(Execute := TRUE, Unit := 17, Address := 1, Data := ADR(first), Timeout := T#60ms);
                next(Execute := hasty.Error, Unit := 17, Address := 2, Data := ADR(second));
                """,
                Line
            )
        );
        _ = new PlayedSlaves(rig) { DelayMs = 100, Answer = request => $"11 03 02 {request[6..11]}" };
        rig.Pass(400).Plc.Expect("hasty.ErrorID=256 next.Done=1 second=2");
    }

    [Fact]
    public void Blocks_and_polls_share_a_line_and_each_block_gets_its_own_reply()
    {
        using var rig = new ModbusRig(
            Sources.St(
                "r : ARRAY[1..3] OF MODBUS_REQUEST; got, done : ARRAY[1..3] OF INT; i, wrong : INT;",
                """
                FOR i := 1 TO 3 DO
                    r[i](Execute := NOT r[i].Done, Unit := 17, Address := i, Data := ADR(got[i]));
                    IF r[i].Done THEN done[i] := done[i] + 1; wrong := wrong + ABS(got[i] - i); END_IF;
                END_FOR;
                """,
                $"{Reading}, every = '0ms' }}"
            )
        );
        _ = new PlayedSlaves(rig) { Answer = request => request.EndsWith('2') ? "11 03 04 00 07 00 08" : $"11 03 02 {request[6..11]}" };
        rig.Pass(2000).Plc.Expect("wrong=0 D0=7");
        Assert.All(rig.Plc.Read(["done[1]", "done[2]", "done[3]"]), count => Assert.True(count.Number >= 10));
    }

    [Fact]
    public void On_TCP_it_reconnects_after_a_pulled_cable_while_other_hosts_go_on()
    {
        // The PLC is its own slave: it copies D10 to D11 by way of the network.
        using var rig = new ModbusRig(
            Sources.St(
                "r : MODBUS_REQUEST; n : INT;",
                "r(Execute := M1, Port := 0, Host := 16#0A000001, Address := 10, Data := ADR(n));",
                Tcp
                    + "modbus.slave.self = { host = '10.0.0.1', status = 'D90' }\nmodbus.slave.gone = { host = '10.0.0.2', status = 'D91', timeout = '100ms' }\n"
                    + "modbus.poll.a = { slave = 'self', function = 3, address = 10, values = 'D11', every = '10ms' }\nmodbus.poll.b = { slave = 'gone', function = 3, address = 0, values = 'D12' }"
            )
        );
        rig.Plc.Set("D10=5 M1=1");
        rig.Pass(500).Plc.Expect("D11=5 D90=0 D91=258 n=5");

        var server = rig.Peer.Listen(502);
        Hal.IConnection? served = null;
        rig.Beside = () =>
        {
            served = server.Accept() ?? served;
            if (served != null && Drain(served) is [var high, var low, ..])
            {
                Send(served, Framed("03 02 00 2A", (high << 8) | low));
            }
        };
        rig.Pass(1500).Plc.Expect("D12=42 D91=0");
        rig.Peer.IsPlugged = false;
        rig.Plc.Set("D10=6");
        rig.Pass(500).Plc.Expect("D11=6 D91=258");
        rig.Peer.IsPlugged = true;
        rig.Pass(1500).Plc.Expect("D91=0");
    }

    [Fact]
    public void Serving_and_polling_allocate_nothing()
    {
        using var rig = new ModbusRig(
            Sources.Ladder(
                "LD SM0 / INC D10",
                Tcp
                    + "modbus.slave.self.host = '10.0.0.1'\nmodbus.poll.a = { slave = 'self', function = 3, address = 10, values = 'D11', every = '0ms' }\nmodbus.poll.b = { slave = 'self', function = 16, address = 12, values = 'D11' }"
            )
        );
        rig.Pass(100);
        Assert.Equal(0, Allocated.By(() => rig.Pass(500)));
        Assert.InRange(rig.Plc.Number("D12"), 45, 61);
    }

    private static (ModbusRig, PlayedSlaves) With(string settings, string ladder = "NOP", bool starts = true)
    {
        var rig = new ModbusRig(Sources.Ladder(ladder, settings), starts: false);
        var slaves = new PlayedSlaves(rig);
        if (starts)
        {
            rig.Plc.Client.Start();
        }

        return (rig, slaves);
    }
}
