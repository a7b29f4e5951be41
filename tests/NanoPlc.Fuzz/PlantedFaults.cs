namespace NanoPlc.Fuzz;

/// <summary>Tries the fuzzer itself, with an exception, a stack overflow, a hang and a flood of memory.</summary>
internal sealed class PlantedFaults : IFuzzTarget
{
    public string Name => "planted";

    public int MaxBytes => 16;

    public IEnumerable<byte[]> Seeds() => ["!harmless"u8.ToArray()];

    public void Run(byte[] input)
    {
        switch (input is [(byte)'!', var kind, ..] ? (char)kind : ' ')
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
                List<byte[]> held = [];
                while (true)
                {
                    held.Add(new byte[64 << 20]);
                }
        }
    }

    private static int Descend(int depth) => depth < 0 ? 0 : Descend(depth + 1) ^ depth;
}
