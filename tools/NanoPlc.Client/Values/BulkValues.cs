namespace NanoPlc.Client;

/// <summary>Values as they were read.</summary>
/// <param name="Values">Of every location that was asked for.</param>
/// <param name="IsOneScan">Whether they all belong to one scan.</param>
/// <param name="Changing">If not, those that differed between two readings.</param>
public sealed record Reading(IReadOnlyDictionary<Location, PlcValue> Values, bool IsOneScan, IReadOnlyList<Location> Changing);

/// <summary>Reads and writes of more values than one message holds.</summary>
public sealed class BulkValues(PlcClient client, OnlineProgram program)
{
    private const int RunHeader = 3;

    // The image's id, the length and the position.
    private const int StageFields = 3;

    /// <summary>The first two locations that share bits and give them different values, if any do.</summary>
    public static (Location First, Location Second)? Conflict(IEnumerable<(Location Location, PlcValue Value)> values)
    {
        foreach (var cell in CellsOf(values).GroupBy(cell => (cell.Owner.Space, cell.Index)).Select(cell => cell.Distinct().ToList()))
        {
            var (mask, bits) = (0, 0);
            foreach (var next in cell)
            {
                if (((bits ^ next.Bits) & mask & next.Mask) != 0)
                {
                    return (cell.First(other => ((other.Bits ^ next.Bits) & other.Mask & next.Mask) != 0).Owner, next.Owner);
                }

                (mask, bits) = (mask | next.Mask, bits | (next.Bits & next.Mask));
            }
        }

        return null;
    }

    /// <summary>Reads one scan's values if they fit a message. Else it reads them twice, to see which are changing.</summary>
    public Reading Read(IReadOnlyList<Location> locations)
    {
        try
        {
            return new Reading(program.Read(locations), IsOneScan: true, []);
        }
        catch (PlcException refusal) when (refusal.Reason == Refusal.MessageTooLong)
        {
            var first = program.ReadInParts(locations, client.ChunkBytes);
            var second = program.ReadInParts(locations, client.ChunkBytes);
            return new Reading(second, IsOneScan: false, [.. locations.Where(location => first[location] != second[location])]);
        }
    }

    /// <summary>Writes all the values between the same two scans or, if one is refused, none.</summary>
    public void Write(IReadOnlyList<(Location Location, PlcValue Value)> values)
    {
        try
        {
            program.Write(values);
        }
        catch (PlcException refusal) when (refusal.Reason == Refusal.MessageTooLong)
        {
            var messages = Pack(CellsOf(values).OrderBy(cell => (cell.Owner.Space, cell.Index)));
            var words = messages.SelectMany(message => message).ToList();
            PlcClient.Explained(() => Stage(messages, words.Count), refused => words.ElementAtOrDefault(refused.Detail).Owner?.Name);
        }
    }

    private static IEnumerable<Cell> CellsOf(IEnumerable<(Location Location, PlcValue Value)> values) =>
        values.SelectMany(pair =>
            pair.Location.Encode(pair.Value).Select(cell => new Cell(pair.Location, cell.Index, cell.Mask, cell.Bits))
        );

    /// <summary>The words of each message: whole runs of neighbouring cells that have one mask.</summary>
    private List<List<(int Word, Location? Owner)>> Pack(IEnumerable<Cell> cells)
    {
        const int OneMore = 1 << 16;
        int room = (client.ChunkBytes / 4) - StageFields;
        List<List<(int Word, Location? Owner)>> messages =
        [
            [],
        ];
        Cell? last = null;
        int run = 0;
        foreach (var cell in cells)
        {
            bool follows = last?.Owner.Space == cell.Owner.Space && last.Index + 1 == cell.Index && last.Mask == cell.Mask;
            if (messages[^1].Count + (follows ? 1 : RunHeader + 1) > room)
            {
                messages.Add([]);
                follows = false;
            }

            var words = messages[^1];
            if (!follows)
            {
                run = words.Count;
                words.AddRange([(cell.Owner.Space, null), (cell.Index, null), (cell.Mask, null)]);
            }

            words[run] = (words[run].Word + OneMore, null);
            words.Add((cell.Bits, cell.Owner));
            last = cell;
        }

        return messages;
    }

    private int Stage(List<List<(int Word, Location? Owner)>> messages, int length)
    {
        try
        {
            int position = 0;
            foreach (var message in messages)
            {
                int[] words = [program.Image.Id, length, position, .. message.Select(word => word.Word)];
                client.Channel.Ask(Command.StageWrite, request => Array.ForEach(words, request.Write32));
                position += message.Count;
            }

            return position;
        }
        catch (RefusedException refusal) when (refusal.Reason is Refusal.NoDownload or Refusal.BufferTooSmall)
        {
            throw new PlcException(
                refusal.Reason == Refusal.NoDownload ? "another connection began a write of its own meanwhile"
                    : refusal.Detail == 0 ? "the board has no free memory for so many values"
                    : $"the values take {length * 4} bytes, and this board keeps {refusal.Detail} for one write",
                refusal.Reason
            );
        }
    }

    private sealed record Cell(Location Owner, int Index, int Mask, int Bits);
}
