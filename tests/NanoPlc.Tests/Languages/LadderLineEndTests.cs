namespace NanoPlc.Tests;

public class LadderLineEndTests
{
    [Theory]
    [InlineData("LD X0 \nADD D0 5 D2\t\nOUT Y0 \n")]
    [InlineData("LD,X0,,\nADD,D0,5,D2,\nOUT,Y0,,\n")]
    [InlineData("0,LD,X0,\n1,ADD,D0,5,D2,\n8,OUT,Y0,\n")]
    [InlineData("LD X0\nADD D0,\n  5,\n  D2\nOUT Y0\n")]
    [InlineData("LD X0\nADD D0, \n  5, D2,\n// lamp\nOUT Y0,")]
    public void A_line_goes_on_only_with_operands_after_a_comma(string listing) =>
        Assert.Equal(CodeOf("LD X0\nADD D0 5 D2\nOUT Y0\n"), CodeOf(listing));

    private static int[] CodeOf(string listing) => new ImageFile(Sources.Ladder(listing)).Words(SectionKind.Code);
}
