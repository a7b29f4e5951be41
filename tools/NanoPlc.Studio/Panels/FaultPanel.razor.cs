namespace NanoPlc.Studio;

public partial class FaultPanel;
