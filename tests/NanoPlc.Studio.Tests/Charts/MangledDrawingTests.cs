using System.Text.RegularExpressions;
using static NanoPlc.Tests.Xml;

namespace NanoPlc.Tests;

/// <summary>A text is drawn again at each edit, so most of those that are drawn are half done.</summary>
public partial class MangledDrawingTests
{
    [Fact]
    public void A_chart_that_is_being_typed_is_drawn_without_overlap()
    {
        string text = File.ReadAllText(Repository.PathOf("examples/mixer/2-batch.st"))
            .Replace(":= TRUE;", ":\nLD a (* c *)\nAND b\n", StringComparison.Ordinal);
        Assert.InRange(Mangle("main.st", text, Word(), ["", "(*", "(", ":", "STEP", "TO", "END_STEP", "ACTION", "//"]), 60, 140);
    }

    [Fact]
    public void A_PLCopen_file_with_wrong_and_missing_values_is_drawn_without_overlap()
    {
        string chart = Sfc(
            Rail,
            Step(2, "", "Idle"),
            Node("simultaneousDivergence", 13, From("3")),
            Transition(3, "2", "a"),
            Step(4, "13", "Fill"),
            Step(7, "13", "Wait"),
            Actions(5, "4", "a := b;", "Pump", "<action qualifier='L' duration='T#1s'><reference name='b'/></action>"),
            Transition(6, "4", "<reference name='Full'/>"),
            Jump(14, "6", "Idle"),
            Contact(8, "1", "a"),
            Block(9, "TON", "IN=8", "Q", "instanceName='t'"),
            Transition(11, "7", From("9.Q")),
            Jump(12, "11", "Idle")
        );
        string pump = Ld(
            Contact(2, "1", "a", "edge='rising'"),
            Node("connector", 3, From("2"), "name='far'"),
            Node("continuation", 4, "", "name='far'"),
            Node("connector", 5, From("4"), "name=''"),
            Block(6, "ADD", "EN=5,IN1=7", "ENO,OUT=>b"),
            Out(7, "6.OUT", "b", tag: "inOutVariable"),
            Coil(8, "6.ENO", "b", "storage='set'"),
            Node("rightPowerRail", 9, From("8")),
            Node("jump", 10, From("8"), "label='done'"),
            Node("comment", 11, "<content>text</content>")
        );
        string text = Project(
            MainPou("a b t:TON", chart, Named("action", ("Pump", pump)) + Named("transition", ("Full", Text("IL", "LD a"))))
        );
        Assert.InRange(
            Mangle("plc.xml", text, Value(), ["", "1", "2", "3", "4", "5", "6", "8", "9", "13", "Idle", "Pump", "a b", "???"]),
            200,
            400
        );
    }

    /// <summary>Returns how many drawings there were.</summary>
    private static int Mangle(string name, string text, Regex places, string[] others)
    {
        var random = new Random(41);
        int drawn = 0;
        for (int round = 0; round < 100; round++)
        {
            foreach (
                var drawing in FileDrawings.In(
                    name,
                    places.Replace(text, place => random.Next(25) == 0 ? random.Pick(others) : place.Value)
                )
            )
            {
                drawing.Draw(Drawn.WithValues).HasNoOverlap();
                drawn++;
            }
        }

        return drawn;
    }

    [GeneratedRegex(@"\w+|[:;()]")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<==')[^']*(?=')|(?<=>)\w+(?=</)")]
    private static partial Regex Value();
}
