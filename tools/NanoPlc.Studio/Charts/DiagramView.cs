namespace NanoPlc.Studio;

/// <summary>The bodies in FBD, CFC and LD of a PLCopen file, together with its charts.</summary>
public sealed class DiagramView : DrawingView
{
    protected override string Nothing => "This file has no diagram";

    protected override string Advice => "Bodies in FBD, CFC, LD and SFC are drawn here once the file is sound PLCopen XML.";
}
