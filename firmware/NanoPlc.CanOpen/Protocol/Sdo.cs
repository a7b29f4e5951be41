namespace NanoPlc.CanOpen;

/// <summary>The command bytes of SDO transfers, and the fields of their eight-byte frames.</summary>
public static class Sdo
{
    public const int FrameBytes = 8;
    public const int ExpeditedBytes = 4;
    public const int SegmentBytes = 7;

    public const int SpecifierMask = 0xE0;
    public const int Abort = 0x80;

    // From the client.
    public const int DownloadSegment = 0x00;
    public const int InitiateDownload = 0x20;
    public const int InitiateUpload = 0x40;
    public const int UploadSegment = 0x60;

    // From the server.
    public const int UploadSegmentResponse = 0x00;
    public const int DownloadSegmentResponse = 0x20;
    public const int InitiateUploadResponse = 0x40;
    public const int InitiateDownloadResponse = 0x60;

    // In the frame that initiates.
    public const int HasSize = 0x01;
    public const int Expedited = 0x02;

    // In a segment.
    public const int LastSegment = 0x01;
    public const int Toggle = 0x10;

    /// <summary>An object's index and sub-index as one number, which sorts as the dictionary does.</summary>
    public static int Address(int index, int sub) => (index << 8) | sub;

    public static int CommandOf(long frame) => (int)frame & 0xFF;

    public static int AddressOf(long frame) => ((int)frame & 0xFFFF00) | ((int)(frame >> 24) & 0xFF);

    /// <summary>The last four bytes: expedited data, a size or an abort code.</summary>
    public static int ValueOf(long frame) => (int)(frame >> 32);

    public static long Frame(int command, int address, int value) =>
        ((long)value << 32) | ((long)(address & 0xFF) << 24) | (long)((address & 0xFFFF00) | command);

    /// <summary>The flags of an expedited transfer of one to four bytes.</summary>
    public static int ExpeditedFlags(int bytes) => ((ExpeditedBytes - bytes) << 2) | Expedited | HasSize;

    /// <summary>Four where the command does not say.</summary>
    public static int ExpeditedLength(int command) => (command & HasSize) == 0 ? ExpeditedBytes : ExpeditedBytes - ((command >> 2) & 3);

    public static int SegmentLength(int command) => SegmentBytes - ((command >> 1) & 7);

    /// <summary>The segment, either way, with up to seven of the bytes from a place to before an end.</summary>
    public static long Segment(int toggle, byte[] bytes, int at, int end)
    {
        int count = end - at < SegmentBytes ? end - at : SegmentBytes;
        return (Unpack(bytes, at, count) << 8) | (long)(toggle | ((SegmentBytes - count) << 1) | (at + count == end ? LastSegment : 0));
    }

    /// <summary>The number that up to eight bytes make, the lowest first.</summary>
    public static long Unpack(byte[] bytes, int at, int count)
    {
        long value = 0;
        for (int i = count - 1; i >= 0; i--)
        {
            value = (value << 8) | bytes[at + i];
        }

        return value;
    }

    public static void Pack(long value, byte[] bytes, int at, int count)
    {
        for (int i = 0; i < count; i++, value >>= 8)
        {
            bytes[at + i] = (byte)((int)value & 0xFF);
        }
    }
}
