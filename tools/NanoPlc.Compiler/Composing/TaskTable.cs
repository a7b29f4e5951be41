using System.Text;
using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>Works out where tasks can break into each other and which terminals are their own, and writes their section.</summary>
internal sealed class TaskTable
{
    private readonly ProgramModel _model;
    private readonly Settings _settings;
    private readonly Profile _profile;
    private readonly List<(int Priority, HashSet<Routine> Routines)> _roots;

    public TaskTable(ProgramModel model, Settings settings)
    {
        (_model, _settings, _profile) = (model, settings, settings.Profile);
        _roots = [.. model.Tasks.Select(task => (task.Priority, task.Routine.WithCallees())), (int.MaxValue, model.Scan.WithCallees())];
    }

    /// <summary>
    /// A routine's variables have fixed addresses, so one that a task of another priority also calls must run to its end. The
    /// library's do too, which keeps each instruction whole.
    /// </summary>
    public bool HasSafePoints(Routine routine) =>
        _model.Tasks.Count > 0
        && !Prelude.Holds(routine.Span)
        && _roots.Where(root => root.Routines.Contains(routine)).Select(root => root.Priority).Distinct().ToList() is [var priority]
        && _model.Tasks.Exists(task => task.Priority < priority);

    /// <param name="routines">In the order of the image.</param>
    /// <param name="memory">Their cells.</param>
    /// <param name="needsEnabling">Whether the program has an EI.</param>
    /// <param name="hasTerminal">False for an element of a bus, and for an input whose cell a test writes.</param>
    public List<int> Words(IReadOnlyList<Routine> routines, MemoryPlan memory, bool needsEnabling, Func<Element, bool> hasTerminal)
    {
        int[] Points(IEnumerable<Element> elements) =>
            [.. elements.Where(memory.Elements.ContainsKey).Where(hasTerminal).Select(terminal => terminal.Index).Distinct().Order()];

        int CellOf(Place? place) =>
            place switch
            {
                VariablePlace variable => memory.AddressOf(variable.Variable),
                ElementPlace element => memory.Elements[element.Element],
                _ => -1,
            };

        List<int> words = [needsEnabling ? 0 : 1];
        foreach (var (index, task) in _model.Tasks.Index())
        {
            int[] inputs = Points(Named(index, _profile.Inputs, Access.Both).Concat(Signals(task, _profile.Inputs)));
            var others = Enumerable.Range(0, _roots.Count).Where(other => other != index).SelectMany(MayWrite);
            int[] outputs = Points(Named(index, _profile.Outputs, Access.Write).Concat(Signals(task, _profile.Outputs)).Except(others));
            byte[] name = Encoding.UTF8.GetBytes(task.Routine.Name.ToUpperInvariant());
            words.AddRange([
                Crc32.Append(0, name, 0, name.Length),
                routines.ToList().IndexOf(task.Routine),
                (int)task.Kind,
                task.Kind == TaskKind.Motion ? _settings.MotionCycle.Us
                : task.Trigger == null ? task.IntervalMs
                : CellOf(task.Trigger),
                Math.Max(task.Priority, 0),
                CellOf(task.Enable),
                inputs.Length,
                outputs.Length,
                .. inputs,
                .. outputs,
            ]);
        }

        return words;
    }

    // The switches and the enable outputs of the axes go with their cycle.
    private IEnumerable<Element> Signals(TaskEntry task, ElementArea area) =>
        _settings
            .Module<MotionPlan>()
            .Axes.Where(_ => task.Kind == TaskKind.Motion)
            .SelectMany(axis => axis.Signals)
            .Where(signal => (signal.Key == Motion.AxisCell.Enable) == (area == _profile.Outputs))
            .SelectMany(signal => TerminalsNamed(signal.Value.Name.Text!))
            .Where(element => element.Area == area);

    private IEnumerable<Element> TerminalsNamed(string name) =>
        _model
            .Globals.Select(variable => (variable.Name, variable.At))
            .Concat(_model.Programs.SelectMany(program => program.Variables.Select(own => ($"{program.Name}.{own.Name}", own.At))))
            .Concat(_model.Programs.SelectMany(program => program.Variables.Select(own => (own.Name, own.At))))
            .Where(known => known.Item1.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Take(1)
            .SelectMany(known => known.At?.Elements ?? [])
            .Concat(_settings.Terminals.IsHidden(name) ? [] : ModuleContext.ElementsOf(name, _profile));

    // The instances of one program share their references, and the place of their name.
    private IEnumerable<Reference> ReferencesOf(int root, ElementArea area, Access access)
    {
        var places = _roots[root].Routines.Select(routine => routine.Span).ToHashSet();
        return _model.References.All.Where(reference =>
            reference.Elements?.First.Area == area && (reference.Access & access) != 0 && places.Contains(reference.Routine.Span)
        );
    }

    private IEnumerable<Element> Named(int root, ElementArea area, Access access) =>
        ReferencesOf(root, area, access)
            .SelectMany(reference => Enumerable.Range(0, reference.Elements!.Value.Count).Select(reference.Elements.Value.First.Offset));

    private IEnumerable<Element> MayWrite(int root)
    {
        var area = _profile.Outputs;
        bool isOpen = _roots[root]
            .Routines.Any(routine => routine.Areas.Contains(area) || routine.OpenElements.Keys.Any(open => open.Area == area));
        return isOpen ? Enumerable.Range(0, area.Size).Select(point => new Element(area, point)) : Named(root, area, Access.Write);
    }
}
