namespace NanoPlc.Tests;

internal sealed class NamespaceFactAttribute : FactAttribute
{
    public const string Needs = "needs Linux, ip, nsenter and the right to make a network namespace";

    public NamespaceFactAttribute() => Skip = NetworkNamespace.IsAvailable ? null : Needs;
}

internal sealed class NamespaceTheoryAttribute : TheoryAttribute
{
    public NamespaceTheoryAttribute() => Skip = NetworkNamespace.IsAvailable ? null : NamespaceFactAttribute.Needs;
}
