using System.Text;
using System.Text.RegularExpressions;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

/// <summary>The project that a bus scan adds its slaves to. Nothing that is there is changed.</summary>
internal sealed partial class ScanTarget
{
    private readonly string _folder;
    private readonly string _path;
    private readonly byte[] _bytes;
    private readonly string _text;
    private readonly List<EsiFile> _files;

    public ScanTarget(string folder, string[] esiFiles)
    {
        _folder = Directory.Exists(folder) ? folder : throw new CommandException(ExitCode.WrongUsage, $"{folder} is no folder; 'nanoplc new' makes a project");
        _path =
            Directory.EnumerateFiles(folder).FirstOrDefault(file => Path.GetFileName(file).Equals("plc.toml", StringComparison.OrdinalIgnoreCase))
            ?? Path.Combine(folder, "plc.toml");
        _bytes = File.Exists(_path) ? File.ReadAllBytes(_path) : [];
        _text = new SourceFile(_path, _path, _bytes).Text;
        if (SlaveTable().IsMatch(_text))
        {
            throw new CommandException(ExitCode.BadFiles, $"{_path} already has a [[slave]]; remove those first, or scan into an empty folder and compare");
        }

        _files = [.. esiFiles.Select(file => EsiFile.Load(file, NameOf(file)))];
    }

    /// <summary>Gives the path of plc.toml.</summary>
    public string Add(IEnumerable<FoundSlave> found)
    {
        var project = BusScan.Describe([.. found.Select(slave => slave.Scanned)], _files, _text);
        var images = project.Images.Select(image => (Path: Path.Combine(_folder, image.Key), Bytes: image.Value)).ToList();
        if (images.Find(image => File.Exists(image.Path) && !File.ReadAllBytes(image.Path).AsSpan().SequenceEqual(image.Bytes)).Path is { } taken)
        {
            throw new CommandException(ExitCode.BadFiles, $"{taken} is there with other contents; move it away first");
        }

        foreach (var (path, bytes) in images)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(path, bytes);
        }

        string added = (_text.Length == 0 ? null : _text.EndsWith('\n') ? "\n" : "\n\n") + project.Toml;
        var encoding = EncodingOfFile();
        File.AppendAllBytes(_path, encoding.GetBytes(added.ReplaceLineEndings(encoding.GetString(_bytes).Contains('\r') ? "\r\n" : "\n")));
        return _path;
    }

    [GeneratedRegex(@"^\s*\[\[\s*slave\s*\]\]", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex SlaveTable();

    private string NameOf(string file) =>
        Path.GetRelativePath(_folder, file).Replace('\\', '/') is var name && !name.StartsWith("../", StringComparison.Ordinal) && !Path.IsPathRooted(name)
            ? name
            : throw new CommandException(ExitCode.WrongUsage, $"copy {file} into {_folder} first, as a project holds all its files");

    private Encoding EncodingOfFile() =>
        _bytes is [0xFF, 0xFE, ..] or [not 0, 0, ..] ? Encoding.Unicode
        : _bytes is [0xFE, 0xFF, ..] or [0, not 0, ..] ? Encoding.BigEndianUnicode
        : System.Text.Unicode.Utf8.IsValid(_bytes) ? Encoding.UTF8
        : Encoding.ASCII;
}
