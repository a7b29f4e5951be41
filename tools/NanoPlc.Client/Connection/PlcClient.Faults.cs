namespace NanoPlc.Client;

/// <summary>An entry of the log that survives a power cut.</summary>
/// <param name="Fault">What happened, where, and how often.</param>
/// <param name="ImageId">The program that it happened in; 0 for none.</param>
/// <param name="Time">When it last did; null if the board's calendar was not set.</param>
public sealed record StoredFault(PlcFault Fault, int ImageId, DateTimeOffset? Time);

public sealed partial class PlcClient
{
    /// <summary>The stored log, newest first.</summary>
    public IReadOnlyList<StoredFault> Faults() =>
        Explained(() =>
        {
            List<StoredFault> entries = [];
            for (int count = 1, known = -1; entries.Count < count && entries.Count > known;)
            {
                known = entries.Count;
                var answer = _channel.Ask(Command.ReadFaults, request => request.Write8(known));
                count = Math.Min(answer.Read8(), byte.MaxValue - 1);
                while (answer.Remaining >= FaultHistory.EntrySize * 4)
                {
                    var (code, position, image, repeats) = ((FaultCode)answer.Read32(), answer.Read32(), answer.Read32(), answer.Read32());
                    (uint seconds, uint scan) = ((uint)answer.Read32(), (uint)answer.Read32());
                    entries.Add(
                        new(
                            new PlcFault(code, position, repeats, scan),
                            image,
                            seconds == 0 ? null : DateTimeOffset.FromUnixTimeSeconds(seconds)
                        )
                    );
                }
            }

            // An event that comes between two messages moves the others down by one.
            return entries.Distinct().ToList();
        });

    public void Erase(Erasure what) => Explained(() => _channel.Ask(Command.Erase, request => request.Write8((int)what)));
}
