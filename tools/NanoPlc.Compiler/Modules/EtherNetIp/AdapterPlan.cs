using NanoPlc.EtherNetIp;

namespace NanoPlc.Compiler;

/// <summary>The PLC as an EtherNet/IP adapter.</summary>
internal sealed class AdapterPlan : ModulePlan
{
    public AdapterSettings Adapter { get; } = new();

    /// <summary>Once the sections are made; null if the PLC is no adapter.</summary>
    public AssemblyLayout? Layout { get; private set; }

    public override IEnumerable<string> RemoteTerminals(TerminalNames terminals) =>
        Adapter.Connections.SelectMany(connection => connection.Received.Names).Select(name => name.Text!.Trim()).Where(terminals.IsInput);

    // Keys are applied kind by kind, and the connections are numbered as they stand in the file.
    public override void Read(IReadOnlyList<SettingTable> tables, Settings settings, DiagnosticBag diagnostics)
    {
        Adapter.Connections.Sort((first, second) => first.Span.Start.CompareTo(second.Span.Start));
        if (Adapter.Connections.Count > AdapterFormat.MostConnections)
        {
            diagnostics.Add(
                Problem.BadSetting,
                Adapter.Connections[AdapterFormat.MostConnections].Span,
                $"the adapter has up to {AdapterFormat.MostConnections} connections"
            );
        }
    }

    public override IEnumerable<(string Name, SourceSpan Span)> Mentions(Settings settings) =>
        Adapter
            .Connections.SelectMany(connection =>
                connection.Received.Names.Concat(connection.Sent.Names).Append(connection.State).Append(connection.Online)
            )
            .Concat(Adapter.Tags)
            .Concat(Adapter.Writable)
            .Concat(Adapter.Aliases.SelectMany(alias => SettingValues.Names(alias.Value)))
            .Append(Adapter.Refusal)
            .OfType<TomlValue>()
            .Select(name => (name.Text!, name.Span));

    public override IEnumerable<Section> Sections(ModuleContext context)
    {
        if (Adapter.Span == null)
        {
            return [];
        }

        int errors = context.Diagnostics.ErrorCount;
        Layout = new AssemblyLayout(Adapter, context);
        var tags = new TagTree(Adapter, Layout, context);
        if (context.Diagnostics.ErrorCount != errors)
        {
            return [];
        }

        // On a microcontroller a larger request would hold a scan up, and each client takes one of its few sockets.
        bool isComputer = context.Settings.Board is not { IsComputer: false };
        var words = new SectionWriter(AdapterFormat.Version);
        words.Add(Adapter.Clients ?? (isComputer ? 16 : 4), isComputer ? AdapterFormat.LargeMessageBytes : AdapterFormat.SmallMessageBytes);
        words.Add(Adapter.InactivitySeconds, Adapter.ShortestRpiUs);
        Layout.WriteTo(words);
        words.Add(
            Adapter.VendorId,
            Adapter.DeviceType,
            Adapter.ProductCode,
            Adapter.Revision.Major,
            Adapter.Revision.Minor,
            Adapter.SerialNumber
        );
        words.Add([Adapter.DeviceName.Length, .. Adapter.DeviceName.Select(letter => (int)letter)]);
        words.AddCell(context.CellOf(Adapter.Refusal, ScalarType.Int));
        try
        {
            new TagTables(tags, context).WriteTo(words);
        }
        catch (FormatException failure)
        {
            context.Error(Adapter.Span.Value, failure.Message);
        }

        return context.Diagnostics.ErrorCount == errors ? [words.ToSection(AdapterFormat.ModuleName)] : [];
    }
}
