using System.Buffers.Binary;
using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;
using NanoPlc.Network;

namespace NanoPlc.Cli;

/// <summary>Network settings as people type them. What a board could not use is a <see cref="FormatException"/>.</summary>
internal static class NetworkText
{
    private const int ShortestPassword = 8;

    public static byte[] Name(string text) =>
        text.Length <= NetworkSettings.MaxName && text.All(letter => letter is >= ' ' and <= '~')
            ? Encoding.ASCII.GetBytes(text)
            : throw new FormatException($"a name has at most {NetworkSettings.MaxName} ASCII characters");

    public static byte[] Ssid(string text) => Bytes(text, 1, NetworkSettings.MaxSsid, "an SSID");

    public static byte[] Password(string text) => Bytes(text, ShortestPassword, NetworkSettings.MaxPassword, "a Wi-Fi password");

    public static byte[] Mac(string text) =>
        PhysicalAddress.TryParse(text, out var mac) && mac.GetAddressBytes() is [var first, _, _, _, _, _] bytes && first % 2 == 0 && bytes.Any(part => part != 0)
            ? bytes
            : throw new FormatException($"'{text}' is not a device's MAC address; make one up that starts with 02, such as 02:00:00:00:00:01");

    // .NET would take "192.168.1" too, and read "010" as octal.
    public static IPAddress Address(string text) =>
        IPAddress.TryParse(text, out var address) && address.AddressFamily == AddressFamily.InterNetwork && address.ToString() == text
            ? address
            : throw new FormatException($"'{text}' is not an address such as 192.168.1.50");

    public static (byte[] Address, byte[] Mask, byte[] Gateway) Fixed(string text, string? gateway)
    {
        if (text.Split('/') is not [var own, var length] || !int.TryParse(length, NumberStyles.None, CultureInfo.InvariantCulture, out int bits) || bits is < 1 or > 30)
        {
            throw new FormatException($"'{text}': write the address with the length of its mask, from 1 to 30, as in 192.168.1.50/24");
        }

        uint mask = uint.MaxValue << (32 - bits);
        uint address = Host(own, mask);
        if (gateway != null && ((Host(gateway, mask) & mask) != (address & mask) || gateway == own))
        {
            throw new FormatException($"the gateway {gateway} is not another address in the network of {text}");
        }

        var maskBytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(maskBytes, mask);
        return (Address(own).GetAddressBytes(), maskBytes, gateway == null ? [] : Address(gateway).GetAddressBytes());
    }

    private static uint Host(string text, uint mask)
    {
        uint address = BinaryPrimitives.ReadUInt32BigEndian(Address(text).GetAddressBytes());
        return (address >> 24) is 0 or 127 or >= 224 || (address & ~mask) == 0 || (address & ~mask) == ~mask
            ? throw new FormatException($"{text} is not an address that a device can have in that network")
            : address;
    }

    private static byte[] Bytes(string text, int least, int most, string what) =>
        Encoding.UTF8.GetBytes(text) is var bytes && bytes.Length >= least && bytes.Length <= most
            ? bytes
            : throw new FormatException($"{what} has {least} to {most} bytes");
}
