using NanoPlc.Cams;
using NanoPlc.Motion;

namespace NanoPlc.Tests;

public class CamLawTests
{
    // The characteristic values in Norton's Cam Design and Manufacturing Handbook and in VDI 2143; those of the modified constant
    // speed are MCV50's, in the catalogues of indexing drives. A jerk of 0 stands for one that is not finite.
    [Theory]
    [InlineData("parabola", 2, 4, -4, 0)]
    [InlineData("harmonic", 1.5708, 4.9348, -4.9348, 0)]
    [InlineData("cycloid", 2, 6.2832, -6.2832, 39.48)]
    [InlineData("modified-sine", 1.7596, 5.5280, -5.5280, 69.47)]
    [InlineData("modified-trapezoid", 2, 4.8881, -4.8881, 61.43)]
    [InlineData("modified-constant-speed", 1.275, 8.013, -8.013, 201.4)]
    [InlineData("double-harmonic", 2.0405, 5.552, -9.870, 0)]
    [InlineData("inverse-double-harmonic", 2.0405, 9.870, -5.552, 0)]
    [InlineData("cubic", 1.5, 6, -6, 0)]
    [InlineData("quintic", 1.875, 5.7735, -5.7735, 60)]
    [InlineData("trapezoid", 1.5, 4.5, -4.5, 0)]
    [InlineData("non-reversing", 1.875, 5.7735, -5.7735, 60)]
    public void A_law_has_its_published_values(string law, double speed, double most, double least, double jerk)
    {
        using var rig = new CamRig($"points = [[10, 3], [14, 4, '{law}']]");
        rig.Run("bounds", "MasterVelocity=4");
        (string, double)[] expected =
        [
            ("MinPosition", 3),
            ("MaxPosition", 4),
            ("MinVelocity", 0),
            ("MaxVelocity", speed),
            ("MinAcceleration", least),
            ("MaxAcceleration", most),
        ];
        Assert.All(expected, pair => Assert.Equal(pair.Item2, rig[$"bounds.{pair.Item1}"], 0.0005));
        Assert.True(jerk == 0 || Math.Abs((rig.Look(10, 4).Jerk / jerk) - 1) < 2e-4, $"the jerk is {rig["look.Jerk"]}");
        Assert.Equal(11.3, Assert.Single(rig.MastersAt(rig.Look(11.3).Position)), 1e-11);
        Assert.Equal(14, Assert.Single(rig.MastersAt(4)), 1e-6);
    }

    // Each textbook acceleration, integrated twice by numbers in Python, at 5, 20, 45 and 70 % of the way.
    [Theory]
    [InlineData("parabola", 0.005, 0.08, 0.405, 0.82)]
    [InlineData("harmonic", 0.0061558, 0.0954915, 0.4217828, 0.7938926)]
    [InlineData("cycloid", 0.0008184, 0.0486347, 0.4008184, 0.8513653)]
    [InlineData("modified-sine", 0.0014189, 0.0683939, 0.4125012, 0.8221122)]
    [InlineData("modified-trapezoid", 0.0012547, 0.0605903, 0.4012547, 0.8394097)]
    [InlineData("modified-constant-speed", 0.0038764, 0.1188088, 0.4362371, 0.7550516)]
    [InlineData("double-harmonic", 0.0000379, 0.0091186, 0.1779007, 0.6302655)]
    [InlineData("inverse-double-harmonic", 0.0122738, 0.1818644, 0.6656648, 0.9575198)]
    public void A_law_follows_the_integral_of_its_acceleration(string law, double a, double b, double c, double d)
    {
        var cam = CamRig.Compiled($"points = [[0, 0], [100, 1, '{law}']]");
        Assert.All([(5, a), (20, b), (45, c), (70, d)], pair => Assert.Equal(pair.Item2, CamRig.At(cam, pair.Item1).Position, 1e-7));
    }

    [Fact]
    public void A_flying_shear_has_exactly_its_ratio_in_its_zone_and_stays_within_its_stroke()
    {
        var random = new Random(15);
        var cam = new Cam(Generators.MostPoints);
        double Distance() => Math.Pow(10, (4 * random.NextDouble()) - 0.5);
        for (int round = 0; round < 300; round++)
        {
            var (wait, up, sync, down, ratio) = (random.Next(2) * Distance(), Distance(), Distance(), Distance(), random.Pick(1, 1.02, -3));
            double cut = wait + up + sync + down + Distance();
            Assert.Equal(AxisError.None, Generators.Make(CamOperation.FlyingShear, [cut, wait, up, sync, down, ratio], cam));
            Assert.Equal(AxisError.None, new CamSolver(cam.Count).Solve(cam));
            for (int i = 0; i < 20; i++)
            {
                Assert.Equal(ratio, CamRig.At(cam, wait + up + (sync * i / 20)).Slope);
                Assert.InRange(CamRig.At(cam, cut * i / 19).Position / ratio, -1e-9, sync + ((up + down) / 2) + 1e-9);
            }
        }
    }

    [Fact]
    public void Every_law_joins_its_points_and_has_the_derivatives_that_it_gives()
    {
        var random = new Random(11);
        HashSet<CamLaw> seen = [];
        var (value, near) = (new CamValue(), new CamValue());
        for (int round = 0; round < 400; round++)
        {
            var cam = RandomCams.Next(random);
            for (int segment = 0; segment < cam.Count - 1; segment++)
            {
                seen.Add(cam.LawAt(segment + 1));
                var (position, slope) = (cam.Slaves[segment], double.NaN);
                for (double from = cam.Masters[segment]; from < cam.Masters[segment + 1]; from = value.To)
                {
                    Laws.Load(cam, segment, from, value);
                    value.MoveTo(from);
                    Assert.Equal(position, value.Position, 1e-9);
                    Assert.True(double.IsNaN(slope) || Math.Abs(slope - value.Slope) < 1e-9, $"{cam.LawAt(segment + 1)} has a corner");

                    double master = from + ((value.To - from) * (0.05 + (0.9 * random.NextDouble())));
                    double step = (value.To - from) * 1e-4;
                    double[] All(double at)
                    {
                        cam.Evaluate(segment, at, near);
                        return [near.Position, near.Slope, near.Curvature, near.JerkAt(at)];
                    }

                    var (before, here, after) = (All(master - step), All(master), All(master + step));
                    for (int order = 1; order <= 3; order++)
                    {
                        double tolerance = (1e-5 * (1 + Math.Abs(here[order]))) + (1e-13 * (1 + Math.Abs(here[order - 1])) / step);
                        Assert.Equal((after[order - 1] - before[order - 1]) / (2 * step), here[order], tolerance);
                    }

                    value.MoveTo(value.To);
                    (position, slope) = (value.Position, value.Slope);
                }

                Assert.Equal(cam.Slaves[segment + 1], position, 1e-9);
            }
        }

        Assert.Equal(Enum.GetValues<CamLaw>(), seen.Order());
    }

    [Fact]
    public void A_law_that_takes_slopes_meets_its_neighbours_with_no_corner_and_a_quintic_with_no_jolt()
    {
        var random = new Random(12);
        for (int round = 0; round < 600; round++)
        {
            var cam = RandomCams.Next(random, givesSlopes: false);
            for (int point = cam.IsPeriodic ? 0 : 1; point < cam.Count - 1; point++)
            {
                int before = point > 0 ? point - 1 : cam.Count - 2;
                var (left, right) = (new CamValue(), CamRig.At(cam, cam.Masters[point]));
                cam.Evaluate(before, cam.Masters[before + 1], left);
                CamLaw[] laws = [cam.LawAt(before + 1), cam.LawAt(point + 1)];
                Assert.True(
                    laws.All(Laws.IsRigid) || Math.Abs(left.Slope - right.Slope) < 1e-9,
                    $"a corner between {laws[0]} and {laws[1]}"
                );
                bool isSmooth = laws.Any(Laws.IsQuintic) || laws.All(law => law == CamLaw.Cubic);
                Assert.True(!isSmooth || Math.Abs(left.Curvature - right.Curvature) < 1e-8, $"a jolt between {laws[0]} and {laws[1]}");
            }
        }
    }

    [Fact]
    public void A_periodic_spline_through_a_sine_is_as_close_to_it_as_theory_says()
    {
        double step = 2 * Math.PI / 24;
        var points = Enumerable
            .Range(0, 25)
            .Select(i => $"[{CamRig.Text(i * step)}, {CamRig.Text(Math.Sin((i * step) + 1) + (i * step))}]");
        var cam = CamRig.Compiled($"law = 'spline'\nperiodic = true\npoints = [{string.Join(',', points)}]");
        for (double master = 0; master < 2 * Math.PI; master += 0.01)
        {
            // Hall and Meyer's bounds.
            Assert.Equal(Math.Sin(master + 1) + master, CamRig.At(cam, master).Position, 5 * Math.Pow(step, 4) / 384);
            Assert.Equal(Math.Cos(master + 1) + 1, CamRig.At(cam, master).Slope, Math.Pow(step, 3) / 24);
        }
    }

    [Fact]
    public void A_non_reversing_law_never_falls_below_its_floor_or_says_that_it_cannot()
    {
        var random = new Random(13);
        for (int round = 0; round < 3000; round++)
        {
            double sign = random.Pick(1, -1);
            var (first, last, floor) = (
                random.Pick(0, 1, 3) * random.NextDouble(),
                random.Pick(0, 1, 3) * random.NextDouble(),
                random.Pick(0, 0.1)
            );
            double mean = random.NextDouble() + 0.001;
            var cam = new Cam(2) { Count = 2 };
            cam.Put(0, (0, 0), CamLaw.Line, sign * first);
            var law = random.Pick(CamLaw.NonReversing, CamLaw.NonReversingCubic);
            cam.Put(1, (10, sign * mean * 10), law, sign * last, shapes: (floor, 0));
            floor = Math.Min(floor, Math.Min(first, last));
            Assert.Equal(mean < floor ? AxisError.CamReverses : AxisError.None, new CamSolver(2).Solve(cam));
            double moved = 0;
            for (int i = 0; i <= 50 && mean >= floor; i++)
            {
                var value = CamRig.At(cam, i / 5.0);
                Assert.True(sign * value.Slope > floor - 1e-12 && sign * value.Position >= moved - 1e-12, $"round {round}");
                moved = sign * value.Position;
            }
        }
    }

    [Fact]
    public void A_rotary_knife_is_exact_in_its_zone_smooth_and_never_reverses_at_any_cut_length()
    {
        var random = new Random(14);
        var cam = new Cam(Generators.MostPoints);
        for (int round = 0; round < 300; round++)
        {
            var (diameter, blades, angle) = (10 + (500 * random.NextDouble()), random.Next(1, 5), 1 + (120 * random.NextDouble()));
            double pitch = Math.PI * diameter / blades;
            double cut = pitch * random.Pick(0.4, 0.9, 1, 1.5, 2.2, 30) * random.Pick(1, 1 + (0.1 * random.NextDouble()));
            Assert.Equal(AxisError.None, Generators.Make(CamOperation.RotaryKnife, [cut, diameter, blades, angle, 0, 0], cam));
            Assert.Equal(AxisError.None, new CamSolver(cam.Count).Solve(cam));
            var (value, slope) = (new CamValue(), 1.0);
            for (double from = 0; from < cut; from = value.To)
            {
                Laws.Load(cam, cam.SegmentAt(from, 0), from, value);
                for (int i = 0; i <= 20; i++)
                {
                    value.MoveTo(from + ((value.To - from) * i / 20));
                    Assert.True(from < cam.SyncEnd ? value.Slope == 1 : value.Slope > -1e-12);
                    Assert.True(i % 20 != 0 || Math.Abs(value.Curvature) < 1e-9);
                    Assert.True(i != 0 || Math.Abs(value.Slope - slope) < 1e-9);
                }

                slope = value.Slope;
            }

            Assert.Equal(1, slope, 1e-9);
            Assert.Equal(pitch, value.Position, 1e-9);
        }
    }

    [Fact]
    public void The_segment_is_found_from_any_hint()
    {
        var cam = CamRig.Compiled("points = [[0, 0], [1, 0], [2, 0], [3, 0], [4, 0], [5, 0], [6, 0]]");
        for (double master = -1; master < 8; master += 0.5)
        {
            Assert.All(Enumerable.Range(-2, 11), hint => Assert.Equal(Math.Clamp((int)master, 0, 5), cam.SegmentAt(master, hint)));
        }
    }

    [Fact]
    public void Bounds_and_inverse_agree_with_dense_sampling()
    {
        var random = new Random(15);
        using var rig = new CamRig(string.Empty, "g:GenerateCamTable");
        for (int round = 0; round < 40; round++)
        {
            var cam = RandomCams.Next(random);
            for (int i = 0; i < cam.Count; i++)
            {
                string Given(string name, bool has, double value) => $"Has{name}={(has ? 1 : 0)} {name}={CamRig.Text(has ? value : 0)}";
                rig.Put(i, $"Master={CamRig.Text(cam.Masters[i])} Slave={CamRig.Text(cam.Slaves[i])} Law=mcLaw{cam.LawAt(i)}")
                    .Put(i, $"Shape1={CamRig.Text(cam.Shapes[2 * i])} Shape2={CamRig.Text(cam.Shapes[(2 * i) + 1])}")
                    .Put(
                        i,
                        $"{Given("Slope", cam.HasSlope(i), cam.Slopes[i])} {Given("Curvature", cam.HasCurvature(i), cam.Curvatures[i])}"
                    );
            }

            rig.Run("g", $"Count={cam.Count} Periodic={(cam.IsPeriodic ? 1 : 0)}").Run("bounds", "MasterVelocity=-2");
            var value = new CamValue();
            List<(double Master, double[] Motion)> samples = [];
            for (double from = cam.Masters[0]; from < cam.Masters[cam.Count - 1]; from = value.To)
            {
                Laws.Load(cam, cam.SegmentAt(from, 0), from, value);
                foreach (double master in Enumerable.Range(0, 501).Select(i => from + ((value.To - from) * i / 500)))
                {
                    value.MoveTo(master);
                    samples.Add((master, [value.Position, -2 * value.Slope, 4 * value.Curvature]));
                }
            }

            foreach (var (order, name) in "Position Velocity Acceleration".Split(' ').Index())
            {
                var (least, most) = (samples.Min(sample => sample.Motion[order]), samples.Max(sample => sample.Motion[order]));
                Assert.InRange(least - rig[$"bounds.Min{name}"], -1e-9, (1e-4 * (most - least)) + 1e-9);
                Assert.InRange(rig[$"bounds.Max{name}"] - most, -1e-9, (1e-4 * (most - least)) + 1e-9);
            }

            double slave = cam.Slaves[0] + ((cam.Slaves[2] - cam.Slaves[0]) * random.NextDouble()) + 0.001;
            var crossings = samples
                .Zip(samples.Skip(1))
                .Where(pair => pair.First.Motion[0] < slave != pair.Second.Motion[0] < slave)
                .ToList();
            double[] found = rig.MastersAt(slave);
            Assert.Equal(crossings.Count, rig.Plc.Number("inverse.Count"));
            Assert.All(found.Zip(crossings), pair => Assert.InRange(pair.First, pair.Second.First.Master, pair.Second.Second.Master));
            Assert.All(found, master => Assert.Equal(slave, CamRig.At(cam, master).Position, 1e-9));
        }
    }

    [Fact]
    public void A_rest_and_a_peak_each_count_once_and_only_eight_answers_are_given()
    {
        using var rig = new CamRig(
            "points = [[0, 0], [10, 5, 'cycloid'], [20, 5, 'dwell'], [30, 0, 'quintic'], [40, 5], [50, 0], [60, 2], [70, 0], [80, 2], [90, 0], [99, 2]]"
        );
        Assert.Equal([10, 40], rig.MastersAt(5));
        Assert.Empty(rig.MastersAt(5.001));
        Assert.Equal(8, rig.MastersAt(1).Length);
        rig.Expect("inverse.Count=9").Run("bounds");
        Assert.Equal(1, rig["bounds.VelocityJump"], 1e-12);
    }
}
