using System.Text;

namespace NanoPlc.Fuzz;

/// <summary>The three framings of a unit with its request or reply, as the specification has them.</summary>
internal static class ModbusFrames
{
    public static byte[] Tcp(int transaction, byte[] message) =>
        [(byte)(transaction >> 8), (byte)transaction, 0, 0, (byte)(message.Length >> 8), (byte)message.Length, .. message];

    public static byte[] Rtu(byte[] message)
    {
        int crc = 0xFFFF;
        foreach (byte value in message)
        {
            crc ^= value;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ (crc % 2 * 0xA001);
            }
        }

        return [.. message, (byte)crc, (byte)(crc >> 8)];
    }

    public static byte[] Ascii(byte[] message) =>
        Encoding.ASCII.GetBytes($":{Convert.ToHexString([.. message, (byte)-message.Sum(value => value)])}\r\n");
}
