using System.Text;
using NanoPlc.Compiler;
using static NanoPlc.Tests.Xml;

namespace NanoPlc.Fuzz;

/// <summary>PLCopen XML. What compiles is exported again.</summary>
internal sealed class PlcOpenTarget() : ProjectTarget("xml", "PlcOpen")
{
    private const int MostSeedBytes = 24 * 1024;
    private const string Variables = "a b c n:INT k:INT=5 time:TIME t:TON latch:SR";

    private static readonly string[] Network =
    [
        In(2, "a", "negated='true'"),
        In(3, "T#20ms"),
        Block(4, "TON", "IN=2,PT=3", "Q,ET=>time", "instanceName='t' executionOrderId='1'"),
        Node("connector", 5, From("4.Q"), "name='w'"),
        Node("continuation", 6, string.Empty, "name='w'"),
        Out(7, "6", "b", "storage='set' executionOrderId='2'"),
        Out(8, "10.OUT", "n", tag: "inOutVariable"),
        In(9, "k + 1"),
        Block(10, "ADD", "EN=2,IN1=8,IN2=9", "ENO,OUT", y: 5),
        Node("jump", 11, From("10.ENO"), "label='on'", y: 6),
        Node("label", 12, string.Empty, "label='on'", y: 7),
        Node("return", 13, From("4.Q"), y: 8),
    ];

    private static readonly string Branch = Added(
        $"<ParallelBranch mode='sce'><BranchInput>{From("2")}</BranchInput><BranchTrees><Tree>{From("3")}</Tree><Tree>{From("4.Q1")}</Tree></BranchTrees></ParallelBranch>"
    );

    private static readonly string[] Bodies =
    [
        Fbd(Network),
        Ld(
            Contact(2, "1", "a", "edge='rising'"),
            Contact(3, "2", "b", "negated='true'"),
            Block(4, "SR", "SET1=2", "Q1", "instanceName='latch'"),
            Node("vendorElement", 5, Branch),
            Coil(6, "5", "c", "storage='reset'"),
            Coil(7, "2 3", "b", y: 2)
        ),
        Sfc(
            Step(
                1,
                string.Empty,
                "Idle",
                Added("<attributes><attribute guid='700a583f-b4d4-43e4-8c14-629c7cd3bec8'>Count</attribute></attributes>")
            ),
            Node("selectionDivergence", 2, From("1")),
            Transition(3, "2", "NOT a", attributes: "priority='1'"),
            Transition(4, "2", "<reference name='Full'/>", x: 5),
            Jump(5, "4", "Idle"),
            Node("simultaneousDivergence", 6, From("3")),
            Step(7, "6", "Left"),
            Step(8, "6", "Right"),
            Actions(9, "7", "Count", "k := 0;", "<action qualifier='D' duration='T#10ms'><reference name='b'/></action>"),
            Node("simultaneousConvergence", 10, From("7") + From("8")),
            Transition(11, "10", From("12")),
            In(12, "Left.T > T#10ms"),
            Jump(13, "11", "Idle")
        ),
        St(string.Empty) + Added($"<CFC>{string.Concat(Network)}</CFC>"),
        St("Count(); c := Full;"),
        Text("IL", "LD a\nJMPC on\nCAL t(IN := b)\non: LD n\nADD 1\nST n"),
    ];

    public override IEnumerable<byte[]> Seeds()
    {
        string parts = Named("action", ("Count", St("n := n + 1;"))) + Named("transition", ("Full", St("Full := n > 2;")));
        return Bodies
            .Select(body => Bundle.Of(("plc.xml", Project(MainPou(Variables, body, parts)))))
            .Concat(((string[])[".st", ".il", ".c"]).SelectMany(SeedSources.Conformance).SelectMany(Exported));
    }

    public override void Run(byte[] input)
    {
        var compilation = Compile(Bundle.Files(input));
        if (compilation.Image is { } image)
        {
            TrialRun.OnTestBoard(image);
            Print(Export(compilation).Diagnostics);
        }
    }

    private static PlcOpenExport Export(Compilation compilation) => PlcOpenExport.Of(compilation, "seed", DateTime.UnixEpoch);

    private static IEnumerable<byte[]> Exported(byte[] bundle)
    {
        var files = Bundle.Files(bundle);
        byte[] xml = Export(Compilation.OfFiles(files)).Bytes;
        return xml.Length > MostSeedBytes ? [] : [Bundle.Of(("plc.xml", Encoding.UTF8.GetString(xml)), ("plc.toml", files[1].Text))];
    }
}
