using NanoPlc.CanOpen;

namespace NanoPlc.Compiler;

/// <summary>The compiler's side of a <see cref="PdoBase"/>, and the values of its keys in plc.toml.</summary>
internal sealed record PdoParameters(
    int Identifier,
    int Type = TransmissionType.ProfileEvent,
    int InhibitTime = 0,
    int EventMs = 0,
    int SyncStart = 0
)
{
    private const int InhibitUnitUs = 100;

    public static int IdentifierOf(TomlValue value) =>
        SettingValues.Whole(value, 0, CobId.IdMask, "an identifier of 11 bits, such as 0x185") is var id && !CobId.IsRestricted(id)
            ? id
            : throw new FormatException($"CANopen keeps 0x{id:X3} for other uses; PDOs have 0x181 to 0x57F");

    /// <param name="value">"event", "sync" or the standard's number.</param>
    /// <param name="isSent">Whether the node whose PDO it is sends it.</param>
    public static int TypeOf(TomlValue value, bool isSent) =>
        value.Text?.ToLowerInvariant() switch
        {
            "event" => TransmissionType.ProfileEvent,
            "sync" => 1,
            _ when value.Number is >= 0 and <= byte.MaxValue and var type && TransmissionType.IsValid((int)type, isSent) => (int)type,
            _ => throw new FormatException(
                $"this is \"event\", \"sync\", or a transmission type: 0 to 240, or {(isSent ? 252 : 254)} to 255"
            ),
        };

    public static int InhibitTimeOf(TomlValue value) =>
        SettingValues.Microseconds(value, 0, ushort.MaxValue * InhibitUnitUs) is var time && time % InhibitUnitUs == 0
            ? time / InhibitUnitUs
            : throw new FormatException($"this must be a multiple of {InhibitUnitUs}us");

    /// <summary>For <see cref="PdoBase.ReadParameters"/>.</summary>
    public void WriteTo(SectionWriter words) => words.Add(Identifier, Type, InhibitTime, EventMs, SyncStart);

    /// <summary>For <see cref="TransmitPdo.Read"/> and <see cref="ReceivePdo.Read"/>.</summary>
    public void WriteTo(SectionWriter words, IReadOnlyList<MappedValue> values, ModuleContext context)
    {
        words.Add(values.Count);
        foreach (var value in values)
        {
            value.WriteTo(words, context);
        }

        WriteTo(words);
    }
}
