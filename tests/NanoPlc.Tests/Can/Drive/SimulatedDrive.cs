using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>
/// A CiA 402 drive on a virtual bus, with the dictionary of any device file. It shares no code with the PLC's CANopen.
/// It powers up at its first <see cref="Poll"/>, which is to be called at least once a millisecond.
/// </summary>
internal sealed class SimulatedDrive
{
    public const int Stopped = 4;
    public const int Operational = 5;
    public const int PreOperational = 127;

    private const int CommunicationError = 0x8100;
    private const int PdoTooShort = 0x8210;

    private readonly VirtualCanController _controller;
    private readonly int _node;
    private readonly DriveSdoServer _sdo;
    private readonly DriveObjects _profile;
    private readonly List<DrivePdo> _received;
    private readonly List<DrivePdo> _sent;

    // When each watched node was last heard; a guarding master counts as node 0.
    private readonly Dictionary<int, (long HeardUs, long PatienceUs)> _watched = [];
    private bool _isPowered;
    private long _nowUs;
    private long _beatUs;
    private int _guardToggle;
    private int _announced;

    public SimulatedDrive(DeviceFile file, int nodeId, VirtualCanController controller)
    {
        (_controller, _node) = (controller, nodeId);
        Objects = new DriveDictionary(file, nodeId);
        _sdo = new DriveSdoServer(Objects, Write);
        _profile = new DriveObjects(Objects, Model);
        _received = [.. file.Pdos(isToDevice: true).Select(pdo => new DrivePdo(Objects, pdo))];
        _sent = [.. file.Pdos(isToDevice: false).Select(pdo => new DrivePdo(Objects, pdo))];
    }

    /// <summary>The text of a device file with cyclic positions, a heartbeat consumer, and four PDOs each way.</summary>
    public static string Eds { get; } = File.ReadAllText(Repository.PathOf("tests/NanoPlc.Tests/Can/Drive/servo.eds"));

    /// <summary>The same with cyclic velocities and torques, a speed limit and two touch probes.</summary>
    public static string FullEds { get; } =
        Eds.Replace("DefaultValue=0xE5", "DefaultValue=0x3E5", StringComparison.Ordinal)
        + string.Concat(
            "6071 3 rww 0,6077 3 ro 0,607F 7 rww 1000000,60B8 6 rww 0,60B9 6 ro 0,60BA 4 ro 0,60BB 4 ro 0,60BC 4 ro 0,60BD 4 ro 0"
                .Split(',')
                .Select(row => row.Split(' '))
                .Select(row =>
                    $"\n[{row[0]}]\nParameterName={row[0]}\nDataType={row[1]}\nAccessType={row[2]}\nDefaultValue={row[3]}\nPDOMapping=1\n"
                )
        );

    public static DeviceFile Standard => DeviceFiles.Of(Eds, "servo.eds");

    public ServoModel Model { get; } = new();

    public DriveDictionary Objects { get; }

    public int BitRate { get; init; } = 500_000;

    /// <summary>As its heartbeat has it.</summary>
    public int NmtState { get; private set; }

    public int Boots { get; private set; }

    /// <summary>The SDO writes that it has refused.</summary>
    public List<(int Index, int Sub, int Abort)> Refused { get; } = [];

    public void Unplug() => _controller.IsPlugged = false;

    public void Replug() => _controller.IsPlugged = true;

    /// <summary>It boots at the next poll with its defaults, and counts from 0 where it stands.</summary>
    public void PowerCycle() => _isPowered = false;

    public void Poll()
    {
        long nowUs = _controller.NowUs;
        Model.Advance(_isPowered ? nowUs - _nowUs : 0);
        _nowUs = nowUs;
        if (!_isPowered)
        {
            _isPowered = true;
            _controller.SendRoom = 8;
            _controller.Open(BitRate);
            ResetNode(0);
        }

        _profile.Report();
        for (var frame = new CanFrame(); _controller.Receive(frame);)
        {
            Hear(frame);
            _profile.Report();
        }

        Supervise();
        _sent.Where(pdo => NmtState == Operational && pdo.IsDue(_nowUs)).ToList().ForEach(Send);
    }

    private void Hear(CanFrame frame)
    {
        byte[] data = BitConverter.GetBytes(frame.Data)[..frame.Length];
        if (frame.IsExtended)
        {
            return;
        }

        if (frame.IsRemote)
        {
            HearRequest(frame.Id);
        }
        else if (frame.Id == 0 && data is [var command, var node] && (node == 0 || node == _node))
        {
            Manage(command);
        }
        else if (frame.Id is > 0x700 and < 0x780 && data is [not 0])
        {
            HearHeartbeat(frame.Id - 0x700);
        }
        else if (frame.Id == 0x600 + _node && data.Length == 8 && NmtState != Stopped && _sdo.Answer(data) is { } answer)
        {
            Send(0x580 + _node, [.. answer, .. new byte[8 - answer.Length]]);
        }
        else if (NmtState == Operational)
        {
            HearProcess(frame);
        }
    }

    private void HearRequest(int id)
    {
        if (id == 0x700 + _node && Objects[0x1017] == 0)
        {
            Send(id, [(byte)(NmtState | _guardToggle)]);
            _guardToggle ^= 0x80;
            _watched[0] = (_nowUs, Objects[0x100C] * Objects[0x100D] * 1000);
        }

        _sent.Where(pdo => NmtState == Operational && pdo.Id == id && pdo.AnswersRequests).ToList().ForEach(Send);
    }

    private void HearHeartbeat(int producer)
    {
        for (int sub = 1; Objects.Has(0x1016, sub); sub++)
        {
            if (Objects[0x1016, sub] >> 16 == producer)
            {
                _watched[producer] = (_nowUs, (Objects[0x1016, sub] & 0xFFFF) * 1000);
            }
        }
    }

    private void HearProcess(CanFrame frame)
    {
        if (frame.Id == (Objects.Has(0x1005) ? Objects[0x1005] & 0x7FF : 0x80))
        {
            Model.EndCycle();
            _profile.Report();
            _sent.Where(pdo => pdo.IsDueAtSync()).ToList().ForEach(Send);
            _received.ForEach(pdo => pdo.Apply());
            _profile.Command();
            Model.BeginCycle();
        }
        else if (_received.Find(pdo => pdo.Id == frame.Id) is { } pdo)
        {
            if (frame.Length < pdo.Length)
            {
                SendEmergency(PdoTooShort);
            }
            else if (pdo.Receive(frame.Data))
            {
                _profile.Command();
            }
        }
    }

    private void Manage(int command)
    {
        switch (command)
        {
            case 0x01:
                Enter(Operational);
                break;
            case 0x02:
                Enter(Stopped);
                break;
            case 0x80:
                Enter(PreOperational);
                break;
            case 0x81:
                ResetNode(Model.ActualPosition);
                break;
            case 0x82:
                ResetCommunication();
                break;
            default:
                break;
        }
    }

    private void Enter(int state)
    {
        if (state == NmtState)
        {
            return;
        }

        if (NmtState == Operational && Model.HasTorque)
        {
            Model.Fail(CommunicationError);
        }

        NmtState = state;
        _received.Concat(_sent).ToList().ForEach(pdo => pdo.Reset());
    }

    private void ResetNode(int count)
    {
        Objects.Restore(0x2000, 0xFFFF);
        Model.PowerUp(count);
        _announced = 0;
        ResetCommunication();
        _profile.Command();
    }

    private void ResetCommunication()
    {
        Objects.Restore(0x1000, 0x1FFF);
        _sdo.Reset();
        _watched.Clear();
        _controller.Restart();
        Enter(PreOperational);
        (_beatUs, _guardToggle) = (_nowUs, 0);
        Boots++;
        Send(0x700 + _node, [0]);
    }

    private int Write(int index, int sub, byte[] bytes)
    {
        bool isUnknownMode = index == 0x6060 && bytes is [var mode] && !Model.Supports((sbyte)mode);
        int abort = isUnknownMode ? DriveDictionary.OutOfRange : Objects.Write(index, sub, bytes);
        if (abort != 0)
        {
            Refused.Add((index, sub, abort));
        }

        _profile.Command();
        return abort;
    }

    private void Supervise()
    {
        foreach (var (node, _) in _watched.Where(pair => pair.Value.PatienceUs > 0 && _nowUs - pair.Value.HeardUs > pair.Value.PatienceUs))
        {
            _watched.Remove(node);
            Model.Fail(ServoModel.HeartbeatLost);
            Enter(NmtState == Operational ? PreOperational : NmtState);
        }

        if (Model.ErrorCode != _announced && NmtState != Stopped)
        {
            _announced = Model.ErrorCode;
            SendEmergency(_announced);
        }

        if (Objects[0x1017] > 0 && _nowUs - _beatUs >= Objects[0x1017] * 1000)
        {
            _beatUs = _nowUs;
            Send(0x700 + _node, [(byte)NmtState]);
        }
    }

    private void SendEmergency(int code) => Send(0x80 + _node, [(byte)code, (byte)(code >> 8), (byte)(code == 0 ? 0 : 1), 0, 0, 0, 0, 0]);

    private void Send(DrivePdo pdo) => Send(pdo.Id!.Value, pdo.Take(_nowUs));

    private void Send(int id, byte[] data) =>
        _controller.Send(
            new CanFrame
            {
                Id = id,
                Length = data.Length,
                Data = BitConverter.ToInt64([.. data, .. new byte[8]]),
            }
        );
}
