using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Link;

/// <summary>The stored log, and clearing what is stored.</summary>
internal static class FaultCommands
{
    public static void Read(Plc plc, MessageReader request, MessageWriter reply)
    {
        FaultHistory history = plc.Faults.History;
        reply.Write8(history.Count);
        for (int entry = request.Read8(); entry < history.Count && reply.Room >= FaultHistory.EntrySize * 4; entry++)
        {
            for (int word = 0; word < FaultHistory.EntrySize; word++)
            {
                reply.Write32(history.WordAt(entry, word));
            }
        }
    }

    public static void Erase(Plc plc, Erasure erasure)
    {
        if (erasure == Erasure.FaultHistory)
        {
            plc.Faults.History.Clear();
        }
        else if (erasure is Erasure.RetainedValues or Erasure.Everything)
        {
            plc.Erase(erasure == Erasure.Everything);
        }
        else
        {
            throw new RefusedException(Refusal.MalformedRequest);
        }
    }
}
