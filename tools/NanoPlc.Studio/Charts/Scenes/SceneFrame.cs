namespace NanoPlc.Studio;

/// <summary>A value as it is shown.</summary>
/// <param name="Mark">Its room.</param>
/// <param name="Location">In the PLC; null if it is worked out.</param>
/// <param name="Value">Itself.</param>
internal sealed record SceneReading(SceneValue Mark, Location? Location, PlcValue Value)
{
    public string Text => Clipping.Cut(Value.ToString(), Mark.Letters);

    /// <summary>The compiler's own flags are only to be looked at.</summary>
    public bool IsEditable => Mark.IsEditable && Location is { IsReadOnly: false } && !Location.Name.Split('.').Any(SymbolTable.IsHidden);
}

/// <summary>What is drawn of a scene at one moment: only what is in or near the window, so that only that is polled.</summary>
/// <param name="scene">The whole.</param>
/// <param name="port">The window.</param>
/// <param name="values">Null unless the PLC has this text.</param>
internal sealed class SceneFrame(Scene scene, DrawingPort port, UnitValues? values)
{
    /// <summary>Below this, texts cannot be read and are left out.</summary>
    private const double LeastLegibleZoom = 0.3;

    private const double Overscan = 300;

    private readonly SceneBox _near = port.Box.Grown(Overscan / port.Zoom);

    public IEnumerable<ScenePart> Parts => scene.Parts.Where(part => part.Bounds.Meets(_near));

    /// <summary>The lit ones come last, as wires that meet share their last stretch.</summary>
    public IEnumerable<(SceneWire Wire, string? State)> Wires =>
        scene
            .Wires.Where(wire => wire.Bounds.Meets(_near))
            .Select(wire => (wire, State: StateOf(wire)))
            .OrderBy(pair => pair.State == "on");

    public IEnumerable<SceneReading> Values =>
        from mark in Parts.SelectMany(MarksOf).OfType<SceneValue>()
        let value = values?.Of(mark.Operand)
        where value != null
        select new SceneReading(mark, values!.LocationOf(mark.Operand), value.Value);

    public IEnumerable<SceneMark> MarksOf(ScenePart part) =>
        port.Zoom >= LeastLegibleZoom ? part.Marks : part.Marks.Where(mark => mark is SceneRect or ScenePath);

    public bool IsOn(SceneSignal? signal) => values != null && ExactLogic.TruthOf(signal?.Invoke(values)) == true;

    private string? StateOf(SceneWire wire) =>
        values == null || wire.Carries == null ? null
        : wire.Carries(values) is not { } value ? "unknown"
        : ExactLogic.TruthOf(value) switch
        {
            true => "on",
            false => "off",
            null => null,
        };
}
