using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

public sealed class FreeportTests
{
    private const string Freeport = "serial.COM1.protocol = 'freeport'\n";
    private const string Variables = "rx : COM_Receive; tx : COM_Send; s : STRING[6]; log : STRING[200];";
    private const string Log =
        "IF rx.Done THEN log := CONCAT(log, s, '/'); ELSIF rx.Error THEN log := CONCAT(log, TO_STRING(rx.ErrorID), '/'); END_IF;";

    private readonly Workshop _shop = new();
    private readonly BusStation _peer;

    public FreeportTests() => _peer = _shop.Bus.Join(Workshop.Usual);

    // A space stands for 50 ms of silence.
    [Theory]
    [InlineData("Size := 3", "abcde f", "abc/def/")]
    [InlineData("EndChar := 59", "a;bc;; d e;", "a;/bc;/;/de;/")]
    [InlineData("EndChar := 59", "abcde;abcdefghijklmnop;x;", "abcde;/1813/x;/")]
    [InlineData("StartChar := 60, EndChar := 62", "xx<a>yy>><b<c>", "<a>/<b<c>/")]
    [InlineData("StartChar := 60, EndChar := 62", "<abcdefg<h>", "1813/<h>/")]
    [InlineData("StartChar := 126, EndChar := 126", "x~ab~~~", "~ab~/~~/")]
    [InlineData("StartChar := 60, Size := 3", "a<bcd<<<e", "<bc/<<</")]
    [InlineData("IdleTime := T#20ms", "ab c defg", "ab/c/defg/")]
    [InlineData("IdleTime := T#80ms", "ab c  defg ", "abc/defg/")]
    [InlineData("EndChar := 59, IdleTime := T#20ms", "a;b abcdefgh c;", "a;/b/1813/c;/")]
    [InlineData("Size := 3, CharTimeout := T#20ms", "ab cde f", "1823/cde/1823/")]
    [InlineData("EndChar := 59, CharTimeout := T#20ms", "ab c;", "1823/c;/")]
    [InlineData("EndChar := 59, Timeout := T#130ms", "a; b  c;", "a;/1822/c;/")]
    public void Frames_are_cut_as_the_pins_say(string pins, string line, string frames)
    {
        var plc = Add($"rx(Enable := TRUE, Port := 1, Buffer := ADR(s), {pins});" + Log);
        foreach (string burst in line.Split(' '))
        {
            _peer.Say(burst);
            _shop.Run(50);
        }

        _shop.Play(plc, "", 20, $"log='{frames}'");
    }

    [Fact]
    public void Pauses_part_frames_that_all_come_within_one_scan()
    {
        var plc = Add("rx(Enable := TRUE, Port := 1, Buffer := ADR(s), IdleTime := T#3ms);" + Log, "plc.period = '100ms'");
        foreach (string frame in (string[])["ab", "cde", "f"])
        {
            _peer.Say(frame);
            _shop.Run(8);
        }

        _shop.Play(plc, "", 400, "log='ab/cde/f/'");
    }

    [Fact]
    public void A_long_scan_is_not_taken_for_a_pause()
    {
        var plc = Add("rx(Enable := TRUE, Port := 1, Buffer := ADR(s), IdleTime := T#2ms);" + Log);
        _peer.Say("abcde");
        _shop.Run(1);
        _shop.Clock.Advance(30_000);
        _shop.Play(plc, "", 30, "log='abcde/'");
    }

    // The SH manual's example: five low bytes out, and six in.
    [Fact]
    public void A_ladder_gets_an_answer_that_comes_before_it_enables_its_receiver()
    {
        var plc = _shop.Add(
            Sources.Ladder(
                "VAR tx : COM_Send; rx : COM_Receive; END_VAR / LD M0 / CALL tx (Enable := RUNG, Port := 1, Buffer := D0, Size := H4005, Done => M1)"
                    + " / LD M1 / CALL rx (Enable := RUNG, Port := 1, Buffer := D10, Size := H4006, RxSize => D20)",
                Freeport + "plc.period = '100ms'\nplc.reserve = ['D0-D15']"
            )
        );
        _shop.Run(10);
        _peer.Say("stale");
        _shop.Play(plc, "D0=16#1155 D1=16#77 D2=16#88 D3=16#99 D4=16#AA M0=1", 100, "M1=0");
        Assert.Equal("55778899AA", Convert.ToHexString(_peer.Heard()));
        _peer.Say(Convert.FromHexString("3489CD446688"));
        _shop.Play(plc, "", 200, "D10=16#34 D11=16#89 D12=16#CD D13=16#44 D14=16#66 D15=16#88 D20=6");
    }

    [Fact]
    public void Done_waits_for_the_last_byte_and_senders_take_turns()
    {
        var plc = Add(
            "tx(Enable := M0, Port := 1, Buffer := ADR(a), Size := 200); other(Enable := M0, Port := 1, Buffer := ADR(s)); s := 'end';",
            variables: "other : COM_Send; a : ARRAY[1..200] OF BYTE := [200(120)];"
        );

        // 200 characters of 11 bits take 115 ms.
        _shop.Play(plc, "M0=1", 110, "tx.Busy=1 other.Busy=1");
        _shop.Play(plc, "", 40, "tx.Done=1 other.Done=1");
        Assert.Equal(new string('x', 200) + "end", _peer.HeardText());
        _shop.Play(plc, "M0=0", 20, "tx.Done=0");
    }

    [Fact]
    public void A_flood_is_reported_and_leaves_no_old_or_partial_frames()
    {
        var plc = Add(
            "rx(Enable := TRUE, Port := 1, Buffer := ADR(s), EndChar := 59); M0 S= rx.ErrorID = 1824; M1 S= rx.Done AND s <> 'abcd;' AND s <> 'new;';",
            "plc.period = '20ms'"
        );
        _peer.Say(string.Concat(Enumerable.Repeat("abcd;", 800)));
        _shop.Run(100);
        Assert.Equal(0, Allocated.By(() => _shop.Run(2300)));
        _peer.Say("new;");
        _shop.Play(plc, "", 2100, "M0=1 M1=0 s='new;'");
    }

    [Fact]
    public void A_frame_outlasts_an_online_change_but_not_a_STOP()
    {
        const string Body = "rx(Enable := TRUE, Port := 1, Buffer := ADR(s), EndChar := 59);" + Log;
        var plc = Add(Body);
        _peer.Say("ab");
        _shop.Run(20);
        plc.Change(Sources.St("pad : ARRAY[0..9] OF INT;" + Variables, "pad[D0] := 1;" + Body, Freeport));
        _peer.Say("c;de");
        _shop.Play(plc, "", 30, "log='abc;/'");
        plc.Client.Stop();
        _peer.Say("f;");
        _shop.Run(20);
        plc.Client.Start();
        _peer.Say("g;");
        _shop.Play(plc, "", 30, "log='g;/'");
        Assert.Contains(
            "freeport",
            Assert.ThrowsAny<Exception>(() => plc.Change(Sources.St(Variables, Body, Freeport + "serial.COM1.baud = 9600"))).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("tx(Enable := TRUE, Port := 2, Buffer := ADR(s));", "tx.ErrorID=1801")]
    [InlineData("rx(Enable := TRUE, Port := 9, Buffer := ADR(s));", "rx.ErrorID=1801")]
    [InlineData("rx(Enable := TRUE, Port := 1, Buffer := ADR(s), EndChar := 256);", "rx.ErrorID=1821")]
    [InlineData("rx(Enable := TRUE, Port := 1, Buffer := ADR(s), IdleTime := T#1s, CharTimeout := T#1s);", "rx.ErrorID=1821")]
    [InlineData("rx(Enable := TRUE, Port := 1, Buffer := ADR(s), Size := 8);", "rx.ErrorID=1813")]
    [InlineData(
        "rx(Enable := TRUE, Port := 1, Buffer := ADR(s)); other(Enable := TRUE, Port := 1, Buffer := ADR(s));",
        "rx.ErrorID=1825 other.Busy=1"
    )]
    [InlineData("setup(Execute := TRUE, Port := 2);", "setup.ErrorID=1801")]
    [InlineData("setup(Execute := TRUE, Port := 1, Baud := 0);", "setup.ErrorID=1821")]
    [InlineData("setup(Execute := TRUE, Port := 1, Parity := 3);", "setup.ErrorID=1821")]
    public void A_mistake_is_an_ErrorID(string body, string expected) =>
        Add(body, variables: "other : COM_Receive; setup : COM_Setup;").Expect(expected);

    [Fact]
    public void A_broken_port_is_an_error_and_is_tried_again()
    {
        MemorySerialPorts ports = null!;
        var plc = _shop.Add(Sources.St(Variables, "rx(Enable := TRUE, Port := 1, Buffer := ADR(s), Size := 1);", Freeport), made =>
            (ports = made).IsBroken = true
        );
        _shop.Play(plc, "", 2500, "rx.ErrorID=1804");
        Assert.Equal((FaultCode.PortFailed, 1), (plc.Board.Plc.Faults.CodeAt(0), plc.Board.Plc.Faults.CountAt(0)));
        ports.IsBroken = false;
        _shop.Run(1000);
        _peer.Say("k");
        _shop.Play(plc, "", 30, "s='k' rx.Busy=1");
    }

    [Theory]
    [InlineData("'freeport'", 0)]
    [InlineData("'n:n'\nserial.COM1.address = 1", 1821)]
    public void The_program_changes_the_format_of_any_port_until_its_next_start(string protocol, int errorWithSevenBits)
    {
        var plc = _shop.Add(
            Sources.St(
                "setup : COM_Setup;",
                "setup(Execute := M0, Port := 1, Baud := 9600, DataBits := 8 - D0, Parity := 1, StopBits := 2);",
                $"serial.COM1.protocol = {protocol}"
            )
        );
        (int, int, SerialParity, int) Format() =>
            plc.Board.Plc.Board.Serial!.Opened(1)!.Format is var format
                ? (format.Baud, format.DataBits, format.Parity, format.StopBits)
                : default;
        _shop.Play(plc, "M0=1", 30, "setup.Done=1");
        Assert.Equal((9600, 8, SerialParity.Odd, 2), Format());
        _shop.Play(plc, "M0=0 D0=1", 20, "setup.Done=0");
        _shop.Play(plc, "M0=1", 30, $"setup.ErrorID={errorWithSevenBits}");
        plc.Client.Stop();
        plc.Client.Start();
        Assert.Equal((19_200, 8, SerialParity.Even, 1), Format());
    }

    [Fact]
    public void A_block_without_a_freeport_is_an_error_at_its_call()
    {
        var compilation = Sources.Compile(("main.st", Sources.Program("tx : COM_Send;", "D0 := 1;\ntx(Enable := M0, Port := 1);")));
        var error = Assert.Single(compilation.Diagnostics);
        Assert.Equal(("main.st", 3), (error.Span.File.Name, error.Span.Line));
        Assert.Contains("protocol = \"freeport\"", error.Message, StringComparison.Ordinal);
    }

    private TestPlc Add(string body, string settings = "", string variables = "")
    {
        var plc = _shop.Add(Sources.St(Variables + variables, body, Freeport + settings));
        _shop.Run(20);
        return plc;
    }
}
