using NanoPlc.Hal.Desktop;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

public sealed class UpdateTests : IDisposable
{
    private const string Allowed = "update.sd-card = true\n";
    private const string OnCard = @"D:\update\SAW.NPLC";

    // Each drives the output of its number.
    private static readonly byte[][] Images = [.. Enumerable.Range(0, 3).Select(output => Sources.Ladder($"LD SM0 / OUT Y{output}"))];

    private readonly TempFolder _folder = new();
    private readonly Flash _storage = new();
    private readonly TestPlc _plc;

    public UpdateTests() =>
        _plc = new TestPlc(
            (clock, io) =>
            {
                var board = TestBoard.Describe(clock, io, _storage);
                board.BeforeFirstStart = new ProgramUpdate(UpdateFolder.Within(_folder.Path)).Run;
                return board;
            }
        );

    public void Dispose()
    {
        _plc.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public void An_image_is_installed_once_and_undoes_no_later_download()
    {
        Put("saw.nplc", Images[1]);
        Put("._saw.nplc", [0]);
        Put("notes.txt", [0]);
        Assert.Equal("Y1 ProgramUpdated", PowerUp());
        Assert.Equal("Y1", PowerUp());

        _plc.Start(Images[0]);
        Assert.Equal("Y0", PowerUp());
        File.Move(_folder["update/saw.nplc"], _folder["away"]);
        Assert.Equal("Y0", PowerUp());
        File.Move(_folder["away"], _folder["update/saw.nplc"]);
        Assert.Equal("Y0", PowerUp());

        File.Move(_folder["update/saw.nplc"], _folder["update/again.nplc"]);
        Assert.Equal("Y1 ProgramUpdated", PowerUp());
        Put("again.nplc", Images[2]);
        Assert.Equal("Y2 ProgramUpdated", PowerUp());
    }

    [Fact]
    public void An_image_that_the_PLC_already_has_has_had_its_turn()
    {
        _plc.Start(Images[1]);
        Put("saw.nplc", Images[1]);
        Assert.Equal("Y1", PowerUp());
        _plc.Start(Images[0]);
        Assert.Equal("Y0", PowerUp());
    }

    [Fact]
    public void A_file_that_is_cut_short_or_damaged_writes_nothing_and_keeps_its_turn()
    {
        _plc.Start(Images[0]);
        int steps = _storage.StepsLeft;
        for (int at = 0; at < Images[1].Length; at += 37)
        {
            Put("saw.nplc", Images[1][..at]);
            Assert.Equal("Y0 UpdateRefused", PowerUp());
            Put("saw.nplc", [.. Images[1][..at], (byte)~Images[1][at], .. Images[1][(at + 1)..]]);
            Assert.Equal("Y0 UpdateRefused", PowerUp());
        }

        Assert.Equal(steps, _storage.StepsLeft);
        Put("saw.nplc", Images[1]);
        Put("other.nplc", Images[2]);
        Assert.Equal("Y0 UpdateRefused", PowerUp());
        File.Delete(_folder["update/other.nplc"]);
        Assert.Equal("Y1 ProgramUpdated", PowerUp());
    }

    [Fact]
    public void An_image_that_does_not_suit_the_board_is_tried_once_and_reported_each_time()
    {
        _plc.Start(Images[0]);
        Put("saw.nplc", Sources.Ladder("LD SM0 / OUT Y777"));
        Assert.Equal("Y0 UpdateRefused", PowerUp());
        int steps = _storage.StepsLeft;
        Assert.Equal(("Y0 UpdateRefused", steps), (PowerUp(), _storage.StepsLeft));
    }

    [Fact]
    public void A_damaged_program_is_mended_only_with_the_same_image()
    {
        Put("saw.nplc", Images[1]);
        PowerUp();
        _storage.Create("program.a");
        Assert.Equal("Y1 ProgramUpdated", PowerUp());

        _plc.Start(Images[0]);
        _storage.Create("program.a");
        Assert.Equal("StoredProgramUnusable", PowerUp());
    }

    [Fact]
    public void A_power_cut_at_any_byte_leaves_old_or_new_and_the_next_power_up_finishes()
    {
        List<string> outcomes = [];
        Put("saw.nplc", Images[1]);
        for (bool wasCut = true; wasCut;)
        {
            _storage.Format();
            Directory.Move(_folder["update"], _folder["away"]);
            PowerUp();
            _plc.Start(Images[0]);
            Directory.Move(_folder["away"], _folder["update"]);
            _storage.StepsLeft = outcomes.Count;
            _plc.PowerCycle();
            wasCut = _storage.StepsLeft < 0;

            _storage.StepsLeft = int.MaxValue;
            Directory.Move(_folder["update"], _folder["away"]);
            outcomes.Add(PowerUp());
            Directory.Move(_folder["away"], _folder["update"]);
            Assert.StartsWith("Y1", PowerUp(), StringComparison.Ordinal);
            _plc.Start(Images[2]);
            Assert.Equal("Y2", PowerUp());
        }

        Assert.True(outcomes.Count > Images[1].Length);
        Assert.Equal(["Y0", "Y1"], outcomes.Where((outcome, i) => i == 0 || outcome != outcomes[i - 1]));
    }

    [Theory]
    [InlineData(Allowed, true)]
    [InlineData("update.sd-card = false", false)]
    public void A_card_is_read_only_if_the_stored_program_allows_it(string settings, bool isTaken)
    {
        byte[] old = DeskEsp32.Image("LD SM0 / OUT Y0", settings);
        byte[] update = DeskEsp32.Image("LD SM0 / OUT Y1", Allowed);
        using var board = WithCard(new DeskEsp32().Start(old), update);
        Assert.Equal((new ImageFile(isTaken ? update : old).Id, PlcState.Run), (board.Plc.Program!.Image.Id, board.Plc.State));
        Assert.Equal((isTaken, false), (board.Chip.Card.HasHeldPins, board.Chip.Card.HoldsPins));
    }

    [Fact]
    public void An_empty_slot_is_no_event()
    {
        using var board = WithCard(new DeskEsp32().Start(DeskEsp32.Image("LD SM0 / OUT Y0", Allowed)), null);
        Assert.Equal((PlcState.Run, 0, false), (board.Plc.State, board.Plc.Faults.Count, board.Chip.Card.HoldsPins));
    }

    [Theory]
    [InlineData("run-switch.pin = 'GPIO25'", PlcState.Stop)]
    [InlineData("", PlcState.Fault)]
    public void An_update_does_not_start_a_PLC_whose_switch_is_at_STOP(string settings, PlcState state)
    {
        var before = new DeskEsp32();
        before.Client.Download(DeskEsp32.Image("LD SM0 / OUT Y0", Allowed + "run-switch.pin = 'GPIO25'"));
        using var board = WithCard(before, DeskEsp32.Image("LD SM0 / OUT Y1", settings)).Pass(200);
        Assert.Equal(
            (state, state == PlcState.Fault ? FaultCode.SwitchDropped : FaultCode.ProgramUpdated),
            (board.Plc.State, board.Plc.Faults.CodeAt(0))
        );
    }

    [Theory]
    [InlineData(16, 2, 0, 25, 0)]
    [InlineData]
    public void The_firmware_refuses_a_card_that_has_not_all_its_own_pins(params int[] row)
    {
        using var board = new DeskEsp32();
        byte[] image = DeskEsp32.Image("NOP", Allowed);
        int[] words = new ImageFile(image).Words(SectionKind.Pins);
        var refusal = Assert.Throws<PlcException>(() => board.Client.Download(image.With(SectionKind.Pins, [.. words[..^5], .. row])));
        Assert.Equal(row is [] ? Refusal.BadSection : Refusal.UnsuitablePin, refusal.Reason);
    }

    [Theory]
    [InlineData("esp32", "")]
    [InlineData("esp32-wifi", "serial.COM0 = { tx = 'GPIO21', rx = 'GPIO39' }")]
    [InlineData("esp32-ethernet", "")]
    public void Each_ESP32_board_reads_its_card(string name, string settings)
    {
        byte[] Image(string ladder) => Sources.Ladder(ladder, $"plc.board = '{name}'\n{settings}\n{Allowed}{SimProcess.Patient}");
        FakeChip before;
        using (var board = new RunningBoard(name))
        {
            board.Serial.Download(Image("NOP"));
            before = board.Chip;
        }

        byte[] update = Image("LD SM0 / OUT Y0");
        using var again = new RunningBoard(name, before, chip => chip.Card.Files[OnCard] = update);
        Assert.Equal(new ImageFile(update).Id, again.Serial.Status().ImageId);
    }

    private static DeskEsp32 WithCard(DeskEsp32 before, byte[]? image)
    {
        var board = new DeskEsp32(before.Chip, powerUp: false);
        if (image != null)
        {
            board.Chip.Card.Files[OnCard] = image;
        }

        board.Plc.Board.BeforeFirstStart = new Device.CardUpdate(new Hal.Esp32.SdCard()).Run;
        board.Controller.PowerUp();
        return board;
    }

    private void Put(string name, byte[] content) => File.WriteAllBytes(_folder.Write($"update/{name}", string.Empty), content);

    /// <summary>The outputs that are on after one scan, and the log.</summary>
    private string PowerUp()
    {
        _plc.PowerCycle();
        _plc.Scan();
        return string.Join(
            ' ',
            Enumerable
                .Range(0, 3)
                .Where(_plc.Io.GetOutput)
                .Select(point => $"Y{point}")
                .Concat(_plc.Status.Log.Select(entry => $"{entry.Code}"))
        );
    }
}
