using NanoPlc.Motion;

namespace NanoPlc.Cams;

/// <summary>One <c>[[cam]]</c> of plc.toml, in up to two versions.</summary>
internal sealed class CamTable(int number, CamSettings settings, int[] cells)
{
    private Cam? _older;
    private int[] _cells = cells;
    private bool _isAsConfigured;
    private bool _isSaved;

    public CamSettings Settings { get; private set; } = settings;

    /// <summary>Always whole and valid, or else with no points.</summary>
    public Cam Newest { get; private set; } = new(settings.Room);

    /// <summary>Whether a next version would find a place that no coupling runs from.</summary>
    public bool CanPublish => _older != null && (_older.Users == 0 || Newest.Users == 0);

    public void AllowEdits() => _older ??= new Cam(Settings.Room);

    public void Bind(CamSettings next, int[] nextCells)
    {
        Settings = next;
        _cells = nextCells;
        Show();
    }

    /// <summary>Becomes the saved table, or else that of plc.toml. Returns false if it has dropped a saved one.</summary>
    public bool Start(CamSolver solver)
    {
        Newest.Users = 0;
        (_older ?? Newest).Users = 0;
        int saved = SavedCam.Find(Settings, _cells);
        _isSaved = saved >= 0 && Load(_cells, saved, solver);
        if (!_isSaved && (saved >= 0 || !_isAsConfigured))
        {
            Load(Settings.Words, Settings.Start, solver);
        }

        _isAsConfigured = !_isSaved;
        Show();
        return _isSaved || !SavedCam.Drop(Settings, _cells);
    }

    /// <summary>Only if <see cref="CanPublish"/>.</summary>
    public void Publish(Cam draft)
    {
        if (_older!.Users == 0)
        {
            Cam free = _older;
            _older = Newest;
            Newest = free;
        }

        Newest.Take(draft);
        _isAsConfigured = _isSaved = false;
        Show();
    }

    /// <summary>Puts the newest version, in the form of a <see cref="SavedCam"/>, among the retained values.</summary>
    public void Keep(int[] words, int count)
    {
        System.Array.Copy(words, 0, _cells, Settings.Store, count);
        _isSaved = true;
        Show();
    }

    private bool Load(int[] words, int at, CamSolver solver)
    {
        Cam cam = Newest;
        cam.Stamp++;
        at = CamWords.ReadHead(words, at, cam);
        for (int i = 0; at >= 0 && i < cam.Count; i++)
        {
            at = CamWords.ReadRow(words, at, cam, i);
        }

        bool isSound = at >= 0 && cam.Count > 0 && solver.Solve(cam) == AxisError.None;
        cam.Count = isSound ? cam.Count : 0;
        return isSound;
    }

    private void Show()
    {
        Cam cam = Newest;
        int[] ints = _cells;
        int at = Settings.Members;
        int last = cam.Count - 1;
        ints[at + CamMembers.Number] = number;
        ints[at + CamMembers.Points] = cam.Count;
        ints[at + CamMembers.MaxPoints] = Settings.Room;
        ints[at + CamMembers.Periodic] = cam.IsPeriodic ? 1 : 0;
        ints[at + CamMembers.Saved] = _isSaved ? 1 : 0;
        Members.Put(ints, at + CamMembers.MasterStart, last < 0 ? 0 : cam.Masters[0]);
        Members.Put(ints, at + CamMembers.MasterLength, last < 0 ? 0 : cam.Masters[last] - cam.Masters[0]);
        Members.Put(ints, at + CamMembers.Rise, last < 0 ? 0 : cam.Slaves[last] - cam.Slaves[0]);
        Members.Put(ints, at + CamMembers.SyncStart, cam.SyncStart);
        Members.Put(ints, at + CamMembers.SyncEnd, cam.SyncEnd);
    }
}
