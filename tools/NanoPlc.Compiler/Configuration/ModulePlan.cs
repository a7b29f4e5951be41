namespace NanoPlc.Compiler;

/// <summary>What plc.toml says to one of the firmware's modules, and the section that follows from it.</summary>
internal abstract class ModulePlan
{
    /// <summary>The tables that it lets plc.toml repeat, as in [[axis]].</summary>
    public virtual IEnumerable<string> Tables => [];

    /// <summary>The globals that its settings declare.</summary>
    public virtual IEnumerable<VariableSyntax> Globals => [];

    /// <summary>False where PLC tests play the devices themselves.</summary>
    public virtual bool RunsInTests => false;

    /// <summary>The inputs that keep their terminals in PLC tests, as the simulator drives them.</summary>
    public virtual IEnumerable<int> SimulatedInputs => [];

    /// <summary>Reads the repeated tables of all modules, after every other key and after the plans before it.</summary>
    public virtual void Read(IReadOnlyList<SettingTable> tables, Settings settings, DiagnosticBag diagnostics) { }

    /// <summary>The names and ranges in the settings. Their elements get cells, and their variables count as used.</summary>
    public virtual IEnumerable<(string Name, SourceSpan Span)> Mentions(Settings settings) => [];

    /// <summary>Those of them whose X, Y, AI and AQ are not the board's own, and so need no pin.</summary>
    public virtual IEnumerable<string> RemoteTerminals(TerminalNames terminals) => [];

    /// <summary>The program is compiled, and no plan has yet made its sections.</summary>
    public virtual void Foresee(ModuleContext context) { }

    /// <summary>None if the project does not use the module.</summary>
    public abstract IEnumerable<Section> Sections(ModuleContext context);

    /// <summary>One of <see cref="Globals"/>, of a type of the standard library.</summary>
    protected static VariableSyntax Global(Token name, string type, bool isRetained = false) =>
        Global(name, new StandardTypeSyntax(name.Span, type), isRetained);

    protected static VariableSyntax Global(Token name, TypeSyntax type, bool isRetained) =>
        VariableSyntax.Implied(name, type, "VAR_GLOBAL") with
        {
            Qualifier = isRetained ? new Token(TokenKind.Keyword, "RETAIN", name.Span) : null,
        };
}
