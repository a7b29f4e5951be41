using NanoPlc.Cams;

namespace NanoPlc.Tests;

internal static class RandomCams
{
    /// <summary>A sound table of a few points, with any laws.</summary>
    public static Cam Next(Random random, bool givesSlopes = true)
    {
        double Between(double low, double high) => low + ((high - low) * random.NextDouble());
        double? Sometimes(double most) => givesSlopes && random.Next(4) == 0 ? Between(-most, most) : null;
        while (true)
        {
            var cam = new Cam(8) { Count = random.Next(3, 9), IsPeriodic = random.Next(2) == 0 };
            var (master, slave) = (Between(-50, 50), Between(-50, 50));
            for (int point = 0; point < cam.Count; point++)
            {
                var law = random.Next(3) == 0 ? random.Pick(CamLaw.Cubic, CamLaw.Quintic) : random.Pick(Enum.GetValues<CamLaw>());
                master += Between(2, 30);
                slave += law == CamLaw.Dwell ? 0 : Between(-20, 20);
                var shapes = law is CamLaw.EccentricIn or CamLaw.EccentricOut ? (Between(5, 70), 0) : (Between(0.05, 0.5), Between(0.05, 0.5));
                new CamPoint(default, master, slave, law) { Slope = Sometimes(3), Curvature = Sometimes(1), Shapes = shapes }.PutInto(cam, point);
            }

            if (new CamSolver(cam.Count).Solve(cam) == Motion.AxisError.None)
            {
                return cam;
            }
        }
    }
}
