using NanoPlc.Runtime;

namespace NanoPlc.Cams;

/// <summary>The cam tables of a program.</summary>
public sealed class CamsModule(Plc plc) : IModule
{
    public const string ModuleName = "cams";

    private readonly CamTable[] _tables = new CamTable[0];

    public string Name => ModuleName;

    internal Plc Plc => plc;

    public void Check(int[] settings, PlcMemory memory) => throw new Vm.RefusedException(Vm.Refusal.NewerSection, (int)Vm.SectionKind.Module);

    public void Configure(int[]? settings, PlcMemory memory) { }

    public void Start() { }

    public void Poll(long deadlineUs) { }

    public void Stop() { }

    /// <summary>They count from 1.</summary>
    internal CamTable? TableAt(int number) => number >= 1 && number <= _tables.Length ? _tables[number - 1] : null;
}
