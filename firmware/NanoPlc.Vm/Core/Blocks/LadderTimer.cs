namespace NanoPlc.Vm;

/// <summary>
/// The T elements. Each has state cells for its phase, a stamp and its rung. While it runs, the stamp is the time of
/// its last whole count, so no fraction of a count is lost between scans; while a TONR rests, it is the time not yet counted.
/// </summary>
public static class LadderTimer
{
    /// <summary>The state cell that a reset clears, along with the value and the contact.</summary>
    public const int Phase = 0;
    public const int StateSize = 3;

    /// <summary>While the phase is <see cref="Running"/>, moving this cell on takes time out of the count.</summary>
    public const int Stamp = 1;
    public const int Running = 1;

    private const int WasOn = 2;

    private const int Idle = 0;
    private const int Waiting = 2;

    // Operand positions, the same in all four instructions.
    private const int Rung = 1;
    private const int Preset = 2;
    private const int Value = 3;
    private const int Contact = 4;
    private const int State = 5;
    private const int TimeBase = 6;

    internal static void OnDelay(int[] code, int pc, int[] ints, int now)
    {
        int state = code[pc + State];
        if (ints[code[pc + Rung]] == 0)
        {
            ints[state + Phase] = Idle;
            ints[code[pc + Value]] = 0;
            ints[code[pc + Contact]] = 0;
            return;
        }

        if (ints[state + Phase] != Running)
        {
            Restart(code, pc, ints, now);
        }

        ints[code[pc + Contact]] = Count(code, pc, ints, now) ? 1 : 0;
    }

    internal static void RetentiveDelay(int[] code, int pc, int[] ints, int now)
    {
        int state = code[pc + State];
        int phase = ints[state + Phase];
        bool on = ints[code[pc + Rung]] != 0;
        if (on != (phase == Running))
        {
            // The time up to the scan that sees the rung off is kept for the next run, so short runs add up right.
            ints[state + Stamp] = phase == Idle ? now : now - ints[state + Stamp];
            ints[state + Phase] = on ? Running : Waiting;
        }

        if (on)
        {
            ints[code[pc + Contact]] = Count(code, pc, ints, now) ? 1 : 0;
        }
    }

    internal static void OffDelay(int[] code, int pc, int[] ints, int now)
    {
        int state = code[pc + State];
        if (ints[code[pc + Rung]] != 0)
        {
            ints[state + Phase] = Waiting;
            ints[code[pc + Value]] = 0;
            ints[code[pc + Contact]] = 1;
            return;
        }

        if (ints[state + Phase] == Waiting)
        {
            Restart(code, pc, ints, now);
        }

        if (ints[state + Phase] == Running && Count(code, pc, ints, now))
        {
            int preset = ints[code[pc + Preset]];
            ints[state + Phase] = Idle;
            ints[code[pc + Value]] = preset < 0 ? 0 : preset;
            ints[code[pc + Contact]] = 0;
        }
    }

    internal static void Monostable(int[] code, int pc, int[] ints, int now)
    {
        int state = code[pc + State];
        int rung = ints[code[pc + Rung]];
        if (rung > ints[state + WasOn] && ints[state + Phase] != Running)
        {
            ints[state + Phase] = Running;
            ints[state + Stamp] = now;
        }

        ints[state + WasOn] = rung;
        if (ints[state + Phase] != Running)
        {
            return;
        }

        bool isOver = Count(code, pc, ints, now);
        ints[code[pc + Contact]] = isOver ? 0 : 1;
        if (isOver)
        {
            ints[code[pc + Value]] = 0;
            ints[state + Phase] = Idle;
        }
    }

    private static void Restart(int[] code, int pc, int[] ints, int now)
    {
        int state = code[pc + State];
        ints[state + Phase] = Running;
        ints[state + Stamp] = now;
        ints[code[pc + Value]] = 0;
    }

    /// <summary>Adds the whole counts since the stamp, and says whether the value has reached the preset.</summary>
    private static bool Count(int[] code, int pc, int[] ints, int now)
    {
        int stamp = code[pc + State] + Stamp;
        int value = ints[code[pc + Value]];
        int elapsed = now - ints[stamp];
        int counts = (elapsed < 0 ? int.MaxValue : elapsed) / code[pc + TimeBase];
        if (counts != 0)
        {
            ints[stamp] = ints[stamp] + (counts * code[pc + TimeBase]);
            value = value > short.MaxValue - counts ? short.MaxValue : value + counts;
            ints[code[pc + Value]] = value;
        }

        return value >= ints[code[pc + Preset]];
    }
}
