using NanoPlc.Vm;

namespace NanoPlc.Mqtt;

/// <summary>Reads the untrusted words of the section in order.</summary>
internal sealed class SettingsCursor(int[] words)
{
    public int Position;

    public static void Require(bool isSound) => ProgramImage.Require(isSound, SectionKind.Module);

    public int Next(int least, int most)
    {
        Require(Position < words.Length && words[Position] >= least && words[Position] <= most);
        return words[Position++];
    }

    public int Next() => Next(int.MinValue, int.MaxValue);

    public long NextLong() => IntMath.Unsigned(Next()) | ((long)Next() << 32);

    /// <summary>How many things follow, each of a word or more.</summary>
    public int NextCount(int most) => Next(0, most < words.Length - Position ? most : words.Length - Position);

    public byte[] NextBytes(int least, int most)
    {
        int count = Next(least, most);
        Require((count + 3) / 4 <= words.Length - Position);
        var bytes = new byte[count];
        for (int i = 0, word = 0; i < bytes.Length; i++, word >>= 8)
        {
            word = (i & 3) == 0 ? Next() : word;
            bytes[i] = (byte)word;
        }

        return bytes;
    }

    /// <summary>Printable ASCII, with nothing that is a wildcard in a topic or ends a string in JSON.</summary>
    public byte[] NextName(int most, bool takesId = false)
    {
        byte[] name = NextBytes(1, most);
        foreach (byte code in name)
        {
            Require(
                (code > ' ' && code <= '~' && code != '+' && code != '#' && code != '"' && code != '\\')
                    || (takesId && code == MqttFormat.IdMark)
            );
        }

        return name;
    }

    public string NextString(int most) => Utf8.StringOf(NextName(most));
}
