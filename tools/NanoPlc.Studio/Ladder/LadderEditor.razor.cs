namespace NanoPlc.Studio;

public partial class LadderEditor;
