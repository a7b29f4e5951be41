namespace NanoPlc.Compiler;

/// <summary>A PDO that a sync manager lists, with the words of its mapping.</summary>
public sealed record ScannedPdo(int SyncManager, int Index, IReadOnlyList<uint> Mapping);

/// <summary>What has been read from the slave at one position. Null stands for what has not.</summary>
public sealed record ScannedSlave(int Alias, byte[] Sii)
{
    public IReadOnlyList<ScannedPdo>? Pdos { get; init; }

    /// <summary>The idents in 0xF050.</summary>
    public IReadOnlyList<uint>? Modules { get; init; }
}

/// <summary>The images go by their paths from the project's folder.</summary>
public sealed record ScannedProject(string Toml, IReadOnlyDictionary<string, byte[]> Images);

/// <summary>Writes the part of plc.toml that describes a bus as it was found.</summary>
public static class BusScan
{
    /// <param name="slaves">In the order of the bus.</param>
    /// <param name="esiFiles">A slave that one of them describes needs no image. Their names are the paths that plc.toml gets.</param>
    /// <param name="settings">A plc.toml that the result is to be added to. Its inputs, outputs and names are left alone.</param>
    public static ScannedProject Describe(
        IReadOnlyList<ScannedSlave> slaves,
        IReadOnlyList<EsiFile>? esiFiles = null,
        string? settings = null
    )
    {
        var given = SettingsOf(settings);
        var devices = new ScannedDevices(esiFiles ?? []);
        var terminals = new ScannedTerminals(given);
        List<string> lines = given.Module<EtherCatPlan>().Span == null ? ["[ethercat]"] : [];
        foreach (var (position, slave) in slaves.Index())
        {
            var (keys, found) = devices.Describe(slave);
            string name = NameOf(found.Description!.Type, position, settings);
            bool isShared = slaves.Count(other => other.Alias == slave.Alias) > 1;
            lines.AddRange([
                string.Empty,
                $"# Position {position}: {found.Description.Name}".TrimEnd(' ', ':'),
                "[[slave]]",
                $"name = \"{name}\"",
                .. slave.Alias == 0
                    ? []
                    : (string[])[isShared ? $"# Another slave has the alias {slave.Alias} too." : $"alias = {slave.Alias}"],
                .. keys,
                .. terminals.Lines(found, name),
            ]);
        }

        return new ScannedProject(string.Concat(lines.Select(line => line + "\n")), devices.Images);
    }

    /// <summary>The letters and digits of a slave's own text, which can stand in a name.</summary>
    internal static string WordOf(string text) =>
        string.Join(
            '_',
            string.Concat(text.Take(24).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : ' '))
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        ) switch
        {
            [not (>= '0' and <= '9'), ..] word => word,
            var rest => $"Slave{rest}",
        };

    private static Settings SettingsOf(string? text)
    {
        try
        {
            return new SettingsReader(new DiagnosticBag()).Read(SourceFile.OfText(ProjectFiles.SettingsName, text ?? string.Empty));
        }
        catch (CompilationAbandonedException)
        {
            return new Settings(ModulePlans.NewSet());
        }
    }

    private static string NameOf(string type, int position, string? settings)
    {
        string name = $"{WordOf(type)}_{position}";
        while (settings?.Contains(name, StringComparison.OrdinalIgnoreCase) == true)
        {
            name += "b";
        }

        return name;
    }
}
