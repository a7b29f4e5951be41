namespace NanoPlc.Slaves;

/// <summary>Carries the mapped objects to and from the buffers of the sync managers.</summary>
internal sealed class ProcessData(SimulatedSlave slave, Esc esc)
{
    private readonly Channel[] _channels =
    [
        .. slave
            .Sii.SyncManagers.Select((entry, number) => new Channel(entry, number))
            .Where(channel => channel.Entry.Use >= SyncManagerUse.Outputs),
    ];

    public bool HasOutputs { get; private set; }

    public bool HasValidOutputs =>
        Array.TrueForAll(_channels, channel => !channel.IsOutput || channel.Buffer.Length == 0 || channel.IsValid);

    /// <summary>Follows the PDO assignment as it is now, and gives an AL status code.</summary>
    public int Map()
    {
        ObjectStore objects = slave.Dictionary;
        foreach (Channel channel in _channels)
        {
            var mapped = new List<(ObjectEntry?, int)>();
            foreach (long word in objects.List(PdoObjects.Assignments + channel.Number).SelectMany(pdo => objects.List((int)pdo)))
            {
                ObjectEntry? entry = objects.Find((int)(word >> 16), (byte)(word >> 8));
                if (entry is null ? word >> 16 >= PdoObjects.FirstObject : (byte)word > 8 * entry.Value.Length)
                {
                    return channel.IsOutput ? AlCode.InvalidOutputMapping : AlCode.InvalidInputMapping;
                }

                mapped.Add((entry, (byte)word));
            }

            channel.Mapped = [.. mapped];
            channel.Buffer = new byte[Bytes.ForBits(mapped.Sum(entry => entry.Item2))];
        }

        HasOutputs = Array.Exists(_channels, channel => channel.IsOutput && channel.Buffer.Length > 0);
        return 0;
    }

    /// <summary>Gives an AL status code. A sync manager takes three times its length.</summary>
    public int CheckSyncManagers()
    {
        foreach (Channel channel in _channels)
        {
            SyncManager manager = esc.SyncManagers[channel.Number];
            int end = manager.Start + (3 * channel.Buffer.Length);
            bool isRight =
                channel.Buffer.Length == 0
                    ? !manager.IsEnabled
                    : manager.IsEnabled
                        && manager.Start == channel.Entry.Start
                        && manager.End - manager.Start == channel.Buffer.Length
                        && (manager.Control & 15) == (channel.Entry.Control & 15)
                        && end <= esc.Memory.Length
                        && !esc.SyncManagers.Any(other =>
                            other != manager && other.IsEnabled && manager.Start <= other.Start && other.Start < end
                        );
            if (!isRight)
            {
                return channel.IsOutput ? AlCode.InvalidOutputs : AlCode.InvalidInputs;
            }
        }

        return 0;
    }

    /// <summary>True if the buffer that the master has written held outputs.</summary>
    public bool Receive(SyncManager manager)
    {
        bool hasReceived = false;
        foreach (Channel channel in _channels)
        {
            if (channel.IsOutput && channel.IsIn(manager))
            {
                Buffer.BlockCopy(esc.Memory, channel.Entry.Start, channel.Buffer, 0, channel.Buffer.Length);
                hasReceived = channel.IsValid = true;
            }
        }

        return hasReceived;
    }

    public void Offer(SyncManager manager)
    {
        foreach (Channel channel in _channels)
        {
            if (!channel.IsOutput && channel.IsIn(manager))
            {
                Buffer.BlockCopy(channel.Buffer, 0, esc.Memory, channel.Entry.Start, channel.Buffer.Length);
            }
        }
    }

    public void ApplyOutputs() => Carry(outputs: true);

    public void SampleInputs() => Carry(outputs: false);

    public void ClearOutputs()
    {
        foreach (Channel channel in _channels)
        {
            if (channel.IsOutput)
            {
                Array.Clear(channel.Buffer);
                channel.IsValid = false;
            }
        }

        ApplyOutputs();
    }

    public byte[] Pack(bool outputs) =>
        [
            .. _channels
                .Where(channel => channel.IsOutput == outputs)
                .SelectMany(channel => channel.Carry(new byte[channel.Buffer.Length], toObjects: false)),
        ];

    public void UnpackInputs(byte[] bytes)
    {
        Channel[] inputs = Array.FindAll(_channels, channel => !channel.IsOutput);
        ArgumentOutOfRangeException.ThrowIfNotEqual(bytes.Length, inputs.Sum(channel => channel.Buffer.Length));
        foreach (Channel channel in inputs)
        {
            channel.Carry(bytes, toObjects: true);
            bytes = bytes[channel.Buffer.Length..];
        }
    }

    private void Carry(bool outputs)
    {
        foreach (Channel channel in _channels)
        {
            if (channel.IsOutput == outputs)
            {
                channel.Carry(channel.Buffer, toObjects: outputs);
            }
        }
    }

    private sealed class Channel(SyncManagerEntry entry, int number)
    {
        public readonly SyncManagerEntry Entry = entry;
        public readonly int Number = number;
        public readonly bool IsOutput = entry.Use == SyncManagerUse.Outputs;
        public (ObjectEntry? Object, int Bits)[] Mapped = [];
        public byte[] Buffer = [];
        public bool IsValid;

        public bool IsIn(SyncManager manager) =>
            Buffer.Length > 0 && manager.Start <= Entry.Start && Entry.Start + Buffer.Length <= manager.End;

        public byte[] Carry(byte[] bytes, bool toObjects)
        {
            int bit = 0;
            foreach ((ObjectEntry? mapped, int bits) in Mapped)
            {
                if (mapped is not null && toObjects)
                {
                    Bytes.CopyBits(bytes, bit, mapped.Value, 0, bits);
                }
                else if (mapped is not null)
                {
                    Bytes.CopyBits(mapped.Value, 0, bytes, bit, bits);
                }

                bit += bits;
            }

            return bytes;
        }
    }
}
