using NanoPlc.Hal;
using NanoPlc.Network;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

public sealed class AddressTests : IDisposable
{
    private readonly Flash _flash = new();
    private readonly Adapter _adapter = new();
    private readonly TestPlc _plc;
    private readonly NetworkSetup _setup;

    public AddressTests()
    {
        _plc = new TestPlc(
            (clock, io) =>
            {
                var board = TestBoard.Describe(clock, io, _flash);
                board.MakeModules = plc => [new AddressModule(plc)];
                return board;
            }
        );
        _setup = new NetworkSetup(_plc.Board.Plc, _adapter);
        AddressModule.Attach(_plc.Board.Plc, _setup);
        _plc.Board.Link.Serve(_setup);
        _plc.Client.SetNetwork(
            new NetworkSettings
            {
                Name = "Saw"u8.ToArray(),
                Ssid = "Plant"u8.ToArray(),
                Password = "sesame123"u8.ToArray(),
            },
            keepPassword: false
        );
        _plc.Start(
            Sources.St(
                "ip : IP_Setup; address, gateway : DWORD; mask : DWORD := 16#FFFFFF00;",
                "ip(Execute := M0, IPAddress := address, NetMask := mask, Gateway := gateway);"
            )
        );
        _flash.Erased.Clear();
    }

    private int Writes => _flash.Erased.Count(name => name == "network.a");

    public void Dispose() => _plc.Dispose();

    [Fact]
    public void The_address_is_stored_and_applied_in_RUN_and_the_other_settings_stay()
    {
        Ask("address=16#C0A8010A gateway=16#C0A80101", "ip.Done=1");
        var keeper = new NetworkKeeper(new NetworkSetup(_plc.Board.Plc, _adapter), _adapter);
        keeper.Step();
        keeper.Step();
        Assert.Equal(["192.168.1.10 255.255.255.0 192.168.1.1", "Plant sesame123"], _adapter.Calls);
        Assert.Equal("Saw"u8.ToArray(), _setup.Settings!.Name);
        Ask("address=0", "ip.Done=1");
        Assert.Empty(_plc.Client.Network().Settings.Address);
    }

    [Fact]
    public void A_repeat_writes_nothing_and_changes_are_rationed()
    {
        for (int i = 0; i < 20; i++)
        {
            Ask("address=16#0A000001", "ip.Done=1");
        }

        Assert.Equal(1, Writes);
        for (int host = 2; host < 9; host++)
        {
            Ask($"address=16#0A00000{host}", host <= 4 ? "ip.Done=1" : "ip.ErrorID=1826");
        }

        _plc.Advance(3_600_000_000);
        Ask("address=16#0A000009", "ip.Done=1");
        Ask("address=16#0A00000A", "ip.ErrorID=1826");
        Assert.Equal(5, Writes);
    }

    [Theory]
    [InlineData("address=16#C0A80100")]
    [InlineData("address=16#C0A801FF")]
    [InlineData("address=16#7F000001")]
    [InlineData("address=16#E0000001")]
    [InlineData("address=16#00000001")]
    [InlineData("address=16#C0A8010A mask=0")]
    [InlineData("address=16#C0A8010A mask=16#FF00FF00")]
    [InlineData("address=16#C0A8010A mask=16#FFFFFFFF")]
    [InlineData("address=16#C0A8010A gateway=16#C0A80201")]
    [InlineData("address=16#C0A8010A gateway=16#C0A8010A")]
    public void An_address_that_would_cut_the_board_off_is_refused(string values)
    {
        Ask(values, "ip.ErrorID=1821");
        Assert.Equal(0, Writes);
    }

    [Fact]
    public void A_storage_that_fails_is_an_error_and_the_PLC_runs_on()
    {
        _flash.StepsLeft = 0;
        Ask("address=16#0A000001", "ip.ErrorID=1827");
        Assert.Equal((PlcState.Run, 0), (_plc.Status.State, _setup.Settings!.Address.Length));
    }

    private void Ask(string values, string expected)
    {
        _plc.Set($"{values} M0=1");
        _plc.Scan(2);
        _plc.Expect(expected);
        _plc.Set("M0=0");
        _plc.Scan();
    }

    private sealed class Adapter : INetworkAdapter
    {
        public List<string> Calls { get; } = [];

        public bool IsWireless => true;

        public bool TakesMac => false;

        public bool IsConnected => false;

        public byte[] Address => [];

        public byte[] Mac => [];

        public void Configure(byte[] address, byte[] mask, byte[] gateway, byte[] mac) =>
            Calls.Add(string.Join(' ', new[] { address, mask, gateway }.Select(field => string.Join('.', field))));

        public void Join(byte[] ssid, byte[] password) => Calls.Add(System.Text.Encoding.UTF8.GetString([.. ssid, (byte)' ', .. password]));
    }
}
