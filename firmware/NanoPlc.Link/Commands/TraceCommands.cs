using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Link;

/// <summary>The PLC's one trace. It belongs to no session; its number keeps a peer from mixing it up with the next.</summary>
internal sealed class TraceCommands
{
    private readonly Plc _plc;
    private Trace? _trace;
    private int _number;

    public TraceCommands(Plc plc)
    {
        _plc = plc;
        plc.Scanned += Sample;
    }

    public void Set(MessageReader request, MessageWriter reply)
    {
        switch ((TraceStep)request.Read8())
        {
            case TraceStep.Clear:
                _trace = null;
                break;
            case TraceStep.Define:
                // The old one outlasts a definition that is refused, but its memory is needed for the new ring.
                var trace = new Trace(_plc, MemoryCommands.ProgramNamedBy(_plc, request), request);
                _trace = null;
                trace.Keep(CommissioningCommands.Allocate(_plc, trace.Words));
                _trace = trace;
                reply.Write32(++_number);
                break;
            case TraceStep.Label:
                Named(request).Label(request);
                break;
            case TraceStep.End:
                Named(request).End();
                break;
            default:
                throw new RefusedException(Refusal.MalformedRequest);
        }
    }

    public void Read(MessageReader request, MessageWriter reply)
    {
        Trace trace = Named(request);
        reply.Write32(_number);
        trace.Describe(reply);
        trace.Copy(request.Read32(), request.Read16(), reply);
    }

    private Trace Named(MessageReader request)
    {
        int number = request.Read32();
        return _trace != null && (number == 0 || number == _number) ? _trace : throw new RefusedException(Refusal.NoTrace);
    }

    private void Sample(LoadedProgram program) => _trace?.Sample(program);
}
