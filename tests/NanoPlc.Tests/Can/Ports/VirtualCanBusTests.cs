using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

public sealed class VirtualCanBusTests
{
    private readonly CanRig _rig = new();

    public static TheoryData<string> Frames =>
        ["000#", "7FF#FFFFFFFFFFFFFFFF", "555#0180", "701#R1", "00000000#", "1FFFFFFF#0102030405060780", "12345678#AA", "0ABCDEF1#R8"];

    [Fact]
    public void Frames_take_their_bits_and_the_lowest_identifier_wins()
    {
        // The 29-bit identifier starts with the 11 bits of 100.
        string[] frames = ["101#0102030405060708", "04000000#", "100#R8", "100#01"];
        Array.ForEach(frames, frame => _rig.Node().Send(CanRig.Frame(frame)));
        _rig.Run(1);

        // 55, 47, 67 and 111 bits of 2 us.
        Assert.Equal([(110, "100#01"), (204, "100#R8"), (338, "04000000#"), (560, "101#0102030405060708")], _rig.Traffic);
    }

    [Fact]
    public void A_frame_waits_for_somebody_with_its_bit_rate()
    {
        var node = _rig.Node();
        var other = _rig.Bus.Join();
        other.Open(250_000);
        node.Send(CanRig.Frame("100#"));
        _rig.Run(1);
        Assert.Equal(CanState.Active, node.State);
        _rig.Run(1);
        Assert.Equal(CanState.Passive, node.State);
        other.Open(500_000);
        _rig.Run(1);
        Assert.Equal([(2094, "100#")], _rig.Traffic);
        Assert.Equal((CanState.Active, 0, 1), (node.State, CanRig.Drain(node).Count, CanRig.Drain(other).Count));
    }

    [Theory]
    [InlineData(CanFate.Lost, "001# 003#")]
    [InlineData(CanFate.Duplicated, "001# 002# 002# 003#")]
    [InlineData(CanFate.Delayed, "001# 003# 002#")]
    public void A_meddler_decides_a_frames_fate(CanFate fate, string heard)
    {
        _rig.Bus.Meddler = (frame, _) => frame.Id == 2 ? fate : CanFate.Arrives;
        Assert.Equal(heard.Split(' '), Pass(["001#", "002#", "003#"]));
    }

    [Fact]
    public void Random_faults_follow_their_seed_and_their_shares()
    {
        List<string> With(int seed)
        {
            _rig.Bus.Meddler = new RandomCanFaults(seed) { LostPercent = 20, AlteredPercent = 50 }.Meddle;
            return Pass([.. Enumerable.Repeat("100#00", 200)]);
        }

        var heard = With(1);
        Assert.Equal(heard, With(1));
        Assert.NotEqual(heard, With(2));

        // Four standard deviations around 160 and 80.
        Assert.InRange(heard.Count, 137, 183);
        Assert.InRange(heard.Count(frame => frame != "100#00"), 52, 108);
    }

    private List<string> Pass(string[] frames)
    {
        var (sender, receiver) = (_rig.Node(), _rig.Node());
        foreach (string frame in frames)
        {
            sender.Send(CanRig.Frame(frame));
            _rig.Run(0.5);
        }

        return CanRig.Drain(receiver);
    }
}
