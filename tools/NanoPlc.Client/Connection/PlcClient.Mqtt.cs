using System.Text;
using NanoPlc.Mqtt;

namespace NanoPlc.Client;

public sealed partial class PlcClient
{
    private const string MqttFeature = "MQTT";

    public MqttReport Mqtt() => Optional(MqttFeature, () => MqttReport.Read(_channel.Ask(Command.ReadMqtt)));

    /// <summary>Null if the PLC has none.</summary>
    public StoredLogin? MqttLogin() => Optional(MqttFeature, () => StoredLogin.Read(_channel.Ask(Command.ReadMqttLogin)));

    public void SetMqttId(string id) =>
        Optional(MqttFeature, () => _channel.Ask(Command.SetMqttId, request => request.WriteField(Encoding.UTF8.GetBytes(id))));

    /// <summary>Replaces the login whole, or removes it.</summary>
    public void SetMqttLogin(BrokerLogin? login)
    {
        const int PieceSize = Frame.SmallestLimit - Frame.HeaderSize - 8;
        byte[] bytes = login?.ToBytes() ?? [];
        foreach (var (number, piece) in bytes.Chunk(PieceSize).DefaultIfEmpty([]).Index())
        {
            Optional(MqttFeature, () => _channel.Ask(Command.SetMqttLogin, request =>
                {
                    request.Write16(bytes.Length);
                    request.Write32(Crc32.Append(0, bytes, 0, bytes.Length));
                    request.Write16(number * PieceSize);
                    request.WriteBytes(piece, 0, piece.Length);
                }));
        }
    }
}
