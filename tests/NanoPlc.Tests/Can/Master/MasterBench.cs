using NanoPlc.CanOpen;

namespace NanoPlc.Tests;

/// <summary>A PLC that is the master of played nodes. Its globals are declared by the test, and rack.eds describes the nodes.</summary>
internal sealed class MasterBench
{
    public const string Master = "[canopen]\nrole = \"master\"\n";

    public MasterBench(string settings, string globals = "", string body = "", params int[] ids)
    {
        Nodes = [.. ids.Select(id => new PlayedNode(Rig, id))];
        Plc = Rig.Plc(Compile(settings, globals, body).Checked());
    }

    public CanRig Rig { get; } = new() { StepUs = 500 };

    public TestPlc Plc { get; }

    public PlayedNode[] Nodes { get; }

    public PlayedNode Node => Nodes[0];

    public NodeState State => Plc.Client.CanOpenNodes().Nodes[0];

    public ObjectAccess Access => new(Plc.Client, 50, () => Rig.Run(5));

    /// <summary>The log, oldest first, as the command line words it.</summary>
    public IEnumerable<string> Log =>
        Plc.Status.Log.Reverse().Select(fault => new Cli.FaultPrinter(() => null).Describe(fault).Split(" (scan")[0]);

    public static Compilation Compile(string settings, string globals = "", string body = "", string? eds = null) =>
        Sources.Compile(
            ("main.st", $"VAR_GLOBAL spare : INT; {globals} END_VAR\nPROGRAM Main\nspare := 1;\n{body}\nEND_PROGRAM\n"),
            ("plc.toml", settings),
            ("rack.eds", eds ?? PlayedDictionary.Eds),
            ("rack.dcf", eds ?? PlayedDictionary.Eds)
        );

    /// <summary>Runs until every node that the program lists is well.</summary>
    public MasterBench Online(int milliseconds = 5000)
    {
        Rig.RunUntil(() => Plc.Client.CanOpenNodes().Nodes.All(node => node.Status == NodeStatus.Well), milliseconds);
        return this;
    }

    public void Await(NodeStatus status, int milliseconds = 5000) => Rig.RunUntil(() => State.Status == status, milliseconds);

    /// <summary>The frames so far that start with any of these.</summary>
    public List<string> Frames(params string[] starts) =>
        [.. Rig.Traffic.Select(seen => seen.Frame).Where(frame => starts.Any(start => frame.StartsWith(start, StringComparison.Ordinal)))];

    /// <summary>Those that pass in the next while.</summary>
    public List<string> Next(double milliseconds, params string[] starts)
    {
        Rig.Traffic.Clear();
        Rig.Run(milliseconds);
        return Frames(starts);
    }

    /// <summary>Gives a block a rising edge on the global go, and runs until it is no longer busy.</summary>
    public void Execute(string block, string assignments = "")
    {
        Plc.Set($"go=0 {assignments}".Trim());
        Rig.Run(10);
        Plc.Set("go=1");
        Rig.Run(10);
        Rig.RunUntil(() => Plc.Number($"{block}.Busy") == 0);
    }
}
