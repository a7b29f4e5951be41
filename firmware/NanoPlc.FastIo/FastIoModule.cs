using NanoPlc.Hal;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.FastIo;

/// <summary>Opens a program's fast channels. A board lists it before the modules that use them.</summary>
public sealed class FastIoModule(Plc plc) : IModule, IChangesOnline
{
    public const string ModuleName = "fast-io";

    private int[] _settings = new int[0];

    public string Name => ModuleName;

    /// <summary>Those of the program that was checked last, which may never be installed.</summary>
    public Channels? Checked { get; private set; }

    /// <summary>Those of the present program.</summary>
    public Channels? Open { get; private set; }

    public void Check(int[] settings, PlcMemory memory)
    {
        var channels = new Channels(settings);
        string? lack =
            channels.Wanted.Length == 0 ? null
            : plc.Board.FastIo is { } io ? io.Lacks(channels.Wanted)
            : "counters and pulse outputs";
        Checked = lack == null ? channels : throw new RefusedException(Refusal.NoSuchResource, 0, lack);
    }

    public void Configure(int[]? settings, PlcMemory memory)
    {
        bool wasOpen = Open != null;
        Open = null;
        _settings = settings ?? new int[0];
        Channels? channels = settings == null ? null : new Channels(settings);
        if (plc.Board.FastIo is { } io && (wasOpen || channels != null))
        {
            (channels ?? new Channels([0])).Open(io);
        }

        Open = channels;
    }

    public void Start() { }

    public void Poll(long deadlineUs) { }

    public void Stop() { }

    public bool CanChange(int[] settings)
    {
        for (int i = 0; i < Open!.Size; i++)
        {
            if (settings[i] != _settings[i])
            {
                return false;
            }
        }

        return true;
    }

    public void Change(int[] settings, PlcMemory memory) => _settings = settings;
}
