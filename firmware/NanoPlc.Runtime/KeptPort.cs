using System;
using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>A module's serial port. It is opened between scans, by when the last program has let go of it, and again after a failure.</summary>
public class KeptPort(Plc plc, int[] settings, int at)
{
    /// <summary>The words of its settings: the number, then the format.</summary>
    public const int Words = 1 + SerialFormat.Words;

    public readonly int Number = settings[at];

    private const int RetryUs = 1_000_000;

    private readonly SerialFormat _format = SerialFormat.At(settings, at + 1);
    private long _retryUs = long.MinValue;

    public ISerialPort? Port { get; private set; }

    public bool HasFailed { get; private set; }

    /// <summary>Returns the ports that are now taken, as bits.</summary>
    public static int Check(Plc plc, int[] settings, int at, int taken)
    {
        int number = at <= settings.Length - Words ? settings[at] : 0;
        ProgramImage.Require(
            number >= 1 && number <= SerialPorts.Last && ((taken >> number) & 1) == 0 && SerialFormat.At(settings, at + 1).IsSound,
            SectionKind.Module
        );
        return plc.Board.Serial != null && plc.Board.Serial.Has(number)
            ? taken | (1 << number)
            : throw new RefusedException(Refusal.NoSuchResource, 0, "COM" + number.ToString());
    }

    /// <summary>Whether two sections agree in some words, as they must in those of a port for an online change.</summary>
    public static bool AreAlike(int[] first, int[] second, int at, int count)
    {
        bool areAlike = first.Length >= at + count && second.Length >= at + count;
        for (int i = at; areAlike && i < at + count; i++)
        {
            areAlike = first[i] == second[i];
        }

        return areAlike;
    }

    /// <summary>Closes any connection, and throws nothing.</summary>
    public static void Close(IConnection? connection)
    {
        try
        {
            connection?.Close();
        }
        catch (Exception)
        {
            // It is gone either way.
        }
    }

    /// <summary>Null while it cannot be opened.</summary>
    public ISerialPort? Open(long nowUs)
    {
        if (Port == null && nowUs >= _retryUs)
        {
            try
            {
                Port = plc.Board.Serial!.Open(Number, _format);
                HasFailed = false;
            }
            catch (Exception)
            {
                Fail(nowUs);
            }
        }

        return Port;
    }

    public void Fail(long nowUs)
    {
        Close();
        _retryUs = nowUs + RetryUs;
        if (!HasFailed)
        {
            HasFailed = true;
            plc.Faults.AddEvent(FaultCode.PortFailed);
        }
    }

    public void Close()
    {
        Close(Port);
        Port = null;
    }
}
