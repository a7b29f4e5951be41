using System.Globalization;
using System.Xml;

namespace NanoPlc.Compiler;

/// <summary>Reads the tasks of a project, and the programs that they run.</summary>
internal sealed class ConfigurationReader(Snippets snippets)
{
    private readonly DiagnosticBag _diagnostics = snippets.Diagnostics;

    public IEnumerable<ConfigurationSyntax> Read()
    {
        var project = snippets.Project;
        foreach (var configuration in project.Configurations)
        {
            foreach (var variable in configuration.All("configVars", "configVariable"))
            {
                _diagnostics.Add(
                    Problem.Unsupported,
                    variable.Span,
                    "VAR_CONFIG is not supported; give the address or value in the declaration"
                );
            }

            foreach (var list in configuration.All("accessVars").Where(list => list.Child("accessVariable") != null))
            {
                _diagnostics.Add(Problem.LeftOut, list.Span, "VAR_ACCESS is left out; every variable can be read by its own name");
            }
        }

        var groups = project
            .Configurations.Select(tag => (tag.Span, Resources: tag.All("resource").ToList()))
            .Concat(project.Parts["resource"].Select(tag => (tag.Span, Resources: new List<XmlTag> { tag })));
        return [.. groups.Select(group => Configuration(group.Span, group.Resources)).Where(found => found.Instances.Count > 0)];
    }

    private static ArgumentSyntax Argument(string name, ExpressionSyntax value) =>
        new(new Token(TokenKind.Name, name, value.Span), false, value);

    private static LiteralSyntax Literal(string text, SourceSpan span) => new(new Token(TokenKind.Literal, text, span));

    private ConfigurationSyntax Configuration(SourceSpan span, List<XmlTag> resources)
    {
        List<(int, CallSyntax)> tasks = [];
        List<InstanceSyntax?> instances = [];
        foreach (var (number, resource) in resources.Index())
        {
            foreach (var task in resource.All("task"))
            {
                if (snippets.Name(task) is { } name)
                {
                    tasks.Add((number, new CallSyntax(task.Span, new NameSyntax(name), [.. Arguments(task)])));
                    instances.AddRange(task.All("pouInstance").Select(instance => Instance(number, instance, name)));
                }
            }

            instances.AddRange(resource.All("pouInstance").Select(instance => Instance(number, instance, null)));
        }

        return new ConfigurationSyntax(span, tasks, [.. instances.OfType<InstanceSyntax>()]);
    }

    // CODESYS names only the program, and 1.0 calls the attribute "type".
    private InstanceSyntax? Instance(int resource, XmlTag tag, Token? task)
    {
        string attribute = Array.Find(["typeName", "type"], name => tag[name] != null) ?? "name";
        if (tag[attribute] is { } called && ToolLibraries.ServesScreens(called.Value))
        {
            _diagnostics.Add(Problem.LeftOut, called.Span, $"{called.Value} serves the visualization of CODESYS, and is left out");
            return null;
        }

        if (snippets.Name(tag) is not { } name || snippets.Name(tag, attribute) is not { } type)
        {
            return null;
        }

        var connected = tag.Added(Additions.Call) is { } call ? snippets.Expression(call.Text) as CallSyntax : null;
        name = tag.Added(Additions.Unnamed) != null && name.IsWord($"{type.Text}_instance") ? type : name;
        return new InstanceSyntax(
            resource,
            name,
            task,
            new CallSyntax(tag.Span, new NameSyntax(type), connected?.Arguments ?? []),
            tag.Added(Additions.Retained) != null
        );
    }

    private IEnumerable<ArgumentSyntax> Arguments(XmlTag task)
    {
        var settings = task.Added("TaskSettings");
        string kind = settings?["KindOfTask"]?.Value ?? "Cyclic";
        var single = task["single"] ?? (kind == "Event" ? settings?["Event"] : null);
        if (kind is not ("Cyclic" or "Freewheeling") && (kind != "Event" || single == null))
        {
            _diagnostics.Add(Problem.Unsupported, task.Span, $"a task of the kind '{kind}' is not supported");
        }

        if (task["priority"] is { } priority)
        {
            yield return Argument("PRIORITY", snippets.Expression(priority));
        }

        if (single != null)
        {
            yield return Argument("SINGLE", snippets.Expression(single));
        }

        if (kind == "Cyclic" && Interval(task["interval"], settings) is { } interval)
        {
            yield return Argument("INTERVAL", interval);
        }
    }

    // TwinCAT writes zero in the standard attribute.
    private ExpressionSyntax? Interval(XmlText? standard, XmlTag? settings)
    {
        if (settings?["Interval"] is { } own)
        {
            return int.TryParse(own.Value, CultureInfo.InvariantCulture, out int count)
                ? Duration(UnitOf(settings["IntervalUnit"]) * count, own.Span)
                : snippets.Expression(own);
        }

        if (standard == null)
        {
            return null;
        }

        // Version 1.0 writes a time of day, and CODESYS an ISO 8601 duration.
        if (standard.Value.Count(c => c == ':') == 2 && TimeSpan.TryParse(standard.Value, CultureInfo.InvariantCulture, out var time))
        {
            return Duration(time, standard.Span);
        }

        try
        {
            return standard.Value is ['P', 'T' or (>= '0' and <= '9'), ..]
                ? Duration(XmlConvert.ToTimeSpan(standard.Value), standard.Span)
                : snippets.Expression(standard);
        }
        catch (Exception failure) when (failure is FormatException or OverflowException)
        {
            return snippets.Expression(standard);
        }
    }

    private TimeSpan UnitOf(XmlText? unit)
    {
        switch (unit?.Value.ToLowerInvariant())
        {
            case "us" or "\u00B5s" or "\u03BCs":
                return TimeSpan.FromMicroseconds(1);
            case not (null or "ms"):
                _diagnostics.Add(Problem.BadSetting, unit!.Span, "an interval is in ms or us");
                break;
        }

        return TimeSpan.FromMilliseconds(1);
    }

    private LiteralSyntax Duration(TimeSpan time, SourceSpan span)
    {
        if (time.Ticks % TimeSpan.TicksPerMillisecond != 0)
        {
            _diagnostics.Add(Problem.BadSetting, span, "an interval is a whole number of milliseconds");
        }

        return Literal(FormattableString.Invariant($"T#{time.Ticks / TimeSpan.TicksPerMillisecond}ms"), span);
    }
}
