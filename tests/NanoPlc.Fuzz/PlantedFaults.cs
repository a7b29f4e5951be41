namespace NanoPlc.Fuzz;

/// <summary>
/// Tries the fuzzer itself: it hides one fault of each kind behind five bytes, which chance alone would not find.
/// </summary>
internal sealed class PlantedFaults : IFuzzTarget
{
    public string Name => "planted";

    public int MaxBytes => 16;

    public IEnumerable<byte[]> Seeds() => ["harmless"u8.ToArray()];

    public void Run(byte[] input)
    {
        if (input is not [(byte)'P', (byte)'L', (byte)'C', (byte)'!', var kind, ..])
        {
            return;
        }

        switch ((char)kind)
        {
            case 'E':
                throw new InvalidOperationException("a planted exception");
            case 'S':
                Descend(0);
                break;
            case 'H':
                while (true)
                {
                    Thread.SpinWait(1000);
                }

            case 'M':
                for (List<byte[]> held = []; ;)
                {
                    held.Add(new byte[64 << 20]);
                }
        }
    }

    private static int Descend(int depth) => depth < 0 ? 0 : Descend(depth + 1) ^ depth;
}
