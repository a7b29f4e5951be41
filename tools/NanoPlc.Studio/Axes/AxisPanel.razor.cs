namespace NanoPlc.Studio;

public partial class AxisPanel;
