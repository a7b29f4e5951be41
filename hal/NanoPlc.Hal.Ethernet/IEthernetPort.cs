namespace NanoPlc.Hal;

/// <summary>An Ethernet controller that a fieldbus has to itself.</summary>
public interface IEthernetController
{
    /// <summary>Takes only frames of this EtherType, whatever their destination. A failure is an exception.</summary>
    IEthernetPort Open(int etherType);
}

/// <summary>
/// An open controller. A frame runs from its destination to before its checksum, and has from 60 to 1514 bytes. No call blocks or
/// throws, nor allocates beyond what an SPI driver does, and frames leave in the order in which they were given.
/// </summary>
public interface IEthernetPort
{
    /// <summary>False if no cable leads to a peer. It may be slow, so it is not for every cycle.</summary>
    bool HasLink { get; }

    /// <summary>The controller has been reset or taken away, and must be opened again.</summary>
    bool HasFailed { get; }

    /// <summary>False if it did not leave.</summary>
    bool Send(byte[] frame, int length);

    /// <summary>Gives the length of the oldest frame that has come from the wire, or 0 if there is none. The buffer has 1514 bytes.</summary>
    int Receive(byte[] frame);

    void Close();
}
