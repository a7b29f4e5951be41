using NanoPlc.Hal;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Device.Fast;

/// <summary>What the modules of a checked image take of the heap.</summary>
public delegate int ModuleBytes(ProgramImage image);

/// <summary>
/// Fast channels on a real board. Their terminals are rows of the pin table like any others, so an output is off from reset
/// and an input can be read. While a channel has an output, the output image cannot reach its pin.
/// </summary>
public sealed class FastPins : IFastIo, IBorrowsPins
{
    // A download must leave room for the next. The program that it replaces does, if there is one.
    private const int SmallProgramBytes = 2560;

    private readonly Plc _plc;
    private readonly IPins _hardware;
    private readonly IFastChip _chip;
    private readonly ModuleBytes? _bytesOf;
    private PinTable? _noticed;
    private OpenPins? _pins;
    private FastChannel[] _channels = new FastChannel[0];
    private object?[] _ports = new object[0];

    private FastPins(Plc plc, IPins hardware, IFastChip chip, ModuleBytes? bytesOf)
    {
        _plc = plc;
        _hardware = hardware;
        _chip = chip;
        _bytesOf = bytesOf;
    }

    /// <summary>Before the controller powers up. Only a board with little heap need say what modules take.</summary>
    public static void Attach(Controller controller, IPins hardware, IFastChip chip, ModuleBytes? bytesOf = null)
    {
        var pins = new FastPins(controller.Plc, hardware, chip, bytesOf);
        controller.Plc.Board.FastIo = pins;
        controller.Lend(pins);
    }

    public string? Lacks(FastChannel[] channels) => _chip.Lacks(channels, _noticed!);

    public object[] Open(FastChannel[] channels)
    {
        Close();
        _channels = channels;
        _ports = new object[channels.Length];
        ConnectOutputs(null);

        // The caller may change its array.
        var ports = new object[channels.Length];
        for (int i = 0; i < channels.Length; i++)
        {
            _ports[i] = ports[i] = _chip.Open(new WiredChannel(channels[i], _pins!.Table), _pins.Table);
        }

        return ports;
    }

    public void Notice(PinTable next) => _noticed = next;

    public int MoreBytes(ProgramImage next) =>
        _bytesOf == null ? 0 : _bytesOf(next) - (_plc.Program == null ? -SmallProgramBytes : _bytesOf(_plc.Program.Image));

    public void CheckChange()
    {
        foreach (FastChannel channel in _channels)
        {
            // A stock PWM has the timer after those of the analog outputs.
            PinRole role = new WiredChannel(channel, _pins!.Table).Role;
            if (!Keeps(role, channel.First) || !Keeps(role, channel.Second) || (channel.Kind == FastKind.Pwm && !KeepsAnalogCount()))
            {
                throw new RefusedException(Refusal.ModuleCannotChange, 0, "fast-io");
            }
        }
    }

    public void Follow(OpenPins? pins)
    {
        if (pins != null)
        {
            _pins = pins;
        }
        else if (_plc.State != PlcState.Run)
        {
            Close();
        }
    }

    public void MakeSafe()
    {
        for (int i = 0; i < _ports.Length && _ports[i] is { } port; i++)
        {
            switch (_channels[i].Kind)
            {
                case FastKind.Train:
                    ((IPulseTrain)port).Stop();
                    break;
                case FastKind.Pwm:
                    ((IPwm)port).Set(0, 0);
                    break;
                case FastKind.Compare:
                    ((ICompare)port).Stop();
                    break;
            }
        }
    }

    private bool Keeps(PinRole role, int point) => point == FastChannel.None || _pins!.Table.Shares(_noticed!, role, point);

    private bool KeepsAnalogCount() => _pins!.Table.Count(PinRole.AnalogOutput) == _noticed!.Count(PinRole.AnalogOutput);

    private void Close()
    {
        if (_channels.Length > 0)
        {
            _ports = new object[0];
            _chip.Close();
            ConnectOutputs(_hardware);
            _channels = new FastChannel[0];
        }
    }

    private void ConnectOutputs(IPins? to)
    {
        foreach (FastChannel channel in _channels)
        {
            if (new WiredChannel(channel, _pins!.Table).Role == PinRole.Output)
            {
                _pins.Find(PinRole.Output, channel.First)?.Connect(to);
                _pins.Find(PinRole.Output, channel.Second)?.Connect(to);
            }
        }
    }
}
