using NanoPlc.Client;
using NanoPlc.Link;

namespace NanoPlc.Fuzz;

/// <summary>The PC's reading of a PLC's replies. The first step names a conversation; a channel is the low bits of a command.</summary>
internal sealed class ClientTarget : IFuzzTarget
{
    private const int Channels = 128;

    public string Name => "client";

    public IEnumerable<byte[]> Seeds()
    {
        foreach (var (number, (project, talk)) in Conversations.All.Index())
        {
            var bench = Conversations.BenchFor(project, hasSymbols: true);
            HashSet<byte> commands = [];
            talk(new PlcClient(new LinkLine(bench) { Asked = request => commands.Add(request[Frame.CommandAt]) }), bench);
            foreach (byte command in commands.Where(command => number == 0 || command is not (1 or 2 or 7)))
            {
                yield return Step.Join(new Step(number, []), new Step(0, [command, 0, 0, 5, 0xFF, 0xFF]));
                yield return Step.Join(new Step(number, []), new Step(2, [command, 0, 1, 6]));
            }
        }
    }

    public byte[] Mutate(byte[] input, byte[] other, Random random) => Step.Mutate(input, other, random);

    public void Run(byte[] input)
    {
        var steps = Step.AllIn(input);
        var (project, talk) = Conversations.All[(steps.FirstOrDefault()?.Kind ?? 0) % Conversations.All.Length];
        var bench = Conversations.BenchFor(project, hasSymbols: true);
        var meddler = new Meddler(steps.Skip(1), Channels);
        var line = new LinkLine(bench) { Answered = reply => meddler.Pass(reply[Frame.CommandAt] % Channels, reply) };
        long before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            talk(new PlcClient(line), bench);
        }
        catch (Exception refusal) when (refusal is PlcException or FormatException)
        {
            Expect.That(steps.Count > 1, "a sound PLC is understood");
        }

        Expect.That(GC.GetAllocatedBytesForCurrentThread() - before < Vm.ImageFormat.MaxBytes);
    }
}
