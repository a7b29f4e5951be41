namespace NanoPlc.Slaves;

/// <summary>Fills a dictionary from the EEPROM, with the rules for changing PDO assignment and mapping.</summary>
internal sealed class PdoObjects(SimulatedSlave slave)
{
    public const int Assignments = 0x1C10;

    /// <summary>A lower index in a PDO is a gap.</summary>
    public const int FirstObject = 0x1000;

    private const int LeastRoom = 16;

    private readonly ObjectStore _objects = slave.Dictionary;
    private readonly Sii _sii = slave.Sii;

    public void AddAll()
    {
        _objects.Add(0x1000, 0, 32, 5001, ObjectUse.ReadOnly);
        _objects.Add(0x1001, 0, 8, 0, ObjectUse.ReadOnly);
        _objects.Add(0x1008, 0, _sii.Name, ObjectUse.ReadOnly);
        for (int part = 0; part < 4; part++)
        {
            _objects.Add(0x1018, part + 1, 32, _sii.Identity(part), ObjectUse.ReadOnly);
        }

        _sii.Pdos.ForEach(Add);
        foreach ((int number, SyncManagerEntry entry) in _sii.SyncManagers.Index())
        {
            _objects.Add(0x1C00, number + 1, 8, (int)entry.Use, ObjectUse.ReadOnly);
            if (entry.Use >= SyncManagerUse.Outputs)
            {
                int first = entry.Use == SyncManagerUse.Outputs ? 0x1600 : 0x1A00;
                AddList(
                    Assignments + number,
                    16,
                    [.. _sii.Pdos.Where(pdo => pdo.SyncManager == number).Select(pdo => (long)pdo.Index)],
                    _sii.AssignsPdos ? Math.Clamp(_sii.Pdos.Count, LeastRoom, 254) : 0,
                    pdo => pdo >= first && pdo < first + 0x200 && _objects.Find((int)pdo) is not null ? 0 : AbortCode.OutOfRange
                );
            }
        }
    }

    public void Add(Pdo pdo)
    {
        ObjectUse use = pdo.IsOutput ? ObjectUse.Output : ObjectUse.Input;
        foreach (PdoEntry entry in pdo.Entries.Where(entry => entry.Index >= FirstObject && _objects.Find(entry.Index, entry.Sub) is null))
        {
            _objects.Add(entry.Index, entry.Sub, entry.Bits, 0, use);
        }

        uint Check(long word) =>
            word >> 16 < FirstObject ? ((byte)word == 0 ? AbortCode.NotMappable : 0)
            : _objects.Find((int)(word >> 16), (byte)(word >> 8)) is { } entry && entry.Use == use && entry.Bits == (byte)word ? 0
            : AbortCode.NotMappable;

        long[] words = [.. pdo.Entries.Select(entry => ((long)entry.Index << 16) + (entry.Sub << 8) + entry.Bits)];
        AddList(pdo.Index, 32, words, _sii.MapsPdos && !pdo.IsFixed ? LeastRoom : 0, Check);
    }

    /// <summary>One without room cannot be changed.</summary>
    private void AddList(int index, int bits, long[] values, int room, Func<long, uint> check)
    {
        ObjectUse use = room == 0 ? ObjectUse.ReadOnly : ObjectUse.Parameter;
        room = Math.Max(room, values.Length);
        _objects.Add(index, 0, 8, values.Length, use).Check = count =>
            slave.States.State != AlState.PreOp ? AbortCode.WrongState
            : count[0] > room ? AbortCode.TooHigh
            : Enumerable.Range(1, count[0]).Select(sub => check(_objects[index, sub])).FirstOrDefault(code => code != 0);
        for (int sub = 1; sub <= room; sub++)
        {
            _objects.Add(index, sub, bits, values.ElementAtOrDefault(sub - 1), use).Check = value =>
                slave.States.State != AlState.PreOp ? AbortCode.WrongState
                : _objects[index] != 0 ? AbortCode.CountNotZero
                : value.Number(0, value.Length) is not 0 and long number ? check(number)
                : 0;
        }
    }
}
