using System.Reflection;
using System.Runtime.CompilerServices;

namespace NanoPlc.Hal.Desktop;

public static class Jit
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    /// <summary>Compiles the firmware of a board now, so that the time which .NET takes for that does not count against a scan.</summary>
    public static void Prepare(Assembly board)
    {
        var parts = new List<Assembly> { board };
        for (int i = 0; i < parts.Count; i++)
        {
            var ours = parts[i].GetReferencedAssemblies().Where(name => name.Name!.StartsWith("NanoPlc.", StringComparison.Ordinal));
            parts.AddRange([.. ours.Select(Assembly.Load).Except(parts)]);
        }

        var firmware = parts.Where(part => part.GetReferencedAssemblies().Any(name => name.Name == "mscorlib"));
        var methods = firmware.SelectMany(part => part.GetTypes()).SelectMany(type => type.GetMethods(Declared));
        foreach (var method in methods.Where(method => method.GetMethodBody() != null))
        {
            RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    }
}
