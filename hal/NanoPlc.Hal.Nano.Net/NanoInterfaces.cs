using System;
using System.Net;
using System.Net.NetworkInformation;

namespace NanoPlc.Hal.Nano.Net;

/// <summary>A board's one interface. Asking the system allocates, so an answer is kept for a while.</summary>
public sealed class NanoInterfaces(NanoAdapter network, IClock clock) : IInterfaces
{
    private const int KeptUs = 5_000_000;

    private InterfaceFacts? _facts;
    private long _askAtUs = long.MinValue;

    public InterfaceFacts? Towards(int peer)
    {
        long nowUs = clock.NowMicroseconds();
        if (nowUs >= _askAtUs)
        {
            _facts = Ask();
            _askAtUs = _facts == null || _facts.Address == 0 ? nowUs : nowUs + KeptUs;
        }

        return _facts;
    }

    private static int AddressOf(string text) => Ipv4.Pack(IPAddress.Parse(text).GetAddressBytes());

    private InterfaceFacts? Ask()
    {
        try
        {
            NetworkInterface adapter = network.Find();
            byte[] mac = adapter.PhysicalAddress;
            return new InterfaceFacts
            {
                Address = AddressOf(adapter.IPv4Address),
                Mask = AddressOf(adapter.IPv4SubnetMask),
                Gateway = AddressOf(adapter.IPv4GatewayAddress),
                Mac = mac.Length == 6 ? mac : new byte[6],
                UsesDhcp = adapter.IsDhcpEnabled,
                SendsMulticast = true,
            };
        }
        catch (Exception)
        {
            return null;
        }
    }
}
