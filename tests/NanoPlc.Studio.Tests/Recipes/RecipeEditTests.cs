using System.Text;

namespace NanoPlc.Tests;

public class RecipeEditTests
{
    private const string Source = """
        VAR_GLOBAL length : INT := 2400; speeds : ARRAY[1..2] OF REAL := [1.5, 0.1]; product : STRING := 'Oak'; END_VAR
        PROGRAM Main END_PROGRAM
        """;

    private const string Saw = """"
        Saw 2;;
        // by the foreman; "do not touch
         Name ;"Oak";Pine;Comment

        length; 2400 ;3000;"a ""plank"";
        two lines"
        speeds[1];1,5
        // speeds[2];9;9
        """";

    [Theory]
    [InlineData(Saw)]
    [InlineData("Name\tA\n// remark\t\t\nD0\t\t\n\"D1\" \t \"\" \n\n")]
    [InlineData("sep=,\nName,A\nD0,\" 1\n\",\n")]
    public void A_file_that_is_not_changed_keeps_every_character(string text) => Assert.Equal(text, Edit(text, _ => { }));

    [Fact]
    public void Any_table_that_can_be_read_keeps_every_character()
    {
        var random = new Random(13);
        int read = 0;
        for (int round = 0; round < 3000; round++)
        {
            string separator = random.Pick(",", ";", "\t");
            string text =
                $"Name{separator}A{separator}B{separator}C\n"
                + string.Concat(
                    Enumerable.Range(0, 8).Select(_ => random.Pick(separator, separator, "\n", " ", "\t", "\"", "\"\"", "x", "//"))
                );
            if (Record.Exception(() => RecipeText.Parse("r.csv", text)) == null)
            {
                read++;
                Assert.Equal(text, Edit(text, _ => { }));
            }
        }

        Assert.InRange(read, 1000, 3000);
    }

    [Fact]
    public void An_edit_touches_only_its_cells()
    {
        Assert.Equal(Swap("3000", "3100"), Edit(Saw, file => file.Put(0, 2, " 3100")));
        Assert.Equal(Saw, Edit(Saw, file => file.Put(0, 1, "2400")));
        Assert.Equal(Swap("1,5\n", "1,5;;\"'=a;b\"\n"), Edit(Saw, file => file.Put(1, 3, "=a;b")));
        Assert.Equal(Swap("speeds[1];1,5\n", string.Empty), Edit(Saw, file => file.RemoveEntry(1)));
        Assert.Equal(Swap("Pine", "Fir"), Edit(Saw, file => file.RenameRecipe(2, "Fir")));
        Assert.Equal(Saw + "\nD0", Edit(Saw, file => file.AddNames(["LENGTH", "D0"])));
    }

    [Fact]
    public void A_recipe_is_copied_and_removed()
    {
        const string Two = "Title,x\nName,A,Unit\n// a,b,c\nD0,1,mm\nD1\n";
        Assert.Equal("Title,x\nName,A,Unit,B\n// a,b,c\nD0,1,mm,1\nD1\n", Edit(Two, file => file.AddRecipe("B", 1)));
        Assert.Equal("Title,x\nName,Unit\n// a,b,c\nD0,mm\nD1\n", Edit(Two, file => file.RemoveRecipe(1)));
        Assert.Equal("Name\nD0\n", Edit("A,Name\n1,D0\n", file => file.RemoveRecipe(0)));
        Assert.All(["a", "Comment", "Name", "#1", string.Empty], name =>
            Assert.Throws<FormatException>(() => Edit(Two, file => file.AddRecipe(name, null)))
        );
    }

    [Fact]
    public void A_save_keeps_the_dialect_and_the_command_line_reads_it_back()
    {
        var plc = new SteppedPlc(Source);
        string saved = Edit(Saw, file => new Recipes(plc.Client, file, 2).Save(["length", "speeds"]));
        Assert.Equal(Swap("3000", "2400").Replace("1,5\n", "1,5;1,5\n", StringComparison.Ordinal) + "\nspeeds[2];;0,1", saved);

        var file = RecipeFile.Parse(new SourceFile("r.csv", "r.csv", Encoding.UTF8.GetBytes(saved)));
        Assert.Empty(new RecipePreview(plc.Client, file, "Pine").Differences);
    }

    [Fact]
    public void A_preview_lists_the_differences_and_writes_nothing_until_the_load()
    {
        var plc = new SteppedPlc(Source);
        var preview = Preview(plc, "Name,A\nlength,3000\nspeeds[1],1.50\nspeeds[2],\nproduct,Pine\n");
        Assert.Equal(
            ["length 2400 3000", "product 'Oak' 'Pine'"],
            preview.Differences.Select(each => $"{each.Name} {each.InPlc} {each.InRecipe}")
        );
        Assert.Equal((3, 1, "2400"), (preview.Count, preview.Empty, $"{plc.Read("length")}"));

        plc.Write("speeds[1]", "9");
        preview.Load();
        Assert.Equal("3000 1.5 0.1 'Pine'", $"{plc.Read("length")} {plc.Read("speeds[1]")} {plc.Read("speeds[2]")} {plc.Read("product")}");
    }

    [Fact]
    public void Nothing_is_written_with_a_bad_row_or_to_another_program()
    {
        var plc = new SteppedPlc(Source);
        Assert.Contains("r.csv, line 3: ", Assert.Throws<FormatException>(() => Preview(plc, "Name,A\nD0,1\nlength,40000\n")).Message);
        var preview = Preview(plc, "Name,A\nlength,3000\n");
        plc.Client.Download(SteppedPlc.Image(Source.Replace("2400", "2500", StringComparison.Ordinal)));
        Assert.StartsWith("nothing was written", Assert.Throws<PlcException>(preview.Load).Message);
    }

    private static RecipePreview Preview(SteppedPlc plc, string text) =>
        RecipeText.Explained(() => new RecipePreview(plc.Client, RecipeText.Parse("r.csv", text), "A"));

    private static string Swap(string old, string fresh) => Saw.Replace(old, fresh, StringComparison.Ordinal);

    private static string Edit(string text, Action<RecipeFile> change) => RecipeText.Edit("r.csv", text, change);
}
