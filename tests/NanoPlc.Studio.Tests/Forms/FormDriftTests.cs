using System.Text.RegularExpressions;

namespace NanoPlc.Tests;

/// <summary>Holds the descriptions of the forms against the compiler, which is the judge of both.</summary>
public partial class FormDriftTests
{
    /// <summary>The starts of the keys that have no field. A form lists them under its other keys.</summary>
    private static readonly string[] LeftToTheText =
    [
        "mqtt.",
        "ethernet-ip.",
        "axis.simulate.backlash",
        "axis.simulate.friction",
        "axis.simulate.index.",
        "axis.simulate.inertia",
        "axis.simulate.load",
        "axis.simulate.marks.",
        "axis.simulate.probe",
        "counter.simulate.",
        "cam.points",
    ];

    private static readonly Lazy<List<FormBook>> Books = new(() =>
        [.. FormSamples.All.Values.Select(WithNewCams).Select(FormSamples.Book), .. Unfinished.Select(FormSamples.Book)]
    );

    /// <summary>Fields that apply only until something is chosen, or on the way to a sound project.</summary>
    private static string[] Unfinished => ["plc.board = 'esp32-wifi'\n[[slave]]\n[[cam]]\n", "plc.board = 'stm32f769'\n"];

    private static IEnumerable<FormPage> Pages => FormCatalogue.All.Values.SelectMany(pages => pages);

    [Fact]
    public void The_samples_are_sound_and_show_every_field()
    {
        var sound = Books.Value.Take(FormSamples.All.Count).ToList();
        Assert.Empty(sound.SelectMany(book => book.Build.Diagnostics).Where(problem => problem.IsError).Select(problem => $"{problem}"));
        Assert.Empty(
            sound.SelectMany(book => book.Sheets()).SelectMany(sheet => OutOfPlace(sheet).Concat(sheet.OtherKeys.Select(key => key.Path)))
        );
        var fields = Pages
            .SelectMany(page => page.Parts)
            .SelectMany(part => (part as FormGroup)?.Fields ?? (part as FormGrid)?.Columns ?? []);
        Assert.Empty(fields.Except(Slots().Select(each => each.Slot.Field)).Select(field => field.Key));
    }

    [Fact]
    public void Every_key_that_the_compiler_knows_has_a_field_or_is_left_to_the_text()
    {
        var known = KnownKeys();
        var described = Pages.SelectMany(KeysOf).ToHashSet();

        Assert.DoesNotContain(known, key =>
            !described.Contains(key) && !LeftToTheText.Any(start => key.StartsWith(start, StringComparison.Ordinal))
        );
        Assert.DoesNotContain(LeftToTheText, start => !known.Exists(key => key.StartsWith(start, StringComparison.Ordinal)));
    }

    [Fact]
    public void The_manuals_index_has_every_key_that_the_compiler_knows_and_no_other()
    {
        static IEnumerable<string> Codes(string cell) => cell.Split('`').Where((_, part) => part % 2 == 1);

        // A part with a capital stands for a name that the user chooses.
        static string Starred(string key) => string.Join('.', key.Split('.').Select(part => part.Any(char.IsUpper) ? "*" : part));
        var listed = (
            from row in File.ReadLines(Repository.PathOf("docs/settings.md"))
            where row.StartsWith("| `[", StringComparison.Ordinal)
            let cells = row.Split('|')
            from table in Codes(cells[1])
            from key in Codes(cells[2])
            select Starred(WithStars($"{table.Trim('[', ']')}.{key}"))
        ).ToHashSet();

        // An inner table may be listed as a whole.
        static bool Covers(string entry, string key) => $"{key}.".StartsWith(entry + ".", StringComparison.Ordinal);
        var known = KnownKeys().ConvertAll(Starred);
        var missing = known.Where(key => !listed.Any(entry => Covers(entry, key)));
        var stale = listed.Where(entry => !known.Exists(key => Covers(entry, key)));
        Assert.True(!missing.Any() && !stale.Any(), $"missing: {string.Join(' ', missing)}; stale: {string.Join(' ', stale)}");
    }

    [Fact]
    public void The_compiler_has_a_use_for_every_field_that_applies()
    {
        var refused = Slots()
            .Where(each => !each.Slot.IsSet && each.Slot.Field.Key is not ("drive" or "generate"))
            .SelectMany(each =>
                ErrorsOf(each.Book, each.Slot, each.Slot.Usual is [_, ..] usual ? usual : "1").Select(error => $"{each.Slot.Path}: {error}")
            );

        Assert.DoesNotContain(refused, error => Refusal().IsMatch(error));
    }

    [Fact]
    public void A_closed_list_has_the_compilers_choices()
    {
        foreach (
            var (book, slot) in Slots()
                .Where(each => each.Slot.Field is { IsClosed: true, Refers: null })
                .DistinctBy(each => each.Slot.Field)
        )
        {
            string[] offered = [.. slot.Choices.Select(choice => choice.Value)];
            string? objection = ErrorsOf(book, slot, "nonsense").FirstOrDefault()?.Replace("\"nonsense\"", null, StringComparison.Ordinal);
            if (objection?.Split("is not supported here; use ") is [_, var listed] && slot.Field.Key != "port")
            {
                Assert.Equal(listed.Split(" or ").Select(choice => choice.Trim('"')).Order(), offered.Order());
            }
            else if (objection != null)
            {
                Assert.DoesNotContain(offered, choice =>
                    ErrorsOf(book, slot, choice).Any(error => error.EndsWith(objection, StringComparison.Ordinal))
                );
            }
        }
    }

    [Fact]
    public void The_homing_methods_are_those_that_the_firmware_has()
    {
        var book = FormSamples.Book("[[axis]]\nname = 'Feed'\n");
        var slot = book.Slot("axis[0].home.method");
        var known = Enumerable
            .Range(0, 64)
            .Select(number => $"{number}")
            .Where(number => !ErrorsOf(book, slot, number).Any(error => error.Contains("a method of CiA 402", StringComparison.Ordinal)));

        Assert.Equal(known, slot.Choices.Select(choice => choice.Value));
    }

    [Fact]
    public void Typing_in_every_default_that_is_shown_changes_nothing_in_the_image()
    {
        static IEnumerable<string> Sections(Compilation build) =>
            new ImageFile(build.Image ?? throw new InvalidDataException(string.Join('\n', build.Diagnostics)))
                .Sections.Where(section => section.Kind < Vm.SectionKind.Symbols)
                .Select(section => $"{section.Kind} {Convert.ToHexString(section.Content)}");

        foreach (var book in Books.Value.Take(FormSamples.All.Count))
        {
            // A key of a bus asks for that bus, and a pin for its signal.
            var slots = book.Sheets()
                .SelectMany(sheet => sheet.Slots)
                .Where(slot =>
                    slot is { Applies: true, IsSet: false, Usual.Length: > 0 }
                    && (book.Toml[slot.Path.Take(1)] != null || slot.Path.Take(1).Key is not ("ethercat" or "can"))
                )
                .ToList();
            bool Changes(params IEnumerable<FormSlot> typed) =>
                !Sections(book.Build)
                    .SequenceEqual(
                        Sections(FormSamples.Compile(typed.Aggregate(book.Toml, (toml, slot) => slot.Write(toml, slot.Usual!)).Text))
                    );

            Assert.True(slots.Count > 10);
            if (Changes(slots))
            {
                Assert.Fail(
                    $"these are not the defaults: {string.Join(", ", slots.Where(slot => Changes(slot)).Select(slot => slot.Path))}"
                );
            }
        }
    }

    [Fact]
    public void The_examples_have_no_key_that_is_taken_for_stale_and_clearing_a_new_value_restores_their_text()
    {
        foreach (string folder in Directory.GetDirectories(Repository.PathOf("examples")))
        {
            var (toml, build) = (new TomlText(File.ReadAllText(Path.Combine(folder, "plc.toml"))), new Compilation([], null));
            var book = new FormBook(toml, build, []);
            Assert.Empty(book.Sheets().SelectMany(OutOfPlace));
            foreach (var slot in book.Sheets().SelectMany(sheet => sheet.Slots).Where(slot => slot.Field.Key.Length > 0 && !slot.IsTooRich))
            {
                Assert.Equal(toml.Text, (slot.IsSet ? slot.Write(toml, slot.Text) : slot.Write(slot.Write(toml, "7"), string.Empty)).Text);
            }
        }
    }

    private static IEnumerable<TomlPath> OutOfPlace(FormSheet sheet) =>
        sheet.Slots.Where(slot => slot.IsSet && !slot.Applies).Select(slot => slot.Path);

    private static string WithNewCams(string toml)
    {
        var cams = new FormBook(new TomlText(toml), new Compilation([], null), []).Chapters(FormCatalogue.Cams)[0];
        return cams.Sheets.Count == 0
            ? toml
            : Enumerable
                .Range(0, cams.Templates.Count)
                .Where(template => !cams.Templates[template].Contains("CSV", StringComparison.Ordinal))
                .Aggregate(new TomlText(toml), (text, template) =>
                    new FormBook(text, new Compilation([], null), []).Chapters(FormCatalogue.Cams)[0].Add(text, template).Toml
                )
                .Text;
    }

    private static IEnumerable<(FormBook Book, FormSlot Slot)> Slots() =>
        Books
            .Value.SelectMany(book =>
                book.Sheets().SelectMany(sheet => sheet.Slots).Where(slot => slot.Applies).Select(slot => (book, slot))
            )
            .DistinctBy(each => (each.slot.Field, each.slot.Path.IsInList ? (each.book, each.slot.Path) : default));

    /// <summary>Those at the field, once it has this value.</summary>
    private static IEnumerable<string> ErrorsOf(FormBook book, FormSlot slot, string typed)
    {
        var (toml, diagnostics) = (slot.Write(book.Toml, typed), new DiagnosticBag());
        var files = FormSamples.SourcesOf(toml.Text);
        new SettingsReader(diagnostics, DeviceShelf.InMemory(files), DataShelf.InMemory(files)).Read(files[^1]);
        return diagnostics
            .Sorted.Where(problem => problem.Problem == Problem.UnknownKey || toml.PathAt(problem.Span.Start).StartsWith(slot.Path))
            .Select(problem => problem.Message);
    }

    private static List<string> KnownKeys() =>
        [.. SettingsReader.Keys.Select(key => key.Name).Concat(Books.Value.SelectMany(AskedOfEntries)).Select(WithStars).Distinct()];

    private static IEnumerable<string> AskedOfEntries(FormBook book)
    {
        var (files, diagnostics) = (FormSamples.SourcesOf(book.Toml.Text), new DiagnosticBag());
        var settings = new Settings(ModulePlans.NewSet())
        {
            DeviceFiles = DeviceShelf.InMemory(files),
            DataFiles = DataShelf.InMemory(files),
        };
        var tables = new TableLists(settings.Modules.SelectMany(module => module.Tables), diagnostics);
        new TomlDocument(files[^1], diagnostics).Read().ToList().ForEach(entry => tables.Take(entry));
        settings.Modules.ToList().ForEach(module => module.Read(tables.All, settings, diagnostics));
        return tables.All.SelectMany(table => table.Asked.Select(key => $"{table.Kind}.{key}"));
    }

    private static string WithStars(string key) => Chosen().Replace(key, "*");

    private static IEnumerable<string> KeysOf(FormPage page)
    {
        static string Joined(params string?[] parts) => string.Join('.', parts.Where(part => part?.Length > 0));
        string table = Joined(page.List?.Key, page.List?.IsKeyed == true ? "*" : null);
        return page.Parts.SelectMany(part =>
            part switch
            {
                FormGroup group => group.Fields.Select(field => Joined(table, field.Key)),
                FormGrid { Name: null } list => [Joined(table, list.Key)],
                FormGrid grid => grid
                    .Columns.Select(column => column.Key)
                    .Concat(grid.HasShortRows ? [string.Empty] : [])
                    .Select(key => Joined(table, grid.Key, "*", key)),
                _ => [],
            }
        );
    }

    [GeneratedRegex(@"[rt]pdo[0-9]+|(?<=^(node|slave)\.(inputs|outputs)\.)(0x\w+|(In|Out)\.\w+)")]
    private static partial Regex Chosen();

    [GeneratedRegex(
        "unknown key|no use for this|is for (protocol|kinematics|a master|a slave)|this needs (an? |both |mode = \"velocity|probes)|not both|cannot have"
    )]
    private static partial Regex Refusal();
}
