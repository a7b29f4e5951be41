using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Link;

/// <summary>
/// A write that arrives in several messages, and lands between two scans. Values are checked as they arrive, so that the
/// last step is short. A refusal's detail is the position of the value at fault.
/// </summary>
internal sealed class StagedWrite
{
    public readonly Peer Owner;

    // A run is these words, and then its values.
    private const int SpaceAt = 0;
    private const int IndexAt = 1;
    private const int MaskAt = 2;
    private const int RunHeader = 3;
    private const int CountShift = 16;

    // All of it is written in one step, for which a scan may have to wait.
    private const int ShareOfProgram = 64;
    private const int LeastBytes = 1536;
    private const int MostBytes = 1024 * 1024;

    private readonly int[] _words;
    private readonly int _imageId;
    private int _length;

    public StagedWrite(Plc plc, Peer owner, int words)
    {
        int share = plc.Board.ProgramBytes / ShareOfProgram;
        int room =
            share < LeastBytes ? LeastBytes
            : share > MostBytes ? MostBytes
            : share;
        if (words < 0 || words > room / 4)
        {
            throw new RefusedException(Refusal.BufferTooSmall, room);
        }

        Owner = owner;
        _imageId = plc.Program!.Image.Id;
        _words = CommissioningCommands.Allocate(plc, words);
    }

    /// <summary>Takes the runs of one request, and says whether they were the last.</summary>
    public bool Add(LoadedProgram program, int words, int position, MessageReader request)
    {
        Require(program.Image.Id == _imageId ? Refusal.None : Refusal.ProgramChanged, 0);
        Require(words == _words.Length && position == _length ? Refusal.None : Refusal.MalformedRequest, 0);
        PlcMemory memory = program.Memory;
        while (request.Remaining > 0)
        {
            int space = request.Read16();
            int count = request.Read16();
            int index = request.Read32();
            Require(count > 0 && count <= words - _length - RunHeader ? Refusal.None : Refusal.MalformedRequest, 0);
            _words[_length + SpaceAt] = space | (count << CountShift);
            _words[_length + IndexAt] = index;
            _words[_length + MaskAt] = request.Read32();
            for (_length += RunHeader; count > 0; count--, index++, _length++)
            {
                Require(memory.CheckWrite(space, index), _length);
                _words[_length] = request.Read32();
            }
        }

        return _length == words;
    }

    public void Apply(PlcMemory memory)
    {
        int[] words = _words;

        // The PLC may have stopped since an output was checked.
        for (int run = 0; run < words.Length; run += RunHeader + (words[run] >> CountShift))
        {
            Require(memory.CheckWrite(words[run + SpaceAt] & 0xFFFF, words[run + IndexAt]), run + RunHeader);
        }

        for (int at = 0; at < words.Length;)
        {
            int space = words[at + SpaceAt] & 0xFFFF;
            int index = words[at + IndexAt];
            int mask = words[at + MaskAt];
            int end = at + RunHeader + (words[at] >> CountShift);
            for (at += RunHeader; at < end; at++, index++)
            {
                memory.Write(space, index, mask == -1 ? words[at] : (memory.Read(space, index) & ~mask) | (words[at] & mask));
            }
        }
    }

    private static void Require(Refusal outcome, int position)
    {
        if (outcome != Refusal.None)
        {
            throw new RefusedException(outcome, position);
        }
    }
}
