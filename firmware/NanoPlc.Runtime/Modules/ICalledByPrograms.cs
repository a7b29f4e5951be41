namespace NanoPlc.Runtime;

/// <summary>A module that the standard library's blocks call on.</summary>
public interface ICalledByPrograms
{
    /// <summary>
    /// Carries an operation out within a scan, or returns false if it is another module's. It neither blocks nor allocates, and
    /// keeps no address, as an online change moves the cells.
    /// </summary>
    /// <param name="operation">One of the module's numbers in <see cref="ModuleCalls"/>.</param>
    /// <param name="cells">The program's integer cells.</param>
    /// <param name="at">Where its arguments start, and its results go. It is not negative, but the module must check its end.</param>
    bool Call(int operation, int[] cells, int at);
}

/// <summary>The first of each module's hundred operations. Images hold these numbers.</summary>
public static class ModuleCalls
{
    public const int Service = 72;

    /// <summary>The runtime's own, for every module: bring this cell, which counts events for an interrupt, up to date.</summary>
    public const int CountEvents = 1;

    /// <summary>That interrupt is about to run, so what goes with the cell is to be fresh.</summary>
    public const int ShowEvent = 2;

    public const int Modbus = 100;
    public const int Streams = 200;
    public const int Mqtt = 300;
    public const int FastIo = 400;
    public const int Motion = 500;
    public const int Can = 600;
    public const int CanOpen = 700;
    public const int EtherCat = 800;
    public const int Plant = 900;
    public const int Cams = 1000;
    public const int Coupling = 1100;
    public const int Groups = 1200;
}
