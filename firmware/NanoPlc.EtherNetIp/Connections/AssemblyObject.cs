namespace NanoPlc.EtherNetIp;

/// <summary>Lets a tool read the assemblies. Only a connection writes one, as only a connection notices that its peer is gone.</summary>
internal sealed class AssemblyObject(Assemblies assemblies) : CipObject(CipClass.Assembly, 2, 0)
{
    private const int DataAttribute = 3;
    private const int SizeAttribute = 4;
    private const int WithoutData = 3;

    protected override int Instances => WithoutData + (2 * assemblies.Pairs.Length);

    protected override int LastInstance
    {
        get
        {
            int last = AdapterFormat.ListenOnlyInstance;
            foreach (AssemblyPair pair in assemblies.Pairs)
            {
                last = pair.SentInstance > last ? pair.SentInstance : last;
                last = pair.ReceivedInstance > last ? pair.ReceivedInstance : last;
            }

            return last;
        }
    }

    protected override bool Has(int instance) => Assemblies.IsWithoutData(instance) || assemblies.With(instance) != null;

    protected override bool Put(CipRequest request, int attribute)
    {
        AssemblyPair? pair = assemblies.With(request.Instance);
        bool isSent = pair != null && pair.SentInstance == request.Instance;
        int size =
            pair == null ? 0
            : isSent ? pair.SentBytes
            : pair.ReceivedBytes;
        if (attribute == SizeAttribute)
        {
            request.Reply.Word(size);
        }
        else if (attribute == DataAttribute && pair != null && request.Service != CipService.SetAttributeSingle)
        {
            request.Reply.IsFull |= size > request.AssemblyBytes;
            if (request.Reply.Reserve(size))
            {
                request.AssemblyBytes -= size;
                pair.Copy(isSent, request.Reply.Data, request.Reply.At - size);
            }
        }

        return attribute is DataAttribute or SizeAttribute;
    }
}
