using System;
using NanoPlc.Hal;

namespace NanoPlc.Device.Fast;

/// <summary>An ESP32 whose firmware was built with the interop assembly.</summary>
public sealed class NativeChip : IFastChip
{
    public const int Values = 10;

    private const int Version = 1;

    private readonly NativeCall _call;
    private readonly long[] _values = new long[Values];
    private int _opened;

    private NativeChip(NativeCall call) => _call = call;

    /// <summary>Null on firmware that lacks the native side, or has another version of it.</summary>
    public static NativeChip? Over(NativeCall call)
    {
        try
        {
            var chip = new NativeChip(call);
            return call((int)NativeRequest.Version, 0, chip._values) == Version ? chip : null;
        }
        catch (NotSupportedException)
        {
            return null;
        }
    }

    public string? Lacks(FastChannel[] channels, PinTable table) => new NativeRules().Lacks(channels, table, out _);

    public object Open(WiredChannel wired, PinTable table)
    {
        FastChannel channel = wired.Channel;
        long[] values =
        [
            (int)channel.Kind,
            (int)channel.Mode,
            wired.FirstPin,
            wired.FirstOption,
            wired.SecondPin,
            wired.SecondOption,
            channel.Kind is FastKind.Latch or FastKind.Compare ? channel.Source : FastChannel.None,
            channel.TimeNs,
            channel.TimeUs,
            channel.MaxHertz,
        ];
        return _call((int)NativeRequest.Open, _opened, values) != 0
            ? new NativePort(_call, _opened++, _values)
            : throw new InvalidOperationException();
    }

    public void Close()
    {
        _opened = 0;
        _call((int)NativeRequest.Close, 0, _values);
    }
}
