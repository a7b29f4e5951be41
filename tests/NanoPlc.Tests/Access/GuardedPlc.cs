using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Link;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

/// <summary>The firmware with a serial line, a host and a network port, all in memory.</summary>
internal sealed class GuardedPlc
{
    public const int MessageBytes = 512;

    public static readonly Password Owner = new("the owner's password");
    public static readonly Password Viewer = new("the viewer's password");
    public static readonly Password Wrong = new("a guess");

    // One salt for all tests, so that each password is derived once.
    public static readonly KeyDerivation Derivation = new([.. "sixteen bytes..."u8], Login.FewestIterations);

    private readonly IClock _clock;
    private readonly int _connections;
    private Door _network = new();

    public GuardedPlc(int connections = 3, IClock? clock = null)
    {
        _clock = clock ?? Clock;
        _connections = connections;
        Work = _ => Settle();
        PowerCycle();
    }

    public VirtualClock Clock { get; } = new();

    public Flash Storage { get; } = new();

    public Plc Plc { get; private set; } = null!;

    public LinkServer Link { get; private set; } = null!;

    public Cable Serial { get; private set; } = null!;

    public Cable Host { get; private set; } = null!;

    /// <summary>What the PLC does while a peer waits for it.</summary>
    public Action<Cable> Work { get; set; }

    /// <summary>A running counter behind both passwords.</summary>
    public static GuardedPlc Protected(int connections = 3)
    {
        var plc = new GuardedPlc(connections);
        plc.Protect(Counter);
        return plc;
    }

    public static byte[] Counter => field ??= Sources.Ladder("LD SM0 / INC D0");

    public static Refusal RefusalOf(Action request) => Assert.Throws<PlcException>(request).Reason;

    public void Protect(byte[] image)
    {
        var host = new PlcClient(Host);
        host.Download(image);
        host.SetPassword(Role.Full, Owner, Derivation);
        host.SetPassword(Role.ReadOnly, Viewer, Derivation);
        host.Start();
    }

    public void PowerCycle()
    {
        Plc = new Plc(TestBoard.Describe(_clock, new SimulatedIo(8, 8), Storage));
        Link = new LinkServer(Plc, MessageBytes);
        (Serial, Host, _network) = (new PlacedCable(this, Origin.Serial), new Cable(this), new Door());
        Link.Listen(new Door(Serial), 1);
        Link.ListenToHost(new Door(Host));
        Link.Listen(_network, _connections);
        Plc.PowerUp();
    }

    /// <summary>Connects to the network port; with no origin, as a connection that does not say where it is from.</summary>
    public Cable Dial(Origin? origin = Origin.Remote)
    {
        var cable = origin is { } known ? new PlacedCable(this, known) : new Cable(this);
        _network.Waiting.Enqueue(cable);
        return cable;
    }

    public PlcClient LogIn(Password password, Cable? cable = null)
    {
        var client = new PlcClient(cable ?? Dial());
        Assert.NotNull(client.LogIn(password));
        return client;
    }

    /// <summary>The outcome of a login over the serial line.</summary>
    public Refusal Try(Password password)
    {
        var client = new PlcClient(Serial);
        try
        {
            return client.LogIn(password) == null ? Refusal.NoPassword : Refusal.None;
        }
        catch (PlcException refused) when (refused.Reason != Refusal.None)
        {
            return refused.Reason;
        }
    }

    public void Pass(TimeSpan time)
    {
        Clock.Advance((long)time.TotalMicroseconds);
        Plc.Poll();
        Settle();
    }

    private void Settle()
    {
        while (Link.Poll(long.MaxValue))
        { }
    }

    private sealed class Door(params IConnection[] connections) : IListener
    {
        public Queue<IConnection> Waiting { get; } = new(connections);

        public IConnection? Accept() => Waiting.TryDequeue(out var next) ? next : null;
    }

    private sealed class PlacedCable(GuardedPlc plc, Origin origin) : Cable(plc), IKnownOrigin
    {
        public Origin Origin => origin;
    }
}
