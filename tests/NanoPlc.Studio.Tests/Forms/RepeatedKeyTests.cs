namespace NanoPlc.Tests;

/// <summary>The compiler passes over the parser's false errors about an entry's inner tables, but over no value that is given twice.</summary>
public class RepeatedKeyTests
{
    private const string First = "[[axis]]\nname = 'A'\n[axis.home]\nmethod = 35\n";

    [Theory]
    [InlineData("[[axis]]\nname = 'B'\nhome.method = 37")]
    [InlineData("[[axis]]\nname = 'B'\nhome = { method = 37 }")]
    public void An_entry_may_have_the_keys_of_an_inner_table_of_the_one_before(string rest) =>
        Assert.False(FormSamples.Compile(First + rest).HasErrors);

    [Theory]
    [InlineData("method = 37")]
    [InlineData("[[cam]]\nname = 'C'\n[axis.home]\nmethod = 37")]
    [InlineData("[[axis]]\nname = 'B'\nhome.method = 35\nhome.method = 37")]
    [InlineData("[[axis]]\nname = 'B'\nhome = { method = 35, method = 37 }")]
    [InlineData("[[axis]]\nname = 'B'\nhome.method = 35\n[axis.home]\nmethod = 37")]
    public void A_value_that_is_given_twice_is_an_error(string rest) =>
        Assert.Matches(
            "set twice|already defined",
            FormSamples.Compile(First + rest).Diagnostics.First(problem => problem.IsError).Message
        );
}
