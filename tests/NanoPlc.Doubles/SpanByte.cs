using NanoPlc.Doubles;

namespace System;

/// <summary>The core library has this type and .NET has not, so the doubles bring their own.</summary>
[Package("nanoFramework.CoreLibrary")]
public readonly ref struct SpanByte(byte[] array, int start, int length)
{
    public int Length => length;

    internal byte[] Array => array;

    internal int Start => start;

    public static implicit operator SpanByte(byte[] array) => new(array, 0, array.Length);
}
