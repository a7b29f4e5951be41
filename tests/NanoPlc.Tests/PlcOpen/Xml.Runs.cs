namespace NanoPlc.Tests;

internal static partial class Xml
{
    public static TestPlc Run(string project) => TestPlc.Running(Sources.Image(("plc.xml", project)));

    public static TestPlc Run(string variables, string body, string parts = "") => Run(Project(MainPou(variables, body, parts)));

    /// <summary>Runs scans, each written as "what to set -> what to expect".</summary>
    public static void Steps(this TestPlc plc, params string[] scans)
    {
        foreach (var (number, scan) in scans.Select(scan => scan.Split("->", StringSplitOptions.TrimEntries)).Index())
        {
            if (scan[0].Length > 0)
            {
                plc.Set(scan[0]);
            }

            plc.Scan();
            plc.Expect(scan[1], $"scan {number}:");
        }
    }
}
