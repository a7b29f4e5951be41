using System;

namespace NanoPlc.EtherNetIp;

/// <summary>Reads and writes tags, with the services and the statuses of a Logix controller.</summary>
internal sealed class TagServices(TagTable table, TagMemory memory, AdapterLimits limits)
{
    /// <summary>In the place of a symbol's instance.</summary>
    public const int ByName = 0;

    private const int StructureType = 0x02A0;
    private const int LongestNumber = 8;
    private const string ProgramPrefix = "PROGRAM:";

    private readonly byte[] _joined = new byte[AdapterFormat.LargestValueBytes + limits.PacketBytes];

    // What the path has led to: a member, where the first element that is meant starts, and how many there are from that on.
    private int _member;
    private int _offset;
    private int _elements;

    public CipStatus Serve(CipRequest request, int instance)
    {
        CipStatus status = Follow(request.Path, instance);
        return status != CipStatus.Success
            ? status
            : request.Service switch
            {
                CipService.ReadTag or CipService.ReadTagFragmented => Read(request),
                CipService.WriteTag or CipService.WriteTagFragmented => Write(request),
                CipService.ReadModifyWrite => Modify(request.Data),
                _ => CipStatus.ServiceNotSupported,
            };
    }

    // Logix has a program's variables under Program:Main, and here they are the members of Main.
    private static int PrefixOf(PathReader path)
    {
        for (int i = 0; i < ProgramPrefix.Length; i++)
        {
            if (i == path.Value || TagTable.Upper(path.Data[path.At + i]) != ProgramPrefix[i])
            {
                return 0;
            }
        }

        return ProgramPrefix.Length;
    }

    private CipStatus Follow(PathReader path, int instance)
    {
        int root = table.Root;
        _offset = 0;
        if (instance == ByName)
        {
            int prefix = PrefixOf(path);
            _member = table.Find(root, path.Data, path.At + prefix, path.Value - prefix);
            path.Next();
        }
        else if (instance <= table[root + TagTable.MembersAt])
        {
            _member = TagTable.Member(root, instance - 1);
        }
        else
        {
            return CipStatus.PathDestinationUnknown;
        }

        while (_member >= 0)
        {
            bool isOne = table[_member + TagTable.RankAt] == 0 || path.Kind == Segment.Member;
            if (!TakeSubscripts(path))
            {
                return CipStatus.PathDestinationUnknown;
            }

            if (path.Kind == Segment.End)
            {
                return CipStatus.Success;
            }

            int structure = table.StructureOf(_member);
            _member = path.Kind == Segment.Symbol && isOne && structure >= 0 ? table.Find(structure, path.Data, path.At, path.Value) : -1;
            path.Next();
        }

        return CipStatus.PathSegmentError;
    }

    /// <summary>An array takes all of its subscripts, as the program declares them, or none for its first element.</summary>
    private bool TakeSubscripts(PathReader path)
    {
        bool isGiven = path.Kind == Segment.Member;
        int position = 0;
        int total = 1;
        for (int i = 0, at = _member + TagTable.BoundsAt; i < table[_member + TagTable.RankAt]; i++, at += 2)
        {
            int length = table[at + 1];
            long index = isGiven ? (long)path.Value - table[at] : 0;
            if (isGiven && (path.Kind != Segment.Member || index < 0 || index >= length))
            {
                return false;
            }

            path.Take(Segment.Member, 0);
            position = (position * length) + (int)index;
            total *= length;
        }

        _offset += table[_member + TagTable.OffsetAt] + (position * table.SizeOf(_member));
        _elements = total - position;
        return path.Kind != Segment.Member;
    }

    private CipStatus Judge(WireReader data, int count, int offset) =>
        data.IsShort ? CipStatus.NotEnoughData
        : count == 0 ? CipStatus.InvalidParameter
        : count > _elements ? CipStatus.CountBeyondEnd
        : offset < 0 || offset >= count * table.SizeOf(_member) ? CipStatus.OffsetBeyondEnd
        : CipStatus.Success;

    private CipStatus Read(CipRequest request)
    {
        WireWriter reply = request.Reply;
        int count = request.Data.Word();
        int offset = request.Service == CipService.ReadTag ? 0 : request.Data.Int();
        CipStatus status = Judge(request.Data, count, offset);
        if (status != CipStatus.Success)
        {
            return status;
        }

        int structure = table.StructureOf(_member);
        reply.Word(structure < 0 ? table[_member + TagTable.TypeAt] : StructureType);
        if (structure >= 0)
        {
            reply.Word(table[structure + TagTable.HandleAt]);
        }

        int from = _offset + offset;
        int to = _offset + (count * table.SizeOf(_member));
        if (to - from > reply.Room)
        {
            // It ends between two values, unless the first is a STRING that is longer than any reply.
            int whole = memory.StartOfValueAt(from + reply.Room);
            to = whole > from || (whole == from && reply.Room < LongestNumber) ? whole : from + reply.Room;
            reply.Mark(CipStatus.PartialTransfer);
        }

        if (to > from && reply.Reserve(to - from))
        {
            memory.Read(from, to, reply.Data, reply.At - (to - from));
        }

        return CipStatus.Success;
    }

    private CipStatus Write(CipRequest request)
    {
        WireReader data = request.Data;
        bool isWhole = request.Service == CipService.WriteTag;
        int structure = table.StructureOf(_member);
        int type = data.Word();
        int handle = type == StructureType ? data.Word() : -1;
        int count = data.Word();
        int offset = isWhole ? 0 : data.Int();
        bool matches = structure < 0 ? type == table[_member + TagTable.TypeAt] : handle == table[structure + TagTable.HandleAt];
        CipStatus status = matches || data.IsShort ? Judge(data, count, offset) : CipStatus.WrongType;
        if (status != CipStatus.Success)
        {
            return status;
        }

        // A fragment may end in a byte of padding. What follows a whole value is ignored, as pycomm3 repeats its request there.
        int wanted = (count * table.SizeOf(_member)) - offset;
        int bytes = data.Left < wanted ? data.Left : wanted;
        return !isWhole && data.Left > wanted + 1 ? CipStatus.TooMuchData
            : bytes == 0 || (isWhole && bytes < wanted) ? CipStatus.NotEnoughData
            : isWhole ? memory.Write(_offset, _offset + bytes, data.Data, data.At)
            : WriteFragment(request.Client!.Split, _offset + offset, bytes, bytes == wanted, data);
    }

    // Clients cut their data anywhere. The values within a STRING's DATA are single bytes, which no cut splits.
    private CipStatus WriteFragment(SplitValue split, int from, int bytes, bool isLast, WireReader data)
    {
        int end = from + bytes;
        int start = memory.StartOfValueAt(from);
        start = start < _offset ? from : start;
        int to = isLast ? end : memory.StartOfValueAt(end);
        to = to < _offset ? end : to;
        int kept = from - start;
        bool follows = kept == 0 || (split.Offset == start && split.Bytes == kept);
        split.Bytes = 0;
        if (!follows)
        {
            return CipStatus.OffsetBeyondEnd;
        }

        Array.Copy(split.Data, 0, _joined, 0, kept);
        Array.Copy(data.Data, data.At, _joined, kept, bytes);
        CipStatus status = memory.Write(start, to, _joined, 0);
        if (status == CipStatus.Success && to < end)
        {
            split.Offset = to;
            split.Bytes = end - to;
            Array.Copy(_joined, to - start, split.Data, 0, split.Bytes);
        }

        return status;
    }

    // pycomm3 sends its second mask as eight bytes whatever the size, so more data is no error.
    private CipStatus Modify(WireReader data)
    {
        int size = data.Word();
        int type = table[_member + TagTable.TypeAt];
        if (data.IsShort || data.Left < 2 * size)
        {
            return CipStatus.NotEnoughData;
        }

        if (type < 0 || type >= TagTable.RealType || size != table.SizeOf(_member))
        {
            return CipStatus.WrongType;
        }

        memory.Read(_offset, _offset + size, _joined, 0);
        for (int i = 0; i < size; i++)
        {
            _joined[i] = (byte)((_joined[i] | data.Data[data.At + i]) & data.Data[data.At + size + i]);
        }

        return memory.Write(_offset, _offset + size, _joined, 0);
    }
}
