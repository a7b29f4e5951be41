using nanoFramework.TestFramework;
using NanoPlc.Runtime;

namespace NanoPlc.OnDevice;

/// <summary>Runs a conformance program against its steps, which stay packed as a section's words are: a small board has little memory.</summary>
public sealed class Conformance
{
    private const int Set = 0;
    private const int Expect = 1;
    private const int Logged = 2;

    private readonly byte[] _steps;
    private readonly Rig _rig;
    private int _at;

    private Conformance(byte[] image, byte[] steps, CoreLoop? nativeCore)
    {
        _steps = steps;
        _rig = new Rig(image, nativeCore);
    }

    /// <param name="image">The program.</param>
    /// <param name="scans">How many to run.</param>
    /// <param name="steps">Rows of kind, source line, first scan, last scan, space or fault code, index, mask and bits.</param>
    public static void Run(byte[] image, int scans, byte[] steps)
    {
        new Conformance(image, steps, null).Scan(scans);
        if (Cores.NativeCore() is { } native)
        {
            new Conformance(image, steps, native).Scan(scans);
        }
    }

    private void Scan(int scans)
    {
        for (int scan = 0; scan < scans; scan++)
        {
            Take(Set, scan);
            _rig.Scan();
            Take(Expect, scan);
        }

        Assert.AreEqual(Take(Logged, -1), _rig.Plc.Faults.Count, "The number of faults and events.");
    }

    /// <summary>Takes the steps of one kind that belong to a scan, and returns how many there were.</summary>
    private int Take(int wanted, int scan)
    {
        PlcMemory memory = _rig.Plc.Program!.Memory;
        memory.RefreshSystemValues();
        int count = 0;
        _at = 0;
        Next();
        while (_at < _steps.Length)
        {
            int kind = Next(),
                line = Next(),
                first = Next(),
                last = Next(),
                space = Next(),
                index = Next(),
                mask = Next(),
                bits = Next();
            if (kind != wanted || (kind != Logged && (scan < first || scan > last)))
            {
                continue;
            }

            count++;
            if (kind == Set)
            {
                memory.Write(space, index, (memory.Read(space, index) & ~mask) | (bits & mask));
            }
            else if (kind == Expect)
            {
                Assert.AreEqual(bits & mask, memory.Read(space, index) & mask, $"Line {line} in scan {scan}.");
            }
            else
            {
                Assert.IsTrue(IsLogged((FaultCode)space, last), $"Line {line} logs nothing.");
            }
        }

        return count;
    }

    private bool IsLogged(FaultCode code, int scan)
    {
        FaultLog log = _rig.Plc.Faults;
        bool isFound = false;
        for (int i = 0; i < log.Count; i++)
        {
            isFound |= log.CodeAt(i) == code && log.ScanAt(i) == scan;
        }

        return isFound;
    }

    private int Next()
    {
        long zigzag = 0;
        int shift = 0;
        do
        {
            zigzag |= (long)(_steps[_at] & 0x7F) << shift;
            shift += 7;
        } while (_steps[_at++] >= 0x80);

        return (int)((zigzag >> 1) ^ -(zigzag & 1));
    }
}
