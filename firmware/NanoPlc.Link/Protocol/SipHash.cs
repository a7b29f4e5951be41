using System;

namespace NanoPlc.Link;

/// <summary>SipHash-2-4, a word at a time. It is a keyed function made for short messages, and far cheaper than an HMAC.</summary>
public sealed class SipHash
{
    public const int KeySize = 16;
    public const int WordSize = 8;

    private long _v0;
    private long _v1;
    private long _v2;
    private long _v3;
    private int _length;

    public void Begin(byte[] key, int keyAt)
    {
        long low = BitConverter.ToInt64(key, keyAt);
        long high = BitConverter.ToInt64(key, keyAt + WordSize);
        _v0 = low ^ 0x736F6D6570736575;
        _v1 = high ^ 0x646F72616E646F6D;
        _v2 = low ^ 0x6C7967656E657261;
        _v3 = high ^ 0x7465646279746573;
        _length = 0;
    }

    /// <summary>Takes eight bytes, the first in the lowest place.</summary>
    public void Append(long word)
    {
        _v3 ^= word;
        Mix(2);
        _v0 ^= word;
        _length += WordSize;
    }

    /// <summary>Takes as many whole words as <paramref name="count"/> bytes hold, and returns the position after them.</summary>
    public int Append(byte[] data, int at, int count)
    {
        for (; count >= WordSize; count -= WordSize, at += WordSize)
        {
            Append(BitConverter.ToInt64(data, at));
        }

        return at;
    }

    /// <summary>Takes the last bytes, however many.</summary>
    public void AppendLast(byte[] data, int at, int count)
    {
        int end = at + count;
        at = Append(data, at, count);
        long word = 0;
        for (int i = end - 1; i >= at; i--)
        {
            // By way of an int, so that the conversion is a signed one.
            int value = data[i];
            word = (word << 8) + value;
        }

        Append(word | ((long)(_length + end - at) << 56));
    }

    /// <summary>The result, after <see cref="AppendLast"/>.</summary>
    public long Finish()
    {
        _v2 ^= 0xFF;
        Mix(4);
        return _v0 ^ _v1 ^ _v2 ^ _v3;
    }

    // Rotations are written out, as nanoCLR inlines nothing, and undo the sign that a shift brings in.
    private void Mix(int rounds)
    {
        long v0 = _v0;
        long v1 = _v1;
        long v2 = _v2;
        long v3 = _v3;
        for (; rounds > 0; rounds--)
        {
            v0 += v1;
            v1 = ((v1 << 13) | ((v1 >> 51) & 0x1FFF)) ^ v0;
            v2 += v3;
            v3 = ((v3 << 16) | ((v3 >> 48) & 0xFFFF)) ^ v2;
            v0 = ((v0 >> 32) ^ ((v0 ^ (v0 >> 63)) << 32)) + v3;
            v3 = ((v3 << 21) | ((v3 >> 43) & 0x1FFFFF)) ^ v0;
            v2 += v1;
            v1 = ((v1 << 17) | ((v1 >> 47) & 0x1FFFF)) ^ v2;
            v2 = (v2 >> 32) ^ ((v2 ^ (v2 >> 63)) << 32);
        }

        _v0 = v0;
        _v1 = v1;
        _v2 = v2;
        _v3 = v3;
    }
}
