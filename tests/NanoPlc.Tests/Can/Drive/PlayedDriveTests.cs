namespace NanoPlc.Tests;

/// <summary>Axes on a bus, where there is no bus and the plant module plays their drives.</summary>
public sealed class PlayedDriveTests : IDisposable
{
    private const string Program = """
        VAR_GLOBAL Steel : LREAL; Jammed, Go, Resets : BOOL; power : MC_Power; home : MC_Home; move : MC_MoveAbsolute; reset : MC_Reset; END_VAR
        PROGRAM Main
        power(Axis := Lift, Enable := TRUE);
        home(Axis := Lift, Execute := home.Execute OR power.Status, Position := 0);
        move(Axis := Lift, Execute := Go OR home.Done, Position := 30, Velocity := 100, Acceleration := 1000, Deceleration := 1000);
        reset(Axis := Lift, Execute := Resets);
        END_PROGRAM
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("home.method = 19", 10)]
    [InlineData("home.method = 19\nmode = 'profile'\nvelocity-factor = 10\nacceleration-factor = 0.5", 10)]
    [InlineData("home.method = 19\ninvert = true\nsimulate.start = 20", 12)]
    [InlineData("home.method = 4\nsimulate.start = 7", 15)]
    [InlineData("home.method = 17\nsimulate.limit-negative = -3\nsimulate.start = 4", -3)]
    [InlineData("home.method = -1\nsimulate.start = 4", 4)]
    public void An_axis_homes_and_moves_under_run(string keys, double home)
    {
        Write(keys);
        var json = Nanoplc.Run("run", _folder.Path, "--scans", "300", "--print", "move.Done", "--print", "Steel", "--json").Json;
        Assert.Equal((true, home + 30), ((bool)json["move.Done"]!, (double)json["Steel"]!));
    }

    [Fact]
    public void A_test_can_jam_the_drive_and_reset_it()
    {
        Write("home.method = 19\nsimulate.stall = 'Jammed'");
        _folder.Write(
            "tests.st",
            """
            TEST 'a jam'
            WAIT_UNTIL(Steel > 20.0, T#5s);
            Jammed := TRUE;
            WAIT_UNTIL(move.Error, T#100ms);
            ASSERT(Lift.DriveErrorID = 16#8611);
            Jammed := FALSE;
            Resets := TRUE;
            WAIT_UNTIL(reset.Done, T#1s);
            ASSERT_NEAR(Lift.Position, Steel - 10.0, 0.001);
            END_TEST
            """
        );
        Nanoplc.Run("test", _folder.Path).Succeeded();
    }

    [Fact]
    public void The_drive_brakes_in_STOP_and_faults_at_an_end_stop()
    {
        using var plc = TestPlc.Running(Image("home.method = 37\nsimulate.end-stops = [-1, 25]"));
        for (int scan = 0; scan < 100 && Steel(plc) < 8; scan++)
        {
            plc.Scan();
        }

        // From 100 mm/s by 2000 mm/s², after up to two scans.
        plc.Client.Stop();
        plc.Scan(30);
        Assert.InRange(Steel(plc), 10, 13);
        plc.Client.Start();
        plc.Scan(100);
        plc.Expect("Steel=25.0 move.Error=1 Lift.DriveErrorID=16#8611");
    }

    [Fact]
    public void A_move_goes_on_through_an_online_change()
    {
        using var plc = TestPlc.Running(Image("home.method = 37"));
        plc.Scan(40);
        plc.Expect("move.Busy=1");
        plc.Change(Image("home.method = 37", "VAR_GLOBAL Aa : ARRAY[0..9] OF DINT; END_VAR PROGRAM Early Aa[1] := 1; END_PROGRAM\n"));
        plc.Scan(60);
        plc.Expect("Lift.DriveErrorID=0 Lift.ErrorID=0 Steel=30.0 move.Done=1");
    }

    private static double Steel(TestPlc plc) => BitConverter.Int64BitsToDouble(plc.Number("Steel"));

    private byte[] Image(string keys, string more = "")
    {
        Write(keys, more);
        return Compilation.OfPath(_folder.Path).Checked();
    }

    private void Write(string keys, string more = "")
    {
        _folder.Write("main.st", more + Program);
        _folder.Write(
            "plc.toml",
            $"""
            [[node]]
            id = 2
            [[axis]]
            name = "Lift"
            drive = "canopen"
            node = 2
            counts-per-turn = 5000
            travel-per-turn = 5
            max-velocity = 200
            max-acceleration = 2000
            home.velocity = 50
            home.creep = 10
            simulate.home = [10, 12]
            simulate.position = "Steel"
            {keys}
            """
        );
    }
}
