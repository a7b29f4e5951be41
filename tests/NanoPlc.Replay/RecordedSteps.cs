using NanoPlc.Vm;

namespace NanoPlc.Replay;

/// <summary>Walks through a transcript, and keeps the place at which the firmware has first differed from it.</summary>
internal sealed class RecordedSteps(byte[] transcript)
{
    public readonly byte[] Bytes = transcript;
    public byte Step;
    public int Number;
    public int BytesAt;
    public int Difference = -1;

    private int _next;

    public bool Next()
    {
        if (_next == Bytes.Length)
        {
            return false;
        }

        Step = Bytes[_next];
        Number = LittleEndian.Read32(Bytes, _next + 1);
        BytesAt = _next + 5;
        _next = BytesAt + (Step is Transcript.Request or Transcript.Answer or Transcript.Received ? Number : 0);
        return true;
    }

    public bool Expect(bool isAsRecorded)
    {
        Difference = Difference < 0 && !isAsRecorded ? BytesAt : Difference;
        return Difference < 0;
    }
}
