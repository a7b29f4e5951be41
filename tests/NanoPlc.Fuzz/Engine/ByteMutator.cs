namespace NanoPlc.Fuzz;

/// <summary>Changes bytes with no regard to what they mean.</summary>
internal static class ByteMutator
{
    // With its neighbours, each is the limit of some type or buffer.
    private static readonly int[] Edges = [0, .. Enumerable.Range(0, 17).Append(24).Append(31).Select(bit => 1 << bit)];

    public static byte[] Mutate(byte[] input, byte[] other, Random random)
    {
        List<byte> bytes = [.. input];
        for (int changes = 1 << random.Next(random.Next(1, 5)); changes > 0; changes--)
        {
            if (bytes.Count == 0)
            {
                bytes.Add((byte)random.Next(256));
            }

            Change(bytes, other, random);
        }

        return [.. bytes];
    }

    private static void Change(List<byte> bytes, byte[] other, Random random)
    {
        int at = random.Next(bytes.Count);
        int length = 1 + random.Next(Math.Min(bytes.Count - at, 1 << random.Next(8)));
        int from = random.Next(other.Length);
        var borrowed = other.AsSpan(from, Math.Min(other.Length - from, 1 + random.Next(1 << random.Next(9))));
        switch (random.Next(12))
        {
            case 0 or 1:
                bytes[at] ^= (byte)(1 << random.Next(8));
                break;
            case 2 or 3:
                bytes[at] = (byte)random.Next(256);
                break;
            case 4:
                bytes[at] += (byte)random.Next(-8, 9);
                break;
            case 5 or 6:
                var number = BitConverter.GetBytes(Edges[random.Next(Edges.Length)] + random.Next(-1, 2)).AsSpan(0, 1 << random.Next(3));
                if (random.Next(2) == 0)
                {
                    number.Reverse();
                }

                Overwrite(bytes, at, number);
                break;
            case 7:
                bytes.RemoveRange(at, length);
                break;
            case 8:
                bytes.InsertRange(random.Next(bytes.Count + 1), bytes.GetRange(at, length));
                break;
            case 9:
                bytes.Insert(random.Next(bytes.Count + 1), (byte)random.Next(256));
                break;
            case 10:
                bytes.InsertRange(random.Next(bytes.Count + 1), borrowed);
                break;
            default:
                Overwrite(bytes, at, borrowed);
                break;
        }
    }

    private static void Overwrite(List<byte> bytes, int at, ReadOnlySpan<byte> piece)
    {
        for (int i = 0; i < piece.Length && at + i < bytes.Count; i++)
        {
            bytes[at + i] = piece[i];
        }
    }
}
