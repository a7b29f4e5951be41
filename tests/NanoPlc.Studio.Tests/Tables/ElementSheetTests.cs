namespace NanoPlc.Tests;

public class ElementSheetTests
{
    private const string Table =
        "sep=;\n Device ;Name;#Mine;Comment\n// inputs\nX0; Start ;\"a;b\";\"say \"\"go\"\"\"\n\nX1;\"\";;\"two\nlines\"\nY0\n";

    [Theory]
    [InlineData(0, "Name", "Go", "X0; Start ;", "X0; Go ;")]
    [InlineData(0, "Comment", "plain", "\"say \"\"go\"\"\"", "\"plain\"")]
    [InlineData(1, "Name", "Stop", "X1;\"\";", "X1;\"Stop\";")]
    [InlineData(1, "Comment", "a;\"b\"", "\"two\nlines\"", "\"a;\"\"b\"\"\"")]
    [InlineData(2, "Comment", "=1+1", "Y0\n", "Y0;;;'=1+1\n")]
    public void An_edit_changes_its_cell_alone(int row, string column, string value, string before, string after)
    {
        var sheet = new ElementSheet(Table);

        Assert.Equal(
            Table.Replace(before, after, StringComparison.Ordinal),
            sheet.With(sheet.Rows[row], Enum.Parse<TableColumn>(column), value)
        );
    }

    [Fact]
    public void A_missing_column_is_added_and_a_row_goes_with_all_its_lines()
    {
        var sheet = new ElementSheet("Element,Name\nD0,Level\nD1,\"a\nb\"\nD2,Top");

        Assert.Equal("Element,Name,Initial\nD0,Level,5\nD1,\"a\nb\"\nD2,Top", sheet.With(sheet.Rows[0], TableColumn.Initial, "5"));
        Assert.Equal("Element,Name\nD0,Level\nD2,Top", sheet.Without(sheet.Rows[1]));
        Assert.Equal(
            "Element,Name,Type\nD0,Level\nD1,\"a\nb\"\nD2,Top\n,Count,DINT\n",
            sheet.WithRow(new Dictionary<TableColumn, string> { [TableColumn.Name] = "Count", [TableColumn.Type] = "DINT" })
        );
    }

    [Theory]
    [InlineData(',')]
    [InlineData(';')]
    [InlineData('\t')]
    public void Any_text_that_is_put_in_a_cell_is_read_back_and_no_other_cell_changes(char separator)
    {
        var random = new Random(separator);
        TableColumn[] columns = [TableColumn.Name, TableColumn.Type, TableColumn.Comment];
        var expected = Enumerable.Range(0, 3).Select(_ => new[] { "", "", "" }).ToList();
        var sheet = new ElementSheet("Element,Name,Type,Comment\nX0\nX1,,\"\"\nX2, ,,\n".Replace(',', separator));
        for (int round = 0; round < 600; round++)
        {
            var (row, column) = (random.Next(3), random.Next(3));
            expected[row][column] = string.Concat(
                    Enumerable.Range(0, random.Next(4)).Select(_ => random.Pick("\"", ",", ";", "a", " ", "//", "="))
                )
                .Trim();
            sheet = new ElementSheet(sheet.With(sheet.Rows[row], columns[column], expected[row][column]));
            Assert.Equal(expected, sheet.Rows.Select(cells => columns.Select(each => sheet.CellOf(cells, each)).ToArray()));
        }
    }
}
