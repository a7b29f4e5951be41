using NanoPlc.Hal;

namespace NanoPlc.Slaves;

/// <summary>Carries frames between a port and a segment.</summary>
internal sealed class SegmentServer : IDisposable
{
    private readonly Thread _thread;
    private volatile bool _isStopping;

    public SegmentServer(Segment segment, IEthernetPort port)
    {
        _thread = new Thread(() => Run(segment, port)) { IsBackground = true, Name = "EtherCAT slaves" };
        _thread.Start();
    }

    public void Dispose()
    {
        _isStopping = true;
        _thread.Join();
    }

    private void Run(Segment segment, IEthernetPort port)
    {
        byte[] frame = new byte[Segment.MostFrameBytes];
        while (!_isStopping)
        {
            int arrived = port.Receive(frame);
            if (arrived > 0)
            {
                segment.Send(frame, arrived);
            }

            while (segment.Receive(frame) is > 0 and int length)
            {
                port.Send(frame, length);
            }

            if (arrived == 0)
            {
                Thread.Sleep(1);
            }
        }
    }
}
