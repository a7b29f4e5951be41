using System.Text.Json.Nodes;
using NanoPlc.Link;

namespace NanoPlc.Cli;

/// <summary>The output of <c>status</c>.</summary>
internal sealed class StatusPrinter
{
    private readonly PlcIdentity _identity;
    private readonly PlcStatus _status;
    private readonly FaultPrinter _faults;
    private readonly List<(string Name, PlcValue? Value)> _forces;

    public StatusPrinter(PlcClient client)
    {
        _identity = client.Identity;
        _status = client.Status();
        _faults = FaultPrinter.For(client, _status);
        _forces = _status.Forces == 0 ? [] : ForcedValues.Read(client);
    }

    private PlcFault? Cause =>
        _status.Cause == FaultCode.None ? null : new PlcFault(_status.Cause, _status.CausePosition, 1, _status.Scans);

    public static string NameOf(PlcState state) => state.ToString().ToUpperInvariant();

    public static string Milliseconds(int microseconds) => $"{microseconds / 1000m:0.###} ms";

    public static string Describe(DebugStates state) =>
        $"{(state.HasFlag(DebugStates.Paused) ? "paused" : "running")}, with outputs that {(state.HasFlag(DebugStates.LiveOutputs) ? "stay as they are in a pause" : "are safe from the first pause on")}";

    public string AsText()
    {
        List<(string, string)> rows = [("State", NameOf(_status.State))];
        if (Cause is { } cause)
        {
            rows.Add(("Cause", _faults.Describe(cause)));
        }

        rows.AddRange(_status.Debug == 0 ? [] : [("Debug", Describe(_status.Debug))]);
        rows.AddRange(_forces.Select(force => ("Forced", $"{force.Name} = {force.Value}")));
        rows.Add(("Board", $"{_identity.Board}, firmware {_identity.Firmware}"));
        rows.Add(("Core", _identity.Core));
        if (_identity.Modules.Count > 0)
        {
            rows.Add(("Modules", string.Join(", ", _identity.Modules)));
        }

        rows.Add(("Program", _status.HasProgram ? $"image {_status.ImageId:x8}, {_status.ImageLength} bytes" : "none"));
        if (_status.HasProgram)
        {
            rows.Add(("Period", _status.Period == 0 ? "free" : Milliseconds(_status.Period)));
            rows.Add(("Scans", $"{_status.Scans}, with {_status.Overruns} overruns"));
            rows.Add(
                (
                    "Scan time",
                    $"last {Milliseconds(_status.LastScan)}, shortest {Milliseconds(_status.ShortestScan)}, mean {Milliseconds(_status.MeanScan)}, longest {Milliseconds(_status.LongestScan)}"
                )
            );
        }

        if (_status.Cycle is { } cycle)
        {
            rows.Add(("Cycles", $"{cycle.Count} of {Milliseconds(cycle.Period)}, with {cycle.Missed} missed"));
            rows.Add(("Cycle time", $"longest {Milliseconds(cycle.Longest)}, late by up to {Milliseconds(cycle.Latest)}"));
        }

        rows.AddRange(_status.OnlineChanges == 0 ? [] : [("Changes", $"{_status.OnlineChanges} online since the start")]);
        if (_status.InterruptsLost + _status.TaskRunsMissed > 0)
        {
            rows.Add(("Lost", $"{_status.InterruptsLost} interrupts, {_status.TaskRunsMissed} runs of tasks"));
        }

        rows.AddRange(_status.Log.Select(fault => ("Logged", _faults.Describe(fault))));
        return string.Join(Environment.NewLine, rows.Select(row => $"{row.Item1,-10} {row.Item2}"));
    }

    public string AsJson() =>
        new JsonObject
        {
            ["state"] = NameOf(_status.State),
            ["scans"] = _status.Scans,
            ["overruns"] = _status.Overruns,
            ["periodUs"] = _status.Period,
            ["scanUs"] = new JsonObject
            {
                ["last"] = _status.LastScan,
                ["shortest"] = _status.ShortestScan,
                ["mean"] = _status.MeanScan,
                ["longest"] = _status.LongestScan,
            },
            ["image"] = _status.HasProgram ? $"{_status.ImageId:x8}" : null,
            ["board"] = _identity.Board,
            ["firmware"] = _identity.Firmware,
            ["core"] = _identity.Core,
            ["modules"] = new JsonArray([.. _identity.Modules.Select(name => (JsonNode)name)]),
            ["fault"] = Cause is { } cause ? _faults.AsJson(cause) : null,
            ["log"] = new JsonArray([.. _status.Log.Select(_faults.AsJson)]),
            ["forces"] = new JsonObject(
                _forces
                    .DistinctBy(force => force.Name)
                    .Select(force => KeyValuePair.Create(force.Name, force.Value is { } value ? ValuePrinter.ToJson(value) : null))
            ),
            ["debug"] =
                _status.Debug == 0 ? null
                : _status.Debug.HasFlag(DebugStates.Paused) ? "paused"
                : "running",
            ["onlineChanges"] = _status.OnlineChanges,
            ["interruptsLost"] = _status.InterruptsLost,
            ["taskRunsMissed"] = _status.TaskRunsMissed,
            ["cycle"] = _status.Cycle is { } cycle
                ? new JsonObject
                {
                    ["periodUs"] = cycle.Period,
                    ["count"] = cycle.Count,
                    ["missed"] = cycle.Missed,
                    ["longestUs"] = cycle.Longest,
                    ["latestUs"] = cycle.Latest,
                }
                : null,
        }.ToJsonString(ValuePrinter.Json);
}
