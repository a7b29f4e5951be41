using NanoPlc.Runtime;

namespace NanoPlc.Modbus;

/// <summary>A serial port with its framing.</summary>
internal sealed class SerialLine : KeptPort
{
    public readonly SerialFraming Framing;

    public SerialLine(Plc plc, SettingsReader settings, bool isMaster)
        : base(plc, settings.Words, settings.Port(plc)) =>
        Framing = settings.Flag() ? new AsciiFraming(isMaster) : new RtuFraming(isMaster);
}
