namespace NanoPlc.Cli;

internal static class ForcedValues
{
    /// <summary>Each force with its value. One whose name an online change has made ambiguous has none.</summary>
    public static List<(string Name, PlcValue? Value)> Read(PlcClient client)
    {
        PlcValue? ValueOf(string name)
        {
            try
            {
                var program = client.Program();
                return program.Read([program.Names.ResolveValue(name)]).Values.Single();
            }
            catch (FormatException)
            {
                return null;
            }
        }

        return [.. new PlcForces(client).Names().Select(name => (SourceSpan.Printable(name), ValueOf(name)))];
    }
}
