using NanoPlc.Compiler;

namespace NanoPlc.Cli;

/// <summary>A device of an ESI file or an EEPROM's image, with empty slots.</summary>
internal sealed record ShownSlave(SlaveDescription Slave, IReadOnlyList<EsiSlot> Slots);

/// <summary>What <c>nanoplc device</c> shows of an ESI file or an EEPROM's image.</summary>
internal sealed record SlaveFile(
    string Format,
    long VendorId,
    string VendorName,
    IReadOnlyList<ShownSlave> Devices,
    IReadOnlyList<EsiModule> Modules
)
{
    /// <summary>Null if there are several.</summary>
    public SlaveDescription? Only => Devices is [var only] ? only.Slave : null;

    /// <summary>Null if it is neither. With a type, it has only the latest revision of that device.</summary>
    /// <exception cref="FormatException">It is damaged, or has no such type.</exception>
    public static SlaveFile? Of(SourceFile source, string? type, TextWriter warnings)
    {
        if (!EsiFile.Recognises(source))
        {
            var image = SiiImage.Recognises(source) ? SiiImage.Of(source).Description : null;
            return image == null ? null : new("sii", image.VendorId, string.Empty, [new(image, [])], []);
        }

        var file = EsiFile.Beside(source);
        var devices = type == null ? file.Devices : [file.Choose(type, null, null)];
        List<ShownSlave> shown = [];
        foreach (var device in devices)
        {
            try
            {
                shown.Add(new ShownSlave(device.Describe([]), device.Slots));
            }
            catch (FormatException failure) when (devices.Count > 1)
            {
                warnings.WriteLine($"{failure.Message}; {device.Type} is left out");
            }
        }

        var modules = file.Modules.Where(module => type == null || shown[0].Slots.Any(slot => slot.Takes(module))).ToList();
        file.MissingFiles.ToList().ForEach(name => warnings.WriteLine($"{source.Path} refers to {name}, which is missing"));
        return new("esi", file.VendorId, file.VendorName, shown, modules);
    }
}
