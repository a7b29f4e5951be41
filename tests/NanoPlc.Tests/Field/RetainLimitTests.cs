namespace NanoPlc.Tests;

/// <summary>What the compiler says of a board's room and of the life of its flash.</summary>
public sealed class RetainLimitTests
{
    // 100,000 cycles of the 52 blocks that two small images leave, at 2 blocks a save, are 2.6 million saves.
    [Theory]
    [InlineData("", "24 years", false)]
    [InlineData("retain.interval = '1s'", "30 days", true)]
    public void The_compiler_estimates_the_life_of_the_flash(string settings, string life, bool warns)
    {
        var compilation = Sources.Compile(("main.il", "LD SM0\nINC D1000"), ("plc.toml", $"plc.board = 'esp32'\n{settings}"));
        Assert.EndsWith($"an estimated {life}", compilation.Retention!.ToString(), StringComparison.Ordinal);
        Assert.Equal(warns, compilation.Diagnostics.Any(found => found.Problem == Problem.ShortFlashLife));
    }

    [Theory]
    [InlineData("", 44, Problem.ShortReach)]
    [InlineData("retain.elements = ['D1000-D1099']", 440, null)]
    [InlineData("retain.elements = ['D1000-D1999']", 4040, Problem.TooLargeForBoard)]
    public void A_board_retains_no_more_than_it_can_hold_and_says_so(string settings, int bytes, Problem? problem)
    {
        var compilation = Sources.Compile(("main.il", "LD SM0\nINC D1000Z0"), ("plc.toml", $"plc.board = 'stm32f769'\n{settings}"));
        Assert.Equal((bytes, problem), (compilation.Retention!.Bytes, compilation.Diagnostics.SingleOrDefault()?.Problem));
    }
}
