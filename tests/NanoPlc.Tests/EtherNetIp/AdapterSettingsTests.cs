using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoPlc.Tests;

public partial class AdapterSettingsTests
{
    private const string Variables =
        "a, b : INT; r : REAL; on : BOOL; s : STRING; essay : STRING[256]; level : INT(1..9) := 1; wide : ARRAY[0..125] OF DINT; deep : ARRAY[0..1, 0..1] OF ARRAY[0..1, 0..1] OF INT; label AT %MW20 : STRING[8];";

    private const string Node = "[canopen]\nrole = 'master'\n[[node]]\nid = 1\ninputs.6000 = 'a'";

    [Theory]
    [InlineData("vendor-id = 65536", "from 0 to 65535")]
    [InlineData("revision = '1.0'", "neither part is 0")]
    [InlineData("inactivity = '1500ms'", "whole number of seconds")]
    [InlineData("min-rpi = '4ms'", "from 5ms")]
    [InlineData("tag = ['a']", "the nearest known one is 'tags'")]
    [InlineData("tags = ['nothing']", "there is no variable or element 'nothing'")]
    [InlineData("tags = ['a', 'A']", "there is already a tag A")]
    [InlineData("tags = ['wide[1]']", "give it a name under [ethernet-ip.aliases]")]
    [InlineData("tags = ['essay']", "up to 255 bytes")]
    [InlineData("tags = ['deep']", "has 4 dimensions")]
    [InlineData("aliases.both = ['a', 'r']", "r differs from a")]
    [InlineData("aliases.'a b' = 'a'", "is no name for a tag")]
    [InlineData("writable = ['Y0']", "needs a safe value")]
    [InlineData("writable = ['SM0']", "cannot be written")]
    [InlineData("writable = ['a']\nconnection.x.received = 'a'", "a is already received by x")]
    [InlineData("connection.x.received = 'D0:D'\nconnection.y.received = 'D1'", "D1 is already received by x")]
    [InlineData("writable = ['label']\nconnection.x.received = 'D22'", "label is already received by x")]
    [InlineData("writable = ['M0-M9']\nconnection.x.online = 'M5'", "M5 is already the online flag of x")]
    [InlineData("writable = ['D7.1']\nrefusal = 'D7'", "D7.1 is already the adapter's refusal")]
    [InlineData("connection.x = { received = 'D0-D9', state = 'D3' }", "D3 is already the state of x")]
    [InlineData("connection.x.online = 'on'\nconnection.y.online = 'on'", "on is already the online flag of x")]
    [InlineData("writable = ['a']\n" + Node, "a is already filled by")]
    [InlineData("connection.x.received = 'a'\n" + Node, "a is already filled by")]
    [InlineData("connection.x.received = 's'", "no connection carries")]
    [InlineData("connection.x.received = 'level'", "level cannot be 0; give it a value under [ethernet-ip.on-loss]")]
    [InlineData("connection.x.sent = 'wide'", "takes 504 bytes, and a connection carries 500")]
    [InlineData("connection.x = { sent = 'r', sent-size = 3 }", "takes 4 bytes")]
    [InlineData("connection.x.sent-instance = 100", "instance 100 is already what x receives")]
    [InlineData("connection.x.sent-instance = 198", "heartbeats")]
    [InlineData("connection.x.state = 'on'", "must be one INT")]
    [InlineData("connection.x.sent = 'a'\non-loss.a = 1", "a is not received by any connection")]
    [InlineData("connection.x.sent = 'a'\nstop.a = 70000", "does not fit")]
    public void A_mistake_is_named_where_it_is(string settings, string message)
    {
        var compilation = Sources.Compile(("main.st", Sources.Program(Variables, "a := b;")), ("plc.toml", $"[ethernet-ip]\n{settings}"));
        string error = Assert.Single(compilation.Diagnostics.Select(found => found.ToString()), text =>
            text.Contains(" error ", StringComparison.Ordinal)
        );
        Assert.StartsWith("plc.toml:", error, StringComparison.Ordinal);
        Assert.Contains(message, error, StringComparison.Ordinal);
    }

    [Fact]
    public void There_are_up_to_16_connections()
    {
        string settings = string.Concat(Enumerable.Range(0, 17).Select(n => $"ethernet-ip.connection.c{n}.sent = 'D{n}'\n"));
        var compilation = Sources.Compile(("main.il", "NOP"), ("plc.toml", settings));
        Assert.Matches("^plc.toml:17:.*up to 16 connections", Assert.Single(compilation.Diagnostics).ToString());
    }

    [Fact]
    public void Every_connection_of_the_eds_opens_with_the_key_sizes_and_path_that_it_gives()
    {
        const string Settings =
            "[ethernet-ip.connection.line]\nreceived = ['on', 'r']\nsent = ['b', 'X0']\nsent-size = 4\nsent-instance = 770\n[ethernet-ip.connection.more]\nsent = 'a'";
        using var folder = new TempFolder();
        folder.Write("p/main.st", Sources.Program(Variables, "a := b;"));
        folder.Write("p/plc.toml", AdapterRig.Head + Settings);
        var eds = Entry()
            .Matches(Nanoplc.Run("export", folder["p"], "--eds", "-").Succeeded().Out)
            .ToLookup(entry => entry.Groups[1].Value, entry => entry.Groups[2].Value.Split(',', StringSplitOptions.TrimEntries));
        int Number(string key, int field = 0) => int.Parse(eds[key].Single()[field], CultureInfo.InvariantCulture);

        Assert.Equal(
            "\"line received\" \"20 04 24 64 30 03\" 8 0x0000   1 Param2 31  32 Param3",
            string.Join(' ', eds["Assem100"].Single())
        );
        Assert.Equal(
            "\"line sent\" \"20 04 25 00 02 03 30 03\" 4 0x0000   16 Param4 1 Param5 15 ",
            string.Join(' ', eds["Assem770"].Single())
        );
        Assert.Equal(["0xCA", "4", "\"r\""], eds["Param3"].Single()[4..7]);
        Assert.Equal(21, eds["Param3"].Single().Length);

        var scanner = new AdapterRig(Variables, "a := b;", Settings).Scanner();
        string key =
            $"34 04 {Cip.U16(Number("VendCode"))} {Cip.U16(Number("ProdType"))} {Cip.U16(Number("ProdCode"))} {Number("MajRev"):X2} {Number("MinRev"):X2}";
        var connections = eds.Where(entry => entry.Key.StartsWith("Connection", StringComparison.Ordinal)).ToList();
        Assert.Equal(5, connections.Count);
        foreach (var (serial, connection) in connections.Index())
        {
            string[] fields = connection.Single();
            bool hasHeader = ((Convert.ToInt32(fields[1], 16) >> 8) & 7) == 4;
            int Size(int at) => fields[at].Length > 0 ? Number(connection.Key, at) : Number(fields[at + 1], 2);
            Assert.Equal(15, fields.Length);
            scanner.Open(
                new Opening
                {
                    Serial = serial,
                    Path = key + fields[14].Trim('"'),
                    ReceivedBytes = Size(3) + (hasHeader ? 6 : 2),
                    SentBytes = Size(6) + 2,
                    ReceivedRpiUs = Number(fields[2], 9),
                    SentRpiUs = Number(fields[5], 10),
                }
            );
        }
    }

    [Fact]
    public void A_project_on_both_buses_says_whose_eds_it_wants()
    {
        using var folder = new TempFolder();
        folder.Write("p/main.il", "NOP");
        folder.Write("p/plc.toml", "ethernet-ip.tags = ['D0']\n[canopen]\nrole = 'slave'\nnode = 5");
        Nanoplc.Run("export", folder["p"], "--eds", "-").Failed(2, "give --bus");
        Assert.StartsWith("[FileInfo]", Nanoplc.Run("export", folder["p"], "--eds", "-", "--bus", "canopen").Out, StringComparison.Ordinal);
        Assert.Contains(
            "VendCode = 0;",
            Nanoplc.Run("export", folder["p"], "--eds", "-", "--bus", "ethernet-ip").Out,
            StringComparison.Ordinal
        );
    }

    [GeneratedRegex(@"(\w+) = ([^;]*);")]
    private static partial Regex Entry();
}
