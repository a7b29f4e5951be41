using System;
using NanoPlc.Fieldbus;
using NanoPlc.Link;
using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>Serves the link, which names a slave by its position, so that it also reaches those that plc.toml does not list.</summary>
internal sealed class LinkRequests(Bus bus)
{
    private const int SlavesInReply = 7;
    private const int Places = 2;
    private const int SyncManagerBytes = 8;
    private const int QuietUs = 3_000_000;

    private readonly RequestPool _pool = new(Transfer.Many(bus.Errands, Places, 0));

    // That which a peer has last set up itself.
    private Mailbox? _mailbox;
    private int _mailboxPosition;

    public void Handle(Command command, MessageReader request, MessageWriter reply)
    {
        switch (command)
        {
            case Command.ReadBus:
                Describe(request.Read8(), reply);
                break;
            case Command.ReadSlave or Command.WriteSlave:
                reply.Write32(Begin(request, command == Command.WriteSlave));
                break;
            case Command.FetchSlave:
                _pool.Fetch(request, reply, bus.Errands.NowUs);
                break;
            default:
                reply.Write16((int)Order(request.Read8(), request.Read8()));
                break;
        }
    }

    private SdoOutcome Order(int number, int state) =>
        state == 0 ? BlockRequests.RestartAll(bus)
        : number < bus.Slaves.Length ? BlockRequests.Take(bus.Slaves[number], state)
        : SdoOutcome.BadRequest;

    private void Describe(int first, MessageWriter reply)
    {
        CyclicFrames frames = bus.Frames;
        reply.Write8(bus.Port.HasLink ? 1 : 0);
        reply.Write16(frames.SlavesOnBus);
        reply.Write32(bus.Clock.CycleUs);
        reply.Write64(frames.Sent);
        reply.Write32(frames.Lost);
        reply.Write32(frames.Late);
        reply.Write32(frames.WrongCounters);
        reply.Write8(bus.Slaves.Length);
        for (int i = first; i < bus.Slaves.Length && i < first + SlavesInReply; i++)
        {
            Slave slave = bus.Slaves[i];
            SlaveReport report = slave.Report;
            reply.Write8((slave.IsRequired ? 1 : 0) | (slave.HasClock ? 2 : 0));
            reply.Write16(slave.Position);
            reply.Write16((int)report.Status);
            reply.Write8(report.State);
            reply.Write16(report.StateCode);
            reply.Write32(report.FailedAt);
            reply.Write32(report.FailedWith);
            reply.Write64(report.LastEmergency);
        }
    }

    /// <summary>Returns its ticket, or 0 if there is no place for it now.</summary>
    private int Begin(MessageReader request, bool isWrite)
    {
        int position = request.Read16();
        int address = request.Read32();
        int timeoutMs = request.Read16();
        int size = isWrite ? request.Remaining : request.Read16();
        if (!Request.IsSound(size, Request.MostLinkReadBytes, timeoutMs) || !Transfer.CanReach(address, size))
        {
            throw new RefusedException(Refusal.MalformedRequest);
        }

        if (_pool.Take(bus.Errands.NowUs, size) is not Transfer transfer)
        {
            return 0;
        }

        Array.Copy(request.Message, request.Position, transfer.Data, 0, isWrite ? size : 0);
        if (isWrite && address >> BusFormat.SpaceShift == (int)SlaveSpace.Registers)
        {
            Notice(position, address & 0xFFFF, transfer.Data, size);
        }

        transfer.Begin(~position, MailboxAt(position), address, isWrite, size, timeoutMs * 1000);
        return _pool.LastTicket;
    }

    // A peer that may only read must not choose where a request is written, so the mailboxes are learnt from a write.
    private void Notice(int position, int register, byte[] data, int size)
    {
        bus.QuietUntilUs = bus.Errands.NowUs + QuietUs;
        if (register != Esc.SyncManagers || size < 2 * SyncManagerBytes)
        {
            return;
        }

        int outStart = LittleEndian.Read16(data, 0);
        int outLength = LittleEndian.Read16(data, 2);
        int inStart = LittleEndian.Read16(data, SyncManagerBytes);
        int inLength = LittleEndian.Read16(data, SyncManagerBytes + 2);
        bool areSound = Mailbox.IsSound(outStart, outLength) && Mailbox.IsSound(inStart, inLength);
        _mailbox?.Close();
        _mailbox = areSound ? new Mailbox(bus.Errands, outStart, outLength, inStart, inLength) : null;
        _mailbox?.Open(~position);
        _mailboxPosition = position;
    }

    private Mailbox? MailboxAt(int position)
    {
        Mailbox? noticed = position == _mailboxPosition ? _mailbox : null;
        foreach (Slave slave in bus.Slaves)
        {
            if (slave.Position == position && (slave.IsExchanging || slave.Mailbox is { IsOpen: true } || noticed == null))
            {
                return slave.Mailbox;
            }
        }

        bus.QuietUntilUs = noticed == null ? bus.QuietUntilUs : bus.Errands.NowUs + QuietUs;
        return noticed;
    }
}
