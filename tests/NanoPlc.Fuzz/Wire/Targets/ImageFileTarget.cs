using System.IO.Compression;
using System.Text.Json.Nodes;
using NanoPlc.Client;
using NanoPlc.Images;
using NanoPlc.Vm;

namespace NanoPlc.Fuzz;

/// <summary>The PC's reading of an image. A step replaces a section, or one value in the JSON of one.</summary>
internal sealed class ImageFileTarget : IFuzzTarget
{
    private static readonly SectionKind[] Texts = [SectionKind.Symbols, SectionKind.Positions, SectionKind.Sources];
    private static readonly string[] Elements = ["D1000", "D998-D1003", "M5", "X0", "D10:R", "K2M0", "D0.3"];

    private enum Change
    {
        /// <summary>Two bytes choose a value of the symbols, and the rest is a word that takes its place.</summary>
        SymbolNumber,

        /// <summary>The same with text, or with nothing to remove the value.</summary>
        SymbolText,
        PositionNumber,
        Json,
        Words,
        Bytes,
    }

    public string Name => "image-file";

    private static IReadOnlyList<Section> Sound =>
        field ??= [.. Project.Field.Sections, Project.Pins.Sections.Single(section => section.Kind == SectionKind.Pins)];

    public IEnumerable<byte[]> Seeds() =>
        [
            .. Enumerable.Range(0, 16).Select(at => Step.Join(Step.Of((Change)(at % 3), [(byte)(37 * at), (byte)(at / 4), (byte)'1']))),
            .. Texts.Select(kind => Step.Join(Step.Of(Change.Json, [(byte)IndexOf(kind), .. Inflated(kind)]))),
            .. Sound
                .Index()
                .Where(pair => pair.Item.Kind is SectionKind.Elements or SectionKind.Pins or SectionKind.Routines or SectionKind.Memory)
                .Select(pair => Step.Join(Step.Of(Change.Words, [(byte)pair.Index, .. Words.Encode(Words.Of(pair.Item))]))),
        ];

    public byte[] Mutate(byte[] input, byte[] other, Random random) => Step.Mutate(input, other, random);

    public void Run(byte[] input)
    {
        var (sound, image) = (new ImageFile(Project.Field.Image), new ImageFile(Changed(Step.AllIn(input))));
        Try(() => new Disassembler(image).Write(TextWriter.Null));
        Try(() => _ = image.PinRows.Count() + (image.HasModule("mqtt") ? 1 : 0));
        Try(() => _ = image.SpanOf(10)?.LineText);
        Try(() => _ = new OnlineChange(sound, image).Losses);
        Try(() => _ = new OnlineChange(image, image).Losses);
        Try(() => _ = RetainedChanges.Of(image.Symbols, sound.Symbols).Count());
        Try(() =>
        {
            var names = new NameResolver(image.Symbols);
            foreach (string name in image.Symbols.Variables.Select(variable => variable.FullName).Concat(Elements))
            {
                Try(() => _ = names.ResolveEach(name).Select(location => location.Parse("1").ToString()).FirstOrDefault());
            }
        });
    }

    private static void Try(Action read)
    {
        try
        {
            read();
        }
        catch (Exception refusal) when (refusal is RefusedException or FormatException or PlcException)
        {
            // The command line puts each of these into words.
        }
    }

    private static int IndexOf(SectionKind kind) => Sound.ToList().FindIndex(section => section.Kind == kind);

    private static byte[] Inflated(SectionKind kind)
    {
        using var deflate = new DeflateStream(new MemoryStream(Sound[IndexOf(kind)].Content), CompressionMode.Decompress);
        using var json = new MemoryStream();
        deflate.CopyTo(json);
        return json.ToArray();
    }

    private static byte[] Deflated(byte[] json)
    {
        using var bytes = new MemoryStream();
        using (var deflate = new DeflateStream(bytes, CompressionLevel.Fastest))
        {
            deflate.Write(json);
        }

        return bytes.ToArray();
    }

    private static IEnumerable<JsonNode> Within(JsonNode? node) =>
        (node is JsonObject members ? members.Select(member => member.Value) : node as JsonArray ?? [])
            .OfType<JsonNode>()
            .SelectMany(part => Within(part).Prepend(part));

    private static byte[] Changed(List<Step> steps)
    {
        var sections = Sound.ToList();
        Dictionary<SectionKind, JsonNode> edited = [];
        foreach (var step in steps)
        {
            var change = step.As<Change>();
            int at = step[0] % sections.Count;
            if (change >= Change.Json)
            {
                byte[] content =
                    change == Change.Json ? Deflated(step.From(1))
                    : change == Change.Words ? Section.OfWords(default, Words.Decode(step.From(1))).Content
                    : step.From(1);
                sections[at] = sections[at] with { Content = content };
                continue;
            }

            var kind = change == Change.PositionNumber ? SectionKind.Positions : SectionKind.Symbols;
            edited[kind] = edited.GetValueOrDefault(kind) ?? JsonNode.Parse(Inflated(kind))!;
            if (Within(edited[kind]).ToList() is [_, ..] values)
            {
                JsonNode? value =
                    step.Bytes.Length <= 2 ? null
                    : change == Change.SymbolText ? JsonValue.Create(System.Text.Encoding.Latin1.GetString(step.From(2)))
                    : JsonValue.Create(Words.Decode(step.From(2))[0]);
                values[(step[0] | (step[1] << 8)) % values.Count].ReplaceWith(value);
            }
        }

        foreach (var (kind, json) in edited)
        {
            sections[IndexOf(kind)] = new Section(kind, Deflated(System.Text.Encoding.UTF8.GetBytes(json.ToJsonString())), false);
        }

        return ImageWriter.Write(sections);
    }
}
