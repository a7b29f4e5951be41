using System.Globalization;
using System.Xml.Linq;
using NanoPlc.CanOpen;

namespace NanoPlc.Tests;

/// <summary>Frames in the form of Apache PLC4X's test suites: a few of our own, and those in frames/canopen of NANOPLC_SAMPLES.</summary>
public sealed class SampleFrameTests
{
    private const string Own = """
        <suite>
          <testcase><raw>2B40600006000000</raw><arg1>RECEIVE_SDO</arg1><xml><SDORequestCommand>1</SDORequestCommand>
            <size>2</size><expedited>true</expedited><index>24640</index><subindex>0</subindex><data>0x0600</data></xml></testcase>
          <testcase><raw>1B38390000000000</raw><arg1>TRANSMIT_SDO</arg1><xml><SDOResponseCommand>0</SDOResponseCommand>
            <toggle>true</toggle><size>5</size><last>true</last><data>0x3839</data></xml></testcase>
          <testcase><raw>0207</raw><arg1>NMT</arg1><xml><NMTStateRequest stringRepresentation="STOP">2</NMTStateRequest><node>7</node></xml></testcase>
        </suite>
        """;

    [Fact]
    public void Frames_decode_to_the_fields_that_their_files_give()
    {
        string[] files = Environment.GetEnvironmentVariable("NANOPLC_SAMPLES") is { Length: > 0 } folder
            ? Directory.GetFiles(Path.Combine(folder, "frames", "canopen"), "*.xml")
            : [];
        var cases = files
            .Select(file => XDocument.Load(file))
            .Append(XDocument.Parse(Own))
            .SelectMany(suite => suite.Descendants("testcase"))
            .ToList();
        Assert.Equal(files.Length == 0 ? 3 : 28, cases.Count);
        Assert.All(cases, Check);
    }

    private static void Check(XElement sample)
    {
        string raw = sample.Element("raw")!.Value.ToUpperInvariant();
        var fields = sample.Element("xml")!.Descendants().Where(field => !field.HasElements).ToLookup(field => field.Name.LocalName);
        switch (sample.Descendants("arg1").Single().Value)
        {
            case "NMT":
                string node = fields["node"].Single().Value is var named and not "0" ? named : "9";
                var rig = new SlaveRig(Sources.St("n : INT;", string.Empty, $"[canopen]\nrole = 'slave'\nnode = {node}\nstate = 'n'"));
                rig.Send("000#" + raw);
                Assert.Equal(Meaning(fields["NMTStateRequest"]) == "START" ? 5 : 4, rig.Plc.Number("n"));
                break;
            case "HEARTBEAT":
                string state = Meaning(fields["NMTState"]);
                var beating = new SlaveRig("heartbeat = '10ms'");
                Assert.EndsWith(
                    "705#" + raw,
                    state == "BOOTED_UP" ? beating.First : beating.Send(state == "OPERATIONAL" ? "000#0105" : "000#8005"),
                    StringComparison.Ordinal
                );
                break;
            case "RECEIVE_PDO_1" or "TRANSMIT_PDO_1":
                var echo = new SlaveRig("rpdo1.values = 'D0-D3'\ntpdo1.values = 'D0-D3'");
                Assert.EndsWith(
                    "185#" + fields["data"].Single().Value[2..],
                    echo.Send("000#0105", "205#" + raw),
                    StringComparison.OrdinalIgnoreCase
                );
                break;
            case "TIME":
                // Neither role uses the time stamp.
                new SlaveRig().Play($"100#{raw} >");
                break;
            case var kind:
                CheckSdo(raw, fields, isRequest: kind == "RECEIVE_SDO");
                break;
        }
    }

    private static string Meaning(IEnumerable<XElement> field) => field.Single().Attribute("stringRepresentation")!.Value;

    private static void CheckSdo(string raw, ILookup<string, XElement> fields, bool isRequest)
    {
        long frame = CanRig.Frame("000#" + raw).Data;
        int command = Sdo.CommandOf(frame);
        bool isSegment = fields.Contains("last");
        int length =
            isSegment ? Sdo.SegmentLength(command)
            : fields.Contains("flags") ? Sdo.SegmentBytes
            : Sdo.ExpeditedLength(command);
        byte[] data = new byte[length];
        Sdo.Pack(frame >> (isSegment || fields.Contains("flags") ? 8 : 32), data, 0, length);
        Dictionary<string, object> ours = new()
        {
            [isRequest ? "SDORequestCommand" : "SDOResponseCommand"] = (command & Sdo.SpecifierMask) >> 5,
            ["flags"] = command & ~Sdo.SpecifierMask,
            ["index"] = Sdo.AddressOf(frame) >> 8,
            ["subindex"] = Sdo.AddressOf(frame) & 0xFF,
            ["expedited"] = (command & Sdo.Expedited) != 0,
            ["indicated"] = (command & Sdo.HasSize) != 0,
            ["toggle"] = (command & Sdo.Toggle) != 0,
            ["last"] = (command & Sdo.LastSegment) != 0,
            ["size"] = (isSegment ? Sdo.SegmentBytes : Sdo.ExpeditedBytes) - length,
            ["bytes"] = Sdo.ValueOf(frame),
            ["code"] = Sdo.ValueOf(frame),
            ["data"] = "0x" + Convert.ToHexString(data),
        };
        Assert.All(fields.Where(field => field.Key is not ("reserved" or "padding" or "value")), field =>
            Assert.Equal(field.Single().Value, Convert.ToString(ours[field.Key], CultureInfo.InvariantCulture), ignoreCase: true)
        );
        if (isRequest)
        {
            // The server answers all but an abort, and repeats the address that it has understood.
            string reply = new SlaveRig().Send("605#" + raw);
            Assert.Equal(
                fields.Contains("code") ? string.Empty
                    : fields.Contains("index") ? raw[2..8]
                    : "000000",
                reply.Length == 0 ? reply : reply[6..12]
            );
        }
    }
}
