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
                var shapes = law is CamLaw.EccentricIn or CamLaw.EccentricOut
                    ? (Between(5, 70), 0)
                    : (Between(0.05, 0.5), Between(0.05, 0.5));
                cam.Put(point, (master, slave), law, Sometimes(3), Sometimes(1), shapes);
            }

            if (new CamSolver(cam.Count).Solve(cam) == Motion.AxisError.None)
            {
                return cam;
            }
        }
    }

    public static void Put(
        this Cam cam,
        int point,
        (double Master, double Slave) place,
        CamLaw law,
        double? slope,
        double? curvature = null,
        (double, double) shapes = default
    )
    {
        (cam.Masters[point], cam.Slaves[point]) = place;
        (cam.Slopes[point], cam.Curvatures[point]) = (slope ?? 0, curvature ?? 0);
        (cam.Shapes[2 * point], cam.Shapes[(2 * point) + 1]) = shapes;
        cam.Kinds[point] = (byte)((int)law | (slope == null ? 0 : Cam.SlopeGiven) | (curvature == null ? 0 : Cam.CurvatureGiven));
    }
}
