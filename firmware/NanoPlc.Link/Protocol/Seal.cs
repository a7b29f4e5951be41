namespace NanoPlc.Link;

/// <summary>What a session's key does to its messages: a counter and a tag after each, and a mask over a secret in one.</summary>
public static class Seal
{
    /// <summary>Set in the version byte of a sealed message.</summary>
    public const int VersionBit = 0x80;

    public const int CounterSize = 4;
    public const int Size = CounterSize + SipHash.WordSize;

    /// <summary>Begins a tag. The message follows, and its reply bit keeps the two directions apart.</summary>
    public static void Begin(SipHash tag, byte[] sessionKey, int counter)
    {
        tag.Begin(sessionKey, 0);
        tag.Append(counter);
    }

    /// <summary>Hides whole words of the request with this counter, or shows them again.</summary>
    public static void Mask(byte[] sessionKey, int counter, byte[] secret)
    {
        var stream = new SipHash();
        for (int at = 0; at < secret.Length; at += SipHash.WordSize)
        {
            stream.Begin(sessionKey, SipHash.KeySize);
            stream.Append(((long)at << 32) + counter);
            stream.AppendLast(secret, 0, 0);
            long word = stream.Finish();
            for (int i = at; i < at + SipHash.WordSize; i++, word >>= 8)
            {
                secret[i] = (byte)(secret[i] ^ (int)word);
            }
        }
    }
}
