using NanoPlc.Hal;

namespace NanoPlc.Fuzz;

/// <summary>A CAN frame as its identifier, high byte first with 0x80 for a remote frame and 0x40 for 29 bits, and then its data.</summary>
internal static class CanBytes
{
    public static CanFrame ToFrame(byte[] bytes)
    {
        byte[] padded = [.. bytes, .. new byte[2 + CanFrame.MostBytes]];
        return new CanFrame
        {
            Id = ((padded[0] << 8) | padded[1]) & CanFrame.HighestStandardId,
            IsRemote = (padded[0] & 0x80) != 0,
            IsExtended = (padded[0] & 0x40) != 0,
            Length = Math.Clamp(bytes.Length - 2, 0, CanFrame.MostBytes),
            Data = BitConverter.ToInt64(padded, 2),
        };
    }

    /// <summary>All that a port has received.</summary>
    public static List<byte[]> Drain(ICanPort port)
    {
        List<byte[]> frames = [];
        for (var frame = new CanFrame(); port.Receive(frame);)
        {
            frames.Add([
                (byte)((frame.Id >> 8) | (frame.IsRemote ? 0x80 : 0)),
                (byte)frame.Id,
                .. BitConverter.GetBytes(frame.Data)[..frame.Length],
            ]);
        }

        return frames;
    }
}
