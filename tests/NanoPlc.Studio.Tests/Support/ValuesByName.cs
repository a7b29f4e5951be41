namespace NanoPlc.Tests;

internal static class ValuesByName
{
    public static PlcValue Read(this OnlineProgram program, string name) =>
        program.Read([program.Names.ResolveValue(name)]).Values.Single();
}
