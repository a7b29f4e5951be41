namespace NanoPlc.Studio;

public partial class VariableView;
