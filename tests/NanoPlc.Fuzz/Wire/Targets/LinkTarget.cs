using System.Security.Cryptography;
using NanoPlc.Client;
using NanoPlc.Link;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Fuzz;

/// <summary>The PLC's end of the link. The first step names a conversation, whose program runs.</summary>
internal sealed class LinkTarget : FirmwareTarget
{
    private static readonly byte[] ClientKey = new byte[Login.KeySize];

    private enum Act
    {
        /// <summary>A command and its fields.</summary>
        Request,

        /// <summary>The same, after the id of the running image.</summary>
        WithImage,

        /// <summary>The same, on a second connection.</summary>
        OtherPeer,

        /// <summary>The same, with the seal of the last login.</summary>
        Sealed,
        LogIn,
        Message,
        Bytes,
        Wait,
    }

    public override string Name => "link";

    public override IEnumerable<byte[]> Seeds()
    {
        string password =
            $"23 02 {new string('0', 2 * Login.SaltSize)} A0860100 {Convert.ToHexString(SHA256.HashData(ClientKey))} {new string('1', 64)}";
        string[] sealedRequests = ["02", "22", password.Replace("23 02", "23 01", StringComparison.Ordinal), "25 01 00", "24 01", "24 02"];
        yield return Step.Join([
            new Step(0, []),
            Step.Of(Act.Request, password),
            Step.Of(Act.LogIn),
            .. sealedRequests.Select(request => Step.Of(Act.Sealed, request)),
        ]);
        yield return Step.Join([
            new Step(0, []),
            Step.Of(Act.Request, password),
            .. Enumerable.Repeat(Step.Of(Act.LogIn, "01"), 5),
            Step.Of(Act.OtherPeer, "26"),
            Step.Of(Act.Message, "02 01 0000"),
            Step.Of(Act.Bytes, "7E 7D 5E 01 7E"),
        ]);
        foreach (var (number, (project, talk)) in Conversations.All.Index())
        {
            var bench = Conversations.BenchFor(project, hasSymbols: true);
            byte[] id = BitConverter.GetBytes(bench.Plc.Program!.Image.Id);
            List<Step> steps = [];
            Step StepOf(byte[] fields) =>
                fields.AsSpan().IndexOf(id) is > 0 and var at
                    ? Step.Of(Act.WithImage, [(byte)at, .. fields[..at], .. fields[(at + id.Length)..]])
                    : Step.Of(Act.Request, fields);
            var line = new LinkLine(bench)
            {
                Asked = request => steps.Add(StepOf([request[Frame.CommandAt], .. request[Frame.HeaderSize..]])),
            };
            talk(new PlcClient(line), bench);
            steps.RemoveAll(step => step.As<Act>() == Act.WithImage && step[1] == (int)Command.ReadImage && step[2] + step[3] > 0);
            yield return Step.Join([
                new Step(number, []),
                .. steps.SelectMany(step => step[0] == 1 ? (Step[])[step, Step.Of(Act.Wait, "04")] : [step]),
            ]);
        }
    }

    protected override void Play(List<Step> steps)
    {
        var bench = Conversations.BenchFor(
            Conversations.All[(steps.FirstOrDefault()?.Kind ?? 0) % Conversations.All.Length].Project,
            false
        );
        var (line, other, host) = (new LinkLine(bench), new LinkLine(bench), new LinkLine(bench, isHost: true));
        var (key, counter) = (ClientKey, 0);
        foreach (var step in steps.Skip(1))
        {
            switch (step.As<Act>())
            {
                case Act.Request:
                    Ask(line, step.Bytes);
                    break;
                case Act.WithImage:
                    byte[] fields = step.From(1);
                    int at = Math.Min(step[0], fields.Length);
                    Ask(line, [.. fields[..at], .. BitConverter.GetBytes(bench.Plc.Program?.Image.Id ?? 0), .. fields[at..]]);
                    break;
                case Act.OtherPeer:
                    Ask(other, step.Bytes);
                    break;
                case Act.Sealed when step.Bytes.Length > 0:
                    line.Exchange(LinkLine.Framed(Sealed(line.Request(step.Bytes), key, ++counter)));
                    break;
                case Act.LogIn:
                    (key, counter) = (LogIn(line, step[0]), 0);
                    break;
                case Act.Message:
                    line.Exchange(LinkLine.Framed(step.Bytes));
                    break;
                case Act.Bytes:
                    line.Exchange(step.Bytes);
                    break;
                default:
                    bench.Wait(step);
                    break;
            }
        }

        bench.Pass(20, 10_000);
        Expect.That(bench.Plc.Faults.Cause is not (FaultCode.ModuleFailed or FaultCode.FirmwareFailed or FaultCode.DriverFailed));
        Expect.That(line.Ask((byte)Command.Identify) is [_, _, _, _, 0, ..] && host.Ask((byte)Command.Status) is [_, _, _, _, 0, ..]);
    }

    private static void Ask(LinkLine line, byte[] fields)
    {
        byte[] reply = line.Ask(fields);
        if (fields is [< Frame.ReplyBit, ..] && fields.Length + 3 <= Bench.MessageBytes)
        {
            Expect.That(reply.Length > Frame.HeaderSize && reply[Frame.CommandAt] == (fields[0] | Frame.ReplyBit));
            Expect.That(reply[Frame.HeaderSize] != (int)Refusal.InternalError);
        }
    }

    /// <summary>As docs/security.md has it. Gives the session's key.</summary>
    private static byte[] LogIn(LinkLine line, int mistake)
    {
        byte[] nonce = new byte[Login.NonceSize];
        byte[] nonces = [.. line.Ask((byte)Command.Challenge).Skip(Frame.HeaderSize + 1).Take(Login.ChallengeSize), .. nonce];
        byte[] proof = HMACSHA256.HashData(SHA256.HashData(ClientKey), nonces);
        proof[0] ^= (byte)mistake;
        byte role = line.Ask([(byte)Command.Login, .. nonce, .. proof]).ElementAtOrDefault(Frame.HeaderSize + 1);
        return HMACSHA256.HashData(ClientKey, (byte[])[.. nonces, role]);
    }

    private static byte[] Sealed(byte[] message, byte[] key, int counter)
    {
        var tag = new SipHash();
        message[Frame.VersionAt] |= Seal.VersionBit;
        Seal.Begin(tag, key, counter);
        tag.AppendLast(message, 0, message.Length);
        return [.. message, .. BitConverter.GetBytes(counter), .. BitConverter.GetBytes(tag.Finish())];
    }
}
