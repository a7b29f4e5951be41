namespace NanoPlc.Client;

/// <summary>The program in a PLC. Each read or write is one message, and so belongs to one scan.</summary>
public sealed class OnlineProgram
{
    private readonly Channel _channel;

    internal OnlineProgram(Channel channel, ImageFile image)
    {
        _channel = channel;
        Image = image;
    }

    public ImageFile Image { get; }

    public NameResolver Names => field ??= PlcClient.Explained(() => new NameResolver(Image.Symbols));

    public IReadOnlyDictionary<Location, PlcValue> Read(IEnumerable<Location> locations) => Read(locations, int.MaxValue);

    /// <summary>Writes all the values or, if one is refused, none.</summary>
    public void Write(IEnumerable<(Location Location, PlcValue Value)> values)
    {
        var cells = values
            .SelectMany(pair => pair.Location.Encode(pair.Value).Select(cell => (pair.Location, cell.Index, cell.Mask, cell.Bits)))
            .ToList();
        PlcClient.Explained(() => Ask(Command.Write, request => cells.ForEach(cell =>
                    {
                        request.Write8(cell.Location.Space);
                        request.Write32(cell.Index);
                        request.Write32(cell.Mask);
                        request.Write32(cell.Bits);
                    })), refusal => cells.ElementAtOrDefault(refusal.Detail).Location?.Name);
    }

    /// <summary>Reads in as many messages as it takes, and so from several scans.</summary>
    internal IReadOnlyDictionary<Location, PlcValue> ReadInParts(IEnumerable<Location> locations, int messageBytes)
    {
        // At worst each cell is a run of its own, which takes 7 bytes of the request.
        return Read(locations, (messageBytes - 4) / 7);
    }

    private Dictionary<Location, PlcValue> Read(IEnumerable<Location> locations, int cellsPerMessage)
    {
        var wanted = locations.Distinct().ToList();
        var cells = wanted
            .SelectMany(location => location.Cells.Select(index => (Owner: location, Index: index)))
            .DistinctBy(cell => (cell.Owner.Space, cell.Index))
            .OrderBy(cell => (cell.Owner.Space, cell.Index))
            .Chunk(cellsPerMessage)
            .SelectMany(ReadCells)
            .ToDictionary();
        return wanted.ToDictionary(
            location => location,
            location => location.Decode([.. location.Cells.Select(index => cells[(location.Space, index)])])
        );
    }

    private Dictionary<(int Space, int Index), int> ReadCells((Location Owner, int Index)[] cells)
    {
        List<(int Space, int First, int Count)> runs = [];
        foreach (var (owner, index) in cells)
        {
            if (runs is [.., var last] && last.Space == owner.Space && index == last.First + last.Count && last.Count < ushort.MaxValue)
            {
                runs[^1] = last with { Count = last.Count + 1 };
            }
            else
            {
                runs.Add((owner.Space, index, 1));
            }
        }

        return PlcClient.Explained(
            () =>
            {
                var answer = Ask(Command.Read, request => runs.ForEach(run =>
                    {
                        request.Write8(run.Space);
                        request.Write32(run.First);
                        request.Write16(run.Count);
                    }));
                return cells.ToDictionary(cell => (cell.Owner.Space, cell.Index), _ => answer.Read32());
            },
            refusal =>
                refusal.Reason == Refusal.NoSuchAddress && refusal.Detail >= 0 && refusal.Detail < runs.Count
                    ? FirstMissing([.. cells.Skip(runs.Take(refusal.Detail).Sum(run => run.Count)).Take(runs[refusal.Detail].Count)])
                    : null
        );
    }

    // The PLC names only the run, so its halves are tried.
    private string FirstMissing((Location Owner, int Index)[] run)
    {
        if (run.Length > 1)
        {
            ReadCells(run[..(run.Length / 2)]);
            ReadCells(run[(run.Length / 2)..]);
        }

        return run[0].Owner.Name;
    }

    private MessageReader Ask(Command command, Action<MessageWriter> fields) => _channel.Ask(command, request =>
        {
            request.Write32(Image.Id);
            fields(request);
        });
}
