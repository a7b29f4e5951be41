namespace NanoPlc.Studio;

public partial class ScopeView;
