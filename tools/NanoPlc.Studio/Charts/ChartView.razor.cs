namespace NanoPlc.Studio;

public partial class ChartView;
