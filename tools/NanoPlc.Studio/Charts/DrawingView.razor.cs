using Microsoft.AspNetCore.Components.Web;

namespace NanoPlc.Studio;

/// <summary>Shows one of a file's drawings, with the PLC's values while that has this text.</summary>
public abstract partial class DrawingView
{
    private IReadOnlyList<FileDrawing> _drawings = [];
    private FileDrawing? _drawing;
    private (DrawnUnit? Unit, RunningProgram? Program) _searched;
    private IReadOnlyList<string> _instances = [];
    private string? _instance;
    private UnitValues? _values;
    private (FileDrawing? Drawing, RunningProgram? Program, bool Arranges) _laidOut;
    private Scene _scene = new([], []);
    private SceneFrame _frame = null!;
    private (Scene? Scene, Compilation? Build) _checked;
    private ILookup<ScenePart, Diagnostic> _problems = null!;
    private List<Diagnostic> _errors = [];
    private Place? _sought;
    private ScenePart? _marked;

    protected abstract string Nothing { get; }

    protected abstract string Advice { get; }

    private DrawingState State => Desk.StateOf<DrawingState>(Document.Name);

    private (string? Style, string Words)? Status =>
        Online switch
        {
            { State: LinkState.Lost } => ("error", "No values: the connection is lost"),
            { Program: null } => null,
            _ when !Online.Has(Document) => ("warning", "No values: the PLC has another text. Download, or change online"),
            _ when _values == null => null,
            _ when _instance == null => (
                null,
                _drawing!.Unit!.IsBlock ? "The PLC has no instance of this block" : "It keeps no variables, so only globals have values"
            ),
            { IsRunning: false } => (null, "The PLC is not running"),
            _ when ExactLogic.TruthOf(_values.Of(_drawing!.Runs)) == false => (null, "This action is not running"),
            _ => ("live", "Live"),
        };

    protected override void OnParametersSet()
    {
        if (TakeReveal() is { } place)
        {
            // The innermost one. The logic of a chart has the chart's own extent, and comes after it.
            var around = FileDrawings
                .Of(Document, Workspace.Build)
                .Where(drawing => drawing.Has(place.Line))
                .MinBy(drawing => drawing.Extent.Length);
            (State.Drawing, _sought) = (around?.Name ?? State.Drawing, place);
        }
    }

    private static string N(double number) => ScenePath.Number(number);

    private static string Pressed(bool isPressed) => isPressed ? "true" : "false";

    // Records that are alike are still different things to the page.
    private static Identity KeyOf(object thing) => new(thing);

    private static Task OnEnter(KeyboardEventArgs key, Func<Task> act) => key.Key == "Enter" ? act() : Task.CompletedTask;

    /// <summary>Brings all that the markup shows up to date.</summary>
    private void Prepare()
    {
        _drawings = FileDrawings.Of(Document, Workspace.Build);
        _drawing = _drawings.FirstOrDefault(drawing => drawing.Name == State.Drawing) ?? (_drawings is [var first, ..] ? first : null);
        var online = Online;
        var program = _drawing?.Unit != null && online.SourceOf(Document.Name) == _drawing.Extent.File.Text ? online.Program : null;
        if (_searched != (_drawing?.Unit, program))
        {
            _searched = (_drawing?.Unit, program);
            _instances = program == null ? [] : _drawing!.Unit!.InstancesIn(program.Language(Workspace.Build));
        }

        _instance = _instances is [var usual, ..]
            ? _instances.FirstOrDefault(name => name == State.Instances.GetValueOrDefault(_drawing!.Unit!.Name), usual)
            : null;
        _values = program == null ? null : new UnitValues(program, _drawing!.Unit!, _instance, name => Live[name]);
        if (_drawing != null)
        {
            LayOut(_drawing, program);
            Check(_drawing);
            Seek(_drawing);
            _frame = new SceneFrame(_scene, Port, _values);
        }
    }

    private void LayOut(FileDrawing drawing, RunningProgram? program)
    {
        if (_laidOut != (drawing, program, State.Arranges))
        {
            _laidOut = (drawing, program, State.Arranges);
            var names = program == null ? null : new UnitValues(program, drawing.Unit!, _instance, _ => null);
            (_scene, _marked) = (drawing.Draw(new LayoutWishes(ShowsValues: names != null, names, State.Arranges)), null);
        }
    }

    private void Check(FileDrawing drawing)
    {
        if (!ReferenceEquals(_checked.Scene, _scene) || !ReferenceEquals(_checked.Build, Workspace.Build))
        {
            _checked = (_scene, Workspace.Build);

            // Those of an older text would mark the wrong parts.
            var problems = Workspace.ProblemsOf(Document.Name).ToList();
            problems = problems is [var any, ..] && any.Span.File.Text == drawing.Extent.File.Text ? problems : [];
            _problems = _scene.Assign(problems);
            var marked = _problems.SelectMany(group => group).ToHashSet();
            _errors = problems.FindAll(problem => problem.IsError && (Scene.Holds(drawing.Extent, problem) || marked.Contains(problem)));
        }
    }

    private void Seek(FileDrawing drawing)
    {
        if (_sought is { } place)
        {
            _sought = null;
            Mark(drawing.Has(place.Line) ? _scene.PartAt(place.Line) : null);
            if (_marked == null)
            {
                // A declaration, or a body that is not drawn.
                Desk.GoTo(place, Views.Text);
            }
        }

        if (State.Follows && _values != null)
        {
            Follow([.. _scene.Parts.Where(part => part.Kind == "step" && ExactLogic.TruthOf(part.Active!(_values)) == true)]);
        }
    }

    private void Mark(ScenePart? part) => (_marked, _wanted) = (part, part?.Bounds);

    private void ChooseInstance(ChangeEventArgs change) => State.Instances[_drawing!.Unit!.Name] = $"{change.Value}";

    private void ToggleArranging()
    {
        State.Arranges = !State.Arranges;
        State.Ports.Clear();
        _isFresh = true;
    }

    private Task Open(ScenePart part)
    {
        if (part.Opens is { } target && _drawings.LastOrDefault(drawing => drawing.Extent == target) is { } drawing)
        {
            State.Drawing = drawing.Name;
        }
        else if (part.Opens is { } place)
        {
            Mark(_scene.Parts.FirstOrDefault(other => other.Sources is [var own, ..] && own == place));
        }
        else if (part.Sources is [var source, ..])
        {
            Desk.GoTo(Place.Of(source), Views.Text);
        }

        return Task.CompletedTask;
    }

    private Task Edit(SceneReading shown) => shown.IsEditable ? Plc.EditValue(shown.Location!.Name) : Task.CompletedTask;

    private string StyleOf(ScenePart part) =>
        $"{(_problems[part].Any(problem => problem.IsError) ? "has-error" : _problems.Contains(part) ? "has-warning" : null)} {(ReferenceEquals(part, _marked) ? "marked" : null)}";

    private string? StyleOf(SceneReading shown) =>
        IsForced(shown) ? "forced"
        : !shown.Mark.IsEditable ? (_frame.IsOn(shown.Mark.Lit) ? "plain on" : "plain")
        : ExactLogic.TruthOf(shown.Value) == true ? "on"
        : null;

    private bool IsForced(SceneReading shown) => shown.Location != null && Live.IsForced(shown.Location.Name);

    private string LabelOf(ScenePart part) => $"{part.Kind} {part.Name}{(_frame.IsOn(part.Active) ? ", active" : null)}";

    private string LabelOf(SceneReading shown) =>
        $"{shown.Location?.Name ?? Lettering.Of(shown.Mark.Operand)} = {shown.Value}{(IsForced(shown) ? ", forced" : null)}";

    private string TipOf(ScenePart part) =>
        string.Join(
            '\n',
            Lettering.Lines(
                $"{part.Name}\n{string.Join('\n', _problems[part].Select(problem => Sentence.Of(problem.Message)))}\n{part.Detail}",
                100,
                30
            )
        );

    private readonly record struct Identity(object Thing)
    {
        public bool Equals(Identity other) => ReferenceEquals(Thing, other.Thing);

        public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(Thing);
    }
}
