using NanoPlc.Fieldbus;

namespace NanoPlc.Client;

/// <summary>The fields that the transfers of every bus have in common.</summary>
internal static class Transfers
{
    public static SdoOutcome ReadOutcome(MessageReader answer) => (SdoOutcome)(short)answer.Read16();

    /// <summary>What follows the address: of a write, or with no data of a read.</summary>
    public static void WriteEnd(MessageWriter request, int timeoutMs, byte[]? data, int mostBytes)
    {
        request.Write16(timeoutMs);
        if (data == null)
        {
            request.Write16(mostBytes);
        }
        else
        {
            request.WriteBytes(data, 0, data.Length);
        }
    }

    /// <summary>Null while it is under way.</summary>
    public static ObjectAnswer? Fetch(Channel channel, Command command, int ticket)
    {
        List<byte> data = [];
        while (true)
        {
            var answer = channel.Ask(command, request =>
            {
                request.Write32(ticket);
                request.Write16(data.Count);
            });
            var outcome = ReadOutcome(answer);
            if (answer.Remaining == 0)
            {
                return outcome == SdoOutcome.Waiting ? null : new ObjectAnswer(outcome, SdoAbort.None, []);
            }

            var (abort, length) = ((SdoAbort)answer.Read32(), answer.Read16());
            byte[] piece = answer.ReadBytes(answer.Remaining);
            data.AddRange(piece);
            if (data.Count >= length || piece.Length == 0)
            {
                return new ObjectAnswer(outcome, abort, [.. data]);
            }
        }
    }
}
