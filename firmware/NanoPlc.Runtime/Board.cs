using NanoPlc.Hal;

namespace NanoPlc.Runtime;

public delegate void ProgramHandler(LoadedProgram program);

/// <summary>Makes a board's modules, in the order of their turns. Each may keep the PLC, but not use it until it is first called.</summary>
public delegate IModule[] ModuleMaker(Plc plc);

public delegate void PlcHandler(Plc plc);

/// <summary>Another build of <see cref="Vm.Interpreter.Run"/>. It returns an <see cref="Vm.Exit"/>.</summary>
public delegate int CoreLoop(int[] code, int[] ints, float[] reals, int[] registers);

/// <summary>What a board gives the runtime. The defaults suit a small microcontroller.</summary>
public sealed class Board(string name, IClock clock, IDigitalIo io, IStorage storage)
{
    /// <summary>A slice for the native core, or for .NET. An ESP32 takes an estimated millisecond for it.</summary>
    public const int WordsPerFastSlice = 30_000;
    public const int LongStepOnComputerUs = 300;

    // The years 2000 to 2099, which is what a clock chip counts.
    public const long EarliestSecond = 946_684_800;
    public const long LatestSecond = 4_102_444_799;

    public readonly string Name = name;
    public readonly IClock Clock = clock;
    public readonly IDigitalIo Io = io;
    public readonly IStorage Storage = storage;

    /// <summary>Null for a board with no modules.</summary>
    public ModuleMaker? MakeModules { get; set; }

    /// <summary>Empty until the PLC is made.</summary>
    public IModule[] Modules { get; internal set; } = new IModule[0];

    /// <summary>Null where the terminals are fixed, as in a simulator, which ignores an image's pins.</summary>
    public IWiring? Wiring { get; set; }

    /// <summary>Null for the managed core.</summary>
    public CoreLoop? NativeCore { get; set; }

    /// <summary>Null where memory needs no care.</summary>
    public IScheduler? Scheduler { get; set; }

    /// <summary>False where a power cut empties the storage.</summary>
    public bool KeepsProgram { get; set; } = true;

    /// <summary>Called just before a newly loaded program first reads or drives the terminals.</summary>
    public ProgramHandler? Connecting { get; set; }

    /// <summary>Called at power-up in STOP or FAULT, once the stored program, if any, is loaded and before it starts.</summary>
    public PlcHandler? BeforeFirstStart { get; set; }

    /// <summary>Null where there is none.</summary>
    public ICalendar? Calendar { get; set; }

    /// <summary>Null where a program has none.</summary>
    public ISerialPorts? Serial { get; set; }

    /// <summary>Null where there is no network.</summary>
    public ISockets? Sockets { get; set; }

    /// <summary>Null where there are no counters and no pulse outputs.</summary>
    public IFastIo? FastIo { get; set; }

    /// <summary>Null where there is none.</summary>
    public ICanController? Can { get; set; }

    /// <summary>About the longest that a module takes for one request. It begins none closer to a scan, if the period allows.</summary>
    public int LongStepUs { get; set; } = 25_000;

    /// <summary>False where the storage has fixed files.</summary>
    public bool KeepsRecipes { get; set; } = true;

    /// <summary>The bytes of a snapshot that are written or read in one step between scans; a multiple of 4, from 32 on.</summary>
    public int StorageStepBytes { get; set; } = 32;

    /// <summary>The most that one program's code, tables and data may take. During a download there are two programs.</summary>
    public int ProgramBytes { get; set; } = 16 * 1024;

    /// <summary>The largest image that one of the two storage slots holds.</summary>
    public int ImageBytes { get; set; } = 96 * 1024;

    /// <summary>Whether soft elements exist even where the program does not use them.</summary>
    public bool ReservesAllElements { get; set; }

    /// <summary>The code words that loops may run between two looks at the watchdog.</summary>
    public int WordsPerSlice { get; set; } = 1000;

    /// <summary>For a virtual clock, which stands still in a scan: the code words that the watchdog takes as 1 ms. Else 0.</summary>
    public int WordsPerVirtualMillisecond { get; set; }

    /// <summary>Sets the calendar, unless the board cannot, or the time is not one that it counts.</summary>
    public bool SetCalendar(long seconds) =>
        seconds >= EarliestSecond && seconds <= LatestSecond && Calendar != null && Calendar.Set(seconds);

    /// <summary>Seconds since 1970, or 0 if the board cannot tell.</summary>
    internal long CalendarSeconds()
    {
        try
        {
            long seconds = Calendar == null ? 0 : Calendar.Read();
            return seconds >= EarliestSecond && seconds <= LatestSecond ? seconds : 0;
        }
        catch (System.Exception)
        {
            return 0;
        }
    }
}
