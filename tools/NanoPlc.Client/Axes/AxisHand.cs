using NanoPlc.Motion;

namespace NanoPlc.Client;

/// <summary>How the last order is doing; with <see cref="HandOutcome.Failed"/>, why.</summary>
public readonly record struct HandReport(HandOutcome Outcome, AxisError Error = AxisError.None)
{
    public bool IsBusy => Outcome == HandOutcome.Busy;
}

/// <summary>
/// An axis that is moved by hand. The PLC stops it and takes it back after half a second with no call. Nothing here calls
/// in the background, so that a tool which hangs lets go too.
/// </summary>
public sealed class AxisHand : IDisposable
{
    private readonly Channel _channel;
    private readonly int _image;
    private readonly int _index;
    private readonly int _peer = Random.Shared.Next();
    private bool _isCutOff;

    internal AxisHand(Channel channel, int image, int index, string name)
    {
        (_channel, _image, _index) = (channel, image, index);
        Setup = Ask(HandAction.Take, 0, 0, 0, answer => ReportOf(answer) switch
            {
                { Outcome: not HandOutcome.NotHeld } => AxisSetup.Read(answer),
                { Error: AxisError.ByHand } => throw new PlcException("somebody else is moving an axis of this PLC by hand"),
                _ => throw new PlcException($"the program is moving {name}; let it come to Standstill first"),
            });
    }

    public AxisSetup Setup { get; }

    /// <summary>Keeps the axis for another half second.</summary>
    public HandReport Hold() => Order(HandAction.Hold);

    /// <summary>Brakes as hard as the axis may.</summary>
    public HandReport Stop() => Order(HandAction.Stop);

    /// <summary>Brakes with the ramp of the order that is running.</summary>
    public HandReport Halt() => Order(HandAction.Halt);

    public HandReport Power(bool isOn) => Order(isOn ? HandAction.PowerOn : HandAction.PowerOff);

    public HandReport Reset() => Order(HandAction.Reset);

    /// <summary>Runs the way of the velocity's sign, until another order or a limit.</summary>
    public HandReport Jog(double velocity, double acceleration) => Order(HandAction.Jog, 0, velocity, acceleration);

    public HandReport Home(double position) => Order(HandAction.Home, position);

    public HandReport MoveTo(double position, double velocity, double acceleration) =>
        Order(HandAction.MoveTo, position, velocity, acceleration);

    public HandReport MoveBy(double distance, double velocity, double acceleration) =>
        Order(HandAction.MoveBy, distance, velocity, acceleration);

    /// <summary>Stops the axis, and gives it back to the program.</summary>
    public void Dispose()
    {
        try
        {
            if (!_isCutOff)
            {
                Order(HandAction.Release);
            }
        }
        catch (PlcException)
        {
            // The end of the lease does the same.
        }
    }

    internal HandReport Order(HandAction action, double position = 0, double velocity = 0, double acceleration = 0) =>
        Ask(action, position, velocity, acceleration, ReportOf);

    private static HandReport ReportOf(MessageReader answer) => new((HandOutcome)answer.Read8(), (AxisError)answer.Read16());

    private T Ask<T>(HandAction action, double position, double velocity, double acceleration, Func<MessageReader, T> read)
    {
        void Write(MessageWriter request)
        {
            request.Write32(_image);
            request.Write8(_index);
            request.Write8((int)action);
            request.Write32(_peer);
            request.Write64(BitConverter.DoubleToInt64Bits(position));
            request.Write64(BitConverter.DoubleToInt64Bits(velocity));
            request.Write64(BitConverter.DoubleToInt64Bits(acceleration));
        }

        try
        {
            return PlcClient.Explained(() => read(_channel.Ask(Command.DriveAxis, Write)));
        }
        catch (PlcException failure) when (failure.Reason == Refusal.None)
        {
            _isCutOff = true;
            throw;
        }
    }
}
