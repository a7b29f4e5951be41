namespace NanoPlc.Streaming;

/// <summary>What the TCP and UDP blocks do within a scan.</summary>
internal sealed class SocketCalls(SocketTable table)
{
    private const int AddressAt = Cell.Values;
    private const int PortAt = Cell.Values + 1;
    private const int ReconnectAt = Cell.Values + 2;
    private const int SlotAt = Cell.Values + 3;
    private const int LastPort = 0xFFFF;

    private readonly LentBuffer _buffer = new();

    public Outcome Call(int operation, int[] cells, int at) =>
        operation switch
        {
            StreamOperation.TcpListen => Hold(SocketKind.Listener, cells, at),
            StreamOperation.TcpAccept => Accept(cells, at),
            StreamOperation.TcpConnect => Hold(SocketKind.Client, cells, at),
            StreamOperation.UdpOpen => Hold(SocketKind.Datagram, cells, at),
            StreamOperation.Close => Close(cells, at),
            StreamOperation.TcpSend => Send(cells, at, isDatagram: false),
            StreamOperation.UdpSend => Send(cells, at, isDatagram: true),
            _ => cells[at + Cell.Enable] == 0 ? Outcome.Idle : Receive(cells, at, isDatagram: operation != StreamOperation.TcpReceive),
        };

    private static Outcome Usable(SocketSlot? slot, int handle, bool isDatagram) =>
        slot == null ? (handle == 0 ? Outcome.BadSocket : Outcome.NotOpen)
        : isDatagram ? (slot.Kind != SocketKind.Datagram ? Outcome.BadSocket : slot.State)
        : !slot.IsConnection ? Outcome.BadSocket
        : slot.State == Outcome.Done ? Outcome.Done
        : Outcome.NotConnected;

    private Outcome Hold(SocketKind kind, int[] cells, int at)
    {
        if (cells[at + Cell.Enable] == 0)
        {
            return LetGo(cells, at);
        }

        if (cells[at + Cell.Ticket] != 0)
        {
            // One that the program has closed stays so until Enable rises again.
            SocketSlot? held = table.Holding(cells[at + Cell.Ticket]);
            return held == null ? Outcome.Idle : held.State;
        }

        int handle = cells[at + Cell.Handle];
        int port = cells[at + PortAt];
        Outcome objection =
            handle < 1 || handle > SocketTable.LastOwnHandle ? Outcome.BadSocket
            : port < (kind == SocketKind.Datagram ? 0 : 1) || port > LastPort ? Outcome.BadPort
            : kind == SocketKind.Client && cells[at + AddressAt] == 0 ? Outcome.BadValue
            : table.Named(handle) != null || table.HasPort(kind, port) ? Outcome.InUse
            : Outcome.Idle;
        SocketSlot? slot = objection == Outcome.Idle ? table.Begin(kind, handle) : null;
        if (slot == null)
        {
            return objection == Outcome.Idle ? Outcome.TooManySockets : objection;
        }

        slot.LocalPort = kind == SocketKind.Client ? 0 : port;
        slot.Address = cells[at + AddressAt];
        slot.Port = port;
        slot.Reconnects = cells[at + ReconnectAt] != 0;
        cells[at + Cell.Ticket] = slot.Ticket;
        return Outcome.Busy;
    }

    private Outcome Accept(int[] cells, int at)
    {
        if (cells[at + Cell.Enable] == 0)
        {
            return LetGo(cells, at);
        }

        SocketSlot? slot = table.Holding(cells[at + Cell.Ticket]);
        if (slot == null)
        {
            cells[at + Cell.Ticket] = 0;
            SocketSlot? listener = table.Named(cells[at + Cell.Handle]);
            if (listener == null || listener.Kind != SocketKind.Listener)
            {
                return Outcome.NotListening;
            }

            if ((slot = table.Begin(SocketKind.Accepted, 0)) == null)
            {
                return Outcome.TooManySockets;
            }

            slot.ListenerTicket = listener.Ticket;
            cells[at + Cell.Ticket] = slot.Ticket;
        }

        cells[at + Cell.Count] = slot.Handle;
        cells[at + AddressAt] = slot.Address;
        cells[at + PortAt] = slot.Port;
        return slot.State;
    }

    private Outcome LetGo(int[] cells, int at)
    {
        table.Holding(cells[at + Cell.Ticket])?.LetGo();
        cells[at + Cell.Ticket] = 0;
        return Outcome.Idle;
    }

    private Outcome Close(int[] cells, int at)
    {
        int handle = cells[at + Cell.Handle];
        SocketSlot? slot = table.Named(handle);
        slot?.LetGo();
        return slot != null ? Outcome.Done
            : handle == 0 ? Outcome.BadSocket
            : Outcome.NotOpen;
    }

    private Outcome Send(int[] cells, int at, bool isDatagram)
    {
        if (cells[at + Cell.Mark] != 0)
        {
            int used = cells[at + SlotAt];
            return used >= 0 && used < table.Slots.Length ? table.Slots[used].Outbox.FateOf(cells[at + Cell.Mark]) : Outcome.NotSent;
        }

        int index = table.IndexOf(cells[at + Cell.Handle]);
        SocketSlot? slot = index < 0 ? null : table.Slots[index];
        if (cells[at + Cell.Ticket] != 0 && (slot == null || slot.Session != cells[at + Cell.Ticket]))
        {
            return Outcome.NotSent;
        }

        Outcome outcome = Usable(slot, cells[at + Cell.Handle], isDatagram);
        if (outcome != Outcome.Done)
        {
            return outcome;
        }

        if (isDatagram && (cells[at + AddressAt] == 0 || cells[at + PortAt] < 1 || cells[at + PortAt] > LastPort))
        {
            return cells[at + AddressAt] == 0 ? Outcome.BadValue : Outcome.BadPort;
        }

        cells[at + Cell.Ticket] = slot!.Session;
        cells[at + SlotAt] = index;
        outcome = slot.Outbox.Take(_buffer, cells, at);
        if (cells[at + Cell.Mark] != 0)
        {
            slot.TargetAddress = cells[at + AddressAt];
            slot.TargetPort = cells[at + PortAt];
        }

        return outcome;
    }

    private Outcome Receive(int[] cells, int at, bool isDatagram)
    {
        SocketSlot? slot = table.Named(cells[at + Cell.Handle]);
        Outcome outcome = Usable(slot, cells[at + Cell.Handle], isDatagram);
        if (outcome != Outcome.Done || (outcome = _buffer.Open(cells, at, receives: true)) != Outcome.Done)
        {
            return outcome;
        }

        int count = slot!.Received;
        if (count < (isDatagram ? 0 : 1))
        {
            return Outcome.Busy;
        }

        if (isDatagram)
        {
            slot.Received = -1;
            cells[at + AddressAt] = slot.Address;
            cells[at + PortAt] = slot.Port;
            if (count > _buffer.Size)
            {
                return Outcome.BadSize;
            }
        }

        count = count > _buffer.Size ? _buffer.Size : count;
        _buffer.Write(cells, slot.Inbox!, count);
        cells[at + Cell.Count] = count;
        if (!isDatagram)
        {
            slot.Consume(count);
        }

        return Outcome.Done;
    }
}
