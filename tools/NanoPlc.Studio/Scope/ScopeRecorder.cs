using NanoPlc.Link;

namespace NanoPlc.Studio;

/// <summary>Follows a trace in the PLC from its start to its samples. Calls must come in turn on the link.</summary>
internal sealed class ScopeRecorder
{
    private ScopeSetup? _setup;
    private bool _isRepeat;

    /// <summary>Of the trace that is under way; null if none is.</summary>
    public TraceStatus? Status { get; private set; }

    /// <summary>Whether a trace that has filled its room is followed by another.</summary>
    public bool Repeats { get; set; }

    /// <summary>The last recording that had a sample.</summary>
    public Capture? Capture { get; private set; }

    /// <summary>Why the last trace has given no recording, or has not been repeated.</summary>
    public string? Problem { get; private set; }

    public void Record(PlcClient client, ScopeSetup setup)
    {
        var program = client.Program();
        Status = new Tracer(client).Begin(program, setup.For(program.Names));
        (_setup, _isRepeat, Problem) = (setup, false, null);
    }

    /// <summary>Takes up the trace that the PLC holds, whoever has begun it.</summary>
    public void Adopt(PlcClient client)
    {
        var status = new Tracer(client).Status();
        Status = status.State == TraceState.Labelling ? throw new FormatException(TraceText.Progress(status)) : status;
        (_setup, _isRepeat, Problem) = (null, false, null);
        Poll(client);
    }

    /// <summary>Ends the trace where it stands, and fetches what there is.</summary>
    public void Stop(PlcClient client)
    {
        _setup = null;
        Follow(client, endsNow: true);
    }

    public void Poll(PlcClient client) => Follow(client, endsNow: false);

    /// <summary>Drops the PLC's trace. What has been fetched stays.</summary>
    public void Clear(PlcClient client)
    {
        new Tracer(client).Clear();
        Abandon(null);
    }

    public void Abandon(string? problem) => (Status, Problem) = (null, problem);

    private void Follow(PlcClient client, bool endsNow)
    {
        if (Status is not { Number: var number })
        {
            return;
        }

        try
        {
            var tracer = new Tracer(client);
            if (endsNow)
            {
                tracer.End(number);
            }

            var status = tracer.Status(number);
            if (status.HasEnded)
            {
                Finish(client, tracer.Fetch(number));
            }
            else
            {
                Status = status;
            }
        }
        // With no answer the trace is kept in mind, as the PLC records on without a connection.
        catch (Exception failure) when (failure is FormatException or PlcException { Reason: not Vm.Refusal.None })
        {
            Abandon(failure.Message);
        }
    }

    private void Finish(PlcClient client, TraceRecording recording)
    {
        var state = recording.Status.State;

        // Whoever stops the repeats wants the event that is on show, and not the wait for the next.
        if (_isRepeat && state == TraceState.Ended && recording.Status.SinceTrigger == 0)
        {
            Abandon(null);
            return;
        }

        if (recording.Samples.Count == 0)
        {
            Abandon(state == TraceState.Replaced ? "the program was replaced before the first sample" : TraceText.NoSamples);
            return;
        }

        Capture = new Capture(recording);
        if (Repeats && state == TraceState.Full && _setup is { Trigger: not TriggerKind.Halt } setup)
        {
            Record(client, setup);
            _isRepeat = true;
        }
        else
        {
            Status = null;
        }
    }
}
