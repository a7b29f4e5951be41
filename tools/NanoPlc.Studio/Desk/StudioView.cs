namespace NanoPlc.Studio;

/// <summary>The base of views. It draws again when the project, the connection or a live value has changed.</summary>
public abstract class StudioView : ComponentBase, IDisposable
{
    private LiveValues? _live;
    private int _isRedrawDue;

    [Inject]
    internal Workspace Workspace { get; set; } = null!;

    [Inject]
    internal Connection Connection { get; set; } = null!;

    [Inject]
    internal Desk Desk { get; set; } = null!;

    [Inject]
    internal Dialogs Dialogs { get; set; } = null!;

    [Inject]
    internal PlcActions Plc { get; set; } = null!;

    [Inject]
    internal Downloads Downloads { get; set; } = null!;

    private protected Online Online => Connection.Online;

    protected LiveValues Live => _live ??= Connection.Watch(Redraw);

    protected bool IsDisposed { get; private set; }

    public void Dispose()
    {
        if (!IsDisposed)
        {
            IsDisposed = true;
            Workspace.Changed -= Redraw;
            Connection.Changed -= Redraw;
            _live?.Dispose();
            OnClosed();
        }

        GC.SuppressFinalize(this);
    }

    /// <summary>A view that overrides this calls it too.</summary>
    protected override void OnInitialized()
    {
        Workspace.Changed += Redraw;
        Connection.Changed += Redraw;
    }

    /// <summary>The view is no longer shown, or its page has gone.</summary>
    protected virtual void OnClosed() { }

    /// <summary>Runs in the page's own turn before each <see cref="Redraw"/>.</summary>
    protected virtual void OnNews() { }

    /// <summary>May be called on any thread, and as often as one likes.</summary>
    protected void Redraw()
    {
        if (Interlocked.Exchange(ref _isRedrawDue, 1) == 0)
        {
            // Never within the caller, which may be the poll or hold a lock.
            _ = Task.Run(() => InvokeAsync(DrawNews));
        }
    }

    private async Task DrawNews()
    {
        Volatile.Write(ref _isRedrawDue, 0);
        try
        {
            if (!IsDisposed)
            {
                OnNews();
                StateHasChanged();
            }
        }
        catch (Exception failure)
        {
            await DispatchExceptionAsync(failure);
        }
    }
}
