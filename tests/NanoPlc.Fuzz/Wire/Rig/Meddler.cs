namespace NanoPlc.Fuzz;

/// <summary>
/// Spoils the answers of a sound peer, which takes a master deeper than made-up ones would. A step's bytes are its channel, how many
/// messages there it lets pass, how many more than one it then spoils, a place, and what it puts there.
/// </summary>
internal sealed class Meddler(IEnumerable<Step> steps, int channels)
{
    private const int Header = 4;

    private readonly List<(Step Step, byte[] Bytes)> _steps = [.. steps.Select(step => (step, step.From(Header)))];
    private readonly int[] _seen = new int[channels];
    private readonly byte[]?[] _held = new byte[channels][];

    private enum Harm
    {
        Overwrite,
        Flip,
        ReplaceTail,
        Drop,
        Repeat,
        Delay,
        Precede,
    }

    /// <summary>A start for each kind of harm on each channel.</summary>
    public static IEnumerable<Step> Examples(int channels, params int[] skips) =>
        from skip in skips
        from channel in Enumerable.Range(0, channels)
        from harm in Enum.GetValues<Harm>()
        select Step.Of(harm, [(byte)channel, (byte)skip, 0, (byte)(2 + skip), 0x41, 0x10]);

    public void Stop() => _steps.Clear();

    public List<byte[]> Pass(int channel, byte[] message)
    {
        int seen = _seen[channel]++;
        List<byte[]> messages = [message];
        byte[]? late = _held[channel];
        _held[channel] = null;
        foreach (var (step, bytes) in _steps)
        {
            if (step[0] % channels == channel && seen >= step[1] && seen <= step[1] + step[2] && messages is [.. var before, var last])
            {
                _held[channel] = step.As<Harm>() == Harm.Delay ? last : _held[channel];
                messages = [.. before.TakeLast(1), .. Spoil(step.As<Harm>(), last, Math.Min(step[3], last.Length), bytes)];
            }
        }

        return late == null ? messages : [late, .. messages];
    }

    private static byte[][] Spoil(Harm harm, byte[] message, int at, byte[] bytes)
    {
        byte[] changed = [.. message];
        for (int i = 0; i < bytes.Length && at + i < changed.Length; i++)
        {
            changed[at + i] = harm == Harm.Flip ? (byte)(changed[at + i] ^ bytes[i]) : bytes[i];
        }

        return harm switch
        {
            Harm.Overwrite or Harm.Flip => [changed],
            Harm.ReplaceTail =>
            [
                [.. message[..at], .. bytes],
            ],
            Harm.Repeat => [message, message],
            Harm.Precede => [bytes, message],
            _ => [],
        };
    }
}
