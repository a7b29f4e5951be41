using System;
using System.Net;

namespace NanoPlc.Doubles;

/// <summary>Names the NuGet package that a double stands in for.</summary>
[AttributeUsage(AttributeTargets.All)]
public sealed class PackageAttribute(string id) : Attribute
{
    public string Id => id;
}

public delegate IChip ChipSource();

public static class Chip
{
    /// <summary>Set by the tests, which run several boards at once.</summary>
    public static ChipSource? Source;

    internal static IChip Current => Source!();
}

/// <summary>The microcontroller under the doubles.</summary>
public interface IChip
{
    string TargetName { get; }

    bool IsEsp32 { get; }

    long Microseconds { get; }

    /// <summary>The ESP32's driver has one such flag for all its channels.</summary>
    bool IsPwmStarted { get; set; }

    IUart Uart { get; }

    /// <summary>The one that is not the link's.</summary>
    IUart SecondUart { get; }

    IFlash Flash { get; }

    ICard Card { get; }

    INetwork Network { get; }

    /// <summary>The ESP32's counter units and RMT channels.</summary>
    IPulseUnits Pulses { get; }

    /// <summary>Notes a call that would have held up the scan on a board.</summary>
    void Stall(string what);

    /// <summary>Returns the free bytes.</summary>
    int Collect(bool compacts);

    void SetCalendar(long ticks);

    void SetFunction(int pin, int function);

    /// <summary>The ESP32 pin that has been given a function, or -1.</summary>
    int PinOf(int function);

    /// <summary>The function that an ESP32 pin has last been given, or 0.</summary>
    int FunctionOf(int pin);

    /// <summary>Lets a pin go: a pull of 1 is up, and -1 is down.</summary>
    void Release(int pin, int pull);

    void Drive(int pin, bool level);

    bool Sense(int pin);

    int Convert(int channel);

    /// <summary>The duty cycle is in ten-thousandths.</summary>
    void Modulate(int pin, int hertz, int duty);

    /// <summary>If the I2C bus is held low, lets the driver's second pass and says so.</summary>
    bool WaitsForBus();

    bool Transfer(int address, bool isFast, byte[]? write, byte[]? read);

    void OpenSpi(int bus, int selectPin, int hertz);

    void ExchangeSpi(int selectPin, byte[] bytes);

    void CloseSpi(int selectPin);
}

public interface IPulseUnits
{
    /// <summary>Says whether a counter unit was left. The driver never gives one back.</summary>
    bool TakeCounter();

    /// <summary>The edges of one kind that a pin has ever had.</summary>
    long Edges(int pin, bool rising);

    /// <summary>Whether this read falls between a counter's overflow and the interrupt that adds it.</summary>
    bool ReadRaces();

    /// <summary>Takes a channel with so many memory blocks, and gives the pin to it.</summary>
    void OpenTransmitter(int pin, int blocks);

    /// <summary>Waits for what the channel is sending, and starts on these items.</summary>
    void Transmit(int pin, byte[] items);

    void CloseTransmitter(int pin);
}

public interface IUart
{
    int Waiting { get; }

    void Open(int baud, bool isRs485);

    /// <summary>The format is as in "8E1".</summary>
    void Configure(int baud, string format);

    void Close();

    byte Take();

    void Send(byte value);
}

public interface IFlash
{
    byte[]? Load(string path);

    /// <summary>Says whether there was room.</summary>
    bool Commit(string path, byte[] content);
}

public interface ICard
{
    bool IsInserted { get; }

    bool IsMounted { get; set; }

    bool HoldsPins { get; set; }

    byte[]? Load(string path);

    /// <summary>The whole paths of a folder's files.</summary>
    string[] List(string folder);
}

public interface INetwork
{
    bool IsUp { get; }

    byte[] Mac { get; set; }

    /// <summary>The address, the mask and the gateway; null for DHCP.</summary>
    string[]? Fixed { get; set; }

    /// <summary>Notes a change of settings, in words.</summary>
    void Note(string change);

    ISocket Open(bool isTcp, int port);

    /// <summary>Waits for the answer.</summary>
    ISocket Connect(IPEndPoint peer);
}

public interface ISocket
{
    bool Poll(bool forWriting);

    ISocket Accept();

    IPEndPoint End(bool isLocal);

    /// <summary>Returns -1 for an error.</summary>
    int Receive(byte[] buffer, int offset, int count, out IPEndPoint sender);

    /// <summary>Returns -1 for an error.</summary>
    int Send(byte[] data, int offset, int count, IPEndPoint? receiver);

    void Close();
}
