using NanoPlc.Cams;
using NanoPlc.Can;
using NanoPlc.CanOpen;
using NanoPlc.Coupling;
using NanoPlc.EtherCat;
using NanoPlc.FastIo;
using NanoPlc.Groups;
using NanoPlc.Hal;
using NanoPlc.Modbus;
using NanoPlc.Motion;
using NanoPlc.Runtime;
using NanoPlc.Streaming;

namespace NanoPlc.Modules;

/// <summary>The modules of every board that has the memory, in the order of their turns.</summary>
public static class StandardModules
{
    /// <summary>All of them. The board's own come after those for serial lines and sockets, and before the machine's.</summary>
    public static IModule[] All(Plc plc, IEthernetController? etherCat, IModule[] own)
    {
        IModule[] ports =
        [
            new SlaveModule(plc),
            new MasterModule(plc),
            new SocketModule(plc),
            new FreeportModule(plc),
            new ShareModule(plc),
        ];
        return Join(Join(ports, own), OfMachine(plc, etherCat));
    }

    /// <summary>Counters, axes and their buses. A bus comes last, so that it sends what the axes have just worked out.</summary>
    public static IModule[] OfMachine(Plc plc, IEthernetController? etherCat)
    {
        var fastIo = new FastIoModule(plc);
        var motion = new MotionModule(plc, fastIo);
        var cams = new CamsModule(plc);
        var can = new CanModule(plc);
        return
        [
            fastIo,
            motion,
            cams,
            new CouplingModule(motion, cams),
            new GroupsModule(plc, motion),
            can,
            new RawCanModule(plc, can),
            new CanOpenMaster(plc, can),
            new CanOpenSlave(plc, can),
            new EtherCatMaster(plc, etherCat),
        ];
    }

    public static IModule[] Join(IModule[] first, IModule[] then)
    {
        var joined = new IModule[first.Length + then.Length];
        System.Array.Copy(first, joined, first.Length);
        System.Array.Copy(then, 0, joined, first.Length, then.Length);
        return joined;
    }
}
