using NanoPlc.CanOpen;
using NanoPlc.Fieldbus;

namespace NanoPlc.Client;

public sealed record ObjectAnswer(SdoOutcome Outcome, SdoAbort Abort, byte[] Data)
{
    public long? Number => Outcome == SdoOutcome.Done ? Sdo.Unpack(Data, 0, Math.Min(Data.Length, Sdo.ExpeditedBytes)) : null;
}
