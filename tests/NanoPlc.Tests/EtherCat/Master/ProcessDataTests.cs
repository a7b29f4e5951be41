using NanoPlc.EtherCat;
using NanoPlc.Slaves;

namespace NanoPlc.Tests;

public sealed class ProcessDataTests
{
    [Fact]
    public void Terminals_come_to_Op_and_an_input_switches_an_output()
    {
        using var rig = new BusRig();
        rig.Add(BusRig.Coupler());
        var inputs = rig.Add(BusRig.Inputs(4), "inputs = 'X100-X103'");
        var outputs = rig.Add(BusRig.Outputs(), "outputs = 'Y100-Y107'\nstatus = 'D0'\nonline = 'M0'");
        rig.Start(body: "Y105 := X102;").Run(4).Expect("D0=-1 M0=0").UntilWell().Expect("D0=0 M0=1");
        Assert.All(rig.Segment.Slaves, slave => Assert.Equal((8, false), ((int)slave.State, slave.HasError)));
        Assert.Equal([0x1001, 0x1002, 0x1003], rig.Segment.Slaves.Select(slave => (int)slave.Station));
        inputs.Inputs = [0b0100];
        rig.Run(12).Expect("X102=1 X101=0");
        Assert.Equal([0b10_0000], outputs.Outputs);
        Assert.Empty(rig.Events);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Words_go_both_ways_also_where_a_slave_takes_no_LRW(bool refusesLrw)
    {
        using var rig = new BusRig();
        var analog = rig.Add(
            new SimulatedSlave((EepromBuilder.Analog(2, 2) with { RefusesLrw = refusesLrw }).Build()),
            "inputs = 'D0-D1'\noutputs = 'D10-D11'"
        );
        rig.Start(body: "D10 := D1; D11 := D0 + 1;").UntilWell();
        analog.Inputs = [0x34, 0x12, 0xFE, 0xFF];
        rig.Run(12).Expect("D0=16#1234 D1=-2");
        Assert.Equal([0xFE, 0xFF, 0x35, 0x12], analog.Outputs);
    }

    [Fact]
    public void Outputs_have_their_stop_values_in_STOP_while_the_bus_stays_in_Op()
    {
        using var rig = new BusRig();
        var analog = rig.Add(
            BusRig.Analog(),
            "inputs = 'D0-D1'\n[slave.outputs]\n'0x7000:1' = { variable = 'D10', stop = 7 }\n'0x7010:1' = { variable = 'D11', stop = 'hold' }"
        );
        rig.Start(body: "D10 := 100; D11 := 200;").UntilWell();
        rig.Plc.Client.Stop();
        Assert.Equal([7, 0, 200, 0], analog.Outputs);
        analog.Inputs = [5, 0, 0, 0];
        rig.Run(1000).Expect("D0=5");
        Assert.Equal([7, 0, 200, 0], analog.Outputs);
        rig.Plc.Client.Start();
        rig.Expect("D0=5").Run(8);
        Assert.Equal([100, 0, 200, 0], analog.Outputs);
        Assert.Empty(rig.Events);
    }

    [Fact]
    public void A_force_holds_against_a_slaves_input_and_reaches_its_output()
    {
        using var rig = new BusRig();
        rig.Add(BusRig.Inputs(), "inputs = 'X100-X107'");
        var outputs = rig.Add(BusRig.Outputs(), "outputs = 'Y100-Y107'");
        rig.Start(body: "Y100 := X100; Y101 := FALSE;").UntilWell().Plc.Force("X100=1 Y101=1");
        rig.Run(12);
        Assert.Equal([0b11], outputs.Outputs);
    }

    [Fact]
    public void An_online_change_moves_the_variables_and_no_slave_notices()
    {
        using var rig = new BusRig();
        var analog = rig.Add(BusRig.Analog(), "[slave.inputs]\n'0x6000:1' = 'Main.a'\n[slave.outputs]\n'0x7000:1' = 'Main.b'");
        analog.Inputs = [5, 0, 0, 0];
        rig.Start("a, b : INT;", "b := a + 1;").UntilWell().Segment.Writes.Clear();
        rig.Plc.Change(rig.Compile("pad : ARRAY[0..9] OF DINT; b, a : INT;", "pad[3] := 9; b := a + 2;").Checked());
        rig.Run(4);
        Assert.Equal([7, 0, 0, 0], analog.Outputs);
        Assert.Empty(rig.Segment.Writes);
    }

    [Fact]
    public void Seventy_two_slaves_with_48_drives_exchange_over_several_frames()
    {
        using var rig = new BusRig(null!);
        var drives = Enumerable
            .Range(0, 48)
            .Select(n => rig.Add(new DriveSlave { DriftPpm = n - 24, ClockStartNs = n * 7_777_777_777 }, $"name = 'S{n}'"))
            .ToList();
        var analogs = Enumerable
            .Range(0, 24)
            .Select(n =>
                rig.Add(
                    new SimulatedSlave(EepromBuilder.Analog(12, 2).Build()),
                    $"outputs = 'D{100 + (2 * n)}-D{101 + (2 * n)}'\n[slave.inputs]\n'0x6000:1' = 'D{2 * n}'\n'0x60B0:1' = 'D{(2 * n) + 1}'"
                )
            )
            .ToList();
        string Each(Func<int, string> text) => string.Concat(Enumerable.Range(0, 48).Select(text));
        rig.Start(
                Each(n => $"p{n} : MC_Power; m{n} : MC_MoveAbsolute; "),
                Each(n =>
                    $"D{100 + n} := D{n} + 1; p{n}(Axis := A{n}, Enable := TRUE); m{n}(Axis := A{n}, Execute := p{n}.Status, Position := {n} / 10.0, Velocity := 100);"
                ),
                Each(n =>
                    BusRig.Axis.Replace("'A'", $"'A{n}'", StringComparison.Ordinal).Replace("Servo", $"S{n}", StringComparison.Ordinal)
                ),
                plc: "period = '4ms'"
            )
            .UntilWell();
        analogs.ForEach(analog => analog.Inputs = [(byte)analogs.IndexOf(analog), .. new byte[22], 1]);
        long before = rig.Report.Frames;
        rig.Run(400);
        Assert.InRange(rig.Report.Frames - before, 2 * 99, 2 * 101);
        Assert.All(analogs, (analog, n) => Assert.Equal([(byte)(n + 1), 0, 1, 1], analog.Outputs));
        Assert.All(drives, (drive, n) => Assert.Equal(n * 100, drive.Servo.ActualPosition));
        Assert.Equal((0, 0, 0), (rig.Report.LostFrames, rig.Report.WrongCounters, rig.Events.Length));
    }

    [Fact]
    public void With_a_motion_cycle_the_scan_sees_still_inputs_and_half_a_scan_never_leaves()
    {
        using var rig = new BusRig();
        var analog = rig.Add(
            BusRig.Analog(),
            "[slave.inputs]\n'0x6000:1' = 'D0'\n'0x6010:1' = { variable = 'D1', cycle = true }\n[slave.outputs]\n'0x7000:1' = 'D10'"
        );
        rig.Start(body: "D10 := D0;", settings: "[motion]\ncycle = '1ms'", plc: "period = '20ms'").UntilWell();
        for (long scans = rig.Plc.Status.Scans; rig.Plc.Status.Scans == scans;)
        {
            rig.Run(1);
        }

        analog.Inputs = [3, 0, 4, 0];
        rig.Run(3).Expect("D0=0 D1=4").Run(20).Expect("D0=3");
        Assert.Equal(3, analog.Outputs[0]);
    }

    [Fact]
    public void A_paused_program_keeps_the_bus_in_Op_with_its_stop_values_and_holds_nothing_of_half_a_scan()
    {
        using var rig = new BusRig();
        var analog = rig.Add(BusRig.Analog(), "[slave.outputs]\n'0x7000:1' = 'D10'\n'0x7010:1' = { variable = 'D11', stop = 'hold' }");
        rig.Start(body: "D10 := 1; D11 := 99;\nD11 := 2;").UntilWell();
        var debugger = new PlcDebugger(rig.Plc.Client);
        debugger.Enter(keepsOutputs: false);
        debugger.SetBreakpoints(debugger.Find("main.st:3"));
        rig.Run(1000);
        Assert.Equal([0, 0, 2, 0], analog.Outputs);
        Assert.Equal([0], rig.Statuses);
    }

    [Fact]
    public void A_board_with_no_port_refuses_the_program_by_name()
    {
        using var rig = new BusRig();
        using var plain = new TestPlc();
        Assert.Contains("a port for EtherCAT", Assert.Throws<PlcException>(() => plain.Start(rig.Compile().Checked())).Message);
    }

    [Fact]
    public void Damaged_settings_are_refused_or_run_without_a_failure_of_the_module()
    {
        var rig = new BusRig(null!);
        rig.Add(BusRig.Outputs(), "outputs = 'Y100-Y107'");
        rig.Add(new DriveSlave(), "name = 'Servo'");
        byte[] image = rig.Compile(settings: BusRig.Axis).Checked();
        var sections = new ImageFile(image).Sections.ToList();
        int[] sound = rig
            .Plc.Start(image)
            .Board.Plc.Program!.Image.Modules.Cast<int[]>()
            .Single(words => words[0] == BusFormat.ModuleName.Length);
        var own = sections.Single(section => section.Content.SequenceEqual(Section.OfWords(SectionKind.Module, sound).Content));
        var random = new Random(12);
        int refused = 0;
        for (int round = 0; round < 150; round++)
        {
            int[] words = [.. sound];
            words[random.Next(BusFormat.ModuleName.Length + 1, words.Length)] =
                random.Next(3) == 0 ? random.Next() << 1 : random.Next(-2, 2000);
            try
            {
                rig.Plc.Start(
                    ImageWriter.Write([.. sections.Select(section => section == own ? Section.OfWords(own.Kind, words) : section)])
                );
            }
            catch (PlcException)
            {
                refused++;
                continue;
            }

            rig.Run(150);
            Assert.DoesNotContain(rig.Plc.Status.Log, fault => fault.Code == FaultCode.ModuleFailed);
        }

        Assert.InRange(refused, 25, 125);
    }
}
