namespace NanoPlc.Slaves;

/// <summary>Which slave hangs on which port. The tree is held by <see cref="SimulatedSlave.Next"/>.</summary>
internal sealed class Wiring
{
    /// <summary>The order in which a frame leaves the ports behind port 0.</summary>
    public static readonly int[] PortOrder = [3, 1, 2];

    private readonly SimulatedSlave?[] _master = new SimulatedSlave?[1];

    public SimulatedSlave? First => _master[0];

    public List<SimulatedSlave> Slaves { get; private set; } = [];

    /// <summary>What was at the port moves to the new slave's port 1. Without a parent the port is the master's.</summary>
    public void Attach(SimulatedSlave slave, SimulatedSlave? parent, int port) =>
        Attach(slave, (parent?.Next ?? _master, parent is null ? 0 : port));

    public void Insert(SimulatedSlave slave, SimulatedSlave before) => Attach(slave, Socket(before));

    public void Remove(SimulatedSlave slave)
    {
        if (slave.Next[2] is not null || slave.Next[3] is not null)
        {
            throw new InvalidOperationException("A slave with branches cannot be bridged.");
        }

        (SimulatedSlave?[] ports, int port) = Socket(slave);
        ports[port] = slave.Next[1];
        slave.Next[1] = null;
    }

    /// <summary>The second need not be in the tree.</summary>
    public void Exchange(SimulatedSlave one, SimulatedSlave other)
    {
        foreach (SimulatedSlave?[] ports in Slaves.Select(slave => slave.Next).Append(_master))
        {
            for (int port = 0; port < ports.Length; port++)
            {
                ports[port] =
                    ports[port] == one ? other
                    : ports[port] == other ? one
                    : ports[port];
            }
        }

        foreach (int port in PortOrder)
        {
            (one.Next[port], other.Next[port]) = (other.Next[port], one.Next[port]);
        }
    }

    public void Relink()
    {
        Slaves = [];
        Link(First, hasPeer: true);
    }

    private static void Attach(SimulatedSlave slave, (SimulatedSlave?[] Ports, int Port) socket)
    {
        slave.Next[1] = socket.Ports[socket.Port];
        socket.Ports[socket.Port] = slave;
    }

    private bool Link(SimulatedSlave? slave, bool hasPeer)
    {
        if (slave is null)
        {
            return false;
        }

        Slaves.Add(slave);
        bool hasLink = hasPeer && slave.IsPlugged && slave.IsPowered;
        slave.Esc.Ports.SetLink(0, hasLink);
        foreach (int port in PortOrder)
        {
            slave.Esc.Ports.SetLink(port, Link(slave.Next[port], slave.IsPowered));
        }

        return hasLink;
    }

    private (SimulatedSlave?[] Ports, int Port) Socket(SimulatedSlave slave)
    {
        SimulatedSlave?[] ports = Slaves.Select(other => other.Next).Append(_master).Single(ports => ports.Contains(slave));
        return (ports, Array.IndexOf(ports, slave));
    }
}
