using System.Text.RegularExpressions;
using Mono.Cecil;

namespace NanoPlc.Tests;

/// <summary>The members and types that some code uses.</summary>
internal sealed partial class UsedCode
{
    private readonly HashSet<string> _used = [];
    private readonly Dictionary<string, int> _words = [];

    public UsedCode(IEnumerable<ModuleDefinition> modules, IEnumerable<string> sources)
    {
        foreach (var type in modules.SelectMany(module => module.GetTypes()))
        {
            _used.UnionWith(Mentions.TypesIn(type).Select(used => used.FullName).Where(name => name != type.FullName));
            foreach (var method in type.Methods)
            {
                _used.UnionWith(Mentions.InCode(method).Where(member => member != method).Select(KeyOf));
            }
        }

        foreach (var word in sources.SelectMany(text => Word().Matches(text)))
        {
            _words[word.Value] = _words.GetValueOrDefault(word.Value) + 1;
        }
    }

    /// <summary>What could go without a trace. What a framework calls, or a serialiser reads, is not among it.</summary>
    public IEnumerable<IMemberDefinition> UnusedOf(IEnumerable<TypeDefinition> types) =>
        types
            .Where(type => !IsGenerated(type) && type.BaseType?.Name != nameof(MulticastDelegate))
            .SelectMany(Members)
            .Where(member => !IsGenerated(member) && !IsUsed(member));

    public bool Names(IMemberDefinition member) =>
        member switch
        {
            TypeDefinition type => _used.Contains(type.FullName),
            PropertyDefinition property => new[] { property.GetMethod, property.SetMethod }.OfType<MethodDefinition>().Any(Names),
            _ => _used.Contains(KeyOf((MemberReference)member)),
        };

    private bool IsUsed(IMemberDefinition member) =>
        member switch
        {
            // A constant leaves no trace in the code, and an enumeration may be a table that is read whole.
            FieldDefinition { HasConstant: true } field => field.DeclaringType.IsEnum || IsSpelledElsewhere(field),
            FieldDefinition field => field.IsRuntimeSpecialName || Names(field),
            TypeDefinition type => Names(type)
                || IsSpelledElsewhere(type)
                || type.Methods.Any(IsCalledFromOutside)
                || type.Methods.Any(Names),
            PropertyDefinition property => Names(property)
                || IsCalledFromOutside(property.GetMethod ?? property.SetMethod)
                || IsData(property),
            MethodDefinition method => Names(method) || IsCalledFromOutside(method),
            _ => true,
        };

    private bool IsSpelledElsewhere(IMemberDefinition member) => _words.GetValueOrDefault(member.Name.Split('`')[0]) > 1;

    private static IEnumerable<IMemberDefinition> Members(TypeDefinition type) =>
        [type, .. type.Fields, .. type.Properties, .. type.Methods.Where(method => !method.IsSpecialName)];

    private static bool IsCalledFromOutside(MethodDefinition method) =>
        method is { Name: "Main", IsStatic: true } or { IsInternalCall: true }
        || (method.IsVirtual && (method.IsFinal || !method.IsNewSlot || method.DeclaringType.HasInterfaces))
        || method.CustomAttributes.Any(attribute => attribute.AttributeType.Name is "JSInvokableAttribute" or "JsonRpcMethodAttribute");

    // A record's own equality reads it, as may a serialiser.
    private static bool IsData(PropertyDefinition property) => property.GetMethod is { } getter && IsGenerated(getter);

    private static bool IsGenerated(IMemberDefinition member) =>
        member.Name.Contains('<', StringComparison.Ordinal)
        || member.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "CompilerGeneratedAttribute")
        || (member.DeclaringType is { } outer && IsGenerated(outer));

    private static string KeyOf(MemberReference member) =>
        member switch
        {
            TypeReference type => type.GetElementType().FullName,
            GenericInstanceMethod generic => KeyOf(generic.ElementMethod),
            MethodReference method =>
                $"{KeyOf(method.DeclaringType)}::{method.Name}({string.Join(',', method.Parameters.Select(ShapeOf))})",
            _ => $"{KeyOf(member.DeclaringType)}::{member.Name}",
        };

    // A type parameter has a name where it is declared, and only a number where it is used.
    private static string ShapeOf(ParameterDefinition parameter) =>
        parameter.ParameterType.ContainsGenericParameter ? "?" : parameter.ParameterType.FullName;

    [GeneratedRegex(@"\b[A-Za-z_]\w*")]
    private static partial Regex Word();
}
