using System.Globalization;
using System.Xml.Linq;
using NanoPlc.EtherNetIp;

namespace NanoPlc.Tests;

/// <summary>Apache PLC4X's frames of real controllers, from frames/eip of NANOPLC_SAMPLES.</summary>
public class PublicFrameTests
{
    private static List<XElement> Cases =>
        [
            .. Directory
                .GetFiles(Path.Combine(Environment.GetEnvironmentVariable("NANOPLC_SAMPLES")!, "frames", "eip"), "*.xml")
                .SelectMany(file => XDocument.Load(file).Descendants("testcase")),
        ];

    [SampleFact]
    public void Every_frame_parses_and_gives_the_fields_that_are_stated()
    {
        var cases = Cases;
        int compared = 0;
        foreach (var sample in cases)
        {
            var stated = sample.Element("xml")!;
            foreach (var named in FieldsOf(RawOf(sample)).GroupBy(field => field.Name, field => field.Value))
            {
                var values = stated
                    .Descendants(named.Key)
                    .Where(field => !field.HasElements)
                    .Select(field => long.Parse(field.Value, CultureInfo.InvariantCulture));
                Assert.True(
                    values.Take(named.Count()).SequenceEqual(named),
                    $"{sample.Element("name")!.Value}: {named.Key} is {string.Join(' ', named)}, not {string.Join(' ', values)}"
                );
                compared += named.Count();
            }
        }

        Assert.True(cases.Count >= 23 && compared > 8 * cases.Count, $"{compared} fields of {cases.Count} frames");
    }

    [SampleTheory]
    [InlineData("CIP Unconnected Send Request", "CIP Unconnected Send Response", 40, 40)]
    [InlineData("CIP Connected Write Request", "CIP Connected Write Response", 46, 46)]
    [InlineData("CIP Connection Manager Open Large Forward Request", "CIP Connection Manager Open Large Forward Response", 40, 48)]
    public void The_adapter_answers_as_the_controller_did(string request, string reply, int requestAt, int sameFrom)
    {
        byte[] Raw(string name) => RawOf(Cases.Single(sample => sample.Element("name")!.Value == name));
        var rig = new AdapterRig(
            "MyString : STRING := 'Umm, I now see you in the wireshark capture'; counts : ARRAY[0..1] OF DINT;",
            ";",
            $"tags = ['MyString']\naliases.{System.Text.Encoding.ASCII.GetString(Raw("CIP Connected Write Request"), 50, 13)} = 'counts'"
        );
        Assert.Equal(Raw(reply)[sameFrom..], rig.Scanner().Ask(Cip.Hex(Raw(request).AsSpan(requestAt)))[(sameFrom - requestAt)..]);
    }

    private static byte[] RawOf(XElement sample) => Convert.FromHexString(sample.Element("raw")!.Value.Trim());

    private static List<(string Name, long Value)> FieldsOf(byte[] raw)
    {
        var request = new CipRequest();
        var packet = request.Packet;
        packet.Open(raw, raw.Length);
        Assert.Equal(packet.Length, packet.Body.Left);
        List<(string, long)> fields =
        [
            ("command", (int)packet.Command),
            ("packetLength", packet.Length),
            ("sessionHandle", (uint)packet.Session),
            ("status", packet.Status),
            ("options", packet.Options),
        ];
        if (packet.Command is not (EncapCommand.SendRRData or EncapCommand.SendUnitData))
        {
            return packet.Command == EncapCommand.RegisterSession
                ? [.. fields, ("protocolVersion", packet.Body.Word()), ("flags", packet.Body.Word())]
                : fields;
        }

        Assert.True(packet.ReadItems());
        bool isConnected = packet.Command == EncapCommand.SendUnitData;
        fields.Add(("packetSize", packet.Body.Left + (isConnected ? 2 : 0)));
        fields.AddRange(isConnected ? [("connectionId", (uint)packet.ConnectionId), ("sequenceCount", packet.Sequence)] : []);
        packet.Body.Lend(packet.Body.Left, request.Data);
        return [.. fields, .. CipFieldsOf(request)];
    }

    private static List<(string, long)> CipFieldsOf(CipRequest request)
    {
        var (data, path) = (request.Data, request.Path);
        Assert.True(request.ReadHead());
        List<(string, long)> fields = [("service", request.Service & ~CipService.ReplyBit)];
        bool isForManager = path is { Kind: Segment.Class, Value: (int)CipClass.ConnectionManager };
        void TakePath()
        {
            for (; path.Kind != Segment.End; path.Next())
            {
                Assert.NotEqual(Segment.Unknown, path.Kind);
                fields.AddRange(
                    path.Kind is Segment.Class or Segment.Instance
                        ? [(path.Kind == Segment.Class ? "segmentClass" : "instance", path.Value)]
                        : []
                );
            }
        }

        TakePath();
        if (request.Service == CipService.LargeForwardOpen)
        {
            var open = new OpenRequest();
            open.Read(data, isLarge: true);
            Assert.True(path.Open(data, open.PathWords));
            TakePath();
            fields.AddRange([
                ("otConnectionId", open.Received.Id),
                ("toConnectionId", open.Sent.Id),
                ("timeoutMultiplier", open.Multiplier),
                .. TriadOf(open.Triad),
            ]);
            fields.AddRange([
                ("otRpi", open.Received.RpiUs),
                ("toRpi", open.Sent.RpiUs),
                ("trigger", open.Trigger),
                ("classTransport", open.Class),
            ]);
            fields.AddRange(
                new[] { open.Received, open.Sent }.SelectMany(flow =>
                    new (string, long)[] { ("connectionSize", flow.Bytes), ("connectionType", (int)flow.Delivery) }
                )
            );
        }
        else if (isForManager && request.Service == CipService.ForwardClose)
        {
            var triad = new Triad();
            data.Skip(2);
            triad.Read(data);
            fields.AddRange(TriadOf(triad));
        }
        else if (isForManager)
        {
            data.Skip(2);
            fields.Add(("messageSize", data.Word()));
            fields.AddRange(CipFieldsOf(request));
        }
        else if (request.Service is CipService.ReadTag or CipService.WriteTag)
        {
            fields.AddRange(request.Service == CipService.WriteTag ? [("CIPDataTypeCode", data.Word())] : []);
            fields.Add(("elementNb", data.Word()));
        }

        return fields;
    }

    private static (string, long)[] TriadOf(Triad triad) =>
        [("connectionSerialNumber", triad.Connection), ("originatorVendorId", triad.Vendor), ("originatorSerialNumber", triad.Originator)];
}
