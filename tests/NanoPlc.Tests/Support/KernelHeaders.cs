using System.Reflection;

namespace NanoPlc.Tests;

internal static class KernelHeaders
{
    /// <summary>Has the C compiler confirm a class's public constants by their names, and some more expressions.</summary>
    public static void Confirm(Type constants, string[] headers, params (string Name, long Value)[] more)
    {
        var facts = constants
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => (field.Name, Value: (long)(int)field.GetRawConstantValue()!))
            .Concat(more);
        using var folder = new TempFolder();
        string source = folder.Write(
            "facts.c",
            string.Concat(headers.Append("stddef").Select(header => $"#include <{header}.h>\n"))
                + string.Concat(facts.Select(fact => $"_Static_assert((int)({fact.Name}) == {fact.Value}, \"{fact.Name}\");\n"))
        );
        using var compiler = new Outsider("cc", "-D_GNU_SOURCE", "-fsyntax-only", source);
        Assert.Empty(compiler.Output());
    }
}
