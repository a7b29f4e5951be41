using NanoPlc.Hal;

namespace NanoPlc.Motion;

/// <summary>
/// One of a drive's touch probes. Each new reader has it switched off and on again, and each of those is seen through, so a count
/// from before cannot pass for a new one.
/// </summary>
/// <param name="axis">Its own.</param>
/// <param name="drive">That axis's.</param>
/// <param name="probe">0 or 1.</param>
/// <param name="function">Its byte of 0x60B8, with every edge on that it can report.</param>
internal sealed class ServoProbe(Axis axis, ServoDrive drive, int probe, int function) : Marks(axis, AxisCell.Count, null)
{
    private const int Enabled = 1;
    private const int Continuous = 2;

    // The edges as 0x60B9 has them, and how much higher they are in 0x60B8.
    private const int Rising = 2;
    private const int Falling = 4;
    private const int Both = Rising | Falling;
    private const int EdgeShift = 3;

    private readonly int[] _counts = new int[2];
    private int _sent;
    private int _wanted;
    private int _stored;
    private int _taken;
    private bool _isAnswered;
    private bool _startsAgain;

    public override bool Takes(int edges) => IsEdgeChoice(edges) && (BitsOf(edges) & ~(function >> EdgeShift)) == 0;

    public override int Now()
    {
        _wanted = 0;
        _startsAgain = true;
        return base.Now();
    }

    public override void Poll(bool isFirst)
    {
        if (isFirst || Axis.HasLostCount)
        {
            if (_wanted != 0)
            {
                Log.Add(Edge.Lost, 0, 0);
            }

            _wanted = 0;
            Send(0);
            return;
        }

        int status = drive[ServoCell.ProbeStatus] >> (8 * probe);
        bool agrees = (status & Enabled) == (_sent & Enabled);
        _isAnswered = agrees || (_isAnswered && _sent != 0);
        _startsAgain |= _isAnswered && !agrees;
        if (_isAnswered && _sent != 0 && !_startsAgain)
        {
            // A count is taken a cycle after its bit, as it may travel in another frame.
            int ready = status & _stored & _wanted;
            double width = drive.PositionAt(CountOf(Falling)) - drive.PositionAt(CountOf(Rising));
            int first = width * Axis.Direction < 0 ? Falling : Rising;
            Take(ready & first);
            Take(ready & ~first);
            _stored = status;
            _wanted = (function & Continuous) == 0 && _taken == _wanted ? 0 : _wanted;
        }

        Switch();
    }

    protected override void Await(int edges)
    {
        int live = (function & Continuous) != 0 || _startsAgain || _sent == 0 ? _wanted : _wanted & ~_taken;
        if ((BitsOf(edges) & ~live) != 0)
        {
            _wanted |= BitsOf(edges);
            _startsAgain = true;
            Switch();
        }
    }

    private static int BitsOf(int edges) => (edges + 1) * Rising;

    private int CountOf(int edge) => drive[ServoCell.FirstRising + (2 * probe) + (edge / Falling)];

    // In continuous mode the bit stays on, and only another count tells of another edge.
    private void Take(int edge)
    {
        int count = CountOf(edge);
        if (edge != 0 && ((_taken & edge) == 0 || ((function & Continuous) != 0 && count != _counts[edge / Falling])))
        {
            _taken |= edge;
            _counts[edge / Falling] = count;
            Log.Add(edge == Rising ? Edge.Rising : Edge.Falling, drive.PositionAt(count), 0);
        }
    }

    private void Switch()
    {
        if (_isAnswered && (_sent == 0 ? _wanted != 0 : _startsAgain || _wanted == 0))
        {
            Send(_sent != 0 ? 0 : function & ~((Both & ~_wanted) << EdgeShift));
        }
    }

    private void Send(int sent)
    {
        _sent = sent;
        _stored = _taken = 0;
        _isAnswered = _startsAgain = false;
        drive[ServoCell.ProbeFunction] = (drive[ServoCell.ProbeFunction] & (0xFF00 >> (8 * probe))) | (sent << (8 * probe));
    }
}
