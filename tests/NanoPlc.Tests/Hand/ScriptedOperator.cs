using NanoPlc.Cli;

namespace NanoPlc.Tests;

/// <summary>Somebody whose waiting runs the PLC's scans, and who acts at set times.</summary>
internal sealed class ScriptedOperator(TestPlc plc) : IOperator
{
    private readonly long _startUs = plc.NowUs;
    private readonly List<(int AtMs, Action Act)> _script = [];
    private readonly Queue<char> _typed = [];

    public TimeSpan Elapsed => TimeSpan.FromMicroseconds(plc.NowUs - _startUs);

    public bool HasInterrupted { get; set; }

    public bool IsWatching => true;

    public List<string> Shown { get; } = [];

    public ScriptedOperator At(int milliseconds, Action act)
    {
        _script.Add((milliseconds, act));
        return this;
    }

    /// <summary>Holds a key that repeats every 40 ms.</summary>
    public ScriptedOperator Holds(char key, int fromMs, int toMs)
    {
        for (int at = fromMs; at <= toMs; at += 40)
        {
            At(at, () => Type(key));
        }

        return this;
    }

    public void Type(char key) => _typed.Enqueue(key);

    public void Wait(TimeSpan duration)
    {
        Assert.True(Elapsed < TimeSpan.FromMinutes(1), "it never ends");
        plc.Scan((int)Math.Ceiling(duration.TotalMilliseconds / 10));
        var due = _script.FindAll(step => step.AtMs <= Elapsed.TotalMilliseconds);
        _script.RemoveAll(due.Contains);
        due.ForEach(step => step.Act());
    }

    public ConsoleKeyInfo? NextKey() =>
        _typed.TryDequeue(out char key) ? new ConsoleKeyInfo(key, key == 'q' ? ConsoleKey.Q : ConsoleKey.None, false, false, false) : null;

    public void Show(string line) => Shown.Add(line);
}
