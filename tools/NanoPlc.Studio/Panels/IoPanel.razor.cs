namespace NanoPlc.Studio;

public partial class IoPanel;
