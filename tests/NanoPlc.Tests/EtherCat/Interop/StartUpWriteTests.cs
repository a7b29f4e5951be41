using NanoPlc.EtherCat;
using NanoPlc.Hal.Simulation;
using NanoPlc.Slaves;
using Command = NanoPlc.Slaves.Command;

namespace NanoPlc.Tests.EtherCatInterop;

/// <summary>
/// Our master starts the slaves of a capture, and must leave in them what the other master left. Each test lists all that differs,
/// as "position what: theirs / ours". Station addresses, logical addresses and times of day are the master's own choice.
/// </summary>
public sealed class StartUpWriteTests
{
    private static readonly string Idle = Sources.Program("n : INT;", "");

    [SampleFact]
    public void Soem_and_an_ek1100_with_an_el1004() =>
        Compare(
            Capture.Soem,
            ["", ""],
            [
                // It only lists the slaves, so it ends in SafeOp.
                "0 states: 1 2 4 / 1 2 4 8",
                "1 states: 1 2 4 / 1 2 4 8",
                // It has the slaves signal a change of their links in the datagrams' IRQ field, where we count the slaves in each cycle.
                "0 0200: 4 / 0",
                "1 0200: 4 / 0",
                // It sets the filter of every clock, and we that of those that are used.
                "0 0934: C00 / C04",
                // It lets all but the first slave pass on frames that are not EtherCAT, and we leave them as they are at power-up.
                "1 0100: 0 / 1",
                .. OurHabits(0, "1"),
                .. OurHabits(1, "1"),
            ]
        );

    [SampleFact]
    public void EtherCrab_and_an_ek1100_with_an_el2828_and_an_el2889() =>
        Compare(
            Capture.Clocks,
            ["sync = 0x300", "", "sync = 0x300"],
            [
                // It shuts down at its end.
                .. Enumerable.Range(0, 3).Select(at => $"{at} states: 1 2 4 8 4 2 1 / 1 2 4 8"),
                // Sync managers that lie side by side share an FMMU, as they do with SOEM.
                "2 FMMUs: writes 8 bits at 0F00.0, writes 8 bits at 0F01.0 / writes 16 bits at 0F00.0",
                .. OurHabits(0, "1"),
                .. OurHabits(1, "1"),
                .. OurHabits(2, "1"),
            ]
        );

    [SampleFact]
    public void EtherCrab_and_an_ek1914_with_an_el3004()
    {
        var pdos = Enumerable.Range(0, 4).Select(n => $"{{ index = {0x1A00 + (2 * n)}, entries = [32], fixed = true }}");
        Compare(
            Capture.Configure,
            ["", $"txpdos = [{string.Join(", ", pdos)}]"],
            [
                // It ends in PreOp, after the PDO assignment, and so sets up no process data.
                "0 states: 1 2 / 1 2 4 8",
                "0 FMMUs:  / writes 64 bits at 1200.0, reads 64 bits at 1900.0",
                "0 SM2: off / 1200+8 64",
                "0 SM3: off / 1900+8 20",
                "1 states: 1 2 / 1 2 4 8",
                "1 FMMUs:  / reads 128 bits at 1180.0",
                "1 SM3: off / 1180+16 20",
                .. OurHabits(0, "101"),
                .. OurHabits(1, "101"),
            ]
        );
    }

    [SampleTheory]
    [InlineData(Capture.Soem, 1)]
    [InlineData(Capture.Clocks, 3)]
    [InlineData(Capture.Configure, 2)]
    [InlineData(Capture.Upload, 2)]
    public void The_captured_receive_times_give_the_delays_that_were_written(string name, int written)
    {
        var answers = new Capture(name).Answers.ToList();
        var delays = new Delays(3);
        delays.Clear();
        var ours = answers
            .Where(seen => seen is { Command: Command.Fprd, Register: 0x0110 })
            .DistinctBy(seen => seen.Slave)
            .ToDictionary(links => links.Slave, links => delays.Add(BitConverter.ToUInt16(links.Data), ReceiveTimes(answers, links.Slave)));
        var theirs = answers.FindAll(seen => seen is { Command: Command.Fpwr, Register: 0x0928 });
        Assert.Equal(written, theirs.Count);
        Assert.Equal(theirs.Select(seen => BitConverter.ToInt32(seen.Data)), theirs.Select(seen => ours[seen.Slave]));
    }

    // KickCAT's emulator announces complete access, but gives sub-index 0 of its PDO objects 8 bits in place of 16.
    [Theory]
    [InlineData("", "1C13:00*=0100001A")]
    [InlineData("complete-access = false", "1C13:00=00 1C13:01=001A 1C13:00=01")]
    public void A_slave_can_be_spared_the_complete_access_that_it_announces(string key, string downloads)
    {
        var slave = new SimulatedSlave(EepromBuilder.Analog(1, 1).Build());
        Segment segment = new BusProject(Idle, "", (slave, key)).RunUntil(_ => slave.State == AlState.Op);
        Assert.Equal(
            downloads,
            string.Join(' ', segment.Writes.Where(write => write is { Kind: not WriteKind.Register, Address: 0x1C13 }))
        );
    }

    /// <summary>
    /// They leave the watchdog at 100 ms, and ours lasts for the PLC's own 200 ms and three cycles. All offer the EEPROM to the
    /// slave before PreOp, but they take it back to read on.
    /// </summary>
    private static string[] OurHabits(int position, string eepromOwner) =>
        [$"{position} 0420: {1000:X} / {2150:X}", $"{position} 0500: 0 / {eepromOwner}"];

    private static byte[] ReceiveTimes(List<SeenDatagram> answers, int station) =>
        [
            .. answers
                .Where(seen => seen is { Command: Command.Fprd, Register: >= 0x0900 and < 0x0910 } && seen.Slave == station)
                .SelectMany(seen => seen.Data),
        ];

    private static void Compare(string name, string[] keys, string[] differences)
    {
        var capture = new Capture(name);
        var clock = new VirtualClock();
        var theirs = new Segment(clock, capture.Rebuild());
        capture.Play(theirs, clock);

        var project = new BusProject(Idle, "plc.period = '5ms'", [.. capture.Rebuild().Zip(keys)]);
        Segment ours = project.RunUntil(_ => project.Slaves.All(slave => slave.State == AlState.Op));

        int[] registers = [.. theirs.Writes.Concat(ours.Writes).SelectMany(WordsOf).Where(IsComparable).Distinct().Order()];
        var found = theirs
            .Slaves.Zip(ours.Slaves)
            .SelectMany(
                (pair, at) =>
                    Facts(pair.First, theirs, registers)
                        .Zip(Facts(pair.Second, ours, registers))
                        .Where(facts => facts.First != facts.Second)
                        .Select(facts => $"{at} {facts.First.What}: {facts.First.Value} / {facts.Second.Value}")
            );
        Assert.Equal(differences.Order(), found.Order());
    }

    private static IEnumerable<int> WordsOf(LoggedWrite write) =>
        write.Kind == WriteKind.Register ? Enumerable.Range(write.Address, write.Data.Length).Select(address => address & ~1) : [];

    // States, FMMUs and sync managers have facts of their own, and 0x092C is a measurement.
    private static bool IsComparable(int register) =>
        register is not (0x0010 or 0x0120 or (>= 0x0502 and < 0x0928) or 0x092C or 0x092E or (>= 0x0990 and < 0x0998) or >= 0x1000);

    private static IEnumerable<(string What, string Value)> Facts(SimulatedSlave slave, Segment segment, int[] registers)
    {
        var writes = segment.Writes.FindAll(write => write.Slave == slave && write.IsTaken);
        string SyncManager(int at) =>
            (slave.Peek(at + 6, 1) & 1) == 0 ? "off" : $"{slave.Peek(at, 2):X4}+{slave.Peek(at + 2, 2)} {slave.Peek(at + 4, 1):X2}";
        var states = writes
            .Where(write => write is { Kind: WriteKind.Register, Address: 0x0120 })
            .Select(write => write.Value & 15)
            .ToList();
        return
        [
            ("states", string.Join(' ', states.Where((state, at) => at == 0 || state != states[at - 1]))),
            ("downloads", string.Join(' ', writes.Where(write => write.Kind != WriteKind.Register))),
            ("FMMUs", string.Join(", ", Enumerable.Range(0, slave.FmmuCount).Select(n => Fmmu(slave, 0x0600 + (16 * n))).OfType<string>())),
            .. Enumerable.Range(0, slave.SyncManagerCount).Select(n => ($"SM{n}", SyncManager(0x0800 + (8 * n)))),
            .. registers.Select(register => ($"{register:X4}", $"{slave.Peek(register, 2):X}")),
        ];
    }

    private static string? Fmmu(SimulatedSlave slave, int at) =>
        slave.Peek(at + 12, 1) == 0
            ? null
            : $"{(slave.Peek(at + 11, 1) == 1 ? "reads" : "writes")} {(8 * slave.Peek(at + 4, 2)) - slave.Peek(at + 6, 1) - 7 + slave.Peek(at + 7, 1)} bits at {slave.Peek(at + 8, 2):X4}.{slave.Peek(at + 10, 1)}";
}
