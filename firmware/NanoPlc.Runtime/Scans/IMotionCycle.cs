namespace NanoPlc.Runtime;

/// <summary>What a module does around the task of <see cref="TaskKind.Motion"/>. The runtime only decides when that runs.</summary>
public interface IMotionCycle
{
    /// <summary>What is left to the scan of a module's work, if anything.</summary>
    IWorksInScans? PartInScans(IWorksInScans worker);

    /// <summary>Any other task or an interrupt begins or ends. They nest.</summary>
    void Nest(bool begins);

    /// <summary>Its inputs are read, and its program is about to run.</summary>
    /// <param name="bus">That which the program uses, if any.</param>
    /// <param name="gridUs">When it was due, on a clock on which cycles lie whole intervals apart.</param>
    /// <param name="lateUs">How long ago that was.</param>
    void Begin(ICyclicBus? bus, long gridUs, int lateUs);

    /// <summary>Its program has run, and its outputs are about to be written. False if it has taken a whole cycle or more.</summary>
    bool Finish(ICyclicBus? bus);

    /// <summary>One of the figures from <see cref="RuntimeService.Cycles"/> on.</summary>
    long Figure(RuntimeService which);
}
