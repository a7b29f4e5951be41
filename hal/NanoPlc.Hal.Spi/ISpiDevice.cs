using System;

namespace NanoPlc.Hal;

/// <summary>A chip on an SPI bus, in mode 0.</summary>
public interface ISpiDevice : IDisposable
{
    /// <summary>Selects the chip, sends the bytes, and puts those that came meanwhile in their place.</summary>
    void Exchange(byte[] data, int count);
}
