using NanoPlc.Language;

namespace NanoPlc.Studio;

/// <summary>The language service of the latest build, with what has been typed since.</summary>
public sealed class ProjectLanguage(Workspace workspace)
{
    private readonly Lock _gate = new();
    private Compilation? _build;
    private LanguageService? _service;
    private (RunningProgram? Program, LanguageService? Service) _running;

    /// <summary>That of the PLC's own sources. An unchanged file's names may mean something else once another file has changed.</summary>
    internal LanguageService Of(RunningProgram program)
    {
        lock (_gate)
        {
            if (_running.Program != program)
            {
                var build = workspace.Build;
                var sources = program.Files.Select(name => SourceFile.OfText(name, program.SourceOf(name)!));
                _running = (program, LanguageService.Of(program.IsBuiltBy(build) ? build : Compilation.OfFiles([.. sources])));
            }

            return _running.Service!;
        }
    }

    internal LanguageService With(string name, string text)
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
