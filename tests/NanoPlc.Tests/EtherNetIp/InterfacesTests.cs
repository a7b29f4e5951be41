using System.Net;
using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Nano.Net;
using NanoPlc.Hal.Nano.Wifi;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

public class InterfacesTests
{
    [Fact]
    public void A_board_tells_its_address_and_a_new_one_within_five_seconds()
    {
        using var board = new DeskEsp32();
        var clock = new VirtualClock();
        var interfaces = new NanoInterfaces(new NanoWifi(), clock);
        board.Chip.Network.Fixed = ["192.168.7.50", "255.255.255.0", "192.168.7.1"];
        var facts = interfaces.Towards(0)!;
        Assert.Equal(
            (0xC0A80732, 0xFFFFFF00, 0xC0A80701, false),
            ((uint)facts.Address, (uint)facts.Mask, (uint)facts.Gateway, facts.UsesDhcp)
        );
        board.Chip.Network.Fixed = ["10.0.0.9", "255.0.0.0", "0.0.0.0"];
        Assert.Same(facts, interfaces.Towards(0));
        clock.Advance(5_000_000);
        Assert.Equal(0x0A000009, interfaces.Towards(0)!.Address);
    }

    [Fact]
    public void A_computer_tells_the_address_that_it_listens_on_or_else_that_of_the_peers_subnet()
    {
        int peer = MemoryNetwork.Address(127, 0, 0, 9);
        Assert.Equal(MemoryNetwork.Address(127, 0, 0, 2), new DesktopInterfaces(IPAddress.Parse("127.0.0.2")).Towards(peer)!.Address);
        var any = new DesktopInterfaces(IPAddress.Any).Towards(peer)!;
        Assert.Equal((MemoryNetwork.Loopback, false), (any.Address, any.SendsMulticast));
    }
}
