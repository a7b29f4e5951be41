namespace NanoPlc.Studio;

public partial class TextEditor;
