using NanoPlc.Hal;

namespace NanoPlc.Tests;

/// <summary>Programs with axes and PWM on the boards, each from its Main.</summary>
public sealed class BoardMotionTests
{
    private const string Blocks = "power : MC_Power; move : MC_MoveRelative; done : BOOL;";
    private const string Move = """
        power(Axis := Feed, Enable := TRUE);
        move(Axis := Feed, Execute := power.Status, Distance := -250.0, Velocity := 2000.0, Acceleration := 20000.0, Deceleration := 20000.0);
        done := move.Done;
        """;

    [Theory]
    [InlineData("esp32-motion", 18, 19)]
    [InlineData("esp32-wifi", 18, 19)]
    [InlineData("esp32-ethernet", 32, 33)]
    public void An_ESP32_on_stock_firmware_steps_a_move(string name, int pulse, int direction)
    {
        using var board = Run(name, Blocks, Move, "[[axis]]\nname = 'Feed'\npulse = 'Y0'\ndirection = 'Y1'\nmax-frequency = '2kHz'");
        SimProcess.Until(() => IsDone(board), "the move is done");
        var wave = new Waveform(board.Chip.Pulses.Levels, PulseMode.PulseDirection, (pulse, false), (direction, false));
        Assert.Equal((250, -250), (wave.Steps.Count, wave.Count));
    }

    [Fact]
    public void The_STM32_moves_a_virtual_axis_and_has_PWM()
    {
        using var board = Run(
            "stm32f769",
            Blocks + " fan : PWM_Output;",
            Move + "fan(Output := Blower, Enable := TRUE, Frequency := 500.0, Duty := 30.0);",
            "output.Y0.pin = 'D5'\n[[axis]]\nname = 'Feed'\ndrive = 'virtual'\n[[pwm]]\nname = 'Blower'\noutput = 'Y0'"
        );
        SimProcess.Until(() => IsDone(board), "the move is done");
        Assert.Equal((500, 3000), board.Chip.Pwm[40]);
        board.Serial.Stop();
        Assert.Equal((500, 0), board.Chip.Pwm[40]);
    }

    // 7 KB must stay free for the stack. Each counter takes about 3 KB, and only once it is installed.
    [Fact]
    public void The_small_board_refuses_counters_that_would_leave_no_room_for_the_next_download()
    {
        using var board = new RunningBoard("esp32-motion", wire: chip => chip.FreeBytes = 16_000);
        static byte[] WithCounters(int count) =>
            DeskFastIo.Image(string.Concat(Enumerable.Range(0, count).Select(i => $"[[counter]]\nname = 'Wheel{i}'\na = 'X{i}'\n")));

        var refusal = Assert.Throws<PlcException>(() => board.Serial.Download(WithCounters(3)));
        Assert.Contains("free memory", refusal.Message, StringComparison.Ordinal);
        board.Serial.Download(WithCounters(1));
        board.Serial.Download(WithCounters(3));
    }

    private static RunningBoard Run(string name, string variables, string body, string settings)
    {
        // In real time, a busy computer would let the pulses run dry.
        var board = new RunningBoard(name, wire: chip => chip.VirtualUs = chip.IsEsp32 ? 0 : null);
        board.Serial.Download(Sources.St(variables, body, $"plc.board = '{name}'\n{SimProcess.Patient}\n{settings}"));
        board.Serial.Start();
        return board;
    }

    private static bool IsDone(RunningBoard board)
    {
        var program = board.Serial.Program();
        return program.Read([program.Names.ResolveValue("Main.done")]).Single().Value.Number != 0;
    }
}
