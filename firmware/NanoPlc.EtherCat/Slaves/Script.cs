using NanoPlc.Fieldbus;

namespace NanoPlc.EtherCat;

/// <summary>The steps by which the compiler has a slave started. They stay in the section's words.</summary>
internal sealed class Script
{
    public readonly bool UsesClock;

    /// <summary>The bytes of its longest step.</summary>
    public readonly int Longest;

    private const int SyncBytes = 12;

    private readonly ProcessImage _image;
    private readonly int _start;
    private readonly int _end;
    private int _at;

    public Script(SectionReader words, bool hasCoe)
    {
        int state = Esc.Init;
        int count = words.Count(BusFormat.MostSteps);
        _image = words.Image;
        _start = words.Position;
        for (int i = 0; i < count; i++)
        {
            var kind = (StepKind)words.Next((int)StepKind.WriteRegister, (int)StepKind.StartSync);
            int number = words.Next(0, int.MaxValue);
            int bytes = words.Next(0, BusFormat.MostStepBytes);
            for (int left = bytes; left > 0; left -= 4)
            {
                words.Next();
            }

            SectionReader.Require(
                kind switch
                {
                    StepKind.WriteRegister => bytes > 0 && bytes <= BusFormat.MostDataBytes && number <= Esc.Memory - bytes,
                    StepKind.Download => bytes > 0 && hasCoe && state > Esc.Init && number < 2 * (int)DownloadOptions.MayFail,
                    StepKind.EnterState => (number & 0xFF) == state * 2 && state < Esc.Op && number >> 8 <= Request.LongestMs,
                    _ => bytes == SyncBytes && number <= ushort.MaxValue,
                }
            );
            state *= kind == StepKind.EnterState ? 2 : 1;
            UsesClock |= kind == StepKind.StartSync;
            Longest = bytes > Longest ? bytes : Longest;
        }

        SectionReader.Require(state == Esc.Op);
        _end = words.Position;
    }

    public bool HasEnded => _at == _end;

    public StepKind Kind => (StepKind)_image.Words[_at];

    public int Number => _image.Words[_at + 1];

    public int Bytes => _image.Words[_at + 2];

    public void Rewind() => _at = _start;

    public void Advance() => _at += 3 + ((Bytes + 3) >> 2);

    public int Word(int index) => _image.Words[_at + 3 + index];

    public void CopyTo(byte[] data)
    {
        for (int i = Bytes - 1; i >= 0; i--)
        {
            data[i] = (byte)((Word(i >> 2) >> ((i & 3) << 3)) & 0xFF);
        }
    }
}
