using System.Net.NetworkInformation;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

/// <summary>Values for a shell to complete. None is asked of a PLC.</summary>
internal static class Offered
{
    public static IEnumerable<string> Boards() => BoardDefinition.All.Select(board => board.Name);

    public static IEnumerable<string> Interfaces() =>
        NetworkInterface
            .GetAllNetworkInterfaces()
            .Where(adapter => adapter.NetworkInterfaceType == NetworkInterfaceType.Ethernet)
            .Select(adapter => adapter.Name);

    /// <summary>Each serial port after a prefix, or the prefix alone if there is none.</summary>
    public static IEnumerable<string> SerialPorts(string prefix) => SerialNames.Present().DefaultIfEmpty().Select(name => prefix + name);

    public static IEnumerable<string> ObjectTypes() =>
        ScalarType.All.Where(type => !type.IsTemporal).Select(type => type.Name).Concat(["STRING", "BYTES"]);
}
