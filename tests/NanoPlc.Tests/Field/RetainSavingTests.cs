using System.Security.Cryptography;
using System.Text;
using static NanoPlc.Tests.RetainingPrograms;

namespace NanoPlc.Tests;

/// <summary>When and how retained values are saved, and what a power cut leaves of them.</summary>
public sealed class RetainSavingTests
{
    private readonly Flash _flash = new();

    [Fact]
    public void A_cut_with_no_warning_loses_at_most_the_interval()
    {
        for (int scans = 1; scans < 35; scans++)
        {
            using var plc = new Flash().Plc().Start(InStep);
            plc.Scan(scans);
            plc.PowerCycle();
            Assert.InRange(ScanOf(plc), scans - 10, scans);
        }
    }

    [Fact]
    public void Flash_is_written_once_an_interval_while_values_change_and_never_while_they_do_not()
    {
        using var plc = _flash.Plc().Start(Retaining("n : INT; r : REAL;", "IF X0 THEN n := n + 1; END_IF; r := SQRT(-1.0 - r);"));
        plc.Scan(100);
        _flash.Erased.Clear();
        plc.Scan(1000);
        plc.Client.Stop();
        plc.Client.Start();
        Assert.Empty(_flash.Erased);

        plc.Set("X0=1");
        plc.Scan(1000);
        Assert.InRange(_flash.Erased.Count, 99, 100);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Power_loss_at_any_byte_of_a_save_leaves_all_of_the_old_or_all_of_the_new(int earlierSaves)
    {
        List<long> outcomes = [];
        for (bool wasCut = true; wasCut;)
        {
            var flash = new Flash();
            using var plc = flash.Plc().Start(InStep);
            plc.Scan(10 * earlierSaves);
            flash.StepsLeft = outcomes.Count;
            plc.Scan();
            wasCut = flash.StepsLeft < 0;
            Assert.Equal(wasCut ? FaultCode.RetainFailed : FaultCode.None, plc.Status.Cause);
            flash.StepsLeft = int.MaxValue;
            plc.PowerCycle();
            outcomes.Add(ScanOf(plc));
        }

        // The saves follow scans 1, 11 and 21.
        Assert.True(outcomes.Count > 25 * 4);
        Assert.Equal(
            [Math.Max((10 * earlierSaves) - 9, 0), (10 * earlierSaves) + 1],
            outcomes.Where((scan, i) => i == 0 || scan != outcomes[i - 1])
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Power_loss_at_any_byte_of_a_download_keeps_the_values_for_whichever_program_starts(bool isOnline)
    {
        byte[] Version(int number) => Retaining($"{(number == 2 ? "added : REAL; " : string.Empty)}a, b : INT;", $"D0 := {number};");
        var (first, second) = (Version(1), Version(2));
        HashSet<long> versions = [];
        for (int cut = 0, left = -1; left < 0; cut++)
        {
            var flash = new Flash();
            using var plc = flash.Plc().Start(first);
            plc.Set("a=1 b=2");
            plc.Scan();
            flash.StepsLeft = cut;
            _ = Record.Exception(() => (isOnline ? plc : null)?.Change(second) ?? (object)plc.Start(second));
            plc.Scan(11);
            (left, flash.StepsLeft) = (flash.StepsLeft, int.MaxValue);
            plc.PowerCycle();
            plc.Scan();
            plc.Expect("a=1 b=2", $"cut at {cut}:");
            versions.Add(plc.Number("D0"));
        }

        Assert.Equal([1, 2], versions);
    }

    [Fact]
    public void A_scan_that_faults_is_not_half_saved_yet_shows_its_cause()
    {
        using var plc = TestPlc.Running(Retaining("a, b : INT; list : ARRAY[0..3] OF INT;", "a := a + 1; list[a] := a; b := a;"));
        plc.Scan(5);
        Assert.Equal(FaultCode.SubscriptOutOfRange, plc.Status.Cause);
        plc.Expect("a=4 b=3");
        plc.PowerCycle();
        plc.Expect("a=3 b=3");

        plc.Scan();
        plc.Set("list[0]=9");
        plc.Expect("a=3 b=3 list[0]=9");
        plc.Set("a=0");
        plc.Client.Start();
        plc.Scan();
        plc.Expect("a=1 b=1 list[0]=9");
    }

    [Theory]
    [InlineData("", PlcState.Fault, FaultCode.RetainFailed)]
    [InlineData("retain.on-failure = 'run'", PlcState.Run, FaultCode.RetainSkipped)]
    public void A_save_that_fails_without_a_word_is_noticed(string settings, PlcState state, FaultCode code)
    {
        using var plc = _flash.Plc().Start(Sources.Ladder("LD SM0 / INC D1000 / OUT Y0", $"{Often}\n{settings}"));
        plc.Scan(5);
        _flash.IsWorn = true;
        plc.Scan(10);
        Assert.Equal((state, code, state == PlcState.Run), (plc.Status.State, plc.Status.Log[0].Code, plc.Io.GetOutput(0)));
        plc.Client.Stop();
        Assert.Equal(FaultCode.RetainFailed, plc.Status.Cause);

        long count = plc.Number("D1000");
        _flash.IsWorn = false;
        plc.Client.Stop();
        plc.PowerCycle();
        plc.Expect($"D1000={count}");
    }

    [Fact]
    public void Damage_to_one_file_costs_one_save_and_to_both_is_a_fault()
    {
        using var plc = _flash.Plc().Start(InStep);
        plc.Scan(11);
        _flash.Damage("retain.a");
        plc.PowerCycle();
        Assert.Equal(1, ScanOf(plc));

        _flash.Damage("retain.b");
        plc.PowerCycle();
        plc.Scan();
        Assert.Equal((PlcState.Fault, FaultCode.RetainLost, 0), (plc.Status.State, plc.Status.Cause, plc.Status.Scans));
        plc.Client.Start();
        plc.Scan();
        plc.PowerCycle();
        Assert.Equal(1, ScanOf(plc));
    }

    [Theory]
    [InlineData("power-fail", 0, 1)]
    [InlineData("power-good", 1, 0)]
    public void The_warning_input_stops_the_machine_saves_the_last_scan_and_outlasts_a_dip(string key, int good, int bad)
    {
        using var plc = new TestPlc();
        plc.Client.Download(Sources.Ladder("LD SM0 / INC D1000 / OUT Y0", $"[retain]\ninterval = '1h'\n{key} = 'X7'"));
        plc.Set($"X7={good}");
        plc.Client.Start();
        plc.Scan(25);
        plc.Set($"X7={bad}");
        plc.Scan(200);
        Assert.Equal((FaultCode.PowerFailing, false), (plc.Status.Cause, plc.Io.GetOutput(0)));

        plc.Set($"X7={good}");
        plc.Scan(95);
        Assert.Equal(PlcState.Fault, plc.Status.State);
        plc.PowerCycle();
        plc.Expect("D1000=25");

        plc.Set($"X7={bad}");
        plc.Scan();
        plc.Set($"X7={good}");
        plc.Scan(105);
        Assert.Equal((PlcState.Run, true), (plc.Status.State, plc.Io.GetOutput(0)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_interval_of_the_program_before_does_not_hold_back_a_save(bool isOnline)
    {
        static byte[] Saving(string interval) => Sources.Ladder("LD SM0 / INC D1000", $"retain.interval = '{interval}'");
        using var plc = TestPlc.Running(Saving("1h"));
        plc.Scan(5);
        _ = isOnline ? plc.Change(Saving("100ms")) : (object)plc.Start(Saving("100ms"));
        plc.Scan(100);
        plc.PowerCycle();
        Assert.InRange(plc.Number("D1000"), 95, 105);
    }

    [Theory]
    [InlineData("change")]
    [InlineData("download")]
    [InlineData("stop")]
    public void A_save_that_is_half_written_is_made_up_for_at_once(string interruption)
    {
        static byte[] Version(string more) =>
            Sources.Image(
                ("main.st", $"PROGRAM Main VAR RETAIN {more} a : DINT; pad : ARRAY[1..300] OF DINT; b : DINT; END_VAR ; END_PROGRAM"),
                ("plc.toml", "retain.interval = '1h'")
            );
        var (first, second) = (Version(string.Empty), Version("added : INT;"));
        for (int scans = 1; scans < 12; scans++)
        {
            using var plc = new Flash() { WriteUs = 6000 }
                .Plc()
                .Start(first);
            plc.Set("a=7 b=7");
            plc.Scan(scans);
            Action interrupt = interruption switch
            {
                "change" => () => plc.Change(second),
                "download" => () => plc.Start(second),
                _ => plc.Client.Stop,
            };
            interrupt();
            plc.Scan(50);
            plc.PowerCycle();
            plc.Expect("a=7 b=7", $"after {scans} scans:");
        }
    }

    [Fact]
    public void The_stored_form_is_the_documented_one()
    {
        using var plc = _flash.Plc().Start(Retaining("count : INT;", "count := -2;"));
        plc.Scan();
        byte[] file = _flash["retain.b"];
        int[] words = [.. file.Chunk(4).Select(word => BitConverter.ToInt32(word))];
        byte[] key = SHA256.HashData(Encoding.UTF8.GetBytes("MAIN.COUNT:INT"));
        Assert.Equal([1, 1], words[..2]);
        Assert.Equal(
            [5, BitConverter.ToInt32(key), BitConverter.ToInt32(key, 4), 0, 1, -2, Crc32.Append(0, file, 0, file.Length - 4)],
            words[4..]
        );
    }
}
