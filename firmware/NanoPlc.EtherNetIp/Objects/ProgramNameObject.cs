namespace NanoPlc.EtherNetIp;

/// <summary>Logix clients ask it for the controller's name as they connect.</summary>
internal sealed class ProgramNameObject(IdentityObject identity) : CipObject(CipClass.ProgramName, 1, 1)
{
    protected override bool Put(CipRequest request, int attribute)
    {
        if (attribute == 1)
        {
            request.Reply.Word(identity.Name.Length);
            request.Reply.Bytes(identity.Name, 0, identity.Name.Length);
        }

        return attribute == 1;
    }
}
