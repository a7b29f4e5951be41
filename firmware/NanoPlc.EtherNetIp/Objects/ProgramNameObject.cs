namespace NanoPlc.EtherNetIp;

/// <summary>Logix clients ask it for the controller's name as they connect.</summary>
internal sealed class ProgramNameObject(byte[] name) : CipObject(CipClass.ProgramName, 1, 1)
{
    protected override bool Put(CipRequest request, int attribute)
    {
        if (attribute == 1)
        {
            request.Reply.Word(name.Length);
            request.Reply.Bytes(name, 0, name.Length);
        }

        return attribute == 1;
    }
}
