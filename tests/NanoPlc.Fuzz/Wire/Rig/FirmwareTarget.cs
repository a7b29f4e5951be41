using System.Runtime.ExceptionServices;
using NanoPlc.Hal.Simulation;
using NanoPlc.Vm;

namespace NanoPlc.Fuzz;

/// <summary>Fails even on an exception that the firmware catches, as nanoCLR may not raise that at all.</summary>
internal abstract class FirmwareTarget : IFuzzTarget
{
    [ThreadStatic]
    private static List<Exception>? _thrown;

    static FirmwareTarget() => AppDomain.CurrentDomain.FirstChanceException += (_, raised) => _thrown?.Add(raised.Exception);

    public abstract string Name { get; }

    public abstract IEnumerable<byte[]> Seeds();

    public byte[] Mutate(byte[] input, byte[] other, Random random) => Step.Mutate(input, other, random);

    public void Run(byte[] input)
    {
        List<Exception> thrown = _thrown = [];
        try
        {
            Play(Step.AllIn(input));
        }
        finally
        {
            _thrown = null;
            if (thrown.Find(exception => !IsMeant(exception)) is { } first)
            {
                ExceptionDispatchInfo.Throw(first);
            }
        }
    }

    protected abstract void Play(List<Step> steps);

    // A simulated port throws when it is opened twice, as a real one does.
    private static bool IsMeant(Exception exception) =>
        exception is RefusedException
        || (exception is InvalidOperationException && exception.TargetSite?.Module == typeof(MemorySockets).Module);
}
