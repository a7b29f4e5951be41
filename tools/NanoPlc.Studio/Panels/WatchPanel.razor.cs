namespace NanoPlc.Studio;

public partial class WatchPanel;
