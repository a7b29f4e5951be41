namespace NanoPlc.Studio;

public partial class DiagramView;
