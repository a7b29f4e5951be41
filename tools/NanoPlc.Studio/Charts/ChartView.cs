namespace NanoPlc.Studio;

/// <summary>The sequential function charts of a file.</summary>
public sealed class ChartView : DrawingView
{
    protected override string Nothing => "This file has no chart";

    protected override string Advice => "Begin the body of a program or a function block with INITIAL_STEP, and it is drawn here.";
}
