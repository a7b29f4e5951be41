namespace NanoPlc.Studio;

public partial class CrossReferenceView;
