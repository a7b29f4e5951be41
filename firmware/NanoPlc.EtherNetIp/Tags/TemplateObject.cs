namespace NanoPlc.EtherNetIp;

/// <summary>Tells a Logix client how the structures are laid out. The compiler has written their definitions.</summary>
internal sealed class TemplateObject(TagTable table) : CipObject(CipClass.Template, 1, 0)
{
    // A client takes this from the size of a definition to learn how much to read.
    private const int UnreadBytes = 23;

    protected override int LastInstance => AdapterFormat.LastTemplate;

    protected override int Instances => table.Structures.Length - 1;

    public override CipStatus Serve(CipRequest request) =>
        request.Service == CipService.ReadTemplate && Has(request.Instance) ? Read(request) : base.Serve(request);

    protected override bool Has(int instance) => Find(instance) >= 0;

    protected override bool Put(CipRequest request, int attribute)
    {
        int structure = Find(request.Instance);
        switch (attribute)
        {
            case 1:
                request.Reply.Word(table[structure + TagTable.HandleAt]);
                return true;
            case 2:
                request.Reply.Word(table[structure + TagTable.DefinedMembersAt]);
                return true;
            case 4:
                request.Reply.Int((table[structure + TagTable.DefinitionBytesAt] + UnreadBytes + 3) / 4);
                return true;
            case 5:
                request.Reply.Int(table[structure + TagTable.SizeAt]);
                return true;
            default:
                return false;
        }
    }

    private int Find(int instance)
    {
        for (int i = 0; i < table.Structures.Length - 1; i++)
        {
            if (table[table.Structures[i] + TagTable.TemplateAt] == instance)
            {
                return table.Structures[i];
            }
        }

        return -1;
    }

    private CipStatus Read(CipRequest request)
    {
        int structure = Find(request.Instance);
        int offset = request.Data.Int();
        int count = request.Data.Word();
        int size = table[structure + TagTable.DefinitionBytesAt];
        if (request.Data.IsShort || offset < 0 || offset > size)
        {
            return request.Data.IsShort ? CipStatus.NotEnoughData : CipStatus.OffsetBeyondEnd;
        }

        count = count < size - offset ? count : size - offset;
        if (count > request.Reply.Room)
        {
            count = request.Reply.Room;
            request.Reply.Mark(CipStatus.PartialTransfer);
        }

        request.Reply.Bytes(table.Text, table[structure + TagTable.DefinitionAt] + offset, count);
        return CipStatus.Success;
    }
}
