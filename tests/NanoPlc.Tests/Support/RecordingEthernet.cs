using NanoPlc.Hal;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

/// <summary>Puts every call on a port into a transcript.</summary>
internal sealed class RecordingEthernet : IEthernetController, IEthernetPort
{
    private readonly IEthernetController _controller;
    private readonly Action<byte, int, byte[]?> _record;
    private IEthernetPort _port = null!;

    public RecordingEthernet(IEthernetController controller, Action<byte, int, byte[]?> record)
    {
        (_controller, _record) = (controller, record);
        record(Transcript.Ethernet, 0, null);
    }

    public bool HasLink => Told(_port.HasLink);

    public bool HasFailed => Told(_port.HasFailed);

    public IEthernetPort Open(int etherType)
    {
        bool isOpen = false;
        try
        {
            _port = _controller.Open(etherType);
            isOpen = true;
            return this;
        }
        finally
        {
            Told(isOpen);
        }
    }

    public bool Send(byte[] frame, int length)
    {
        _record(Transcript.Sent, Crc32.Append(0, frame, 0, length), null);
        return _port.Send(frame, length);
    }

    public int Receive(byte[] frame)
    {
        int length = _port.Receive(frame);
        _record(Transcript.Received, length, frame[..length]);
        return length;
    }

    public void Close() => _port.Close();

    private bool Told(bool answer)
    {
        _record(Transcript.Asked, answer ? 1 : 0, null);
        return answer;
    }
}
