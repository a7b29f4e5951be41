using NanoPlc.Fieldbus;

namespace NanoPlc.CanOpen;

/// <summary>Serves the blocks of canopen-master.st, which agree with it on the cells below. The program can put anything in them.</summary>
internal sealed class BlockRequests(Network network)
    : BlockTransfers(SdoTransfer.Many(network.HasBlocks ? Places : 0, Request.MostBlockBytes))
{
    public const int Transfer = Runtime.ModuleCalls.CanOpen;
    public const int Order = Transfer + 1;
    public const int ReadState = Transfer + 2;

    private const int Result = 0;
    private const int Node = 1;

    // Of an NMT command.
    private const int Command = 2;

    // Of a node's state.
    private const int State = 2;
    private const int Status = 3;
    private const int EmergencyCode = 4;
    private const int ErrorRegister = 5;

    public bool Call(int operation, int[] cells, int at)
    {
        int last =
            operation == Transfer ? LastCell
            : operation == Order ? Command
            : operation == ReadState ? ErrorRegister
            : int.MaxValue;
        if (at >= cells.Length - last)
        {
            return false;
        }

        cells[at + Result] = (int)(
            operation == Order ? network.Order((NmtCommand)cells[at + Command], cells[at + Node], isByProgram: true)
            : operation == ReadState ? Describe(cells, at)
            : Run(cells, at, network.NowUs)
        );
        return true;
    }

    protected override bool IsSound(int node, int address, int size) => SdoTransfer.CanReach(node, address);

    protected override void Begin(Request request, int node, int address, bool isWrite, int size, int timeoutUs)
    {
        ((SdoTransfer)request).Prepare(node, address, isWrite, size, timeoutUs);
        network.Transfers.Add((SdoTransfer)request);
    }

    protected override void Cancel(Request request) => network.Transfers.Cancel((SdoTransfer)request);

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
