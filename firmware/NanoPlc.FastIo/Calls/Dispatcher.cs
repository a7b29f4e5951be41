namespace NanoPlc.FastIo;

/// <summary>Checks the cells of a call, and finds the counter or the output that it is about.</summary>
internal sealed class Dispatcher(Counter[] counters, PwmOutput[] pwms)
{
    // The cells of each block's own inputs, and of its own outputs and state, in the order of the operations.
    private readonly int[] _inputs = [1, 6, 3, 1, 1, CompareBlocks.SingleInputs, CompareBlocks.StepInputs, CompareBlocks.ArrayInputs, 4];
    private readonly int[] _outputs = [6, 3, 9, 9, 3, 1, 2, 2, 0];
    private readonly BlockCall _block = new();

    public void Call(int operation, int[] cells, int at)
    {
        int index = operation - FastIoCalls.First;
        if (operation > FastIoCalls.Pwm)
        {
            CallFromRung(operation, cells, at);
        }
        else if (_block.Open(cells, at, _inputs[index], _outputs[index]))
        {
            // The ticket of a call that has failed must not disarm another block's job.
            _block.Ticket = _block.HasRisen ? 0 : _block.Ticket;
            if (operation == FastIoCalls.Pwm)
            {
                RunPwm(_block, at);
            }
            else
            {
                RunOnCounter(operation, _block);
            }
        }
    }

    private int CounterAt(int cell)
    {
        int unit = counters.Length - 1;
        while (unit >= 0 && counters[unit].Cell != cell)
        {
            unit--;
        }

        return unit;
    }

    private void RunOnCounter(int operation, BlockCall block)
    {
        // HC_Counter holds its counter also before it is first enabled.
        int unit = block.Unit = block.HasRisen || (!block.IsEnabled && !block.HasFallen) ? CounterAt(block.Reference) : block.Unit;
        if (unit < 0 || unit >= counters.Length)
        {
            block.End(Phase.Off, block.IsEnabled ? BlockError.NoSuchName : BlockError.None);
            return;
        }

        Counter counter = counters[unit];
        counter.TakeWrite();
        switch (operation)
        {
            case FastIoCalls.Counter:
                CounterBlocks.Count(block, counter);
                break;
            case FastIoCalls.Preset:
                CounterBlocks.Preset(block, counter);
                break;
            case FastIoCalls.TouchProbe:
                ProbeBlocks.Capture(block, counter);
                break;
            case FastIoCalls.PulseWidth:
                ProbeBlocks.Measure(block, counter);
                break;
            case FastIoCalls.IndexCorrect:
                CounterBlocks.CorrectByIndex(block, counter);
                break;
            default:
                CompareBlocks.Run(operation, block, counter);
                break;
        }

        counter.ShowMatches();
    }

    // In: Frequency and Duty. It follows them and its output in every call.
    private void RunPwm(BlockCall block, int asker)
    {
        int before = block.HasRisen ? -1 : block.Unit;
        int unit = block.IsEnabled ? pwms.Length - 1 : -1;
        int reference = block.Reference;
        while (unit >= 0 && pwms[unit].Cell != reference)
        {
            unit--;
        }

        block.Unit = unit;
        if (unit != before && before >= 0 && before < pwms.Length)
        {
            pwms[before].Release(asker);
        }

        if (block.IsEnabled)
        {
            BlockError error = unit < 0 ? BlockError.NoSuchName : Drive(pwms[unit], asker, block.Real(0), block.Real(2));
            block.End(Phase.Busy, error);
            block.Signal(error == BlockError.None);
        }
    }

    private static BlockError Drive(PwmOutput output, int asker, double hertz, double percent)
    {
        bool hasDuty = 0 <= percent && percent <= 100;
        if (!hasDuty || !(0.001 <= hertz && hertz <= PwmOutput.SecondNs))
        {
            output.Release(asker);
            return hasDuty ? BlockError.BadFrequency : BlockError.BadValue;
        }

        long periodNs = CountSpace.Nearest(PwmOutput.SecondNs / hertz);
        return output.Ask(asker, periodNs, CountSpace.Nearest(periodNs * percent / 100)) ? BlockError.None : BlockError.BadFrequency;
    }

    private void CallFromRung(int operation, int[] cells, int at)
    {
        int unit = at <= cells.Length - RungCalls.Size ? cells[at] : -1;
        if (operation == FastIoCalls.RungPwm && unit >= 0 && unit < pwms.Length)
        {
            cells[at + 3] = RungCalls.OnPwm(pwms[unit], cells[at + 3], cells[at + 1], cells[at + 2]) ? 1 : 0;
        }
        else if (operation < FastIoCalls.RungPwm && unit >= 0 && unit < counters.Length && counters[unit].Swept != null)
        {
            cells[at + 3] = RungCalls.OnCounter(operation, counters[unit], cells[at + 1], cells[at + 2]) ? 1 : 0;
            counters[unit].ShowMatches();
        }
    }
}
