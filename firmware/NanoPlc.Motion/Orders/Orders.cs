namespace NanoPlc.Motion;

/// <summary>The orders of one axis or group. They are made once and used again, and a block finds its own by a ticket.</summary>
internal class Orders(int owner, Order[] orders)
{
    /// <summary>A ticket has the index of its axis or group in these bits, and is above 0.</summary>
    public const int OwnerMask = 0x3F;

    private int _ticket = owner;

    /// <summary>It keeps the owner's bits, and is above 0 also when the count wraps.</summary>
    public static int TicketAfter(int ticket)
    {
        ticket += OwnerMask + 1;
        return ticket < 0 ? ticket - int.MinValue + OwnerMask + 1 : ticket;
    }

    /// <summary>A blank one. If none is free, the oldest outcome gives way, and its block reports an abort.</summary>
    public Order Issue()
    {
        Order? blank = null;
        for (int i = 0; i < orders.Length && blank is not { Stage: Stage.Free }; i++)
        {
            Order order = orders[i];
            blank = !order.IsLive && (blank == null || order.Stage == Stage.Free || order.Ticket < blank.Ticket) ? order : blank;
        }

        blank!.Clear();
        blank.Ticket = _ticket = TicketAfter(_ticket);
        return blank;
    }

    /// <summary>Null if it was aborted.</summary>
    public Order? Find(int ticket)
    {
        foreach (Order order in orders)
        {
            if (order.Ticket == ticket)
            {
                return order.Stage == Stage.Free ? null : order;
            }
        }

        return null;
    }

    /// <summary>Aborts or fails all that are live, but one.</summary>
    public void DropAll(AxisError error, Order? spared)
    {
        foreach (Order order in orders)
        {
            if (order.IsLive && order != spared)
            {
                order.Drop(error);
            }
        }
    }
}
