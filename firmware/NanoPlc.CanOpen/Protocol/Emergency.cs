namespace NanoPlc.CanOpen;

/// <summary>An EMCY frame: an error code, the error register, and five bytes of the maker's.</summary>
public static class Emergency
{
    public const int FrameBytes = 8;

    public const int NoError = 0x0000;
    public const int GuardOrHeartbeat = 0x8130;
    public const int PdoTooShort = 0x8210;
    public const int PdoTimedOut = 0x8250;

    /// <summary>The low byte is the maker's.</summary>
    public const int DeviceSpecific = 0xFF00;

    // Bits of the error register.
    public const int GenericError = 0x01;
    public const int CommunicationError = 0x10;
    public const int MakersError = 0x80;

    public static long Frame(int code, int register, int detail) => ((detail & 0xFFFF_FFFFL) << 24) | (long)((register << 16) | code);

    public static int CodeOf(long frame) => (int)frame & 0xFFFF;

    public static int RegisterOf(long frame) => (int)(frame >> 16) & 0xFF;
}
