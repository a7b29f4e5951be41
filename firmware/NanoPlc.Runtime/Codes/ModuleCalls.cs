namespace NanoPlc.Runtime;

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
