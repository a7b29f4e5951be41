using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using NanoPlc.Network;

namespace NanoPlc.Client;

/// <summary>A PLC that has answered a search. Its texts are printable ASCII.</summary>
public sealed record FoundPlc(IPEndPoint Link, string Board, string Name, PlcState State);

/// <summary>Finds the PLCs on a LAN.</summary>
public static class Finder
{
    private const int MostAnswers = 4096;

    // A datagram may be lost, on Wi-Fi above all.
    private const int Rounds = 3;

    /// <summary>The broadcast address of each network that this PC is on.</summary>
    public static IEnumerable<IPAddress> Broadcasts =>
        NetworkInterface
            .GetAllNetworkInterfaces()
            .Where(adapter => adapter.OperationalStatus == OperationalStatus.Up)
            .SelectMany(adapter => adapter.GetIPProperties().UnicastAddresses)
            .Where(own => own.Address.AddressFamily == AddressFamily.InterNetwork && !IPAddress.IsLoopback(own.Address))
            .Select(own => BroadcastOf(own.Address, own.IPv4Mask))
            .Distinct();

    internal static IPAddress BroadcastOf(IPAddress address, IPAddress mask) =>
        new([.. address.GetAddressBytes().Zip(mask.GetAddressBytes(), (own, kept) => (byte)(own | ~kept))]);

    /// <exception cref="PlcException">No request could be sent.</exception>
    public static IReadOnlyList<FoundPlc> Search(IReadOnlyCollection<IPEndPoint> destinations, TimeSpan patience)
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp) { EnableBroadcast = true };
        var request = new MessageWriter(Discovery.DatagramSize);
        int sequence = Random.Shared.Next(ushort.MaxValue);
        request.Begin((int)Command.Discover, sequence);
        Dictionary<IPEndPoint, FoundPlc> found = [];
        for (int round = 0; round < Rounds; round++)
        {
            if (!destinations.Aggregate(false, (isSent, destination) => TrySend(socket, request.Message, destination) | isSent))
            {
                throw new PlcException("this PC is on no network that a search can be sent to");
            }

            for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < patience / Rounds && found.Count < MostAnswers;)
            {
                if (socket.Poll(TimeSpan.FromMilliseconds(10), SelectMode.SelectRead) && Receive(socket, sequence) is { } plc)
                {
                    found[plc.Link] = plc;
                }
            }
        }

        return [.. found.Values.OrderBy(plc => Convert.ToHexString(plc.Link.Address.GetAddressBytes()), StringComparer.Ordinal)];
    }

    private static bool TrySend(Socket socket, byte[] datagram, IPEndPoint destination)
    {
        try
        {
            return socket.SendTo(datagram, destination) > 0;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    private static FoundPlc? Receive(Socket socket, int sequence)
    {
        try
        {
            var answer = new MessageReader(new byte[Discovery.DatagramSize]);
            EndPoint sender = new IPEndPoint(IPAddress.Any, 0);
            answer.Open(socket.ReceiveFrom(answer.Message, ref sender));
            if (
                answer.Message[Frame.CommandAt] != ((int)Command.Discover | Frame.ReplyBit)
                || LittleEndian.Read16(answer.Message, Frame.SequenceAt) != sequence
                || answer.Read8() != (int)Refusal.None
            )
            {
                return null;
            }

            var link = new IPEndPoint(((IPEndPoint)sender).Address, answer.Read16());
            var state = (PlcState)answer.Read8();
            return new FoundPlc(link, answer.ReadText(), answer.ReadText(), state);
        }
        catch (Exception failure) when (failure is SocketException or RefusedException)
        {
            // Something else is on that port.
            return null;
        }
    }
}
