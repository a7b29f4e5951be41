using System.IO.MemoryMappedFiles;

namespace NanoPlc.Fuzz;

/// <summary>The state of one target's run, in a mapped file, so that it outlives a worker that dies.</summary>
internal sealed unsafe class Ledger : IDisposable
{
    public const int MapBytes = 1 << 16;
    public const int MaxInputBytes = 1 << 20;

    private const int Counters = 5;
    private const int HeaderBytes = Counters * sizeof(long);

    private readonly MemoryMappedFile _file;
    private readonly MemoryMappedViewAccessor _view;
    private readonly byte* _start;

    public Ledger(string folder, FileMode mode)
    {
        _file = MemoryMappedFile.CreateFromFile(
            new FileStream(Path.Combine(folder, "ledger"), mode, FileAccess.ReadWrite, FileShare.ReadWrite),
            mapName: null,
            HeaderBytes + MapBytes + MaxInputBytes,
            MemoryMappedFileAccess.ReadWrite,
            HandleInheritability.None,
            leaveOpen: false
        );
        _view = _file.CreateViewAccessor();
        _start = (byte*)_view.SafeMemoryMappedViewHandle.DangerousGetHandle();
    }

    public ref long Executions => ref ((long*)_start)[0];

    public ref long CpuMilliseconds => ref ((long*)_start)[1];

    /// <summary>How many seeds have been started, so that one that kills a worker is not tried again.</summary>
    public ref long SeedsTried => ref ((long*)_start)[2];

    /// <summary>The edges that the seeds alone reach.</summary>
    public ref long SeedEdges => ref ((long*)_start)[3];

    /// <summary>For each edge, a bit for each order of magnitude that one input has taken it.</summary>
    public Span<byte> Seen => new(_start + HeaderBytes, MapBytes);

    public int Edges => MapBytes - Seen.Count((byte)0);

    /// <summary>The input that runs now, or ran last.</summary>
    public ReadOnlySpan<byte> Input
    {
        get => new(_start + HeaderBytes + MapBytes, (int)InputLength);
        set
        {
            value.CopyTo(new Span<byte>(_start + HeaderBytes + MapBytes, MaxInputBytes));
            InputLength = value.Length;
        }
    }

    private ref long InputLength => ref ((long*)_start)[4];

    public void Dispose()
    {
        _view.Dispose();
        _file.Dispose();
    }
}
