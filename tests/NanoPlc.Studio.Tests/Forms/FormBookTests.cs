using static NanoPlc.Tests.FormSamples;

namespace NanoPlc.Tests;

public class FormBookTests
{
    [Theory]
    [InlineData("plc.period", "5", "\"5ms\"", "5ms")]
    [InlineData("plc.period", " 250us ", "\"250us\"", "250us")]
    [InlineData("clock.offset", "\"\n[x] # <b>\\", "\"\\\"\\u000A[x] # <b>\\\\\"", "\"\n[x] # <b>\\")]
    [InlineData("clock.offset", "true", "\"true\"", "true")]
    [InlineData("modbus.fault-log", "16#f000", "0xf000", "0xf000")]
    [InlineData("modbus.fault-log", "False", "false", "false")]
    [InlineData("modbus.port", ".5", "0.5", "0.5")]
    [InlineData("modbus.port", "0502", "502", "502")]
    [InlineData("modbus.port", "1, x = 2", "\"1, x = 2\"", "\"1, x = 2\"")]
    [InlineData("modbus.port", "\"7\"", "\"7\"", "\"7\"")]
    [InlineData("modbus.writable", "a[1,2],  D0-D9 ,", "[\"a[1,2]\", \"D0-D9\"]", "a[1,2], D0-D9")]
    [InlineData("modbus.writable", "12", "[\"12\"]", "12")]
    [InlineData("modbus.writable", "[]", "[]", "[]")]
    [InlineData("plc.libraries", "\"a, b\", \"\"", "[\"a, b\", \"\"]", "\"a, b\", \"\"")]
    public void What_is_typed_becomes_one_value_of_its_key(string path, string typed, string literal, string shown)
    {
        var toml = Unbuilt(string.Empty).Slot(path).Write(new TomlText(string.Empty), typed);

        Assert.Equal($"[{path.Split('.')[0]}]\n{path.Split('.')[1]} = {literal}\n", toml.Text);
        Assert.Equal(shown, Unbuilt(toml.Text).Slot(path).Text);
    }

    [Fact]
    public void A_diagnostic_is_at_its_field_its_row_or_its_page()
    {
        var book = Book("[plc]\nwatchdog = '0ms'\n[input.Y0]\nfilter = '1ms'\n[[axis]]\nname = 'A'\n[[axis]]\nsoft-limits = [5, 1]\n");

        Assert.Contains("from 1ms to 60s", Assert.Single(book.Slot("plc.watchdog").Problems).Message, StringComparison.Ordinal);
        Assert.Contains(
            "is not an input",
            book.Sheet("Inputs").Grids.Single().Rows.Single(row => row.Path.Key == "Y0").Problems.Single().Message,
            StringComparison.Ordinal
        );
        Assert.Single(book.Slot("axis[1].soft-limits").Problems);
        Assert.Contains("needs a name", Assert.Single(book.Sheet("(axis 2)").Problems).Diagnostic.Message, StringComparison.Ordinal);
        Assert.Empty(book.Sheet("A").AllProblems);
        Assert.Equal(2, book.ErrorsBeyond(book.Chapters("axes")).Count());
    }

    [Fact]
    public void A_setting_that_the_program_lacks_is_asked_for_where_it_is_made()
    {
        var book = Book("plc.board = 'esp32-wifi'\ncanopen = { role = 'slave', node = 1 }\n");
        var lacking = new FormBook(
            book.Toml,
            Compilation.OfFiles([.. SourcesOf("plc.board = 'esp32'"), new("more.il", "more.il", "LD X17\nOUT M0\n"u8.ToArray())]),
            []
        );

        Assert.Contains("needs an MCP2515", Assert.Single(book.Sheet("Bus").Problems).Diagnostic.Message, StringComparison.Ordinal);
        Assert.Equal(
            Problem.NoPin,
            lacking.Sheet("Inputs").Grids.Single().Rows.Single(row => row.Path.Key == "X17").Problems.Single().Problem
        );
    }

    [Fact]
    public void An_interrupt_whose_cause_is_cleared_stays_out_of_the_main_scan()
    {
        var book = Unbuilt("[interrupt]\nTick.every = '1s'\n");

        Assert.True(Compile(book.Slot("interrupt.Tick.every").Write(book.Toml, string.Empty).Text).HasErrors);
    }

    [Fact]
    public void A_diagnostic_of_an_older_text_stays_at_its_field()
    {
        var book = new FormBook(
            new TomlText("# more\n[plc]\nperiod = '1ms'\nwatchdog = '0ms'\n"),
            Compile("[plc]\nwatchdog = '0ms'\n"),
            []
        );

        Assert.Single(book.Slot("plc.watchdog").Problems);
        Assert.Empty(book.Slot("plc.period").Problems);
    }

    [Fact]
    public void Keys_that_have_no_field_are_shown_on_their_pages()
    {
        var book = Book(
            "[plc]\nperiode = '1ms'\n[mqtt]\nbroker = '127.0.0.1'\n[[axis]]\nname = 'A'\npulse = 'Y1'\nsimulate.marks.X4 = { at = 1 }\n"
        );

        Assert.Contains(
            "unknown key",
            book.Sheet("General").OtherKeys.Single(key => key.Name == "plc.periode").Problems.Single().Message,
            StringComparison.Ordinal
        );
        Assert.Equal([("mqtt.broker", "'127.0.0.1'")], book.Sheet("Other settings").OtherKeys.Select(key => (key.Name, key.Literal)));
        Assert.Equal([("simulate.marks.X4.at", "1")], book.Sheet("A").OtherKeys.Select(key => (key.Name, key.Literal)));
    }

    [Fact]
    public void Another_kind_of_drive_has_other_fields_and_offers_to_drop_the_old_ones()
    {
        var book = Unbuilt("[[axis]]\nname = 'A'\npulse = 'Y1' # step\nmax-velocity = 5\n");
        Assert.DoesNotContain(book.Sheet("A").Slots, slot => slot.Field.Key is "node" or "inertia");

        book = Book(book.Slot("axis[0].drive").Write(book.Toml, "virtual").Text);

        Assert.Contains(book.Sheet("A").Slots, slot => slot.Field.Key == "inertia");
        Assert.Equal("[[axis]]\nname = 'A'\n# step\nmax-velocity = 5\ndrive = \"virtual\"\n", book.Sheet("A").WithoutStale(book.Toml).Text);
    }

    // A download compiles for the board that it finds, and a ladder's instruction homes an axis that has no method.
    [Theory]
    [InlineData("outputs.invert = true\n", "outputs.invert")]
    [InlineData("output.Y0.pin = 'GPIO4'\n", "output.Y0.pin")]
    [InlineData("expander.io = { chip = 'pcf8574', address = 0x20 }\n", "expander.io.chip")]
    [InlineData("[[axis]]\nname = 'A'\npulse = 'Y1'\nhome.timeout = '5s'\n", "axis[0].home.timeout")]
    public void A_key_that_may_still_act_is_shown_and_not_offered_for_removal(string toml, string path)
    {
        var book = Book(toml);

        Assert.True(book.Slot(path) is { IsSet: true, Applies: false });
        Assert.Empty(book.Sheets().SelectMany(sheet => sheet.Stale));
    }

    [Fact]
    public void The_missing_pins_of_a_bus_are_asked_for_beside_their_fields()
    {
        var book = Book("plc.board = 'esp32-wifi'\n[[slave]]\nesi = 'shop.xml'\ntype = 'IO2'\n");

        Assert.Contains("W5500", Assert.Single(book.Chapters("ethercat")[0].Sheets[0].AllProblems).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Eeprom_images_are_offered_but_are_no_files_to_open()
    {
        using var project = TestProject.Of(("plc.toml", "[[slave]]\n"), ("el2828.bin", "x"), ("AKD.HEX", "x"));
        using var workspace = new Workspace(new ProjectFolder(project["plc.toml"]));
        var book = new FormBook(new TomlText("[[slave]]\n"), workspace.Build, workspace.AllFiles);

        Assert.Equal(["AKD.HEX", "el2828.bin"], book.Slot("slave[0].sii").Choices.Select(choice => choice.Value));
        Assert.Equal(["plc.toml"], workspace.Files);
        Assert.Throws<IOException>(() => workspace.Open("el2828.bin"));
    }

    [Fact]
    public void The_io_map_lists_the_programs_terminals_with_the_boards_pins()
    {
        var book = Book("plc.board = 'esp32'\ninput.x3.pin = 'gpio4'\nexpander.io = { chip = 'mcp23017', address = 0x20 }\n");
        var rows = book.Sheet("Inputs").Grids.Single().Rows;
        var (input, output) = (book.Slot("input.X0.pin"), book.Slot("output.Y0.pin"));

        Assert.Equal([("X0", "Start"), ("x3", string.Empty)], rows.Select(row => (row.Path.Key, row.Caption)));

        // Espressif's data sheet: GPIO34 is an input only, and GPIO6 belongs to the flash. Microchip's: A7 is an output only.
        Assert.Equal(
            (true, false, false),
            (input.ChoiceOf("GPIO34") != null, output.ChoiceOf("GPIO34") != null, input.ChoiceOf("GPIO6") != null)
        );
        Assert.Equal(
            (true, false, true),
            (input.ChoiceOf("io.A6") != null, input.ChoiceOf("io.A7") != null, output.ChoiceOf("io.A7") != null)
        );
        Assert.Equal(("GPIO32", "GPIO4 (used by X3)"), (input.Usual, input.ChoiceOf("GPIO4")!.Label));
    }

    [Fact]
    public void A_slave_is_built_up_from_its_esi_file()
    {
        var book = Book(string.Empty);
        void Apply(Func<TomlText, TomlText> edit) => book = Book(edit(book.Toml).Text);
        string[] Offered(FormSlot slot) => [.. slot.Choices.Select(choice => choice.Value)];

        Apply(toml => book.Chapters("ethercat")[^1].Add(toml, 0).Toml);
        Assert.Equal(["shop.xml"], Offered(book.Slot("slave[0].esi")));
        Apply(toml => book.Slot("slave[0].esi").Write(toml, "shop.xml"));
        Assert.Equal(["IO2", "Drive"], Offered(book.Slot("slave[0].type")));
        Apply(toml => book.Slot("slave[0].type").Write(toml, "IO2"));
        Assert.Equal(["In.Left", "In.Right"], Offered(book.Sheet("Slave1").Grids.First().Asked[0]));
        Apply(toml => book.Sheet("Slave1").Grids.First().Add(toml, ["In.Right", "Level"]));
        Apply(toml => book.Slot("slave[0].inputs.\"In.Right\".on-loss").Write(toml, "-1"));

        Assert.Equal(
            "[[slave]]\nname = \"Slave1\"\nesi = \"shop.xml\"\ntype = \"IO2\"\n\n[slave.inputs]\n\"In.Right\" = { variable = \"Level\", on-loss = -1 }\n",
            book.Toml.Text
        );
        Assert.False(book.Build.HasErrors);
    }

    [Fact]
    public void A_node_offers_what_its_eds_can_map_each_way()
    {
        var grids = Book(All["canopen master"]).Sheet("Servo").Grids.ToList();

        // CiA 402: the drive sends its statusword and its position, and cannot be sent them.
        Assert.Equal("0x6041, UNSIGNED16", grids[0].Asked[0].ChoiceOf("Statusword")!.Label);
        Assert.NotNull(grids[1].Asked[0].ChoiceOf("Controlword"));
        Assert.Null(grids[1].Asked[0].ChoiceOf("Statusword"));
    }

    [Fact]
    public void A_new_name_is_taken_up_by_the_settings_that_refer_to_it()
    {
        var axes = Unbuilt("[[axis]]\nname = 'A'\n[[group]]\naxes = ['a', 'B']\n");
        var slaves = Unbuilt("[modbus.slave.old]\nunit = 1\n[modbus.poll.p]\nslave = 'old'\n");

        Assert.Equal("[[axis]]\nname = \"C\"\n[[group]]\naxes = [\"C\", 'B']\n", axes.Slot("axis[0].name").Write(axes.Toml, "C").Text);
        Assert.Equal(
            "[modbus.slave.new]\nunit = 1\n[modbus.poll.p]\nslave = \"new\"\n",
            slaves.Slot("modbus.slave.old").Write(slaves.Toml, "new").Text
        );
    }

    [Fact]
    public void An_expanders_pins_take_its_new_name()
    {
        const string Toml = """
            plc = { board = "esp32", checked-pins = ["GPIO15", "io.P0"] }
            expander.io = { chip = "pcf8574", address = 0x20 }
            expander.io2 = { chip = "pcf8574", address = 0x21 }
            output.Y0.pin = "io.P0"
            input.X0.pin = "io2.P1"
            """;
        var book = Unbuilt(Toml);
        var name = book.Sheet("Expanders and FRAM").Grids.Single().Rows[0].Name!;

        Assert.Equal(
            Toml.Replace("io.P0", "relays.P0", StringComparison.Ordinal).Replace(".io ", ".relays ", StringComparison.Ordinal),
            name.Write(book.Toml, "relays").Text
        );
    }

    [Fact]
    public void A_name_that_another_entry_has_is_refused_so_that_no_axis_gets_its_drive()
    {
        var book = Unbuilt("[[slave]]\nname = 'Left'\n[[slave]]\nname = 'Right'\n[[axis]]\nslave = 'Left'\n");

        Assert.Throws<FormatException>(() => book.Slot("slave[0].name").Write(book.Toml, "right"));
        Assert.EndsWith("slave = \"LEFT\"\n", book.Slot("slave[0].name").Write(book.Toml, "LEFT").Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Slaves_keep_their_numbers_while_an_axis_goes_by_one()
    {
        var book = Unbuilt("[[slave]]\nname = 'Left'\n[[slave]]\nname = 'Right'\n[[axis]]\nslave = 0\n");
        var named = Unbuilt(book.Slot("axis[0].slave").Write(book.Toml, "Left").Text);

        Assert.Throws<FormatException>(() => book.Sheet("Left").Move(book.Toml, 1));
        Assert.Throws<FormatException>(() => book.Sheet("Left").Remove(book.Toml));
        Assert.Throws<FormatException>(() => book.Slot("slave[0].enabled").Write(book.Toml, "false"));
        Assert.Equal("Right", named.Sheet("Left").Move(named.Toml, 1).TextAt(TomlPath.Root["slave"][0]["name"]));
    }

    [Theory]
    [InlineData("pulse", "max-velocity", "By the highest frequency")]
    [InlineData("pulse", "home.acceleration", "A ramp of 0.1 s")]
    [InlineData("pulse", "home.creep", "The same")]
    [InlineData("ethercat", "home.creep", "The drive's own")]
    [InlineData("ethercat", "in-position", "The drive's own")]
    public void An_empty_field_says_what_counts_for_that_kind_of_drive(string drive, string key, string meaning) =>
        Assert.Equal(meaning, Unbuilt($"[[axis]]\ndrive = '{drive}'\nhome.method = 33\n").Slot($"axis[0].{key}").Placeholder);

    [Fact]
    public void The_cells_of_a_list_keep_their_places()
    {
        var book = Unbuilt("[[group]]\nname = 'G'\ntools = [[1]]\n");
        var padded = Unbuilt(book.Slot("group[0].tools[0][2]").Write(book.Toml, "5").Text);

        Assert.EndsWith("tools = [[1, 0, 5]]\n", padded.Toml.Text, StringComparison.Ordinal);
        Assert.Throws<FormatException>(() => padded.Slot("group[0].tools[0][1]").Write(padded.Toml, string.Empty));
        Assert.Throws<FormatException>(() => padded.Sheet("G").Grids.Single().Add(padded.Toml, [" "]));
    }

    [Fact]
    public void A_list_of_tables_in_a_field_is_left_to_the_text() =>
        Assert.True(Unbuilt("[[slave]]\ntxpdos = [{ index = 0x1A00, entries = ['Statusword'] }]\n").Slot("slave[0].txpdos").IsTooRich);

    [Fact]
    public void Settings_of_any_wrong_shape_are_shown_and_edited_without_a_crash()
    {
        string[] keys =
        [
            "axis",
            "node",
            "slave",
            "cam",
            "group",
            "modbus",
            "input",
            "canopen",
            "poll",
            "inputs",
            "writes",
            "tools",
            "name",
            "home",
            "X0",
            "plc",
        ];
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            string Line() =>
                string.Join('.', random.GetItems(keys, random.Next(1, 3))) is var key && random.Next(3) == 0
                    ? random.Pick($"[{key}]", $"[[{key}]]", $"[[{random.Pick(keys[..5])}]]")
                    : $"{key} = {random.Pick("1", "''", "[]", "{}", "[[]]", "[1, [2], {}]", "[{ name = 1 }]", "{ variable = [] }")}";
            var book = Unbuilt(string.Join('\n', Enumerable.Range(0, 6).Select(_ => Line())));
            var slots = book.Sheets().SelectMany(sheet => sheet.Slots).ToArray();

            Assert.All(book.Sheets().SelectMany(sheet => sheet.Parts), Assert.NotNull);
            Assert.All(random.GetItems(slots, 10), slot =>
                Assert.True(Record.Exception(() => slot.Write(book.Toml, random.Pick("", "1", "a, b"))) is null or FormatException)
            );
        }
    }

    private static FormBook Unbuilt(string toml) => new(new TomlText(toml), new Compilation([], null), []);
}
