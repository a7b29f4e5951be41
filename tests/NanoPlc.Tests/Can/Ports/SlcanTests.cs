using System.Text;
using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;

namespace NanoPlc.Tests;

public sealed class SlcanTests
{
    private readonly SlcanSession _session = new();

    [Theory]
    [InlineData(10_000, 0)]
    [InlineData(125_000, 4)]
    [InlineData(500_000, 6)]
    [InlineData(1_000_000, 8)]
    public void It_sets_the_adapter_up_and_sends_without_an_answer(int bitRate, int code)
    {
        _session.Open(bitRate);
        Array.ForEach(["100#1133", "00000100#1133", "100#R2", "00000100#R2"], frame => _session.Send(CanRig.Frame(frame)));
        Assert.Equal($"\rC\rS{code}\rO\rt10021133\rT0000010021133\rr1002\rR000001002\r", Spoken(0));
        _session.Open(0);
        Assert.Equal("C\r", Spoken(0));
    }

    [Theory]
    [InlineData("t10021133\r", "100#1133")]
    [InlineData("t1002aabb4D67\r", "100#AABB")]
    [InlineData("T1FFFFFFF80102030405060708EA5F\r", "1FFFFFFF#0102030405060708")]
    [InlineData("C\rS6\rO\rz\r\ar7011\r\n", "701#R1")]
    [InlineData("t8000\rt1009\rt10021\rt1001112\rt100\rt\rT200000000\rTFFFFFFFF0\rt1G00\rt1001 1\rt10\00\r", null)]
    [InlineData("T1FFFFFFF80102030405060708EA5F00000000t0010\r", null)]
    public void It_hears_whole_frames_and_nothing_else(string text, string? expected)
    {
        _session.Open(500_000);
        foreach (byte piece in Encoding.ASCII.GetBytes(text))
        {
            _session.Hear([piece]);
        }

        var frame = new CanFrame();
        Assert.Equal(expected, _session.Receive(frame) ? CanRig.Text(frame) : null);
        Assert.False(_session.Receive(frame));
    }

    [Fact]
    public void It_sends_no_faster_than_the_bus_carries()
    {
        _session.Open(10_000);
        Enumerable.Range(0, 20).ToList().ForEach(_ => _session.Send(CanRig.Frame("001#")));

        // The longest frame has 160 bits, which are 16 ms.
        Assert.Equal([8, 0, 1, 2], new[] { 0, 15_000, 16_000, 48_000 }.Select(nowUs => Spoken(nowUs).Count('t')));
    }

    [Fact]
    public void An_adapter_that_answers_is_asked_for_its_flags()
    {
        _session.Open(500_000);
        Assert.DoesNotContain('F', Spoken(0));
        _session.Hear("\r"u8);
        Assert.Equal(["F\r", string.Empty, "F\r"], new[] { Spoken(1), Spoken(100_000), Spoken(300_000) });
        _session.Hear("F28\rF00\r"u8);
        Assert.Equal((true, 1), (_session.IsPassive, _session.Overruns));
        _session.Hear(Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("t0010\r", 1026))));
        Assert.Equal((false, 3), (_session.IsPassive, _session.Overruns));
    }

    [Theory]
    [InlineData("can0", 2, "write --can slcan:PATH")]
    [InlineData("slcan:", 2, "write --can slcan:PATH")]
    [InlineData("slcan:port@fast", 2, "write --can slcan:PATH")]
    [InlineData("slcan:absent-adapter", 3, "cannot use the CAN port")]
    public void The_soft_PLC_says_what_is_wrong_with_its_port(string port, int code, string message) =>
        Nanoplc.Run("sim", "--port", "0", "--can", port).Failed(code, message);

    [LinuxFact]
    public void Python_can_gets_its_echoes_also_after_the_adapter_was_gone()
    {
        using var folder = new TempFolder();
        folder.Write("echo/main.st", Sources.Program(RawCanTests.EchoVariables, RawCanTests.Echo));
        folder.Write("echo/plc.toml", SimProcess.Patient);
        string[] frames = [.. VirtualCanBusTests.Frames];
        SimProcess? sim = null;
        void Await(int state) =>
            SimProcess.Until(
                () => sim!.Run("read", "port.State").Out.Trim().EndsWith($"{state}", StringComparison.Ordinal),
                $"state {state}"
            );
        try
        {
            for (int round = 0; round < 2; round++)
            {
                using (Outsider.Cable(folder["ours"], folder["theirs"]))
                {
                    sim ??= new SimProcess(folder["echo"], "--can", $"slcan:{folder["ours"]}");
                    Await(0);
                    using var peer = new Outsider(
                        "/usr/bin/python3",
                        ["-B", Repository.PathOf("tests/NanoPlc.Tests/Can/Ports/slcan_echo.py"), folder["theirs"], .. frames]
                    );
                    Assert.Equal(frames, peer.Output());

                    // Their numbers may go to another test's terminals.
                    File.Delete(folder["ours"]);
                    File.Delete(folder["theirs"]);
                }

                Await(3);
            }
        }
        finally
        {
            sim?.Dispose();
        }
    }

    private string Spoken(long nowUs)
    {
        var text = new StringBuilder();
        var bytes = new byte[64];
        for (int count; (count = _session.Speak(bytes, nowUs)) > 0;)
        {
            text.Append(Encoding.ASCII.GetString(bytes, 0, count));
        }

        return text.ToString();
    }
}
