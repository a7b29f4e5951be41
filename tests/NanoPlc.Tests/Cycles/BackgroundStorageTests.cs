using System.Collections.Concurrent;
using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

public sealed class BackgroundStorageTests : IDisposable
{
    private readonly SlowDisk _disk = new();

    public void Dispose() => _disk.Dispose();

    [Fact]
    public void A_PLC_scans_faults_and_stops_while_the_disk_hangs_and_its_values_are_there_afterwards()
    {
        byte[] image = Sources.Image(
            (
                "main.st",
                "PROGRAM Main VAR RETAIN n : DINT; END_VAR VAR a : ARRAY[0..1] OF INT; END_VAR n := n + 1; a[D0] := 1; END_PROGRAM"
            ),
            ("plc.toml", "[retain]\ninterval = '100ms'")
        );
        using (var storage = new BackgroundStorage(_disk) { Defers = () => true })
        {
            using var plc = new TestPlc((clock, io) => TestBoard.Describe(clock, io, storage)).Start(image);
            _disk.Works.Reset();
            plc.Scan(100);
            plc.Set("D0=2");
            plc.Scan(2);
            Assert.Equal(FaultCode.SubscriptOutOfRange, plc.Status.Cause);
            _disk.Works.Set();
        }

        using var next = new TestPlc((clock, io) => TestBoard.Describe(clock, io, _disk));
        next.Expect("n=100");
        Assert.Equal(0, _disk.Waits(Environment.CurrentManagedThreadId));
    }

    [Fact]
    public void Only_a_program_with_a_beat_defers_its_saves_and_not_as_it_starts()
    {
        using var plc = TestPlc.Running(Sources.St(string.Empty, string.Empty, "motion.cycle = '1ms'\n[[axis]]\nname = 'A'"));
        Assert.False(plc.Board.Plc.MayDeferSaves);
        plc.Scan();
        Assert.True(plc.Board.Plc.MayDeferSaves);
        plc.Start(Sources.Ladder("LD X0 / OUT Y0")).Scan();
        Assert.False(plc.Board.Plc.MayDeferSaves);
    }

    [Fact]
    public void A_file_that_fails_is_reported_and_its_twin_is_left_alone_until_it_is_whole()
    {
        using var storage = new BackgroundStorage(_disk) { Defers = () => true };
        _disk.Works.Reset();
        _disk.Fails = true;
        Save(storage, "retain.a", 1);
        Save(storage, "retain.b", 2);
        _disk.Works.Set();
        SimProcess.Until(() => _disk.Created.Count >= 2, "the file is tried again");
        Assert.Throws<IOException>(() => Save(storage, "retain.a", 3));
        Assert.Throws<IOException>(() => storage.Create("program.a"));
        Assert.Throws<IOException>(storage.Drain);
        Assert.DoesNotContain("retain.b", _disk.Created);
        _disk.Fails = false;
        SimProcess.Until(() => _disk.Length("retain.b") == 2, "the twin is written");
        Assert.Equal(1, _disk.Length("retain.a"));
    }

    [Theory]
    [InlineData("program.a", true)]
    [InlineData("access.a", true)]
    [InlineData("retain.b", false)]
    public void What_is_not_deferred_is_on_the_disk_at_once_and_after_all_that_was(string name, bool defers)
    {
        using var storage = new BackgroundStorage(_disk) { Defers = () => true };
        Save(storage, "retain.a", 1);
        Save(storage, "retain.b", 1);
        storage.Defers = () => defers;
        Save(storage, name, 5);
        Assert.Equal(["retain.a", "retain.b", name], _disk.Created);
        Assert.Equal((5, 5), (_disk.Length(name), storage.Length(name)));
    }

    private static void Save(BackgroundStorage storage, string name, int bytes)
    {
        storage.Create(name);
        storage.Append(name, new byte[bytes], 0, bytes);
        storage.Sync(name);
    }

    private sealed class SlowDisk : IStorage, IDisposable
    {
        private readonly MemoryStorage _files = new();
        private readonly ConcurrentBag<int> _waiters = [];

        public ManualResetEventSlim Works { get; } = new(true);

        public ConcurrentQueue<string> Created { get; } = [];

        public bool Fails { get; set; }

        public int Waits(int thread) => _waiters.Count(waiter => waiter == thread);

        public int Length(string name) => Locked(() => _files.Length(name));

        public void Read(string name, int position, byte[] buffer, int count) => Locked(() => _files.Read(name, position, buffer, count));

        public void Create(string name)
        {
            Created.Enqueue(name);
            Locked(() => _files.Create(name));
        }

        public void Append(string name, byte[] data, int offset, int count) => Locked(() => _files.Append(name, data, offset, count));

        public void Sync(string name)
        {
            if (!Works.IsSet)
            {
                _waiters.Add(Environment.CurrentManagedThreadId);
                Works.Wait(TimeSpan.FromSeconds(20));
            }

            if (Fails)
            {
                throw new IOException("the disk is full");
            }
        }

        public void Dispose() => Works.Dispose();

        private int Locked(Func<int> work)
        {
            lock (_files)
            {
                return work();
            }
        }

        private void Locked(Action work)
        {
            lock (_files)
            {
                work();
            }
        }
    }
}
