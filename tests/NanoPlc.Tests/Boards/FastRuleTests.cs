using NanoPlc.Device;
using NanoPlc.Device.Fast;
using NanoPlc.Hal;

namespace NanoPlc.Tests;

/// <summary>What the compiler and the boards refuse of counters and pulse outputs.</summary>
public sealed class FastRuleTests
{
    private const string Counter = "[[counter]]\nname = 'Wheel'\na = 'X0'\n";
    private const string Axis = "[[axis]]\nname = 'Feed'\npulse = 'Y0'\ndirection = 'Y1'\n";
    private const string Slow = "max-frequency = '10kHz'\n";
    private const string Pwm = "[[pwm]]\nname = 'Fan'\noutput = 'Y0'\n";
    private const string Expander = "expander.e = { chip = 'mcp23017', address = 0x20 }\n";

    [Theory]
    [InlineData("esp32", Counter, "a =", "esp32 has no counters, pulse outputs or PWM; see esp32-ethernet, esp32-motion")]
    [InlineData("esp32", "[[axis]]\nname = 'A'\ndrive = 'virtual'", "name =", "esp32 has no axes")]
    [InlineData("esp32-motion", Axis + Slow + "[[axis]]\nname  = 'B'\ndrive = 'virtual'", "name  =", "memory for only 1 of the axes")]
    [InlineData("raspberry-pi", Pwm, "output =", "raspberry-pi has no counters")]
    [InlineData("stm32f769", Counter, "a =", "stm32f769 cannot have a high-speed counter")]
    [InlineData("stm32f769", Axis, "pulse =", "cannot have a pulse output")]
    [InlineData("stm32f769", Pwm, "output =", "PWM on a pin that cannot be an analog output")]
    [InlineData("esp32-wifi", Counter + "b = 'X1'", "a =", "a counter in this mode on stock firmware; the native core can do it")]
    [InlineData("esp32-wifi", Counter + "b = 'X1'\nmode = 'pulse-direction'", "a =", "a counter in this mode")]
    [InlineData("esp32-wifi", Counter + "filter = '2us'", "a =", "filter over 1023ns")]
    [InlineData("esp32-wifi", Counter + "[[counter]]\nname = 'Again'\na  = 'X0'", "a  =", "two counters on one input")]
    [InlineData("esp32-wifi", Counter + "index = 'X2'", "index =", "a latch on stock firmware; polled = true")]
    [InlineData("esp32-wifi", Counter + "output = 'Y2'", "output =", "a compare on stock firmware; polled = true")]
    [InlineData("esp32-motion", Axis, "pulse =", "over 10kHz on stock firmware; this one asks for 200000 Hz")]
    [InlineData("esp32-motion", Axis + Slow + "mode = 'quadrature'", "pulse =", "a quadrature output")]
    [InlineData("esp32-motion", Axis + Slow + "direction-setup = '2ms'", "pulse =", "a direction time over 1ms")]
    [InlineData("esp32-motion", "plc.period = '13ms'\n" + Axis + Slow, "pulse =", "at most 127 pulses a scan")]
    [InlineData("esp32-motion", "output.Y0.invert = true\n" + Axis + Slow, "pulse =", "pulses on an inverted output")]
    [InlineData("esp32-motion", "output.Y0.invert = true\n" + Pwm, "output =", "PWM on an inverted output")]
    [InlineData("esp32-motion", Pwm + "max-frequency = '41kHz'", "output =", "over 40kHz")]
    [InlineData("esp32-motion", Expander + "input.X0.pin = 'e.A0'\n" + Counter, "a =", "not on a pin of the chip")]
    [InlineData("esp32-motion", Expander + "output.Y1.pin = 'e.A0'\n" + Axis + Slow, "pulse =", "not on a pin of the chip")]
    public void The_compiler_refuses_at_the_setting(string board, string settings, string key, string message)
    {
        var error = Assert.Single(Compile(board, settings).Diagnostics, diagnostic => diagnostic.IsError);
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        int line = 2 + Array.FindIndex(settings.Split('\n'), text => text.StartsWith(key, StringComparison.Ordinal));
        Assert.Equal(("plc.toml", line), (error.Span.File.Name, error.Span.Line));
    }

    [Theory]
    [InlineData("esp32-motion", Counter + "index = 'X2'\noutput = 'Y2'\npolled = true")]
    [InlineData("esp32-motion", "output.Y1.invert = true\n" + Axis + Slow)]
    [InlineData("stm32f769", "output.Y0.pin = 'D5'\n" + Pwm)]
    public void The_compiler_takes(string board, string settings) => Compile(board, settings).Checked();

    [Theory]
    [InlineData(FastKind.Counter, 8, 0, null)]
    [InlineData(FastKind.Counter, 9, 0, "more than 8 counters")]
    [InlineData(FastKind.Latch, 13, 0, "more than 12 latches")]
    [InlineData(FastKind.Compare, 5, 0, "more than 4 compares")]
    [InlineData(FastKind.Pwm, 5, 1000, "more than 4 PWM outputs")]
    [InlineData(FastKind.Pwm, 1, 200_001, "PWM over 200kHz")]
    [InlineData(FastKind.Train, 5, 1000, "more than 4 pulse outputs")]
    [InlineData(FastKind.Train, 2, 35_000, null)]
    [InlineData(FastKind.Train, 2, 35_001, "pulse outputs of over 70kHz in all")]
    public void The_native_core_has_its_numbers(FastKind kind, int count, int maxHertz, string? lack)
    {
        var channels = Enumerable
            .Range(0, count)
            .Select(point => new FastChannel
            {
                Kind = kind,
                First = point,
                MaxHertz = maxHertz,
            });
        Assert.Equal((lack, lack == null ? count : count - 1), Judge([.. channels]));
    }

    [Fact]
    public void The_native_core_refuses_what_shares_an_output_a_noisy_pin_and_pulses_that_leave_a_compare_no_time()
    {
        var train = new FastChannel
        {
            Kind = FastKind.Train,
            First = 1,
            MaxHertz = 50_001,
        };
        Assert.Equal(
            ("two fast channels on one output", 1),
            Judge(
                train,
                new()
                {
                    Kind = FastKind.Pwm,
                    First = 1,
                    MaxHertz = 1,
                }
            )
        );
        Assert.Equal(("pulse outputs of over 50kHz in all beside a compare", 0), Judge(train, new() { Kind = FastKind.Compare }));
        Assert.Equal(("a latch on GPIO36 or GPIO39", 0), Judge(new FastChannel { Kind = FastKind.Latch, First = 39 }));
        Assert.Equal(
            ("a counter's filter over 12.7us", 0),
            Judge(
                new FastChannel
                {
                    Kind = FastKind.Counter,
                    First = 0,
                    TimeNs = 12_788,
                }
            )
        );
        Assert.Equal(("a fast terminal that is not on a pin of the chip", 0), Judge(new FastChannel { Kind = FastKind.Pwm, First = 9999 }));
    }

    [Fact]
    public void A_board_refuses_again_by_the_pins_of_the_new_image_and_runs_on()
    {
        var board = new DeskFastIo().Start(Counter);
        void Refuses(byte[] image, string lack) =>
            Assert.Contains(
                $"needs '{lack}'",
                Assert.Throws<PlcException>(() => board.Desk.Client.Download(image)).Message,
                StringComparison.Ordinal
            );

        // Each has the channels of a program for no board, and the pins of one with no channels.
        byte[] Mixed(string channels, string pins) =>
            Sources
                .Ladder("LD X0 / AND X1 / OUT M0", channels)
                .Plus(
                    Section.OfWords(
                        SectionKind.Pins,
                        new ImageFile(DeskFastIo.Image(pins, "LD X0 / AND X1 / OUT M0")).Words(SectionKind.Pins)
                    )
                );

        Refuses(Mixed(Counter + "b = 'X1'", string.Empty), "a counter in this mode on stock firmware");
        Refuses(Mixed(Counter, Expander + "input.X0.pin = 'e.A0'"), "a fast terminal that is not on a pin of the chip");
        board.Chip.Pulses.Feed(32, 5, 5);
        Assert.Equal((PlcState.Run, 5), (board.Desk.Plc.State, board.Port<ICount>().Read()));
    }

    [Fact]
    public void Firmware_without_the_native_side_or_with_another_version_of_it_is_not_used()
    {
        Assert.Null(NativeChip.Over((_, _, _) => throw new NotSupportedException()));
        Assert.Null(NativeChip.Over((_, _, _) => 0));
    }

    private static Compilation Compile(string board, string settings) =>
        Sources.Compile(("a.il", "LD SM0\nOUT M0"), ("plc.toml", $"plc.board = '{board}'\n{settings}"));

    private static (string?, int) Judge(params FastChannel[] channels)
    {
        var rows = Enumerable.Range(0, 80).SelectMany(row => new[] { 1 + (row / 40), row % 40, 0, row % 40, 0 });
        return (new NativeRules().Lacks(channels, new PinTable([0, .. rows]), out int culprit), culprit);
    }
}
