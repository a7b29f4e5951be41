using System;
using System.Net;
using System.Net.NetworkInformation;

namespace NanoPlc.Hal.Nano.Net;

/// <summary>A board's Ethernet interface, whose driver follows the cable by itself; and the base of its Wi-Fi one.</summary>
public class NanoAdapter(NetworkInterfaceType type, bool takesMac = false) : INetworkAdapter
{
    public bool IsWireless => type == NetworkInterfaceType.Wireless80211;

    public bool TakesMac => takesMac;

    public bool IsConnected => NetworkInterface.GetIsNetworkAvailable();

    public byte[] Address => IPAddress.Parse(Find().IPv4Address).GetAddressBytes();

    public byte[] Mac => Find().PhysicalAddress;

    // Only a change is passed on. Each one writes flash, a MAC stops Ethernet until reset, and DHCP twice loses the address.
    public void Configure(byte[] address, byte[] mask, byte[] gateway, byte[] mac)
    {
        NetworkInterface adapter = Find();
        if (mac.Length > 0 && BitConverter.ToString(mac) != BitConverter.ToString(adapter.PhysicalAddress))
        {
            adapter.PhysicalAddress = mac;
        }

        if (address.Length == 0 && !adapter.IsDhcpEnabled)
        {
            adapter.EnableDhcp();
        }
        else if (
            address.Length > 0
            && (
                adapter.IsDhcpEnabled
                || adapter.IPv4Address != TextOf(address)
                || adapter.IPv4SubnetMask != TextOf(mask)
                || adapter.IPv4GatewayAddress != TextOf(gateway)
            )
        )
        {
            adapter.EnableStaticIPv4(TextOf(address), TextOf(mask), TextOf(gateway));
        }
    }

    public virtual void Join(byte[] ssid, byte[] password) => throw new NotSupportedException();

    private static string TextOf(byte[] address) => new IPAddress(address.Length == 0 ? new byte[4] : address).ToString();

    // An interface is a snapshot, so it is fetched each time. On an ESP32 the first is Wi-Fi, even with Ethernet.
    internal NetworkInterface Find()
    {
        foreach (NetworkInterface adapter in NetworkInterface.GetAllNetworkInterfaces())
        {
            if (adapter.NetworkInterfaceType == type)
            {
                return adapter;
            }
        }

        throw new NotSupportedException();
    }
}
