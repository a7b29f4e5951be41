namespace NanoPlc.Compiler;

/// <summary>One routine's instructions. The last is a Return, and is never removed.</summary>
internal sealed class Listing
{
    public Listing(List<Step> steps)
    {
        Steps = steps;
        Tidy();
    }

    public List<Step> Steps { get; }

    /// <summary>The step after one, if nothing else leads there.</summary>
    public Step? Follower(Step step) =>
        step.Number + 1 < Steps.Count && Steps[step.Number + 1] is { IsTarget: false, IsRemoved: false } next ? next : null;

    /// <summary>Drops the removed steps, whose jumps pass to the next that stays.</summary>
    public void Tidy()
    {
        // A removed step gets the number of the next that stays.
        int kept = 0;
        for (int i = 0; i < Steps.Count; i++)
        {
            var step = Steps[i];
            (step.Number, step.IsTarget) = (kept, false);
            if (!step.IsRemoved)
            {
                Steps[kept++] = step;
            }
        }

        Steps.RemoveRange(kept, Steps.Count - kept);
        foreach (var step in Steps)
        {
            if (step.Target != null)
            {
                step.Target = Steps[step.Target.Number];
                step.Target.IsTarget = true;
            }
        }
    }
}
