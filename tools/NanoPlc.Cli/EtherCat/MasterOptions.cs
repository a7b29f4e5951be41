using System.CommandLine;
using NanoPlc.Boards.Simulator;
using NanoPlc.Compiler;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Cli;

/// <summary>The options by which a command finds a master: a PLC, or one of its own on an interface of this computer.</summary>
internal sealed class MasterOptions
{
    private readonly TargetOptions _targets;
    private readonly Option<string> _interface = new Option<string>("--interface")
    {
        HelpName = "NAME",
        Description = "Use no PLC, but this computer's interface. That sends every slave to Init, so no other master may run on it",
    }.Offers(Offered.Interfaces);

    public MasterOptions(Command command)
    {
        command.Options.Add(_interface);
        _targets = new TargetOptions(command);
    }

    public static void Pause() => Thread.Sleep(1);

    public static SlaveAccess AccessTo(PlcClient client, int timeoutMs) => new(client, timeoutMs, Pause);

    public static PacketSocket PortOn(string name)
    {
        try
        {
            return new PacketSocket(name).Checked();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException or FormatException)
        {
            throw new CommandException(ExitCode.PlcFailed, $"cannot use the EtherCAT port: {failure.Message}");
        }
    }

    public T Use<T>(ParseResult parsed, int timeoutMs, Func<SlaveAccess, T> work)
    {
        if (parsed.GetValue(_interface) is not { } name)
        {
            using var remote = _targets.Read(parsed).Connect();
            return work(AccessTo(remote, timeoutMs));
        }

        var board = new SimulatorBoard(new SystemClock(), new MemoryStorage()) { EtherCat = PortOn(name) };
        board.PowerUp();
        using var client = new PlcClient(new SimulatorTransport(board));
        client.Download(
            Compilation
                .OfFiles([SourceFile.OfText("plc.toml", "[ethercat]\ntimeout = '200ms'"), SourceFile.OfText("main.il", "END")])
                .Image!
        );
        using var ending = new CancellationTokenSource();
        var running = new Thread(() => board.Run(ending.Token));
        running.Start();
        try
        {
            return work(AccessTo(client, timeoutMs));
        }
        finally
        {
            ending.Cancel();
            running.Join();
        }
    }
}
