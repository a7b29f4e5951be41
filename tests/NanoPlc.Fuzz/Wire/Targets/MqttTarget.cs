using System.Globalization;
using System.Text;
using NanoPlc.Hal;
using NanoPlc.Link;

namespace NanoPlc.Fuzz;

/// <summary>Commands from a broker. A step's kind names the variable. A real that is taken must be the one that .NET reads.</summary>
internal sealed class MqttTarget : FirmwareTarget
{
    public static readonly (string Name, string Payload)[] Commands =
    [
        ("wide", "-1.2345678901234567e-300"),
        ("narrow", "3.4028235e38"),
        ("limited", "1.0e1"),
        ("huge", "18446744073709551615"),
        ("flag", " On "),
        ("mode", "Fast"),
        ("text", "\"größe\" €"),
        ("guardSent", "1"),
    ];

    public override string Name => "mqtt";

    public override IEnumerable<byte[]> Seeds()
    {
        _ = Project.Mqtt.Image;
        return Commands.Select((command, at) => Step.Join(new Step(at, Encoding.UTF8.GetBytes(command.Payload))));
    }

    protected override void Play(List<Step> steps)
    {
        var bench = new Bench().Run(Project.Mqtt);
        new LinkLine(bench).Ask((byte)Command.SetMqttId, 1, (byte)'a');
        bench.Pass(20, 10_000);
        void Set(string name, byte[] payload)
        {
            bench.Surroundings.Commands.Enqueue(new MqttMessage($"nanoplc/a/set/{name}", payload, isRetained: false));
            bench.Pass(20, 10_000);
        }

        foreach (var step in steps.Where(step => step.Bytes.Length <= MqttMessage.MaxPayload))
        {
            string name = Commands[step.Kind % Commands.Length].Name;
            int refused = bench.Value("refused");
            Set(name, step.Bytes);
            if (name == "wide" && bench.Value("refused") == refused)
            {
                double expected = double.Parse(step.Bytes, NumberStyles.Float, CultureInfo.InvariantCulture);
                using var json = System.Text.Json.JsonDocument.Parse(bench.Surroundings.Published);
                Expect.That(json.RootElement.GetProperty("values").GetProperty("wide").GetDouble().Equals(expected));
            }
        }

        bench.ExpectUnharmed();
        Expect.That(bench.Value("limited") is >= 0 and <= 100);
        Set("limited", [.. "42"u8]);
        Expect.That(bench.Surroundings.Published.Contains("\"limited\":42", StringComparison.Ordinal));
    }
}
