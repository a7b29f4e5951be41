using System.Runtime.CompilerServices;

namespace NanoPlc.Studio;

/// <summary>The names and comments that a project gives its elements and globals.</summary>
internal static class Captions
{
    private static readonly ConditionalWeakTable<Compilation, Legend> Legends = [];

    public static Caption Of(Compilation build, string name) => Legends.GetValue(build, _ => new Legend(build)).Of(name, null);
}
