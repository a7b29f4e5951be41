using NanoPlc.Fieldbus;

namespace NanoPlc.CanOpen;

/// <summary>Works through the transfers that identify and configure a node. They stay in the words of the settings.</summary>
internal sealed class BootScript
{
    public readonly SdoTransfer Transfer;
    public readonly int TimeoutUs;

    /// <summary>The object at which it has last failed, as in <see cref="Request.Address"/>.</summary>
    public int FailedAddress;

    /// <summary>The abort code, or the value that was not expected.</summary>
    public int FailedWith;

    // The words of a step: its kind above its object, its bytes, and their values.
    private const int SizeAt = 1;
    private const int ValueAt = 2;
    private const int KindShift = MasterFormat.StepShift;
    private const int NumberBytes = 4;
    private const int Retries = 2;

    private readonly SdoQueue _queue;
    private readonly int _nodeId;
    private readonly ProcessImage _image;
    private readonly int _start;
    private readonly int _end;
    private int _at;
    private int _retries;
    private int _firstAnswer;
    private bool _isSecondHalf;

    public BootScript(SectionReader settings, SdoQueue queue, int nodeId)
    {
        _queue = queue;
        _nodeId = nodeId;
        TimeoutUs = settings.Next(1, MasterFormat.LongestMs) * 1000;
        int steps = settings.Next(1, MasterFormat.MostSteps);
        _image = settings.Image;
        _start = settings.Position;
        int longest = NumberBytes;
        for (; steps > 0; steps--)
        {
            var kind = (BootStep)(settings.Next(0, (((int)BootStep.Enable + 1) << KindShift) - 1) >> KindShift);
            int size = settings.Next(1, kind == BootStep.Write || kind == BootStep.Offer ? MasterFormat.MostBytes : NumberBytes);
            longest = size > longest ? size : longest;
            for (; size > 0; size -= NumberBytes)
            {
                settings.Next();
            }
        }

        _end = settings.Position;
        Transfer = new SdoTransfer(longest) { IsOfBootUp = true };
    }

    private BootStep Kind => (BootStep)(_image.Words[_at] >> KindShift);

    private int Size => _image.Words[_at + SizeAt];

    private int Wanted => _image.Words[_at + ValueAt];

    public void Begin()
    {
        Cancel();
        _at = _start;
        _isSecondHalf = false;

        // One try tells whether the node is there at all.
        Ask(retries: 0);
    }

    public void Cancel()
    {
        if (Transfer.Outcome == SdoOutcome.Waiting)
        {
            _queue.Cancel(Transfer);
        }
    }

    /// <summary>Follows the end of a transfer. Returns Starting while there is more to do.</summary>
    public NodeStatus Advance()
    {
        SdoOutcome outcome = Transfer.Outcome;
        bool isDone = outcome == SdoOutcome.Done;
        if (!isDone && outcome != SdoOutcome.Refused)
        {
            return _retries > 0 ? Ask(_retries - 1) : Fail(outcome == SdoOutcome.BadAnswer ? NodeStatus.Refused : NodeStatus.Silent);
        }

        BootStep kind = Kind;
        if (
            !_isSecondHalf
            && (kind == BootStep.Enable || (isDone ? kind == BootStep.Disable && Transfer.Value >= 0 : kind == BootStep.Ensure))
        )
        {
            _isSecondHalf = true;
            _firstAnswer = kind == BootStep.Ensure ? Transfer.AbortCode : Transfer.Value;
            return Ask(Retries);
        }

        NodeStatus status = Judge(kind, isDone);
        if (status != NodeStatus.Well)
        {
            return status;
        }

        _isSecondHalf = false;
        _at += ValueAt + ((Size + NumberBytes - 1) / NumberBytes);
        return _at < _end ? Ask(Retries) : NodeStatus.Well;
    }

    private NodeStatus Judge(BootStep kind, bool isDone)
    {
        int found = Transfer.Value;
        bool isSame = isDone && (Size >= NumberBytes ? found == Wanted : ((found ^ Wanted) & ((1 << (Size * 8)) - 1)) == 0);
        return kind switch
        {
            BootStep.Expect when !isSame => Fail(NodeStatus.WrongDevice),
            BootStep.ExpectRevision when !isDone || found >> 16 != Wanted >> 16 || (found & 0xFFFF) < (Wanted & 0xFFFF) => Fail(
                NodeStatus.WrongDevice
            ),
            BootStep.Write or BootStep.Enable when !isDone => Fail(NodeStatus.Refused),
            BootStep.Disable when _isSecondHalf && !isDone => Fail(NodeStatus.Refused),
            BootStep.Ensure when _isSecondHalf && !isSame => Fail(NodeStatus.Refused, _firstAnswer),
            _ => NodeStatus.Well,
        };
    }

    private NodeStatus Fail(NodeStatus status) => Fail(status, Transfer.Outcome == SdoOutcome.Done ? Transfer.Value : Transfer.AbortCode);

    private NodeStatus Fail(NodeStatus status, int detail)
    {
        FailedAddress = Transfer.Address;
        FailedWith = detail;
        return status;
    }

    private NodeStatus Ask(int retries)
    {
        _retries = retries;
        BootStep kind = Kind;
        bool isWrite = kind >= BootStep.Disable ? _isSecondHalf : kind >= BootStep.Write && !_isSecondHalf;
        int size = isWrite ? Size : NumberBytes;
        for (int i = 0; isWrite && i < size; i++)
        {
            int word =
                kind == BootStep.Disable ? _firstAnswer | CobId.Invalid
                : kind == BootStep.Enable ? (_firstAnswer & CobId.NoRemoteRequest) | Wanted
                : _image.Words[_at + ValueAt + (i >> 2)];
            Transfer.Data[i] = (byte)((word >> ((i & 3) << 3)) & 0xFF);
        }

        Transfer.Prepare(_nodeId, _image.Words[_at] & ((1 << KindShift) - 1), isWrite, size, TimeoutUs);
        _queue.Add(Transfer);
        return NodeStatus.Starting;
    }
}
