using NanoPlc.Hal;

namespace NanoPlc.Benchmarks;

/// <summary>Only copies frames while the master works, so that the simulated slaves are no part of its figures.</summary>
internal sealed class HeldPort(IEthernetController slaves) : IEthernetController, IEthernetPort
{
    private const int Room = 32;

    private readonly byte[][] _frames = [.. Enumerable.Range(0, 2 * Room).Select(_ => new byte[1514])];
    private readonly int[] _lengths = new int[2 * Room];
    private IEthernetPort _wire = null!;
    private int _etherType;
    private int _sent;
    private int _come;
    private int _taken;

    public bool HasLink => true;

    public bool HasFailed => false;

    /// <summary>By the latest call of <see cref="Carry"/>.</summary>
    public (int Frames, int Bytes) Carried { get; private set; }

    public IEthernetPort Open(int etherType)
    {
        _etherType = etherType;
        return this;
    }

    public bool Send(byte[] frame, int length)
    {
        Array.Copy(frame, _frames[_sent], length);
        _lengths[_sent++] = length;
        return true;
    }

    public int Receive(byte[] frame)
    {
        if (_taken == _come)
        {
            return 0;
        }

        int at = Room + (_taken++ % Room);
        Array.Copy(_frames[at], frame, _lengths[at]);
        return _lengths[at];
    }

    public void Close() { }

    /// <summary>Passes what has been sent through the slaves.</summary>
    public void Carry()
    {
        _wire ??= slaves.Open(_etherType);
        Carried = (_sent, _lengths.Take(_sent).Sum());
        for (int i = 0; i < _sent; i++)
        {
            _wire.Send(_frames[i], _lengths[i]);
            int at = Room + (_come % Room);
            _lengths[at] = _wire.Receive(_frames[at]);
            _come += _lengths[at] > 0 ? 1 : 0;
        }

        _sent = 0;
    }
}
