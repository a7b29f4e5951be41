namespace NanoPlc.Compiler;

/// <summary>Reads the text form in which programmers and TwinCAT save an EEPROM.</summary>
internal static class IntelHex
{
    private const byte Erased = 0xFF;

    public static bool Recognises(string text) =>
        text.AsSpan().TrimStart() is [':', .. var rest] && rest.Length >= 10 && rest[..10].ToString().All(char.IsAsciiHexDigit);

    /// <exception cref="FormatException">A line is damaged, or lies beyond so many bytes.</exception>
    public static byte[] Decode(SourceFile file, int mostBytes)
    {
        List<byte> bytes = [];
        long upper = 0;
        for (int line = 1; line <= file.LineCount; line++)
        {
            FormatException Bad(string cause) => new($"{file.Path}:{line}: {cause}");
            if (file.Line(line).Text.Trim() is not [var mark, .. var digits])
            {
                continue;
            }

            byte[] record = mark == ':' && digits.Length % 2 == 0 && digits.All(char.IsAsciiHexDigit) ? Convert.FromHexString(digits) : [];
            if (record is not [var count, var high, var low, var kind, .. var data, _] || count != data.Length)
            {
                throw Bad("this is no record of Intel HEX");
            }

            long start = upper + (high << 8) + low;
            switch (kind)
            {
                case var _ when record.Sum(part => part) % 256 != 0:
                    throw Bad("the checksum of this record is wrong");
                case 0 when start + count > mostBytes:
                    throw Bad($"an EEPROM has at most {mostBytes >> 10} KB");
                case 0:
                    bytes.AddRange(Enumerable.Repeat(Erased, Math.Max((int)start + count - bytes.Count, 0)));
                    data.Index().ToList().ForEach(item => bytes[(int)start + item.Index] = item.Item);
                    break;
                case 1:
                    return [.. bytes];
                case 2 or 4 when count == 2:
                    upper = (long)((data[0] << 8) | data[1]) << (kind == 2 ? 4 : 16);
                    break;
            }
        }

        return [.. bytes];
    }
}
