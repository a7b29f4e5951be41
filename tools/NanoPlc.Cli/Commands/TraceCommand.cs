using System.CommandLine;
using NanoPlc.Link;
using Command = System.CommandLine.Command;

namespace NanoPlc.Cli;

internal sealed class TraceCommand(Streams streams)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Argument<string[]> _names = new("NAME")
    {
        Arity = ArgumentArity.ZeroOrMore,
        Description = "The channels, such as X0, speed or D100-D103; with none, the trace that the PLC holds is fetched",
    };
    private readonly Option<string[]> _outputs = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "A .csv or .svg file, and may be repeated; else CSV goes to the standard output",
    };
    private readonly Dictionary<TriggerKind, Option<string>> _conditions = new()
    {
        [TriggerKind.Rising] = new("--rising")
        {
            HelpName = "NAME[=LEVEL]",
            Description = "Trigger as a BOOL goes on, or a number rises to the level",
        },
        [TriggerKind.Falling] = new("--falling")
        {
            HelpName = "NAME[=LEVEL]",
            Description = "Trigger as a BOOL goes off, or a number falls to the level",
        },
        [TriggerKind.Above] = new("--above") { HelpName = "NAME=LEVEL", Description = "Trigger once a number is above the level" },
        [TriggerKind.Below] = new("--below") { HelpName = "NAME=LEVEL", Description = "Trigger once a number is below the level" },
    };
    private readonly Option<bool> _onStop = new("--on-stop") { Description = "Keep the last scans before a FAULT or a STOP" };
    private readonly Option<int?> _pre = new Option<int?>("--pre")
    {
        HelpName = "PERCENT",
        Description = "The share of the samples before the trigger; else 25",
    }.Within(0, 100);
    private readonly Option<int?> _samples = new Option<int?>("--samples")
    {
        HelpName = "N",
        Description = $"How many to keep; else {TraceSetup.UsualSamples}, or as many as the board has room for",
    }.Within(1, TraceText.LargestCount);
    private readonly Option<int?> _every = new Option<int?>("--every") { HelpName = "N", Description = "Sample one scan in N" }.Within(
        1,
        TraceText.LargestCount
    );
    private readonly Option<bool> _noWait = new("--no-wait") { Description = "Leave the PLC recording, and say how far it is" };
    private readonly Option<bool> _now = new("--now") { Description = "End the recording that is under way, and fetch it" };
    private readonly Option<bool> _clear = new("--clear") { Description = "Drop the trace, and free its memory" };

    public static Command Create(Streams streams)
    {
        var trace = new TraceCommand(streams);
        var command = new Command("trace", "Record values in every scan, on the PLC, and write them as CSV or SVG") { trace._names };
        Option[] options =
        [
            trace._outputs,
            .. trace._conditions.Values,
            trace._onStop,
            trace._pre,
            trace._samples,
            trace._every,
            trace._noWait,
            trace._now,
            trace._clear,
        ];
        Array.ForEach(options, command.Options.Add);
        var targets = new TargetOptions(command);
        command.SetAction(parsed => trace.Execute(parsed, targets.Read(parsed)));
        return command;
    }

    private static bool IsSvg(string path) => path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);

    private void Execute(ParseResult parsed, Target target)
    {
        string[] outputs = parsed.GetValue(_outputs) ?? [];
        bool isNew = Check(parsed, outputs);
        using var client = target.Connect();
        var tracer = new Tracer(client);
        if (parsed.GetValue(_clear))
        {
            tracer.Clear();
            return;
        }

        var status = isNew ? Begin(parsed, tracer, client.Program()) : tracer.Status();
        if (isNew && client.Status().State != PlcState.Run)
        {
            streams.Error.WriteLine("nanoplc: warning: the PLC is not in RUN, so nothing is recorded until it starts");
        }

        if (parsed.GetValue(_noWait))
        {
            streams.Out.WriteLine(TraceText.Progress(status));
            return;
        }

        if (status.State == TraceState.Labelling)
        {
            throw new PlcException(TraceText.Progress(status));
        }

        if (!status.HasEnded && (parsed.GetValue(_now) || !Await(tracer, status)))
        {
            tracer.End(status.Number);
        }

        Write(tracer.Fetch(status.Number), outputs is [] ? [OutputFile.StandardOutput] : outputs);
    }

    /// <summary>Refuses options that do not go together, and says whether a trace is to be set up.</summary>
    private bool Check(ParseResult parsed, string[] outputs)
    {
        int Given(params IEnumerable<Option> options) => options.Count(option => parsed.GetResult(option) is { Implicit: false });
        int conditions = Given(_conditions.Values);
        bool isNew = parsed.GetValue(_names) is [_, ..] || conditions > 0;
        bool IsKnown(string path) =>
            path == OutputFile.StandardOutput || IsSvg(path) || path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
        string? objection =
            conditions + Given(_onStop) > 1 ? "a trace has one trigger"
            : !isNew && Given(_onStop, _pre, _samples, _every) > 0 ? "name what to record"
            : conditions == 0 && Given(_pre) > 0 ? "--pre goes with --rising, --falling, --above or --below"
            : Given(_noWait, _now, _clear) > 1 ? "give only one of --no-wait, --now and --clear"
            : isNew && Given(_now, _clear) > 0 ? "--now and --clear are for the trace that the PLC holds, and take no names"
            : Given(_noWait, _clear) > 0 && outputs.Length > 0
                ? "--no-wait and --clear write no file; 'nanoplc trace -o FILE' fetches a trace"
            : Array.Find(outputs, path => !IsKnown(path)) is { } unknown
                ? $"end the name '{unknown}' in .csv or .svg, or give - for the standard output"
            : null;
        return objection == null ? isNew : throw new FormatException(objection);
    }

    private TraceStatus Begin(ParseResult parsed, Tracer tracer, OnlineProgram program)
    {
        var (kind, option) = _conditions.FirstOrDefault(condition => parsed.GetValue(condition.Value) != null);
        var setup = new TraceSetup([.. (parsed.GetValue(_names) ?? []).SelectMany(program.Names.ResolveEach)])
        {
            Trigger =
                option != null
                    ? TraceText.TriggerOf(kind, parsed.GetValue(option)!, program.Names)
                    : new TraceTrigger(parsed.GetValue(_onStop) ? TriggerKind.Halt : TriggerKind.None),
            Every = parsed.GetValue(_every) ?? 1,
            Samples = parsed.GetValue(_samples),
        };
        var status = tracer.Begin(program, setup with { PrePercent = parsed.GetValue(_pre) ?? setup.PrePercent });
        streams.Error.WriteLine($"The PLC keeps {status.Capacity} samples.");
        return status;
    }

    /// <summary>Returns false at Ctrl+C.</summary>
    private bool Await(Tracer tracer, TraceStatus status)
    {
        using var interruption = new Interruption();
        string? shown = null;
        while (interruption.Sleep(Interval))
        {
            status = tracer.Status(status.Number);
            if (status.HasEnded)
            {
                return true;
            }

            if (TraceText.Heading(status) is var progress && progress != shown)
            {
                streams.Error.WriteLine($"{progress}.{(shown == null ? " Ctrl+C ends the trace." : null)}");
                shown = progress;
            }
        }

        return false;
    }

    private void Write(TraceRecording recording, string[] outputs)
    {
        if (recording.Samples.Count == 0)
        {
            throw new PlcException(TraceText.NoSamples);
        }

        string summary = TraceText.Summary(recording.Status);
        foreach (string path in outputs)
        {
            string text = IsSvg(path) ? new TraceChart(recording).Svg() : TraceTable.Of(recording);
            OutputFile.Write(path, SourceFile.BytesOf(text), summary, streams);
        }

        if (outputs is [OutputFile.StandardOutput])
        {
            streams.Error.WriteLine($"{summary}.");
        }
    }
}
