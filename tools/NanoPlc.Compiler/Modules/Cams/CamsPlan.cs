using System.Runtime.InteropServices;
using System.Security.Cryptography;
using NanoPlc.Cams;

namespace NanoPlc.Compiler;

/// <summary>One <c>[[cam]]</c>, with its slopes worked out. It has no points if it is left to the program.</summary>
internal sealed record CamPlan(Token Name, Cam Table, int Room, bool IsRetained)
{
    /// <summary>The global that retains it.</summary>
    public string Store => $"__{Name.Text}_saved";
}

/// <summary>The cam tables of a project.</summary>
internal sealed class CamsPlan : ModulePlan
{
    public List<CamPlan> Cams { get; } = [];

    public override bool RunsInTests => true;

    public override IEnumerable<string> Tables => ["cam"];

    public override IEnumerable<VariableSyntax> Globals => Cams.SelectMany(GlobalsOf);

    public override void Read(IReadOnlyList<SettingTable> tables, Settings settings, DiagnosticBag diagnostics)
    {
        foreach (var table in tables.Where(table => table.Kind == "cam"))
        {
            if (Cams.Count == CamsFormat.MostTables)
            {
                throw diagnostics.Abandon(table.Span, $"a project has at most {CamsFormat.MostTables} cams");
            }

            if (new CamReader(table, settings, diagnostics).Read() is not { } cam)
            {
                continue;
            }

            Cams.Add(cam);
            if (Cams.Sum(each => each.Room) > CamsFormat.MostPoints)
            {
                throw diagnostics.Abandon(table.Span, $"all cams together have room for at most {CamsFormat.MostPoints} points");
            }
        }
    }

    public override IEnumerable<Section> Sections(ModuleContext context)
    {
        var called = context.Operations.Keys.Cast<CamOperation>().Where(Enum.IsDefined).ToList();
        int needs =
            (called.Exists(operation => operation >= CamOperation.Generate) ? CamsFormat.Edits : 0)
            | (called.Contains(CamOperation.Save) ? CamsFormat.Saves : 0);
        int[] header = [CamsFormat.Version, (int)called.DefaultIfEmpty().Max(), needs, Cams.Count];
        return Cams.Count + called.Count == 0
            ? []
            : [ModuleContext.Section(CamsModule.ModuleName, [.. header, .. Cams.SelectMany(cam => Words(cam, context))])];
    }

    private static IEnumerable<int> Words(CamPlan cam, ModuleContext context)
    {
        int CellOf(string name) => context.Resolve(name, cam.Name.Span) is [var first, ..] ? first.Index : -1;
        var words = new int[SavedCam.SizeFor(cam.Table.Count)];
        int end = Enumerable
            .Range(0, cam.Table.Count)
            .Aggregate(CamWords.WriteHead(cam.Table, words, 0), (at, point) => CamWords.WriteRow(cam.Table, point, words, at));
        int fingerprint = BitConverter.ToInt32(SHA256.HashData(MemoryMarshal.AsBytes(words.AsSpan(0, end))));
        return
        [
            CamSettings.HeaderSize,
            CellOf($"{cam.Name.Text}.Number"),
            cam.IsRetained ? CellOf($"{cam.Store}[0]") : -1,
            cam.Room,
            fingerprint,
            .. words[..end],
        ];
    }

    private static IEnumerable<VariableSyntax> GlobalsOf(CamPlan cam)
    {
        yield return Global(cam.Name, "MC_CAM_REF");
        if (cam.IsRetained)
        {
            var type = new SuppliedTypeSyntax(cam.Name.Span, ArrayType.Of(SavedCam.SizeFor(cam.Room), ScalarType.DInt));
            yield return Global(cam.Name with { Text = cam.Store }, type, isRetained: true);
        }
    }
}
