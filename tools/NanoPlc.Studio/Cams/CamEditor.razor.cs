namespace NanoPlc.Studio;

public partial class CamEditor;
