using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;

namespace NanoPlc.Fuzz;

/// <summary>What a CAN adapter says on its serial line. A frame that is taken must be sound, and read the same when it is written again.</summary>
internal sealed class SlcanTarget : IFuzzTarget
{
    public string Name => "slcan";

    public IEnumerable<byte[]> Seeds() =>
        [
            [.. "t1232AABB\rT1FFFFFFF80102030405060708ABCD\rr7FF8\rR000000010\r\aF28\r"u8],
        ];

    public void Run(byte[] input)
    {
        var session = new SlcanSession();
        session.Open(500_000);
        session.Hear(input);
        var (frame, again) = (new CanFrame(), new CanFrame());
        byte[] line = new byte[SlcanText.LongestLine + 1];
        while (session.Receive(frame))
        {
            Expect.That(frame.Length is >= 0 and <= CanFrame.MostBytes && frame.Id >= 0);
            Expect.That(frame.Id <= (frame.IsExtended ? CanFrame.HighestExtendedId : CanFrame.HighestStandardId));
            Expect.That(SlcanText.Read(line.AsSpan(0, SlcanText.Write(frame, line) - 1), again));
            Expect.That((again.Id, again.Length, again.Data, again.IsRemote) == (frame.Id, frame.Length, frame.Data, frame.IsRemote));
        }

        session.Hear("\rt0011AB\r"u8);
        Expect.That(session.Receive(frame));
    }
}
