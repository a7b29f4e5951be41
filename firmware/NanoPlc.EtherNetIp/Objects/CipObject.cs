using NanoPlc.Vm;

namespace NanoPlc.EtherNetIp;

/// <summary>A CIP class with its instances. It serves the services that get attributes; no attribute can be set.</summary>
/// <param name="code">Its class.</param>
/// <param name="revision">That of the class's definition.</param>
/// <param name="inAll">Get Attributes All gives those from 1 to this; with 0 it is not served.</param>
internal abstract class CipObject(CipClass code, int revision, int inAll)
{
    public readonly CipClass Code = code;

    private const int RevisionAttribute = 1;
    private const int LastInstanceAttribute = 2;
    private const int InstancesAttribute = 3;

    protected virtual int LastInstance => 1;

    protected virtual int Instances => LastInstance;

    /// <summary>The path stands after the instance. A status other than success takes the place of what has been written.</summary>
    public virtual CipStatus Serve(CipRequest request)
    {
        if (request.Instance != 0 && !Has(request.Instance))
        {
            return CipStatus.PathDestinationUnknown;
        }

        int attribute = request.Path.Take(Segment.Attribute, 0);
        if (request.Path.Kind != Segment.End)
        {
            return CipStatus.PathSegmentError;
        }

        return request.Service switch
        {
            CipService.GetAttributeSingle => PutAny(request, attribute) ? CipStatus.Success : CipStatus.AttributeNotSupported,
            CipService.SetAttributeSingle => PutAny(request, attribute) ? CipStatus.AttributeNotSettable : CipStatus.AttributeNotSupported,
            CipService.GetAttributeList => PutList(request),
            CipService.GetAttributesAll when inAll > 0 => PutAll(request),
            _ => CipStatus.ServiceNotSupported,
        };
    }

    protected virtual bool Has(int instance) => instance >= 1 && instance <= LastInstance;

    /// <summary>Writes an attribute of the request's instance, or says that there is no such one.</summary>
    protected abstract bool Put(CipRequest request, int attribute);

    private bool PutAny(CipRequest request, int attribute)
    {
        if (request.Instance != 0)
        {
            return Put(request, attribute);
        }

        int value = attribute switch
        {
            RevisionAttribute => revision,
            LastInstanceAttribute => LastInstance,
            InstancesAttribute => Instances,
            _ => -1,
        };
        if (value >= 0)
        {
            request.Reply.Word(value);
        }

        return value >= 0;
    }

    private CipStatus PutAll(CipRequest request)
    {
        for (int attribute = 1; attribute <= (request.Instance == 0 ? InstancesAttribute : inAll); attribute++)
        {
            PutAny(request, attribute);
        }

        return CipStatus.Success;
    }

    private CipStatus PutList(CipRequest request)
    {
        WireWriter reply = request.Reply;
        int count = request.Data.Word();
        if (request.Data.IsShort || request.Data.Left < count * 2)
        {
            return CipStatus.NotEnoughData;
        }

        reply.Word(count);
        for (int i = 0; i < count && !reply.IsFull; i++)
        {
            int attribute = request.Data.Word();
            reply.Int(attribute);
            if (!reply.IsFull && !PutAny(request, attribute))
            {
                LittleEndian.Write16(reply.Data, reply.At - 2, (int)CipStatus.AttributeNotSupported);
                reply.Mark(CipStatus.AttributeListError);
            }
        }

        return CipStatus.Success;
    }
}
