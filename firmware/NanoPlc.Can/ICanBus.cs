using NanoPlc.Hal;

namespace NanoPlc.Can;

/// <summary>The bus as a protocol sees it.</summary>
public interface ICanBus
{
    /// <summary>False while the port is closed, missing or off the bus.</summary>
    bool IsUp { get; }

    /// <summary>Queues a copy of a frame; they leave in order. False if the bus is not up or the queue is full.</summary>
    bool Send(CanFrame frame);

    /// <summary>Has a listener given every frame that comes, between scans. A board's modules call it once, as they are made.</summary>
    void Listen(ICanListener listener);
}

public interface ICanListener
{
    /// <summary>The frame is valid only during the call.</summary>
    void Hear(CanFrame frame, long nowUs);
}
