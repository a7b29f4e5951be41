namespace NanoPlc.Tests;

public class TomlEditTests
{
    [Theory]
    [InlineData("", "plc.period", "[plc]\nperiod = 1\n")]
    [InlineData("# only this", "plc.period", "# only this\n\n[plc]\nperiod = 1\n")]
    [InlineData("[PLC]\nPeriod = '5ms'   # fast\n", "plc.period", "[PLC]\nPeriod = 1   # fast\n")]
    [InlineData("[plc]\n  a = 2 # two\n\n# next\n[b]\n", "plc.period", "[plc]\n  a = 2 # two\n  period = 1\n\n# next\n[b]\n")]
    [InlineData("plc.a = 2\nother = 3\n", "plc.period", "plc.a = 2\nplc.period = 1\nother = 3\n")]
    [InlineData("plc = { a = 2 } # c\n", "plc.period", "plc = { a = 2, period = 1 } # c\n")]
    [InlineData("plc = {}\n", "plc.a.b", "plc = { a.b = 1 }\n")]
    [InlineData("[input]\nX0.pin = 2\n", "input.X1.pin", "[input]\nX0.pin = 2\nX1.pin = 1\n")]
    [InlineData("[input]\nX0 = { pin = 2 }\n", "input.X1.pin", "[input]\nX0 = { pin = 2 }\nX1 = { pin = 1 }\n")]
    [InlineData("[input.X0]\npin = 2\n\n[z]\n", "input.X1.pin", "[input.X0]\npin = 2\n\n[input.X1]\npin = 1\n\n[z]\n")]
    [InlineData("# a drive\n[modbus.slave.a]\nunit = 2\n", "modbus.port", "[modbus]\nport = 1\n\n# a drive\n[modbus.slave.a]\nunit = 2\n")]
    [InlineData("[[axis]]\nn = 2\n[[axis]]\nn = 3\n", "axis.0.home.method", "[[axis]]\nn = 2\nhome.method = 1\n[[axis]]\nn = 3\n")]
    [InlineData("[[axis]]\n[axis.home]\na = 2\n[[axis]]\n", "axis.0.home.method", "[[axis]]\n[axis.home]\na = 2\nmethod = 1\n[[axis]]\n")]
    [InlineData("[[axis]]\n[[Axis]]\n'home'.\"method\" = 2\n", "axis.1.home.method", "[[axis]]\n[[Axis]]\n'home'.\"method\" = 1\n")]
    [InlineData("a = [{ b = 2 }, { b = 3 }]\n", "a.1.c", "a = [{ b = 2 }, { b = 3, c = 1 }]\n")]
    [InlineData("a = [ # one\n  2, # two\n] # end\n", "a", "# one\n# two\na = 1 # end\n")]
    [InlineData("a = '😀é' # 😀\nb = 2\n", "b", "a = '😀é' # 😀\nb = 1\n")]
    public void A_key_is_set_in_the_style_of_what_stands_there(string before, string path, string after) =>
        Assert.Equal(after, new TomlText(before).Set(PathOf(path), "1").Text);

    [Theory]
    [InlineData("[a]\nb = 1\nc = 2\n", "a.b", "[a]\nc = 2\n")]
    [InlineData("[a]\n  b = 1    # why\nc = 2", "a.b", "[a]\n  # why\nc = 2")]
    [InlineData("a = { b = 1, c = 2 }\n", "a.b", "a = { c = 2 }\n")]
    [InlineData("a = { b = 1, c = 2 }\n", "a.c", "a = { b = 1 }\n")]
    [InlineData("a = { b.x = 1, c = 2, b.y = 3 }\n", "a.b", "a = { c = 2 }\n")]
    [InlineData("a = [\n  1, # one\n  2,\n]\n", "a.0", "a = [\n  # one\n  2,\n]\n")]
    [InlineData("a = [\n  1,\n  2\n]\n", "a.1", "a = [\n  1\n]\n")]
    [InlineData("[x]\n\n[[a]]\nn = 1\n\n[a.b]\nc = 1\n\n[[a]]\nn = 2\n", "a.0", "[x]\n\n[[a]]\nn = 2\n")]
    [InlineData("[[a]]\nn = 1\n\n[[a]]\nn = 2\n", "a.1", "[[a]]\nn = 1\n")]
    [InlineData("a = '# no comment'\nb = 1\n", "a", "b = 1\n")]
    public void What_is_removed_leaves_its_comments(string before, string path, string after) =>
        Assert.Equal(after, new TomlText(before).Remove(PathOf(path)).Text);

    [Theory]
    [InlineData("a = []\n", 0, "a = [9]\n")]
    [InlineData("a = [1, 2]\n", 1, "a = [1, 9, 2]\n")]
    [InlineData("a = [\n    1, # one\n]\n", 1, "a = [\n    1, # one\n    9,\n]\n")]
    [InlineData("a = [\n    1 # one\n]\n", 1, "a = [\n    1, # one\n    9\n]\n")]
    [InlineData("a = [\n    1,\n    # two\n    2,\n]\n", 1, "a = [\n    1,\n    9,\n    # two\n    2,\n]\n")]
    public void An_item_gets_the_layout_of_its_list(string before, int index, string after) =>
        Assert.Equal(after, new TomlText(before).Insert(PathOf("a"), index, "9").Text);

    [Fact]
    public void The_items_of_a_list_that_stay_keep_their_lines() =>
        Assert.Equal(
            "a = [\n  'x', # one\n  \"new\",\n  'z', # three\n]\n",
            new TomlText("a = [\n  'x', # one\n  'z', # three\n]\n").SetList(PathOf("a"), ["\"x\"", "\"new\"", "\"z\""]).Text
        );

    [Fact]
    public void An_entry_moves_with_its_inner_tables_and_its_comments() =>
        Assert.Equal(
            "# second\n[[s]]\nn = 2\n\n[s.in]\na = 1\n\n# first\n[[s]]\nn = 1\n",
            new TomlText("# first\n[[s]]\nn = 1\n\n# second\n[[s]]\nn = 2\n\n[s.in]\na = 1\n").MoveUp(PathOf("s.1")).Text
        );

    [Fact]
    public void A_name_changes_wherever_it_is_written() =>
        Assert.Equal(
            "[m.\"a b\"]\nx = 1\n[m.\"a b\".y]\n",
            new TomlText("[m.old]\nx = 1\n[m.'old'.y]\n").Rename(PathOf("m.OLD"), "a b").Text
        );

    [Theory]
    [InlineData("a = 1\n", "a.b", "a is no table")]
    [InlineData("a = \n", "b", "plc.toml cannot take this")]
    public void An_edit_that_cannot_be_made_says_why(string text, string path, string reason) =>
        Assert.Contains(
            reason,
            Assert.Throws<FormatException>(() => new TomlText(text).Set(PathOf(path), "1")).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("inputs.0x6000 = 'D1'", null)]
    [InlineData("inputs = { 0x6000 = 'D1' }", null)]
    [InlineData("inputs.0x6000 = 'D1'\ninputs.0x6000 = 'D2'", 9)]
    [InlineData("id = 3", 8)]
    public void An_entry_may_have_the_keys_of_an_inner_table_of_the_one_before(string keys, int? lineOfError) =>
        Assert.Equal(
            lineOfError,
            FormSamples
                .Compile($"canopen.role = 'master'\n[[node]]\nid = 1\n[node.inputs]\n0x6000 = 'D0'\n[[node]]\nid = 2\n{keys}\n")
                .Diagnostics.SingleOrDefault(problem => problem.IsError)
                ?.Span.Line
        );

    [Fact]
    public void Deep_nesting_is_an_error_and_no_crash() =>
        Assert.Contains(
            "nests more than 16",
            Assert.Single(new TomlText("a = " + new string('[', 100_000)).Errors).Message,
            StringComparison.Ordinal
        );

    private static TomlPath PathOf(string steps) =>
        steps.Split('.').Aggregate(TomlPath.Root, (path, step) => int.TryParse(step, out int index) ? path[index] : path[step]);
}
