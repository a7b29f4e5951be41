using NanoPlc.Motion;

namespace NanoPlc.Compiler;

/// <summary>Maps the objects of one drive onto the cells of its axis. What cannot be done is an error at a key.</summary>
internal sealed class ServoMap(AxisPlan axis, IServoNode node, string nodeKey)
{
    private static readonly Dictionary<ServoCell, (ServoObject Entry, int Bytes)> Usual = new()
    {
        [ServoCell.Controlword] = (new(0x6040), 2),
        [ServoCell.Mode] = (new(0x6060), 1),
        [ServoCell.TargetPosition] = (new(0x607A), 4),
        [ServoCell.TargetVelocity] = (new(0x60FF), 4),
        [ServoCell.ProfileVelocity] = (new(0x6081), 4),
        [ServoCell.ProfileAcceleration] = (new(0x6083), 4),
        [ServoCell.ProfileDeceleration] = (new(0x6084), 4),
        [ServoCell.Statusword] = (new(0x6041), 2),
        [ServoCell.ModeDisplay] = (new(0x6061), 1),
        [ServoCell.ActualPosition] = (new(0x6064), 4),
        [ServoCell.ActualVelocity] = (new(0x606C), 4),
        [ServoCell.ErrorCode] = (new(0x603F), 2),
        [ServoCell.TargetTorque] = (new(0x6071), 2),
        [ServoCell.ProbeFunction] = (new(0x60B8), 2),
        [ServoCell.ActualTorque] = (new(0x6077), 2),
        [ServoCell.ProbeStatus] = (new(0x60B9), 2),
        [ServoCell.FirstRising] = (new(0x60BA), 4),
        [ServoCell.FirstFalling] = (new(0x60BB), 4),
        [ServoCell.SecondRising] = (new(0x60BC), 4),
        [ServoCell.SecondFalling] = (new(0x60BD), 4),
        [ServoCell.DigitalInputs] = (new(0x60FD), 4),
    };

    private const int FrameBytes = 8;

    private readonly List<(ServoCell Cell, string Key)> _wanted = [];

    public IServoNode Node => node;

    /// <summary>Drives differ in the object for it.</summary>
    public ServoObject SpeedLimit { get; set; }

    public bool CanMap(ServoCell cell) => node.Has(ItemOf(cell).Entry) && node.CanMap(ItemOf(cell).Entry);

    /// <summary>By the object "supported drive modes"; a drive that does not tell is taken to have all.</summary>
    public bool HasMode(int mode) => node.DefaultOf(new(0x6502)) is not ({ } modes and not 0) || ((modes >> (mode - 1)) & 1) != 0;

    public string NameOf(ServoCell cell) => $"{axis.Servo}.{cell}";

    public void Try(string key, Action action)
    {
        try
        {
            if (axis.Table.IsSound)
            {
                action();
            }
        }
        catch (FormatException failure)
        {
            axis.Table.Error(axis.Table[key] == null ? nodeKey : key, failure.Message);
        }
    }

    /// <summary>In one PDO.</summary>
    public void Map(params ServoCell[] cells) => Try(nodeKey, () => node.Map([.. cells.Select(ItemOf)], IsToDrive(cells[0])));

    /// <summary>The same for those that the drive has room for. It gives these.</summary>
    public List<ServoCell> MapOptional(params ServoCell[] cells)
    {
        IReadOnlyList<ServoObject> mapped = [];
        Try(nodeKey, () => mapped = node.MapOptional([.. cells.Select(ItemOf)], IsToDrive(cells[0])));
        return [.. cells.Where(cell => mapped.Contains(ItemOf(cell).Entry))];
    }

    /// <summary>Notes what a key needs, in any PDO.</summary>
    public void Want(string key, params ServoCell[] cells) => _wanted.AddRange(cells.Select(cell => (cell, key)));

    /// <summary>Maps all that is wanted, in as few frames of CAN as it fits.</summary>
    public void MapWanted()
    {
        foreach (var (cell, key) in _wanted.Where(item => !CanMap(item.Cell)))
        {
            Try(key, () =>
                throw new FormatException($"this needs object 0x{ItemOf(cell).Entry.Index:X4} in a PDO, and the drive cannot do that")
            );
        }

        foreach (var way in _wanted.Select(item => item.Cell).Distinct().GroupBy(IsToDrive))
        {
            List<List<ServoCell>> frames = [];
            foreach (var cell in way.OrderByDescending(cell => ItemOf(cell).Bytes))
            {
                if (frames.Find(frame => frame.Append(cell).Sum(other => ItemOf(other).Bytes) <= FrameBytes) is not { } roomy)
                {
                    frames.Add(roomy = []);
                }

                roomy.Add(cell);
            }

            frames.ForEach(frame => Map([.. frame]));
        }

        _wanted.Clear();
    }

    private static bool IsToDrive(ServoCell cell) =>
        cell is < ServoCell.Statusword or (>= ServoCell.TargetTorque and <= ServoCell.ProbeFunction);

    private (ServoObject Entry, int Bytes, string Variable) ItemOf(ServoCell cell) =>
        cell == ServoCell.SpeedLimit ? (SpeedLimit, 4, NameOf(cell)) : (Usual[cell].Entry, Usual[cell].Bytes, NameOf(cell));
}
