using System.Text.RegularExpressions;

namespace NanoPlc.Tests;

public sealed partial class LiveLadderTests
{
    /// <summary>The power that leaves each cell or reaches each output, as 1, 0 or ?, with a blank between rungs.</summary>
    [Theory]
    [InlineData("LD X0 / OR Y0 / ANI X1 / OUT Y0", "X0=1", "1111")]
    [InlineData("LD X0 / OR Y0 / ANI X1 / OUT Y0", "X0=1 X1=1", "1000")]
    [InlineData("LDP X0 / AND X1 / OUT Y0 / LDP X1 / OUT Y1 / LDF X0 / OUT Y2", "X0=1", "?00 00 00")]
    [InlineData("LD X0 / MC N0 / LD X1 / INV / OUT Y0 / MCR N0 / LDI X1 / OUT Y1", "", "00 000 1 11")]
    [InlineData("LD X0 / CJ P0 / OUT Y1 / LD X0 / OUT Y0 / P0 / LD X0 / OUT Y2", "X0=1", "110 00 1 11")]
    [InlineData("LD X0 / CJ P1 / LD X0 / OUT Y0 / P0 / LD X0 / OUT Y2 / P1", "X0=1", "11 00 ? ?? 1")]
    [InlineData("LD X0 / MC N0 M0 / LD X1 / SET Y0 / MCR N0 / LD X1 / MC N0 M0 / LD X1 / SET Y1 / MCR N0", "X1=1", "00 ?? 1 11 11 1")]
    [InlineData("FOR 2 / LD X0 / OUT Y0 / NEXT", "X0=1", "1 ?? ?")]
    [InlineData("STL S0 / OUT Y0 / LD X0 / OUT Y1 / STL S1 / LD X0 / OUT Y2 / RET", "X0=1 S0=1", "11 11 0 00 1")]
    [InlineData("LD M0 / OUT Y0 / LD SM0 / RST M0", "M0=1", "?? 11")]
    [InlineData("LD= D0 HFFFF / OUT Y0 / DLD> D2 70000 / OUT Y1 / RLD= D4 E0.1 / OUT Y2", "D0=-1 D2:D=70001 D4:R=0.1", "11 11 11")]
    [InlineData("DLD> K4M0 0 / OUT Y0 / LD< K4M0 0 / OUT Y1 / LD= D0Z1 K5Z1 / OUT Y2", "M15=1 Z1=2 D2=7", "11 11 11")]
    [InlineData("VAR w : WORD; END_VAR / LD= w HFFFF / OUT Y0 / LD D0.F / AND X0Z0 / OUT Y1", "w=65535 D0=-1 Z0=8 X10=1", "11 111")]
    public void Power_is_drawn_only_where_it_is_known(string listing, string values, string expected)
    {
        var rig = new LadderRig(listing);
        using var plc = rig.Start();
        plc.Set(values);
        plc.Scan();
        Assert.Equal(
            expected,
            string.Join(
                ' ',
                rig.Watch(plc)
                    .Select(rung =>
                        string.Concat(
                            rung.Live.Flow!.Passed.Select(power =>
                                power switch
                                {
                                    true => '1',
                                    false => '0',
                                    null => '?',
                                }
                            )
                        )
                    )
            )
        );
        Assert.All(rig.Watch(plc, isScanned: false), rung => Assert.Null(rung.Live.Flow));
    }

    [Theory]
    [InlineData("LD SM0 / TON T0 D0 / OUT C200 D2", "D0=9 D2:D=70000", "SM0=1 T0:V=0 D0=9 C200:V=1 D2:D=70000")]
    [InlineData(
        "LD SM0 / MUL D0 300 D2 / RMOV D4 D6 / DMUL D2 D2 D10",
        "D0=300 D4:R=1.5",
        "SM0=1 D0=300 D2:D=90000 D4:R=1.5 D6:R=1.5 D2:D=90000 D2:D=90000"
    )]
    [InlineData("VAR a : ARRAY[1..3] OF INT; i : INT; END_VAR / LD SM0 / MOV a[i] D10[i]", "i=2 a[2]=7", "SM0=1 main.a[2]=7 D12=7")]
    [InlineData("VAR t : TON; END_VAR / LD SM0 / CALL t PT := D0 ET => D2 IN := RUNG", "D0:D=500", "SM0=1 D0:D=500 main.t.Q=0 D2:D=0")]
    [InlineData("VAR_GLOBAL main : TON; END_VAR / VAR PT : INT; END_VAR / LD SM0 / MOV PT D0", "PT=7", "SM0=1 PT=7 D0=7")]
    [InlineData("LD SM0 / DMOV Total D2", "D100:D=70000", "SM0=1 D100:D=70000 D2:D=70000")]
    [InlineData(
        "VAR_GLOBAL n : INT; END_VAR / LD SM0 / CALL Part n / SBR Part / VAR_INPUT n : INT; END_VAR / LD SM0 / MOV n D0 / SRET",
        "n=4",
        "SM0=1 n=4 SM0=1 D0=4"
    )]
    public void Operands_show_the_values_that_their_instructions_take(string listing, string values, string expected)
    {
        var rig = new LadderRig(listing, ("elements.csv", "Element,Name\nD100,Total\n"));
        using var plc = rig.Start();
        plc.Set(values);
        plc.Scan();
        Assert.Equal(expected, ValuesOf(rig.Watch(plc)));
    }

    [Fact]
    public void A_list_of_the_profile_ks_is_watched_too()
    {
        var rig = new LadderRig(
            "LD %I0.0 / CTU C0, %I0.1, 1 / ST %Q0.0 / LD %I0.0 / GT %VW0, 5 / STN %Q0.1",
            ("plc.toml", "plc.profile = 'ks'")
        );
        using var plc = rig.Start();
        plc.Set("%I0.0=1 %VW0=5");
        plc.Scan();
        Assert.Equal([true, true, true, true, false, false], rig.Watch(plc).SelectMany(rung => rung.Live.Flow!.Passed));
        Assert.Contains("C0:V=1", ValuesOf(rig.Watch(plc)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_block_is_watched_through_the_chosen_instance()
    {
        var rig = new LadderRig(
            "VAR a : Lamp; b : ARRAY[1..2] OF Lamp; END_VAR / LD SM0 / CALL a X0 Y0 / CALL b[2] X1 Y1 / "
                + "FUNCTION_BLOCK Lamp / VAR_INPUT key : BOOL; END_VAR / VAR_OUTPUT lit : BOOL; END_VAR / LD key / OUT lit / END_FUNCTION_BLOCK"
        );
        using var plc = rig.Start();
        plc.Set("X1=1");
        plc.Scan();
        Assert.Equal("main.a.key=0 main.a.lit=0", ValuesOf(rig.Watch(plc)[1..]));
        Assert.Equal("main.b[2].key=1 main.b[2].lit=1", ValuesOf(rig.Watch(plc, instance: "main.b[2]")[1..]));
        Assert.Equal([false, true], rig.Watch(plc).Select(rung => rung.Live.IsSupposed));
    }

    [Theory]
    [InlineData("@X1 | [Remark] only a comment", "yes yes")]
    [InlineData("@X1 | [Negate]", "yes no")]
    [InlineData("[Paste]", "yes no yes")]
    [InlineData("@Y0 | LD X5 | MC N0", "yes no no")]
    public void Only_rungs_that_the_PLC_has_as_they_are_drawn_are_live(string steps, string expected)
    {
        const string Running = "LD X0 / OUT Y0 / LD X1 / OUT Y1";
        var rig = new LadderRig(Running);
        using var plc = rig.Start();
        Assert.Equal(expected, string.Join(' ', rig.Do(steps).Watch(plc, Running).Select(rung => rung.Live.Flow == null ? "no" : "yes")));
    }

    // Each output sets a relay of its own, and so records whether the firmware gave it power.
    [Fact]
    public void The_power_at_each_output_is_what_the_firmware_gave_it()
    {
        var (known, on) = (0, 0);
        for (int seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            int markers = 0;
            var listing = RandomListings.Flow(random, 1, "l").Concat(["STL S0", .. RandomListings.Listing(random), "RET"]);
            var rig = new LadderRig(
                string.Join('\n', listing.Select(line => Output().IsMatch(line) ? $"SET M{100 + markers++}" : line)),
                ("plc.toml", RandomListings.Reserved)
            );
            using var plc = rig.Start();
            for (int scan = 0; scan < 4; scan++)
            {
                var bits = RandomListings
                    .Inputs.Concat(RandomListings.Relays)
                    .Concat(RandomListings.Words)
                    .Select(name => $"{name}={random.Next(2)}");
                plc.Set(string.Join(' ', bits));
                Enumerable
                    .Range(100, markers)
                    .Chunk(20)
                    .ToList()
                    .ForEach(some => plc.Set(string.Join(' ', some.Select(marker => $"M{marker}=0"))));
                plc.Scan();
                foreach (var (cell, power) in rig.Watch(plc).SelectMany(rung => rung.Plan.Cells.Zip(rung.Live.Flow!.Passed)))
                {
                    if (cell.Cell.Glyph is { Kind: GlyphKind.SetCoil, Operands: [var marker] } && power is { } isOn)
                    {
                        Assert.True(
                            isOn == (plc.Numbers([marker.Text])[0] == 1),
                            $"{marker.Text} with {string.Join(' ', bits)} in\n{rig.Document.Text}"
                        );
                        (known, on) = (known + 1, on + (isOn ? 1 : 0));
                    }
                }
            }
        }

        Assert.True(known > 2000 && on > 200, $"{known} outputs were known, and {on} on");
    }

    private static string ValuesOf(IEnumerable<(RungPlan Plan, LiveRung Live)> rungs) =>
        string.Join(
            ' ',
            rungs.SelectMany(rung => rung.Live.Values).SelectMany(values => values).Select(value => $"{value.Name}={value.Text}")
        );

    [GeneratedRegex("^(OUT|SET|RST|PLS|PLF|ADD|SUB|WXOR|MOV|INCP) ")]
    private static partial Regex Output();
}
