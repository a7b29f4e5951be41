namespace NanoPlc.Studio;

/// <summary>A dialog that is on show. Closing it with no answer cancels.</summary>
internal sealed class DialogRequest(Type component, Dictionary<string, object?> parameters)
{
    private readonly TaskCompletionSource<object?> _answer = new();

    public Type Component => component;

    public IDictionary<string, object?> Parameters => parameters;

    public Task<object?> Answer => _answer.Task;

    public void Close(object? answer = null) => _answer.TrySetResult(answer);
}

/// <summary>The questions of one page.</summary>
internal sealed class Dialogs : IDisposable
{
    private readonly List<DialogRequest> _open = [];

    public event Action? Changed;

    public IReadOnlyList<DialogRequest> Open => _open;

    /// <summary>Shows a component, which wraps itself in a <see cref="Modal"/> and takes the request as a cascading parameter.</summary>
    public async Task<object?> Show<TDialog>(params (string Name, object? Value)[] parameters)
        where TDialog : IComponent
    {
        var request = new DialogRequest(typeof(TDialog), parameters.ToDictionary());
        _open.Add(request);
        Changed?.Invoke();
        object? answer = await request.Answer;
        _open.Remove(request);
        Changed?.Invoke();
        return answer;
    }

    /// <summary>Asks before something may move or be lost. Enter cancels.</summary>
    /// <param name="title">The question.</param>
    /// <param name="button">The verb that agrees.</param>
    /// <param name="lines">What will happen.</param>
    public async Task<bool> Confirm(string title, string button, params IEnumerable<string> lines) =>
        await Show<ConfirmDialog>(
            (nameof(ConfirmDialog.Title), title),
            (nameof(ConfirmDialog.Button), button),
            (nameof(ConfirmDialog.Lines), lines.ToList())
        )
            is true;

    /// <summary>Asks for a text, until <paramref name="take"/> throws nothing that the user can mend. Null if cancelled.</summary>
    public async Task<string?> Prompt(string title, string label, string initial = "", Action<string>? take = null, string? hint = null) =>
        await Show<PromptDialog>(
            (nameof(PromptDialog.Title), title),
            (nameof(PromptDialog.Label), label),
            (nameof(PromptDialog.Initial), initial),
            (nameof(PromptDialog.Take), take),
            (nameof(PromptDialog.Hint), hint)
        ) as string;

    public void Dispose()
    {
        Changed = null;
        _open.ToList().ForEach(request => request.Close());
    }
}
