using System.Text.RegularExpressions;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

/// <summary>The project that a bus scan adds its slaves to. Nothing that is there is changed.</summary>
internal sealed partial class ScanTarget
{
    private readonly string _folder;
    private readonly string _path;
    private readonly SourceFile _settings;
    private readonly List<EsiFile> _files;

    public ScanTarget(string folder, string[] esiFiles)
    {
        _folder = Directory.Exists(folder)
            ? folder
            : throw new CommandException(ExitCode.WrongUsage, $"{folder} is no folder; 'nanoplc new' makes a project");
        _path = Directory.EnumerateFiles(folder).FirstOrDefault(Projects.IsSettings) ?? Path.Combine(folder, "plc.toml");
        var settings = new SourceFile(_path, _path, File.Exists(_path) ? File.ReadAllBytes(_path) : []);
        var codePage = CodePages.OfProject(settings);
        _settings = settings.In(codePage);
        if (SlaveTable().IsMatch(_settings.Text))
        {
            throw new CommandException(
                ExitCode.BadFiles,
                $"{_path} already has a [[slave]]; remove those first, or scan into an empty folder and compare"
            );
        }

        _files = [.. esiFiles.Select(file => EsiFile.Load(file, NameOf(file), codePage))];
    }

    /// <summary>Gives the path of plc.toml.</summary>
    public string Add(IEnumerable<FoundSlave> found)
    {
        var project = BusScan.Describe([.. found.Select(slave => slave.Scanned)], _files, _settings.Text);
        var images = project.Images.Select(image => (Path: Path.Combine(_folder, image.Key), Bytes: image.Value)).ToList();
        if (
            images.Find(image => File.Exists(image.Path) && !File.ReadAllBytes(image.Path).AsSpan().SequenceEqual(image.Bytes)).Path is
            { } taken
        )
        {
            throw new CommandException(ExitCode.BadFiles, $"{taken} is there with other contents; move it away first");
        }

        string added =
            (
                _settings.Text.Length == 0 ? null
                : _settings.Text.EndsWith('\n') ? "\n"
                : "\n\n"
            ) + project.Toml;
        byte[] settings = _settings.Rewritten(_settings.Text + added);
        foreach (var (path, bytes) in images)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(path, bytes);
        }

        WholeFile.Replace(
            new FileInfo(_path) is { LinkTarget: not null } link
                ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
                : Path.GetFullPath(_path),
            settings
        );
        return _path;
    }

    [GeneratedRegex(@"^\s*\[\[\s*slave\s*\]\]", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex SlaveTable();

    private string NameOf(string file) =>
        Path.GetRelativePath(_folder, file).Replace('\\', '/') is var name
        && !name.StartsWith("../", StringComparison.Ordinal)
        && !Path.IsPathRooted(name)
            ? name
            : throw new CommandException(ExitCode.WrongUsage, $"copy {file} into {_folder} first, as a project holds all its files");
}
