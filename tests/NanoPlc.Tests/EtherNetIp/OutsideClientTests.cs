using System.Buffers.Binary;
using NanoPlc.Slaves;
using static NanoPlc.Tests.Cip;

namespace NanoPlc.Tests;

/// <summary>Programs that we did not write: st-ethernet-ip as a client and a scanner, and tshark.</summary>
public class OutsideClientTests
{
    private const string Line = "[ethernet-ip.connection.line]\nreceived = 'D50-D51'\nsent = ['D50', 'fixed']\nstate = 'D2'\n";

    private static string Peers => Repository.PathOf("tests/NanoPlc.Tests/EtherNetIp/peers");

    [NodeClientFact]
    public void St_ethernet_ip_reads_and_writes_tags_and_holds_a_class_1_connection()
    {
        using var folder = new TempFolder();
        using var network = new NetworkNamespace();
        folder.Write("p/main.st", TagTests.Source);
        folder.Write("p/plc.toml", $"{SimProcess.Patient}\n{AdapterRig.Head}{TagTests.Settings}{Line}");
        using var sim = network.Start(SimProcess.Host, SimProcess.Assembly, "sim", folder["p"]);
        try
        {
            Assert.StartsWith("ready", sim.StandardOutput.ReadLine(), StringComparison.Ordinal);
            string[] command = network.Command("node", Path.Combine(Peers, "client.js"));
            using var client = new Outsider(command[0], command[1..]);
            string[] session =
            [
                "nanoPLC 2.5, 29 tags",
                "fixed 42",
                "flag true, s8 -3, s16 -300, s32 70000, s64 -5000000000, r32 1.5, s16.1 true",
                "grid[1,2] 12, Table [1,2,3,4], curve 300 values up to 897",
                "text hello, then from node",
                "job.steps[2] {\"on\":true,\"speed\":2.5,\"mark\":7}",
                "job 2.5, count rises",
                "fixed is refused with 15",
                "group 70000 -300",
            ];
            Assert.Equal(
                [.. session, .. session, "class 1 has echoed 8 values beside 42, state 1", "lost: state 4, D50 0"],
                client.Output()
            );
        }
        finally
        {
            sim.Kill();
            sim.WaitForExit();
        }
    }

    [LinuxTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void Tshark_finds_no_malformed_frame_but_one_that_is_cut(bool isCut)
    {
        var rig = new AdapterRig(Sources.Image(("main.st", TagTests.Source), ("plc.toml", AdapterRig.Head + TagTests.Settings + Line)));
        var (scanner, reader) = (rig.Scanner(), rig.Scanner(21));
        var (owner, multicast) = (new Opening { SentBytes = 10 }, Opening.InputOnly with { SentBytes = 10, SentFlags = Opening.Multicast });
        Array.ForEach([0x63, 0x04, 0x64], command => scanner.Exchange(scanner.Message(command)));
        scanner.Host.Bind(0).Send(scanner.Message(0x63), 24, rig.Host.Address, 44_818);
        scanner.Ask((owner with { SentBytes = 4 }).Open);
        scanner.Open(owner);
        reader.Open(multicast);
        reader.Ask((multicast with { Serial = 9, SentRpiUs = 50_000 }).Open);
        scanner.Run("0100 0200");
        rig.Wait(15);
        scanner.Close(owner);
        scanner.Ask(owner.Close);
        scanner.Ask(Routed(Read("fixed"), "01 05"));
        scanner.Ask(Routed(Read("text")));
        scanner.Open(Opening.ForMessages with { IsLarge = true });
        string[] requests =
        [
            "01 02 20 01 24 01",
            "01 02 20 02 24 01",
            "01 02 20 F5 24 01",
            "01 02 20 F6 24 01",
            "03 02 20 01 24 01 0200 0700 0100",
            "0E 03 20 04 24 65 30 03",
            "55 03 20 6B 25 00 0000 0200 0100 0200",
            Packet(Read("job"), Write("s16", "C300", "0100"), Read("none")),
            Read("curve", 300),
        ];
        Array.ForEach(requests, request => scanner.Ask(request));
        var traffic = rig.Tap.Traffic;
        if (isCut)
        {
            int at = traffic.FindIndex(tapped => tapped is { IsSent: true, IsTcp: false, OwnPort: 44_818 });
            traffic[at] = traffic[at] with { Bytes = traffic[at].Bytes[..^9] };
        }

        var frames = Decode(rig.Host.Address, traffic).Where(fields => fields[0] == "192.168.1.10").ToList();
        Assert.Equal(
            traffic.Count(tapped => tapped.IsSent),
            frames.Count(fields => fields[1].Split(':').Intersect(["enip", "cipio"]).Any())
        );
        Assert.Equal(
            isCut ? ["List Identity"] : [],
            frames.Where(fields => fields[2].Length > 0).Select(fields => isCut ? fields[3][..13] : string.Join(' ', fields))
        );
        string decoded = string.Join('\n', frames.Select(fields => fields[3]));
        Assert.All(["nanoPLC", "Forward Open", "Large Forward Open", "Forward Close", "T->O", "Multiple Service Packet"], word =>
            Assert.Contains(word, decoded, StringComparison.Ordinal)
        );
    }

    /// <summary>Each frame's sender, protocols, complaints and summary.</summary>
    private static IEnumerable<string[]> Decode(int own, List<Tapped> traffic)
    {
        static string Big(int value, int bytes) => Hex(BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(value)).AsSpan(4 - bytes));
        using var folder = new TempFolder();
        var pcap = new PcapRecorder();
        Dictionary<(int, bool), int> sent = [];
        foreach (var (atUs, isTcp, isSent, peer, peerPort, ownPort, bytes) in traffic)
        {
            string ports = isSent ? Big(ownPort, 2) + Big(peerPort, 2) : Big(peerPort, 2) + Big(ownPort, 2);
            string head = isTcp
                ? $"{ports} {Big(sent.GetValueOrDefault((peerPort, isSent)), 4)} {Big(sent.GetValueOrDefault((peerPort, !isSent)), 4)} 5018 FFFF 0000 0000"
                : $"{ports} {Big(bytes.Length + 8, 2)} 0000";
            sent[(peerPort, isSent)] = sent.GetValueOrDefault((peerPort, isSent)) + bytes.Length;
            string ends = isSent ? Big(own, 4) + Big(peer, 4) : Big(peer, 4) + Big(own, 4);
            pcap.Add(
                atUs,
                Bytes(
                    $"020000000002 020000000001 0800 4500 {Big(20 + Size(head) + bytes.Length, 2)} 0000 0000 40 {(isTcp ? "06" : "11")} 0000 {ends} {head} {Hex(bytes)}"
                )
            );
        }

        pcap.Save(folder["eip.pcap"]);
        using var tshark = new Outsider(
            "tshark",
            ["-n", "-r", folder["eip.pcap"], .. "-T fields -e ip.src -e frame.protocols -e _ws.expert.message -e _ws.col.Info".Split(' ')]
        );
        return tshark.Output().Select(line => line.Split('\t'));
    }

    private sealed class NodeClientFactAttribute : FactAttribute
    {
        public NodeClientFactAttribute() =>
            Skip =
                !NetworkNamespace.IsAvailable ? NamespaceFactAttribute.Needs
                : Directory.Exists(Path.Combine(Peers, "node_modules")) ? null
                : "needs st-ethernet-ip, which tests/run installs where there is npm";
    }
}
