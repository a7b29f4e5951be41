using NanoPlc.Generate;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

/// <summary>Runs each program in tests/conformance against the expectations in its comments.</summary>
public sealed class ConformanceTests
{
    private static readonly string Folder = Repository.PathOf("tests/conformance");

    public static TheoryData<string> Programs =>
        [.. Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(Folder, path)).Order()];

    [Theory]
    [MemberData(nameof(Programs))]
    public void Gives_the_values_in_its_comments(string name)
    {
        var program = new ConformanceProgram(Path.Combine(Folder, name));
        using var plc = TestPlc.Running(program.Image, program.Name);
        Follow(program, plc);

        // Reading all of memory makes a replay on another runtime compare all of it.
        int[] sizes = plc.Program.Image.Words(SectionKind.Memory);
        var cells = new[] { Space.Ints, Space.Reals }.SelectMany(space =>
            Enumerable.Range(0, sizes[space]).Select(cell => new Location("cell", ScalarType.DInt, space, cell))
        );
        foreach (var batch in cells.Chunk(500))
        {
            plc.Program.Read(batch);
        }

        Assert.Equal(-1, Transcript.FirstDifference(plc.Recorded));
    }

    [Fact]
    public void A_replay_notices_an_answer_that_differs()
    {
        using var plc = TestPlc.Running(Sources.Ladder("LD SM0 / INC D0"));
        plc.Scan(2);
        plc.Expect("D0=2");

        byte[] transcript = plc.Recorded;
        transcript[^3] ^= 1;
        Assert.InRange(Transcript.FirstDifference(transcript), transcript.Length - 30, transcript.Length);
    }

    internal static void Follow(ConformanceProgram program, TestPlc plc)
    {
        var directives = program.Directives;
        for (int scan = 0; scan < program.Scans; scan++)
        {
            foreach (var set in directives["set"].Where(set => set.First == scan))
            {
                plc.Set(set.Text);
            }

            plc.Scan();
            foreach (var expect in directives["expect"].Where(expect => scan >= expect.First && scan <= expect.Last))
            {
                plc.Expect(expect.Text, $"line {expect.Line}, scan {scan}:");
            }
        }

        var logged = plc.Status.Log.Select(fault =>
            (fault.Code.ToString(), plc.Program.Image.SpanOf(fault.Position)?.Line ?? 0, fault.Scan)
        );
        Assert.Equal(program.Logged.Select(fault => (fault.Text, fault.Line, (long)fault.Last)).Order(), logged.Order());
    }
}
