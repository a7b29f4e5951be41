using NanoPlc.Runtime;

namespace NanoPlc.Boards.Simulator;

/// <summary>A virtual run has no slaves or nodes to miss. It polls nothing, so that remote inputs can be set as any other.</summary>
public sealed class AbsentMaster(string name) : IModule, IChangesOnline
{
    public string Name => name;

    public void Check(int[] settings, PlcMemory memory) { }

    public void Configure(int[]? settings, PlcMemory memory) { }

    public bool CanChange(int[] settings) => true;

    public void Change(int[] settings, PlcMemory memory) { }

    public void Start() { }

    public void Poll(long deadlineUs) { }

    public void Stop() { }
}
