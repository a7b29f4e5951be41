using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>Debug mode, with its breakpoints. It lasts until the PLC leaves RUN.</summary>
public sealed class Debugger
{
    public const int MostBreakpoints = 56;

    /// <summary>Whether the run that has paused is a scan, and not a task between two.</summary>
    internal bool HoldsScan;

    private readonly Plc _plc;
    private Traps? _traps;
    private int[]? _once;
    private bool _isLeaving;
    private bool _hasPaused;

    internal Debugger(Plc plc) => _plc = plc;

    public bool IsOn => _traps != null;

    public bool IsPaused { get; private set; }

    /// <summary>Whether the outputs keep their levels in a pause. Else the first pause makes them safe until the next start.</summary>
    public bool KeepsOutputs { get; private set; }

    /// <summary>Code words.</summary>
    public int[] Breakpoints { get; private set; } = new int[0];

    /// <summary>In a pause, the registers; see <see cref="Registers"/>.</summary>
    public int[]? Held => IsPaused ? _plc.Program!.Executor.Held : null;

    public void Enter(bool keepsOutputs)
    {
        LoadedProgram program = _plc.State == PlcState.Run ? _plc.Program! : throw new RefusedException(Refusal.NotRunning);
        if (_hasPaused && keepsOutputs != KeepsOutputs)
        {
            throw new RefusedException(Refusal.StopFirst);
        }

        _traps ??= new Traps(program.Image);
        KeepsOutputs = keepsOutputs;
        _plc.Scanner.Review(program);
    }

    /// <summary>A program that was paused, or has run cut off from its outputs, no longer knows the machine. So that ends in STOP.</summary>
    public void Leave()
    {
        if (IsPaused || (_hasPaused && !KeepsOutputs))
        {
            _plc.Stop();
        }
        else if (IsOn && _plc.Program!.Executor.Held != null)
        {
            throw new RefusedException(Refusal.StopFirst);
        }
        else if (IsOn)
        {
            Clear();
            _plc.Scanner.Review(_plc.Program!);
        }
    }

    /// <summary>For a module whose outputs are not safe to keep through this pause. It goes on as one that keeps none.</summary>
    public void GiveUpOutputs()
    {
        KeepsOutputs = false;
        _plc.Pause();
    }

    public void SetBreakpoints(int[] words)
    {
        Breakpoints = Checked(words);
        if (!_isLeaving)
        {
            Arm();
        }
    }

    /// <summary>Goes on, and pauses at a breakpoint or, this once, at any of these words.</summary>
    public void Resume(int[] words)
    {
        _once = Checked(words);
        if (!IsPaused)
        {
            SetBreakpoints(Breakpoints);
            return;
        }

        // The instruction under the trap runs first, with traps only on those that can follow it.
        _traps!.Lift();
        _traps.LayAfter(Held!);
        _isLeaving = true;
        IsPaused = false;
        _plc.Scanner.Resume(_plc.Program!);
    }

    /// <summary>Looks at why the interpreter has returned, and says whether the program is to pause.</summary>
    internal bool Catches(ref Exit exit, int pc)
    {
        bool isTrap = exit == Exit.AddressOutOfRange && _traps!.IsAt(pc);
        if (_isLeaving)
        {
            _isLeaving = false;
            Arm();
            exit = isTrap ? Exit.BudgetSpent : exit;
            return false;
        }

        if (isTrap)
        {
            _once = null;
            IsPaused = true;
            _hasPaused = true;
        }

        return isTrap;
    }

    /// <summary>The main routine has ended, perhaps with the very instruction that had paused.</summary>
    internal void Settle()
    {
        if (_isLeaving)
        {
            _isLeaving = false;
            Arm();
        }
    }

    internal void Clear()
    {
        _traps?.Lift();
        _traps = null;
        _once = null;
        Breakpoints = new int[0];
        _isLeaving = false;
        _hasPaused = false;
        IsPaused = false;
    }

    private int[] Checked(int[] words)
    {
        Traps traps = _traps ?? throw new RefusedException(Refusal.NotDebugging);
        foreach (int word in words)
        {
            if (words.Length > MostBreakpoints || !traps.IsInstruction(word))
            {
                throw new RefusedException(Refusal.MalformedRequest);
            }
        }

        return words;
    }

    private void Arm()
    {
        _traps!.Lift();
        _traps.Lay(Breakpoints);
        if (_once != null)
        {
            _traps.Lay(_once);
        }
    }
}
