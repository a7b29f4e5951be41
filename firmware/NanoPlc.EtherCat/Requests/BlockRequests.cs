using NanoPlc.Fieldbus;

namespace NanoPlc.EtherCat;

/// <summary>Serves the blocks of ethercat.st, which agree with it on the cells below. The program can put anything in them.</summary>
internal sealed class BlockRequests(Bus bus)
    : BlockTransfers(Transfer.Many(bus.Errands, bus.HasBlocks ? Places : 0, Request.MostBlockBytes))
{
    private const int Order = BusFormat.Transfer + 1;
    private const int DescribeSlave = BusFormat.Transfer + 2;
    private const int DescribeBus = BusFormat.Transfer + 3;
    private const int Restart = BusFormat.Transfer + 4;

    private const int Result = 0;
    private const int Number = 1;
    private const int Wanted = 2;

    // Of a description, with room to grow.
    private const int FirstFact = 2;
    private const int LastFact = 11;

    /// <summary>A program that runs on after a pause has made its outputs safe may only look.</summary>
    public bool Call(int operation, int[] cells, int at, bool mayAct)
    {
        bool looks = operation is DescribeSlave or DescribeBus;
        if (
            operation < BusFormat.Transfer
            || operation > Restart
            || at >= cells.Length - (operation == BusFormat.Transfer ? LastCell : LastFact)
            || (!looks && !mayAct)
        )
        {
            return false;
        }

        int number = cells[at + Number];
        cells[at + Result] = (int)(
            operation == BusFormat.Transfer ? Run(cells, at, bus.Errands.NowUs)
            : operation == DescribeBus ? Describe(cells, at + FirstFact)
            : operation == Restart ? RestartAll(bus)
            : !Has(number) ? SdoOutcome.BadRequest
            : operation == Order ? Take(bus.Slaves[number], cells[at + Wanted])
            : Describe(bus.Slaves[number], cells, at + FirstFact)
        );
        return true;
    }

    public static SdoOutcome RestartAll(Bus bus)
    {
        foreach (Slave slave in bus.Slaves)
        {
            slave.Order(Esc.Op, anew: true);
        }

        return SdoOutcome.Done;
    }

    public static SdoOutcome Take(Slave slave, int state)
    {
        if (!Esc.IsState(state))
        {
            return SdoOutcome.BadRequest;
        }

        slave.Order(state, anew: false);
        return SdoOutcome.Done;
    }

    protected override bool IsSound(int node, int address, int size) =>
        Has(node) && address >> BusFormat.SpaceShift != (int)SlaveSpace.Eeprom && Transfer.CanReach(address, size);

    protected override void Begin(Request request, int node, int address, bool isWrite, int size, int timeoutUs)
    {
        Slave slave = bus.Slaves[node];
        ((Transfer)request).Begin(slave.Position == Slave.Nowhere ? 0 : slave.Station, slave.Mailbox, address, isWrite, size, timeoutUs);
    }

    protected override void Cancel(Request request) => ((Transfer)request).Cancel();

    private static SdoOutcome Describe(Slave slave, int[] cells, int at)
    {
        SlaveReport report = slave.Report;
        cells[at] = (int)report.Status;
        cells[at + 1] = report.State & Esc.StateMask;
        cells[at + 2] = report.StateCode;
        cells[at + 3] = (int)report.LastEmergency & 0xFF_FFFF;
        cells[at + 4] = slave.Position;
        cells[at + 5] = slave.Wanted;
        return SdoOutcome.Done;
    }

    private bool Has(int number) => number >= 0 && number < bus.Slaves.Length;

    private SdoOutcome Describe(int[] cells, int at)
    {
        CyclicFrames frames = bus.Frames;
        bus.Review();
        cells[at] = bus.IsWell ? 1 : 0;
        cells[at + 1] = bus.FirstFailed;
        cells[at + 2] = frames.SlavesOnBus;
        cells[at + 3] = (int)frames.Sent;
        cells[at + 4] = frames.Lost;
        cells[at + 5] = frames.Late;
        cells[at + 6] = frames.WrongCounters;
        return SdoOutcome.Done;
    }
}
