using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace NanoPlc.Hal.Desktop;

/// <summary>The interfaces of <see cref="DesktopSockets"/> that listen on this address.</summary>
public sealed class DesktopInterfaces(IPAddress listen) : IInterfaces
{
    private static readonly Lazy<bool> Watch = new(BeginWatch);

    // Listing them takes milliseconds, so after the first time the system's own thread does it.
    private static volatile InterfaceFacts[] _all = [];

    private readonly int _own = Ipv4.Pack(DesktopSockets.OwnAddress(listen).GetAddressBytes());
    private InterfaceFacts[]? _seen;
    private InterfaceFacts? _bound;

    public InterfaceFacts? Towards(int peer)
    {
        _ = Watch.Value;
        var all = _all;
        if (_own == 0)
        {
            return Serving(all, peer);
        }

        if (all != _seen)
        {
            _seen = all;
            var known = Serving(all, _own) ?? new InterfaceFacts();

            // What a socket with an address sends to a group leaves where that address is.
            _bound = new InterfaceFacts
            {
                Address = _own,
                Mask = known.Mask,
                Gateway = known.Gateway,
                Mac = known.Mac,
                Megabits = known.Megabits,
                SendsMulticast = true,
            };
        }

        return _bound;
    }

    private static InterfaceFacts? Serving(InterfaceFacts[] all, int peer)
    {
        InterfaceFacts? neighbour = null;
        foreach (var known in all)
        {
            if (known.Address == peer)
            {
                return known;
            }

            neighbour ??= known.IsNeighbour(peer) ? known : null;
        }

        return neighbour ?? (all.Length > 0 ? all[0] : null);
    }

    private static bool BeginWatch()
    {
        try
        {
            List();
            NetworkChange.NetworkAddressChanged += (_, _) => List();
            return true;
        }
        catch (NetworkInformationException)
        {
            return false;
        }
    }

    private static void List()
    {
        try
        {
            InterfaceFacts[] all =
            [
                .. NetworkInterface
                    .GetAllNetworkInterfaces()
                    .OrderBy(adapter => adapter.NetworkInterfaceType == NetworkInterfaceType.Loopback)
                    .SelectMany(FactsOf)
                    .OrderBy(known => known.Gateway == 0),
            ];

            // From a socket without an address, it takes the default route.
            if (all.Count(known => known.Gateway != 0) == 1)
            {
                all[0].SendsMulticast = true;
            }

            _all = all;
        }
        catch (NetworkInformationException)
        {
            // One has gone while it was read, and another notice follows.
        }
    }

    private static IEnumerable<InterfaceFacts> FactsOf(NetworkInterface adapter)
    {
        var properties = adapter.GetIPProperties();
        byte[] mac = adapter.GetPhysicalAddress().GetAddressBytes();
        return properties
            .UnicastAddresses.Where(own => own.Address.AddressFamily == AddressFamily.InterNetwork)
            .Select(own => new InterfaceFacts
            {
                Address = Ipv4.Pack(own.Address.GetAddressBytes()),
                Mask = Ipv4.Pack(own.IPv4Mask.GetAddressBytes()),
                Gateway = properties
                    .GatewayAddresses.Select(way => Ipv4.Pack(way.Address.GetAddressBytes()))
                    .FirstOrDefault(way => way != 0),
                Mac = mac.Length == 6 ? mac : new byte[6],
                Megabits = (int)Math.Clamp(adapter.Speed / 1_000_000, 0, int.MaxValue),
            });
    }
}
