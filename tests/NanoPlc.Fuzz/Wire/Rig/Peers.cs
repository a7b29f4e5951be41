using System.Text;
using NanoPlc.Hal;

namespace NanoPlc.Fuzz;

/// <summary>Sound requests of every protocol, so that settings which were accepted are also used.</summary>
internal static class Peers
{
    public static void Greet(Bench bench)
    {
        if (bench.Peer.Connect(Bench.OwnAddress, 502) is var panel && panel.Write([], 0, 0) == 0)
        {
            byte[] requests = [.. ModbusSlaveTarget.Requests.SelectMany(request => ModbusFrames.Tcp(1, [1, .. Step.Hex(request)]))];
            panel.Write(requests, 0, requests.Length);
        }

        if (bench.Peer.Connect(Bench.OwnAddress, Originator.Port).Write([], 0, 0) == 0)
        {
            var originator = new Originator(bench);
            Array.ForEach(EtherNetIpTarget.Requests, request => originator.AskUnconnected(Step.Hex(request)));
            originator.SendData(0, Step.Hex(EtherNetIpTarget.Outputs));
        }

        var master = bench.Can.Join().Open(500_000);
        foreach (string frame in CanOpenSlaveTarget.Scripts[0].Concat(CanOpenSlaveTarget.Scripts[1]))
        {
            master.Send(CanBytes.ToFrame(Step.Hex(frame)));
        }

        foreach (var (name, payload) in MqttTarget.Commands)
        {
            bench.Surroundings.Commands.Enqueue(new MqttMessage($"nanoplc/a/set/{name}", Encoding.UTF8.GetBytes(payload), false));
        }

        bench.Pass(30, 5000);
    }
}
