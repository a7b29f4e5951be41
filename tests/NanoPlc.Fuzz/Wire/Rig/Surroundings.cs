using System.Text;
using System.Text.Json;
using NanoPlc.Hal;

namespace NanoPlc.Fuzz;

/// <summary>A broker and a network adapter that are always there. What is published as data must be JSON.</summary>
internal sealed class Surroundings : IMqttPort, IMqttConnection, INetworkAdapter, IInterfaces
{
    private readonly InterfaceFacts _facts = new()
    {
        Address = Bench.OwnAddress,
        Mask = -256,
        SendsMulticast = true,
    };

    public Queue<MqttMessage> Commands { get; } = [];

    public string Published { get; private set; } = string.Empty;

    public bool HaltsForNamesAndTls => false;

    public MqttStatus Status { get; private set; }

    public bool IsSending => false;

    public bool IsWireless => true;

    public bool TakesMac => true;

    public bool IsConnected => true;

    public byte[] Address => [10, 0, 0, 1];

    public byte[] Mac => _facts.Mac;

    public IMqttConnection Connect(MqttRequest request)
    {
        Status = MqttStatus.Connected;
        return this;
    }

    public void Publish(string topic, byte[] payload, int length, bool retain)
    {
        if (payload.AsSpan(0, length).StartsWith("{\"values\""u8))
        {
            JsonDocument.Parse(payload.AsMemory(0, length)).Dispose();
            Published = new UTF8Encoding(false, throwOnInvalidBytes: true).GetString(payload, 0, length);
        }
    }

    public MqttMessage? Receive() => Commands.TryDequeue(out var command) ? command : null;

    public int TakeDiscarded() => 0;

    public void Close() => Status = MqttStatus.Lost;

    public void Configure(byte[] address, byte[] mask, byte[] gateway, byte[] mac) { }

    public void Join(byte[] ssid, byte[] password) { }

    public InterfaceFacts? Towards(int peer) => _facts;
}
