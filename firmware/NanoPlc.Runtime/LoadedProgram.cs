using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>A verified image with everything that its scans need, so that they allocate nothing.</summary>
public sealed class LoadedProgram
{
    public const int MaxWatchdogMs = 60_000;
    public const int ShortestCycleUs = 125;

    public readonly ProgramImage Image;

    /// <summary>The stored image, whose symbols and sources only the PC reads.</summary>
    public readonly IImageSource Source;
    public readonly PlcMemory Memory;
    public readonly int PeriodUs;

    internal readonly Cells Cells;
    internal readonly ElementMap Elements;
    internal readonly InputImage Inputs;
    internal readonly OutputImage Outputs;
    internal readonly SystemValues System;
    internal readonly RetainedValues Retained;
    internal readonly NamedValues? Recipe;
    internal readonly TaskSet? Tasks;
    internal readonly Executor Executor;

    internal LoadedProgram(ProgramImage image, IImageSource source, Plc plc, Terminals terminals)
    {
        int[] routines = image.Rows(SectionKind.Routines, 1);
        int[] scan = image.Record(SectionKind.Scan, 3);
        int main = scan[0];
        int watchdogMs = scan[2];
        PeriodUs = scan[1];
        ProgramImage.Require(main >= 0 && main < routines.Length, SectionKind.Scan);
        ProgramImage.Require(
            watchdogMs > 0 && watchdogMs <= MaxWatchdogMs && PeriodUs >= 0 && PeriodUs <= watchdogMs * 1000,
            SectionKind.Scan
        );
        Services.Check(image);
        Image = image;
        Source = source;
        Cells = new Cells(image);
        Elements = new ElementMap(image, Cells, plc.Board.ReservesAllElements);
        Inputs = new InputImage(image, Cells, terminals);
        Outputs = new OutputImage(image, Cells, terminals);
        System = new SystemValues(image, plc, Cells, Elements);
        Retained = new RetainedValues(image, Cells, Elements);
        Memory = new PlcMemory(plc, this, terminals);
        Tasks = image.Has(SectionKind.Tasks) ? new TaskSet(plc, this, routines) : null;
        Executor = new Executor(plc, this, image.Rows(SectionKind.Code, 1), routines[main], watchdogMs);
        if (image.Has(SectionKind.Recipe))
        {
            Recipe = plc.Board.KeepsRecipes
                ? new NamedValues(image.Rows(SectionKind.Recipe, 1), 0, SectionKind.Recipe, Cells, Elements)
                : throw new RefusedException(Refusal.NoSuchResource, 0, "recipes");
        }
    }

    /// <summary>The interval of its motion cycle; 0 where that is the scan.</summary>
    public int MotionCycleUs => Tasks?.Cycle == null ? 0 : Tasks.Cycle.Parameter;

    /// <summary>Gives the cells their initial values.</summary>
    internal void Reset(bool keepsRetained)
    {
        Retained.Stable.Take();
        Cells.Reset();
        Elements.Spare?.Reset(keepsRetained);
        if (keepsRetained)
        {
            Retained.Stable.PutBack();
        }

        Retained.Stable.IsTorn = false;
        Inputs.Restore();
    }

    /// <summary>Takes the data of the program before, in an online change.</summary>
    internal void TakeOver(LoadedProgram before, ChangePlan plan)
    {
        plan.Carry(before.Cells, Cells);
        Elements.TakeOver(before.Elements);
        System.TakeOver(before.System);
    }
}
