using System.Collections.Immutable;

namespace NanoPlc.Studio;

/// <summary>An open file or tool.</summary>
internal sealed class Tab(string? file, View? view)
{
    /// <summary>Null for a tool.</summary>
    public string? File => file;

    /// <summary>Null for a file until it is first shown.</summary>
    public View? View { get; set; } = view;

    public Place? Reveal { get; set; }

    public string Title => file == null ? View!.Title : Path.GetFileName(file);
}

internal sealed record Notice(string Text, bool IsError);

/// <summary>What one page has open.</summary>
internal sealed class Desk(Workspace workspace, WatchTables watches)
{
    private const int MostNotices = 4;

    private static readonly TimeSpan NoticeTime = TimeSpan.FromSeconds(3);

    private readonly Dictionary<(Type, string?), object> _states = [];
    private readonly List<Tab> _tabs = [];
    private ImmutableList<Notice> _notices = [];

    /// <summary>Raised on any thread.</summary>
    public event Action? Changed;

    public Tab? Active { get; private set; }

    public IReadOnlyList<Tab> Tabs => _tabs;

    public IReadOnlyList<Notice> Notices => _notices;

    /// <summary>Null while the dock is closed.</summary>
    public View? Docked { get; private set; } = Views.Io;

    /// <summary>What a view keeps while another is shown, for as long as the page lasts.</summary>
    public T StateOf<T>(string? key = null)
        where T : new() => (T)(_states.GetValueOrDefault((typeof(T), key)) ?? (_states[(typeof(T), key)] = new T()));

    public void Open(View tool) => Activate(_tabs.Find(tab => tab.File == null && tab.View == tool) ?? new Tab(null, tool));

    /// <param name="file">Its name in the project.</param>
    /// <param name="view">Else the one that it has, or its first.</param>
    public void Open(string file, View? view = null) => Open(file, view, null);

    public void GoTo(Place place, View? view = null) => Open(place.File, view, place with { });

    /// <summary>Adds a name to the watch table, and shows that.</summary>
    public void Watch(string name)
    {
        Try(() => watches.Add(name));
        Dock(Views.Watch);
    }

    /// <summary>An error stays until it is dismissed.</summary>
    public void Notify(string message, bool isError = false)
    {
        var notice = new Notice(Sentence.Of(message), isError);
        ImmutableInterlocked.Update(ref _notices, all => [.. all.Remove(notice).TakeLast(MostNotices - 1), notice]);
        Changed?.Invoke();
        if (!isError)
        {
            _ = Task.Delay(NoticeTime).ContinueWith(_ => Dismiss(notice), TaskScheduler.Default);
        }
    }

    /// <summary>Returns whether the work went well. If not, the page says why.</summary>
    public async Task<bool> Try(Func<Task> work)
    {
        try
        {
            await work();
            return true;
        }
        catch (Exception failure) when (FailureLog.IsForUser(failure))
        {
            Notify(failure.Message, isError: true);
            return false;
        }
    }

    /// <inheritdoc cref="Try(Func{Task})"/>
    public bool Try(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (Exception failure) when (FailureLog.IsForUser(failure))
        {
            Notify(failure.Message, isError: true);
            return false;
        }
    }

    /// <summary>Returns whether all that was edited is on disk.</summary>
    public bool SaveAll() => Try(workspace.SaveAll);

    public void Dismiss(Notice notice)
    {
        ImmutableInterlocked.Update(ref _notices, all => all.RemoveAll(other => ReferenceEquals(other, notice)));
        Changed?.Invoke();
    }

    public void Dock(View? view)
    {
        Docked = view;
        Changed?.Invoke();
    }

    public void Activate(Tab? tab)
    {
        if (tab != null && !_tabs.Contains(tab))
        {
            _tabs.Add(tab);
        }

        // A view that is shown again must not jump back to an old place.
        if (Active != tab)
        {
            Active?.Reveal = null;
        }

        Active = tab;
        Changed?.Invoke();
    }

    public void Close(Tab tab)
    {
        int at = Math.Max(_tabs.IndexOf(tab), 0);
        _tabs.Remove(tab);
        Activate(Active == tab ? _tabs.ElementAtOrDefault(Math.Min(at, _tabs.Count - 1)) : Active);
    }

    private void Open(string file, View? view, Place? place) =>
        Try(() =>
        {
            string name = workspace.Open(file).Name;
            var tab = _tabs.Find(open => open.File == name) ?? new Tab(name, null);
            (tab.View, tab.Reveal) = (view ?? tab.View, place);
            Activate(tab);
        });
}
