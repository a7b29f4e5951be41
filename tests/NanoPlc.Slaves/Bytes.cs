namespace NanoPlc.Slaves;

/// <summary>Little-endian numbers and bits, as EtherCAT has them everywhere.</summary>
internal static class Bytes
{
    public static int Word(this byte[] bytes, int at) => bytes[at] | (bytes[at + 1] << 8);

    public static long Number(this byte[] bytes, int at, int count)
    {
        long value = 0;
        for (int i = count - 1; i >= 0; i--)
        {
            value = (value << 8) | bytes[at + i];
        }

        return value;
    }

    public static void Put(this byte[] bytes, int at, int count, long value)
    {
        for (int i = 0; i < count; i++, value >>= 8)
        {
            bytes[at + i] = (byte)value;
        }
    }

    public static byte[] Of(int count, long value)
    {
        byte[] bytes = new byte[count];
        bytes.Put(0, count, value);
        return bytes;
    }

    public static int ForBits(int bits) => (bits + 7) / 8;

    public static void CopyBits(byte[] from, int fromBit, byte[] to, int toBit, int count)
    {
        if (((fromBit | toBit | count) & 7) == 0)
        {
            Buffer.BlockCopy(from, fromBit >> 3, to, toBit >> 3, count >> 3);
            return;
        }

        for (int i = 0; i < count; i++, fromBit++, toBit++)
        {
            int bit = (from[fromBit >> 3] >> (fromBit & 7)) & 1;
            to[toBit >> 3] = (byte)((to[toBit >> 3] & ~(1 << (toBit & 7))) | (bit << (toBit & 7)));
        }
    }
}
