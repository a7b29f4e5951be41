using System;
using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.Replay;

/// <summary>Answers each call as the port of the recorded test did, and compares what is sent.</summary>
internal sealed class RecordedEthernet(RecordedSteps steps) : IEthernetController, IEthernetPort
{
    public bool HasLink => Answer();

    public bool HasFailed => Answer();

    public IEthernetPort Open(int etherType) => Answer() ? this : throw new InvalidOperationException();

    public bool Send(byte[] frame, int length) => Take(Transcript.Sent) && steps.Expect(steps.Number == Crc32.Append(0, frame, 0, length));

    public int Receive(byte[] frame)
    {
        int length = Take(Transcript.Received) ? steps.Number : 0;
        Array.Copy(steps.Bytes, steps.BytesAt, frame, 0, length);
        return length;
    }

    public void Close() { }

    private bool Answer() => Take(Transcript.Asked) && steps.Number == 1;

    private bool Take(byte step) => steps.Expect(steps.Next() && steps.Step == step);
}
