using System.CommandLine;
using System.Globalization;

namespace NanoPlc.Cli;

/// <summary>The options that say how long a program runs on the virtual clock and what is written meanwhile, and that run.</summary>
internal sealed class ScanScript(bool needsScans)
{
    public Option<int?> Scans { get; } =
        new Option<int?>("--scans")
        {
            HelpName = "N",
            Required = needsScans,
            Description = "How many scans to run; they count from 0",
        }.Within(0, int.MaxValue);

    public Option<string[]> Set { get; } =
        new("--set")
        {
            HelpName = "NAME=VALUE[@SCAN]",
            Description = "Write a value before a scan (else before scan 0); an input stays so",
        };

    /// <summary>Runs until the scans are over or the PLC halts, and then logs its faults and events. A FAULT fails the command.</summary>
    public void Play(VirtualPlc plc, string project, ParseResult parsed, Streams streams, Action<int> afterScan)
    {
        int scans = parsed.GetValue(Scans) ?? 0;
        var program = plc.Program;
        var writes = (parsed.GetValue(Set) ?? [])
            .Select(SplitScan)
            .ToLookup(set => set.Scan, set => Assignment.Parse(set.Assignment, program.Names));
        foreach (var late in writes.Where(group => group.Key > 0 && group.Key >= scans))
        {
            streams.Error.WriteLine($"nanoplc: warning: scan {late.Key} is never run, as scans count from 0");
        }

        for (int scan = 0; scan < Math.Max(scans, 1); scan++)
        {
            foreach (var batch in writes[scan].Chunk(500))
            {
                program.Write(batch);
            }

            var state = scans > 0 ? plc.Scan() : PlcState.Run;
            if (scans > 0 && state != PlcState.Fault)
            {
                afterScan(scan);
            }

            if (state != PlcState.Run)
            {
                break;
            }
        }

        var status = plc.Client.Status();
        new FaultPrinter(() => program.Image, Projects.FolderOf(project)).WriteLog(status, streams.Error);
        if (status.State == PlcState.Fault)
        {
            throw new CommandException(ExitCode.PlcFailed);
        }
    }

    private static (int Scan, string Assignment) SplitScan(string text)
    {
        int at = text.LastIndexOf('@');
        if (at < 0 || text[^1] is '\'' or '"')
        {
            return (0, text);
        }

        return int.TryParse(text.AsSpan(at + 1), NumberStyles.None, CultureInfo.InvariantCulture, out int scan)
            ? (scan, text[..at])
            : throw new FormatException($"'{text}': after '@' comes the number of a scan");
    }
}
