using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Link;

/// <summary>
/// A ring of samples, after a label by which a later peer knows the channels. A sample is the time since the one before,
/// and its cells. It keeps no hold on the program, whose memory a download must get back.
/// </summary>
internal sealed class Trace
{
    private const int ShareOfProgram = 8;
    private const int MostBytes = 1024 * 1024;

    private readonly Plc _plc;
    private readonly int _imageId;
    private readonly int _every;
    private readonly int _capacity;
    private readonly int _labelWords;
    private readonly int _sampleWords;
    private readonly int _afterTrigger;
    private readonly bool _hasSystemValues;
    private readonly int[] _addresses;
    private readonly Trigger _trigger;
    private int[] _words = new int[0];
    private TraceState _state;
    private int _labelled;
    private int _next;
    private int _count;
    private int _sinceTrigger;
    private int _scansToSkip;
    private long _lastScan;
    private long _lastUs;

    /// <summary>Checks the fields of a definition. The ring takes no memory yet.</summary>
    public Trace(Plc plc, LoadedProgram program, MessageReader request)
    {
        _plc = plc;
        _imageId = program.Image.Id;
        _every = request.Read32();
        int least = request.Read32();
        int most = request.Read32();
        int percent = request.Read8();
        _hasSystemValues = request.Read8() != 0;
        _labelWords = request.Read16();
        _addresses = Addresses(request, program.Memory);
        _sampleWords = 1 + (_addresses.Length / 2);
        _trigger = new Trigger(request, _addresses.Length / 2);
        Require(_every > 0 && least > 0 && most >= least && percent <= 100 && _labelWords > 0);

        int room = plc.Board.ProgramBytes / ShareOfProgram < MostBytes ? plc.Board.ProgramBytes / ShareOfProgram : MostBytes;
        int fitting = ((room / 4) - _labelWords) / _sampleWords;
        _capacity =
            fitting < least ? throw new RefusedException(Refusal.BufferTooSmall, room)
            : fitting < most ? fitting
            : most;
        int before = _trigger.Kind == TriggerKind.None ? 0 : _capacity * percent / 100;
        _afterTrigger = before < _capacity ? _capacity - before : 1;
    }

    /// <summary>Of the buffer that it is to <see cref="Keep"/>.</summary>
    public int Words => _labelWords + (_capacity * _sampleWords);

    private bool IsLive => _state == TraceState.Waiting || _state == TraceState.Recording;

    public void Keep(int[] words) => _words = words;

    /// <summary>Takes the next words of the label. With the last, the trace begins.</summary>
    public void Label(MessageReader request)
    {
        Require(_state == TraceState.Labelling && request.Remaining <= (_labelWords - _labelled) * 4);
        while (request.Remaining > 0)
        {
            int word = request.Read32();
            _words[_labelled++] = word;
        }

        _state = _labelled == _labelWords ? TraceState.Waiting : _state;
    }

    public void End()
    {
        CatchUp();
        _state = IsLive ? TraceState.Ended : _state;
    }

    public void Sample(LoadedProgram program)
    {
        if (_state != TraceState.Waiting && _state != TraceState.Recording)
        {
            return;
        }

        // A start counts the scans from 0 again.
        long scan = _plc.Statistics.Scans;
        if (scan <= _lastScan || program.Image.Id != _imageId)
        {
            CatchUp();
            NoteHalt();
            if (!IsLive)
            {
                return;
            }
        }

        _lastScan = scan;
        PlcMemory memory = program.Memory;
        if (_hasSystemValues)
        {
            memory.RefreshSystemValues(isInScan: true);
        }

        // The trigger sees every scan, and its own is always a sample.
        if (_state == TraceState.Waiting && _trigger.Fires(memory, _addresses))
        {
            _state = TraceState.Recording;
            _scansToSkip = 0;
        }

        if (_scansToSkip-- == 0)
        {
            _scansToSkip = _every - 1;
            Record(memory);
        }
    }

    public void Describe(MessageWriter reply)
    {
        CatchUp();
        reply.Write8((int)_state);
        reply.Write8((int)_trigger.Kind);
        reply.Write16(_labelWords);
        reply.Write8(_sampleWords);
        reply.Write32(_capacity);
        reply.Write32(_count);
        reply.Write32(_sinceTrigger);
    }

    /// <summary>Gives words of the label and, once they stand still, of the samples from the oldest on.</summary>
    public void Copy(int position, int count, MessageWriter reply)
    {
        int length = _labelled + (_state < TraceState.Full ? 0 : _count * _sampleWords);
        Require(position >= 0 && count <= length - position);
        int oldest = _count < _capacity ? 0 : _next * _sampleWords;
        int ring = _capacity * _sampleWords;
        for (int at = position - _labelWords; count > 0; count--, at++)
        {
            reply.Write32(_words[_labelWords + (at < 0 ? at : (oldest + at) % ring)]);
        }
    }

    private static int[] Addresses(MessageReader request, PlcMemory memory)
    {
        int cells = request.Read8();
        Require(cells > 0 && cells <= TraceLimits.Cells);
        var addresses = new int[cells * 2];
        for (int cell = 0; cell < cells; cell++)
        {
            addresses[cell * 2] = request.Read8();
            addresses[(cell * 2) + 1] = request.Read32();
            Refusal outcome = memory.CheckRead(addresses[cell * 2], addresses[(cell * 2) + 1]);
            if (outcome != Refusal.None)
            {
                throw new RefusedException(outcome, cell);
            }
        }

        return addresses;
    }

    private static void Require(bool isSound)
    {
        if (!isSound)
        {
            throw new RefusedException(Refusal.MalformedRequest);
        }
    }

    // No scan tells of a halt or a download, so they are noticed at the next look.
    private void CatchUp()
    {
        if (IsLive && (_plc.Program == null || _plc.Program.Image.Id != _imageId))
        {
            _state = TraceState.Replaced;
        }
        else if (_plc.State != PlcState.Run)
        {
            NoteHalt();
        }
    }

    // A trace that waits for a value waits on, as the value may come with the next start.
    private void NoteHalt()
    {
        _trigger.Forget();
        if (IsLive && _count > 0 && (_state == TraceState.Recording || _trigger.Kind == TriggerKind.Halt))
        {
            _sinceTrigger = _state == TraceState.Recording ? _sinceTrigger : 1;
            _state = TraceState.Halted;
        }
    }

    private void Record(PlcMemory memory)
    {
        int[] words = _words;
        int[] addresses = _addresses;
        int at = _labelWords + (_next * _sampleWords);

        // A gap that is too long for microseconds is negative, and counts milliseconds.
        long nowUs = _plc.ScanStartUs;
        long gapUs = nowUs - _lastUs;
        _lastUs = nowUs;
        words[at] =
            gapUs <= int.MaxValue ? (int)gapUs
            : gapUs / 1000 <= int.MaxValue ? -(int)(gapUs / 1000)
            : -int.MaxValue;
        for (int cell = 0; cell < addresses.Length; cell += 2)
        {
            words[++at] = memory.Read(addresses[cell], addresses[cell + 1]);
        }

        _next = _next + 1 < _capacity ? _next + 1 : 0;
        _count += _count < _capacity ? 1 : 0;
        if (_state == TraceState.Recording && ++_sinceTrigger == _afterTrigger)
        {
            _state = TraceState.Full;
        }
    }
}
