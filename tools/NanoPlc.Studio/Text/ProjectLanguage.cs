using NanoPlc.Language;

namespace NanoPlc.Studio;

/// <summary>The language service of the latest build, with what has been typed since.</summary>
internal sealed class ProjectLanguage(Workspace workspace)
{
    private readonly Lock _gate = new();
    private Compilation? _build;
    private LanguageService? _service;

    public LanguageService With(string name, string text)
    {
        lock (_gate)
        {
            var build = workspace.Build;
            var service = ReferenceEquals(build, _build) ? _service! : LanguageService.Of(build, _service);
            _build = build;
            return _service = service.With(name, text);
        }
    }
}
