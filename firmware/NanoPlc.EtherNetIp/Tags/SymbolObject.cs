namespace NanoPlc.EtherNetIp;

/// <summary>The list of tags, as a Logix controller gives it. They are its instances from 1 on, in the order of their names.</summary>
internal sealed class SymbolObject(TagTable table) : CipObject(CipClass.Symbol, 1, 0)
{
    private const int StructureBit = 0x8000;
    private const int RankShift = 13;
    private const int NoAlias = 1 << 26;
    private const int ReadOnly = 2;

    protected override int LastInstance => table[table.Root + TagTable.MembersAt];

    public override CipStatus Serve(CipRequest request) =>
        request.Service == CipService.GetInstanceAttributeList ? List(request) : base.Serve(request);

    protected override bool Put(CipRequest request, int attribute)
    {
        WireWriter reply = request.Reply;
        int tag = TagTable.Member(table.Root, request.Instance - 1);
        int rank = table[tag + TagTable.RankAt];
        switch (attribute)
        {
            case 1:
                reply.Word(table[tag + TagTable.NameBytesAt]);
                reply.Bytes(table.Text, table[tag + TagTable.NameAt], table[tag + TagTable.NameBytesAt]);
                return true;
            case 2:
                int structure = table.StructureOf(tag);
                reply.Word(
                    (rank << RankShift)
                        | (structure < 0 ? table[tag + TagTable.TypeAt] : StructureBit | table[structure + TagTable.TemplateAt])
                );
                return true;
            case 3 or 5:
                // Two addresses within the controller.
                reply.Int(table[tag + TagTable.OffsetAt]);
                return true;
            case 6:
                reply.Int(NoAlias);
                return true;
            case 7:
                reply.Word(table.SizeOf(tag));
                return true;
            case 8:
                for (int i = 0; i < AdapterFormat.MostDimensions; i++)
                {
                    reply.Int(i < rank ? table[tag + TagTable.BoundsAt + (2 * i) + 1] : 0);
                }

                return true;
            case 10:
                reply.Byte(table[tag + TagTable.WritableAt] == 0 ? ReadOnly : 0);
                return true;
            default:
                return false;
        }
    }

    /// <summary>As many as fit, from the request's instance on.</summary>
    private CipStatus List(CipRequest request)
    {
        WireReader data = request.Data;
        WireWriter reply = request.Reply;
        int count = data.Word();
        int attributes = data.At;
        int first = reply.At;
        if (data.IsShort || data.Left < count * 2)
        {
            return CipStatus.NotEnoughData;
        }

        for (request.Instance = request.Instance == 0 ? 1 : request.Instance; Has(request.Instance); request.Instance++)
        {
            int start = reply.At;
            data.At = attributes;
            reply.Int(request.Instance);
            for (int i = 0; i < count && !reply.IsFull; i++)
            {
                if (!Put(request, data.Word()))
                {
                    return CipStatus.AttributeNotSupported;
                }
            }

            if (reply.IsFull)
            {
                reply.Rewind(start);
                reply.Mark(CipStatus.PartialTransfer);
                return start == first ? CipStatus.ReplyTooLarge : CipStatus.Success;
            }
        }

        return CipStatus.Success;
    }
}
