using NanoPlc.EtherCat;
using NanoPlc.Fieldbus;

namespace NanoPlc.Client;

public sealed partial class PlcClient
{
    public BusReport EtherCatSlaves()
    {
        List<SlaveState> slaves = [];
        while (true)
        {
            var answer = AskEtherCat(Command.ReadBus, request => request.Write8(slaves.Count));
            var (report, count, known) = (Explained(() => BusReport.Read(answer, slaves)), answer.Read8(), slaves.Count);
            while (answer.Remaining > 0)
            {
                slaves.Add(Explained(() => SlaveState.Read(answer, slaves.Count)));
            }

            if (slaves.Count >= count || slaves.Count == known)
            {
                return report;
            }
        }
    }

    /// <summary>Holds a slave of the program in a state until the next start. The PLC must not be running.</summary>
    public SdoOutcome OrderSlave(int number, int state) =>
        (SdoOutcome)
            (short)
                AskEtherCat(Command.OrderSlave, request =>
                    {
                        request.Write8(number);
                        request.Write8(state);
                    })
                    .Read16();

    /// <summary>Starts all slaves afresh, by their present positions. The PLC must not be running.</summary>
    public void RestartEtherCat() => OrderSlave(0, 0);

    /// <summary>Returns a ticket, or 0 if the PLC has no place for the transfer now.</summary>
    internal int BeginTransfer(SlaveRequest wanted, int timeoutMs) =>
        AskEtherCat(wanted.Data == null ? Command.ReadSlave : Command.WriteSlave, request =>
            {
                request.Write16(wanted.Position);
                request.Write32(((int)wanted.Space << BusFormat.SpaceShift) | wanted.Address);
                request.Write16(timeoutMs);
                if (wanted.Data == null)
                {
                    request.Write16(wanted.Bytes);
                }
                else
                {
                    request.WriteBytes(wanted.Data, 0, wanted.Data.Length);
                }
            })
            .Read32();

    internal ObjectAnswer? FetchSlaveTransfer(int ticket) => Fetch(ticket, fields => AskEtherCat(Command.FetchSlave, fields));

    private MessageReader AskEtherCat(Command command, Action<MessageWriter> fields) =>
        Optional("EtherCAT master", () => _channel.Ask(command, fields));
}
