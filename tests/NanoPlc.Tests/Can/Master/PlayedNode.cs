using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>An I/O module on the virtual bus, written from CiA 301 and with none of the firmware's code.</summary>
internal sealed class PlayedNode
{
    public const int Stopped = 4;
    public const int Operational = 5;
    public const int PreOperational = 127;

    private readonly CanRig _rig;
    private readonly CanFrame _heard = new();
    private readonly PlayedSdoServer _server;
    private readonly Dictionary<int, byte[]> _awaitingSync = [];
    private readonly Dictionary<int, (byte[] Data, long Us)> _sent = [];
    private readonly int _id;
    private long _beatUs;
    private int _toggle;
    private int _syncs;

    public PlayedNode(CanRig rig, int id)
    {
        (_rig, _id) = (rig, id);
        Objects = new PlayedDictionary(id);
        _server = new PlayedSdoServer(Objects);
        Port = rig.Node();
        rig.Play(Step);
    }

    public PlayedDictionary Objects { get; }

    public VirtualCanController Port { get; }

    public int State { get; set; } = PreOperational;

    public int Boots { get; private set; }

    public bool IsPowered { get; set; } = true;

    /// <summary>May change each frame that it sends, or drop it with null.</summary>
    public Func<string, string?> Spoil { get; set; } = frame => frame;

    private long NowUs => _rig.Clock.NowMicroseconds();

    public void Boot()
    {
        Objects.ResetCommunication();
        (State, IsPowered, _toggle) = (PreOperational, true, 0);
        Boots++;
        Send(0x700 + _id, 0);
    }

    public void Send(int id, params byte[] data)
    {
        if (Spoil($"{id:X3}#{Convert.ToHexString(data)}") is { } frame)
        {
            Port.Send(CanRig.Frame(frame));
        }
    }

    private void Step()
    {
        while (Port.Receive(_heard))
        {
            if (IsPowered && (_heard.Id is 0 or 0x80 || (_heard.Id & 0x7F) == _id))
            {
                Hear(_heard.Id, BitConverter.GetBytes(_heard.Data)[.._heard.Length], _heard.IsRemote);
            }
        }

        if (IsPowered && NowUs >= _beatUs && Objects[0x1017] > 0)
        {
            _beatUs = NowUs + (1000 * Objects[0x1017]);
            Send(0x700 + _id, (byte)State);
        }

        foreach (int pdo in IsPowered && NowUs % 1000 == 0 ? Valid(0x1800).Where(pdo => Objects[pdo, 2] >= 254) : [])
        {
            var (data, us) = _sent.GetValueOrDefault(pdo, ([], long.MinValue / 2));
            bool isDue = !data.SequenceEqual(Pack(pdo)) || (Objects[pdo, 5] > 0 && NowUs - us >= 1000 * Objects[pdo, 5]);
            if (isDue && NowUs - us >= 100 * Objects[pdo, 3])
            {
                Transmit(pdo);
            }
        }
    }

    private IEnumerable<int> Valid(int first) =>
        Enumerable.Range(first, State == Operational ? 4 : 0).Where(pdo => Objects[pdo, 1] < 0x8000_0000L);

    private void Hear(int id, byte[] data, bool isRemote)
    {
        if (id == 0 && (data[1] == 0 || data[1] == _id))
        {
            Obey(data[0]);
        }
        else if (id == 0x80)
        {
            Sync();
        }
        else if (id == 0x600 + _id && State != Stopped && _server.Answer(data) is { } answer)
        {
            Send(0x580 + _id, answer);
        }
        else if (id == 0x700 + _id && isRemote)
        {
            Send(id, (byte)(State | _toggle));
            _toggle ^= 0x80;
        }

        foreach (int pdo in Valid(isRemote ? 0x1800 : 0x1400).Where(pdo => (Objects[pdo, 1] & 0x7FF) == id))
        {
            if (isRemote)
            {
                Transmit(pdo);
            }
            else if (Objects[pdo, 2] >= 254)
            {
                Unpack(pdo, data);
            }
            else
            {
                _awaitingSync[pdo] = data;
            }
        }
    }

    private void Obey(int command)
    {
        _sent.Clear();
        _awaitingSync.Clear();
        State =
            command == 1 ? Operational
            : command == 2 ? Stopped
            : PreOperational;
        if (command >= 129)
        {
            Boot();
        }
    }

    private void Sync()
    {
        _awaitingSync.ToList().ForEach(waiting => Unpack(waiting.Key, waiting.Value));
        _awaitingSync.Clear();
        _syncs++;
        foreach (int pdo in Valid(0x1800).Where(pdo => Objects[pdo, 2] <= 240))
        {
            if (
                Objects[pdo, 2] == 0
                    ? !_sent.TryGetValue(pdo, out var last) || !last.Data.SequenceEqual(Pack(pdo))
                    : _syncs % Objects[pdo, 2] == 0
            )
            {
                Transmit(pdo);
            }
        }
    }

    private byte[] Pack(int pdo) => [.. Objects.Mapped(pdo).SelectMany(entry => Objects.Read(entry.Index, entry.Sub)!)];

    private void Transmit(int pdo)
    {
        _sent[pdo] = (Pack(pdo), NowUs);
        Send((int)Objects[pdo, 1] & 0x7FF, _sent[pdo].Data);
    }

    private void Unpack(int pdo, byte[] data)
    {
        foreach (var (index, sub) in Objects.Mapped(pdo))
        {
            int length = Objects.Read(index, sub)!.Length;
            Objects.Put(index, sub, data[..length]);
            data = data[length..];
        }
    }
}
