namespace NanoPlc.CanOpen;

/// <summary>Serves the blocks of canopen-master.st, which agree with it on the cells below. The program can put anything in them.</summary>
internal sealed class BlockRequests(Network network)
{
    private const int Result = 0;
    private const int Node = 1;

    // Of a transfer. The ticket is 0 until it has a place, and a cell of its data has four bytes, the lowest first.
    private const int Ticket = 2;
    private const int IsWrite = 3;
    private const int Address = 4;
    private const int Size = 5;
    private const int Timeout = 6;
    private const int AbortCode = 7;
    private const int Data = 8;

    // Of an NMT command.
    private const int Command = 2;

    // Of a node's state.
    private const int State = 2;
    private const int Status = 3;
    private const int EmergencyCode = 4;
    private const int ErrorRegister = 5;

    private const int Places = 4;

    // A place that a block gives up goes to the next one that waits in the scan, so all get their turn.
    private readonly RequestPool _pool = new(network.Transfers, network.HasBlocks ? Places : 0, MasterFormat.MostBytes);

    public bool Call(int operation, int[] cells, int at)
    {
        int last =
            operation == CanOpenMaster.Transfer ? Data + (MasterFormat.MostBytes / 4) - 1
            : operation == CanOpenMaster.Order ? Command
            : operation == CanOpenMaster.ReadState ? ErrorRegister
            : int.MaxValue;
        if (at >= cells.Length - last)
        {
            return false;
        }

        cells[at + Result] = (int)(
            operation == CanOpenMaster.Order ? network.Order((NmtCommand)cells[at + Command], cells[at + Node], isByProgram: true)
            : operation == CanOpenMaster.ReadState ? Describe(cells, at)
            : cells[at + Ticket] == 0 ? Submit(cells, at)
            : Fetch(cells, at)
        );
        return true;
    }

    public void Abandon() => _pool.Abandon();

    private SdoOutcome Submit(int[] cells, int at)
    {
        int size = cells[at + Size];
        if (!RequestPool.IsSound(cells[at + Node], cells[at + Address], size, MasterFormat.MostBytes, cells[at + Timeout]))
        {
            return SdoOutcome.BadRequest;
        }

        if (_pool.Take(network.NowUs) is { } transfer)
        {
            bool isWrite = cells[at + IsWrite] != 0;
            for (int i = 0; isWrite && i < size; i++)
            {
                transfer.Data[i] = (byte)((cells[at + Data + (i >> 2)] >> ((i & 3) << 3)) & 0xFF);
            }

            transfer.Prepare(cells[at + Node], cells[at + Address], isWrite, size, cells[at + Timeout] * 1000);
            network.Transfers.Add(transfer);
            cells[at + Ticket] = _pool.LastTicket;
        }

        return SdoOutcome.Waiting;
    }

    private SdoOutcome Fetch(int[] cells, int at)
    {
        SdoTransfer? transfer = _pool.Find(cells[at + Ticket], network.NowUs);
        if (transfer == null || transfer.Outcome == SdoOutcome.Waiting)
        {
            return transfer == null ? SdoOutcome.Forgotten : SdoOutcome.Waiting;
        }

        _pool.Release(cells[at + Ticket]);
        cells[at + AbortCode] = transfer.AbortCode;
        cells[at + Size] = transfer.Length;
        cells[at + Data] = 0;
        for (int i = 0; !transfer.IsWrite && i < transfer.Length; i += 4)
        {
            cells[at + Data + (i >> 2)] = (int)Sdo.Unpack(transfer.Data, i, transfer.Length - i < 4 ? transfer.Length - i : 4);
        }

        return transfer.Outcome;
    }

    private SdoOutcome Describe(int[] cells, int at)
    {
        if (network.NodeOf(cells[at + Node])?.Report is not { } report)
        {
            return SdoOutcome.BadRequest;
        }

        cells[at + State] = report.State;
        cells[at + Status] = (int)report.Status;
        cells[at + EmergencyCode] = Emergency.CodeOf(report.LastEmergency);
        cells[at + ErrorRegister] = Emergency.RegisterOf(report.LastEmergency);
        return SdoOutcome.Done;
    }
}
