using System.CommandLine;
using NanoPlc.Compiler;
using NanoPlc.EtherCat;
using NanoPlc.Fieldbus;

namespace NanoPlc.Cli;

internal static class EtherCatCommand
{
    private const int UsualTimeoutMs = 2000;

    public static Command Create(Streams streams) =>
        new("ethercat", "Reach the slaves of an EtherCAT bus")
        {
            Slaves(streams),
            Scan(streams),
            Transfer(streams, isWrite: false),
            Transfer(streams, isWrite: true),
            Alias(streams),
            State(),
            Restart(),
        };

    private static Command Slaves(Streams streams)
    {
        var json = CommonOptions.Json();
        var command = new Command("slaves", "Show how the slaves of the PLC's program stand, and why one has failed") { json };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            using var client = targets.Read(parsed).Connect();
            var report = client.EtherCatSlaves();
            var access = MasterOptions.AccessTo(client, UsualTimeoutMs);
            SlavePrinter.Write(
                report,
                slave => report.SlavesOnBus == null ? null : DamageAt(slave, access),
                parsed.GetValue(json),
                streams.Out
            );
            streams.Error.WriteLine(SlavePrinter.SummaryOf(report));
        });
        return command;
    }

    private static Command Scan(Streams streams)
    {
        var project = new Argument<string?>("PROJECT")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = "A folder to whose plc.toml they are added; else they are only listed",
        };
        var files = new Option<string[]>("--esi")
        {
            HelpName = "FILE",
            Description = "An ESI file to use for the slaves that it describes, in place of their EEPROMs; may be repeated",
        };
        var json = CommonOptions.Json();
        var command = new Command("scan", "List the slaves on the bus, and write their tables into plc.toml") { project, files, json };
        var masters = new MasterOptions(command);
        command.SetAction(parsed =>
        {
            var target = parsed.GetValue(project) is { } folder ? new ScanTarget(folder, parsed.GetValue(files) ?? []) : null;
            var found = masters.Use(parsed, UsualTimeoutMs, access => new SlaveFinder(access).FindAll(readsObjects: target != null));
            if (found.Count == 0)
            {
                throw new PlcException("no slave answers; check their supply, and that the cable goes to the first one's IN port");
            }

            SlavePrinter.Write(found, parsed.GetValue(json), streams.Out);
            if (target != null)
            {
                streams.Error.WriteLine($"Added {found.Count} {(found.Count == 1 ? "slave" : "slaves")} to {target.Add(found)}.");
            }
        });
        return command;
    }

    private static Command Transfer(Streams streams, bool isWrite)
    {
        var (position, value, type) = (Position(), ObjectOptions.Value(), ObjectOptions.Type());
        var name = new Argument<string>("OBJECT") { Description = "As in 0x6040 or 0x1018:1" };
        var whole = new Option<bool>("--complete") { Description = "The whole object, from sub-index 0 or 1 on" };
        var (json, timeout) = (CommonOptions.Json(), ObjectOptions.Timeout(UsualTimeoutMs));
        var command = isWrite
            ? new Command("write", "Write an object of a slave by SDO") { position, name, value, type, whole, timeout, json }
            : new Command("read", "Read an object of a slave by SDO") { position, name, type, whole, timeout, json };
        var masters = new MasterOptions(command);
        command.SetAction(parsed =>
        {
            var (at, isWhole) = (PositionOf(parsed, position), parsed.GetValue(whole));
            string? typeName = parsed.GetValue(type) ?? (isWhole ? "BYTES" : null);
            var found = NodeObject.Named(parsed.GetRequiredValue(name), null, typeName == null ? null : ObjectValues.TypeNamed(typeName));
            byte[]? data = isWrite ? ObjectOptions.BytesOf(parsed.GetRequiredValue(value), found, 0, "--type") : null;
            var request =
                isWhole && found.Sub > 1
                    ? throw new FormatException("complete access starts at sub-index 0 or 1")
                    : new SlaveRequest(at, isWhole ? SlaveSpace.WholeObject : SlaveSpace.Dictionary, found.Address, Data: data);
            var answer = masters.Use(parsed, ObjectOptions.TimeoutOf(parsed, timeout), access =>
                access.WithMailbox(access.Existing(at), () => access.Transfer(request))
            );
            ObjectPrinter.Report(("position", at), found, answer, data, parsed.GetValue(json), streams.Out);
        });
        return command;
    }

    private static Command Alias(Streams streams)
    {
        var position = Position();
        var alias = new Argument<int>("ALIAS") { Description = "From 1 to 65535, or 0 for none" };
        var command = new Command("alias", "Write an alias into a slave's EEPROM, by which plc.toml finds it wherever it is")
        {
            position,
            alias,
        };
        var masters = new MasterOptions(command);
        command.SetAction(parsed =>
        {
            int at = PositionOf(parsed, position);
            int given = parsed.GetValue(alias) is >= 0 and <= ushort.MaxValue and var number
                ? number
                : throw new FormatException("an alias is from 0 to 65535");
            masters.Use(parsed, UsualTimeoutMs, access =>
            {
                AliasWriter.Write(access, access.Existing(at), given);
                return true;
            });
            streams.Error.WriteLine("The slave takes it when it is next switched on.");
        });
        return command;
    }

    private static Command State()
    {
        var number = new Argument<int>("SLAVE") { Description = "Its number in plc.toml, from 0" };
        var state = new Argument<string>("STATE") { Description = string.Join(", ", SlavePrinter.States.Values) }.Offers(() =>
            SlavePrinter.States.Values
        );
        var command = new Command("state", "Hold a slave of a stopped PLC in a state, until the next start") { number, state };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            int slave = parsed.GetValue(number);
            int wanted = SlavePrinter
                .States.FirstOrDefault(known => known.Value.Equals(parsed.GetValue(state), StringComparison.OrdinalIgnoreCase))
                .Key;
            if (wanted == 0)
            {
                throw new FormatException($"the state is one of {state.Description}");
            }

            using var client = targets.Read(parsed).Connect();
            if (slave is < 0 or >= BusFormat.MostSlaves || client.OrderSlave(slave, wanted) != SdoOutcome.Done)
            {
                throw new PlcException($"the PLC's program has no slave {slave}");
            }

            Await(client, [slave]);
        });
        return command;
    }

    private static Command Restart()
    {
        var command = new Command("restart", "Start all slaves of a stopped PLC afresh, by their present positions");
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            using var client = targets.Read(parsed).Connect();
            client.RestartEtherCat();
            Await(client, null);
        });
        return command;
    }

    // Each step of a start has a time-out in the PLC.
    private static void Await(PlcClient client, int[]? numbers)
    {
        while (true)
        {
            var slaves = client.EtherCatSlaves().Slaves.Where(slave => numbers?.Contains(slave.Number) != false).ToList();
            if (slaves.Find(slave => slave.Status is not (SlaveStatus.Starting or SlaveStatus.Well or SlaveStatus.Held)) is { } failed)
            {
                throw new PlcException($"slave {failed.Number} {SlavePrinter.MessageOf(failed)}");
            }

            if (!slaves.Exists(slave => slave.Status == SlaveStatus.Starting))
            {
                return;
            }

            MasterOptions.Pause();
        }
    }

    private static Argument<int> Position() => new("POSITION") { Description = "The slave's place on the bus, from 0" };

    private static int PositionOf(ParseResult parsed, Argument<int> position) =>
        parsed.GetValue(position) is >= 0 and <= short.MaxValue and var at ? at : throw new FormatException("a position counts from 0");

    // Each port counts the frames that came to it damaged, in the first of its two bytes.
    private static int[]? DamageAt(SlaveState slave, SlaveAccess access) =>
        slave.Position is { } at
        && access.Transfer(new(at, SlaveSpace.Registers, Esc.ErrorCounters, 12)) is { Outcome: SdoOutcome.Done, Data: var counts }
            ? [.. Enumerable.Range(0, 4).Select(port => Math.Max(counts[2 * port] - counts[8 + port], counts[(2 * port) + 1]))]
            : null;
}
