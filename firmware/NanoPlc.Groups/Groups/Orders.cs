using NanoPlc.Motion;

namespace NanoPlc.Groups;

/// <summary>The orders of one group. They are made once, and used again.</summary>
internal sealed class Orders
{
    /// <summary>A ticket has the group's index in so many low bits, and is above 0.</summary>
    public const int GroupBits = 5;

    // Beside a full queue: one that settles, a stop, an interrupt, one that is superimposed, a path, a draft, and some outcomes.
    private const int Spare = 8;

    private readonly Order[] _orders;
    private int _ticket;

    public Orders(int group, int queue)
    {
        _ticket = group;
        _orders = new Order[queue + Spare];
        for (int i = 0; i < _orders.Length; i++)
        {
            _orders[i] = new Order();
        }
    }

    /// <summary>A blank one. If none is free, the oldest outcome gives way, and its block reports an abort.</summary>
    public Order Draft()
    {
        Order? draft = null;
        for (int i = 0; i < _orders.Length && draft is not { Stage: Stage.Free }; i++)
        {
            Order order = _orders[i];
            draft = !order.IsLive && (draft == null || order.Stage == Stage.Free || order.Ticket < draft.Ticket) ? order : draft;
        }

        _ticket = CommandQueue.TicketAfter(_ticket, GroupBits);
        draft!.Ticket = _ticket;
        draft.Stage = Stage.Free;
        draft.Error = AxisError.None;
        draft.IsUnwatched = false;
        return draft;
    }

    /// <summary>Null if it was aborted.</summary>
    public Order? Find(int ticket)
    {
        foreach (Order order in _orders)
        {
            if (order.Ticket == ticket)
            {
                return order.Stage == Stage.Free ? null : order;
            }
        }

        return null;
    }

    /// <summary>Aborts or fails all that are live, but one.</summary>
    public void Drop(AxisError error, Order? spared)
    {
        foreach (Order order in _orders)
        {
            if (order.IsLive && order != spared)
            {
                order.Drop(error);
            }
        }
    }
}
