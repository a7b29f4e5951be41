using System;
using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.Device;

/// <summary>The terminals of a real board: whichever pins the present table names.</summary>
internal sealed class PinIo : IDigitalIo, ISingleInputs, IMappedOutputs
{
    public OpenPins Pins;

    /// <summary>Where the analog values go. Null while the table is not that of a connected program.</summary>
    public PlcMemory? Memory;

    private readonly IHardware _hardware;
    private AnalogChannels _analog;
    private int[] _points = new int[0];
    private int _inputs;
    private bool _isOpen;
    private bool _pinFailed;
    private bool _expanderFailed;
    private bool _expandersHaveAnswered;
    private bool _analogFailed;

    public PinIo(IHardware hardware)
    {
        _hardware = hardware;
        Pins = new OpenPins(hardware, new PinTable(new int[1]));
        _analog = new AnalogChannels(Pins.Table);
    }

    public int InputCount => PinTable.Points;

    public int OutputCount => PinTable.Points;

    /// <summary>False while an output may not be at the level that the runtime asked for.</summary>
    public bool ControlsOutputs => !_pinFailed && !_expanderFailed && !_analogFailed;

    /// <summary>Whether changing to a table would give up on an expander that fell silent while it was driving outputs.</summary>
    public bool WouldStrand(PinTable table) => _expanderFailed && _expandersHaveAnswered && !table.IsSameAs(Pins.Table);

    /// <summary>Changes to a table. After a failure it may be called again, with this table or another.</summary>
    public void Apply(PinTable table)
    {
        Memory = null;
        _isOpen = false;
        if (!table.IsSameAs(Pins.Table))
        {
            var pins = new OpenPins(_hardware, table);
            var analog = new AnalogChannels(table);
            int inputs = table.Count(PinRole.Input);
            var points = new int[inputs + table.Count(PinRole.Output)];
            for (int slot = 0; slot < points.Length; slot++)
            {
                points[slot] = table.IndexAt(table.First + (slot * PinTable.RowSize));
            }

            _analog.HandOver(analog);
            _analog = analog;
            _analogFailed = false;
            _expandersHaveAnswered = false;
            OpenPins before = Pins;
            Pins = pins;
            _inputs = inputs;
            _points = points;
            before.HandOver(pins);
        }

        Pins.Open();
        _expanderFailed = !Pins.Flush();
        _expandersHaveAnswered |= !_expanderFailed;
        _analog.Open(_hardware);
        Pins.OpenFram();
        _isOpen = true;
    }

    public bool ReadInputs(int[] levels)
    {
        if (!_isOpen)
        {
            return false;
        }

        IExpander?[] expanders = Pins.Expanders;
        if (expanders.Length > 0)
        {
            Fetch(expanders);
        }

        if (Memory != null && _analog.HasInputs)
        {
            _analog.Sample(Memory);
        }

        Signal?[] signals = Pins.Signals;
        int[] points = _points;
        bool changed = false;
        for (int slot = _inputs - 1; slot >= 0; slot--)
        {
            int point = points[slot];
            if (signals[slot]!.Read() != (((levels[point >> 5] >> (point & 31)) & 1) != 0))
            {
                levels[point >> 5] ^= 1 << (point & 31);
                changed = true;
            }
        }

        return changed;
    }

    public bool ReadInput(int point)
    {
        int slot = _inputs - 1;
        while (slot >= 0 && _points[slot] != point)
        {
            slot--;
        }

        if (!_isOpen || slot < 0)
        {
            return false;
        }

        if (Pins.Table.AddressAt(Pins.Table.First + (slot * PinTable.RowSize)) != 0)
        {
            Fetch(Pins.Expanders);
        }

        return Pins.Signals[slot]!.Read();
    }

    public bool IsOn(int point) => Pins.Find(PinRole.Output, point) is { IsOn: true };

    /// <summary>One output that fails does not keep the others from their levels.</summary>
    public void WriteOutputs(int[] levels)
    {
        Exception? failure = null;
        for (int slot = _inputs; slot < _points.Length; slot++)
        {
            try
            {
                for (; slot < _points.Length; slot++)
                {
                    int point = _points[slot];
                    Pins.Signals[slot]?.Drive(((levels[point >> 5] >> (point & 31)) & 1) != 0);
                }
            }
            catch (Exception thrown)
            {
                failure = thrown;
            }
        }

        _pinFailed = failure != null;
        _expanderFailed = !Pins.Flush();
        if (_pinFailed || _expanderFailed)
        {
            throw failure ?? new ExpanderException();
        }
    }

    public void WriteAnalog(bool fromProgram)
    {
        _analogFailed = true;
        _analog.Publish(fromProgram ? Memory : null);
        _analogFailed = false;
    }

    private void Fetch(IExpander?[] expanders)
    {
        _expanderFailed = true;
        foreach (IExpander? expander in expanders)
        {
            expander!.Fetch();
        }

        _expanderFailed = false;
    }
}
