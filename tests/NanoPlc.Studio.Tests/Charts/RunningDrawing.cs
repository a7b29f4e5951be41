namespace NanoPlc.Tests;

/// <summary>A project in the built-in simulator, and the drawings of its first file.</summary>
internal sealed class RunningDrawing : IDisposable
{
    private readonly TempFolder _folder;
    private readonly Workspace _workspace;
    private readonly Connection _connection;

    private RunningDrawing((string Name, string Text)[] files)
    {
        _folder = TestProject.Of(files);
        _workspace = new Workspace(new ProjectFolder(_folder.Path));
        _connection = new Connection(_workspace);
        Drawings = FileDrawings.In(files[0].Name, files[0].Text);
    }

    public IReadOnlyList<FileDrawing> Drawings { get; }

    // With a build of other files, the PLC's own sources are compiled, among which are parts of the standard library.
    public IReadOnlyList<string> InstancesOf(string drawing) =>
        Named(drawing).Unit!.InstancesIn(Program.Language(new Compilation([], null)));

    private RunningProgram Program => _connection.Online.Program!;

    private PlcLink Link => _connection.Online.Link!;

    public static async Task<RunningDrawing> Start(params (string Name, string Text)[] files)
    {
        var running = new RunningDrawing(files);
        await running._connection.UseSimulator();
        await (await DownloadPlan.Make(running._workspace.Folder, running.Link, isOnline: false)).Carry(starts: true, _ => { });
        await TestProject.Until(() => running._connection.Online.Program != null);
        await running.Set();
        return running;
    }

    /// <summary>Writes values such as "a=1", and lets some scans pass.</summary>
    public async Task Set(params string[] settings)
    {
        var values = settings
            .Select(setting => setting.Split('='))
            .Select(parts => (Location: Program.Names.ResolveValue(parts[0]), Text: parts[1]))
            .ToList();
        long Scans() => Link.Use(client => client.Status().Scans).Result;
        if (values.Count > 0)
        {
            await Link.Use(client => client.Program().Write(values.Select(value => (value.Location, value.Location.Parse(value.Text)))));
        }

        long before = Scans();
        await TestProject.Until(() => Scans() >= before + 3);
    }

    public PlcValue? Read(string name) => Link.Use(client => client.Program().Read(name)).Result;

    /// <summary>The whole drawing as it is now.</summary>
    public SceneFrame Look(string drawing, string? instance = null)
    {
        UnitValues Values() =>
            new(Program, Named(drawing).Unit!, instance ?? (InstancesOf(drawing) is [var first, ..] ? first : null), Read);
        var scene = Named(drawing).Draw(new LayoutWishes(ShowsValues: true, Values()));
        return new SceneFrame(scene, new DrawingPort(scene.Bounds, 1), Values());
    }

    public void Dispose()
    {
        _connection.Dispose();
        _workspace.Dispose();
        _folder.Dispose();
    }

    private FileDrawing Named(string name) => Drawings.Single(drawing => drawing.Name == name);
}
