using System.Text;
using NanoPlc.Images;

namespace NanoPlc.Fuzz;

/// <summary>The files of a project as one input. Each starts with a line such as "==> main.st", and mutation favours the first.</summary>
internal static class Bundle
{
    private const string Mark = "\n==> ";

    public static byte[] Of(params IEnumerable<(string Name, string Text)> files) =>
        Join(files.Select(file => (file.Name, Encoding.UTF8.GetBytes(file.Text))));

    public static byte[] Join(IEnumerable<(string Name, byte[] Bytes)> files) =>
        [.. files.SelectMany(file => Encoding.Latin1.GetBytes($"{Mark}{file.Name}\n").Concat(file.Bytes))];

    public static List<(string Name, byte[] Bytes)> Split(byte[] input) =>
        [
            .. Encoding
                .Latin1.GetString(input)
                .Split(Mark)
                .Skip(1)
                .Select(part => part.Split('\n', 2))
                .Where(part => part is [[_, ..] name, _] && !name.Any(char.IsControl))
                .DistinctBy(part => part[0])
                .Select(part => (part[0], Encoding.Latin1.GetBytes(part[1]))),
        ];

    public static List<SourceFile> Files(byte[] input) =>
        [.. Split(input).Select(file => new SourceFile(file.Name, file.Name, file.Bytes))];
}
