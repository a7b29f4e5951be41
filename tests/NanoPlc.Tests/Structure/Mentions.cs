using Mono.Cecil;

namespace NanoPlc.Tests;

/// <summary>What a type's signatures and code name.</summary>
internal static class Mentions
{
    public static IEnumerable<MemberReference> InCode(MethodDefinition method) =>
        method.HasBody ? method.Body.Instructions.Select(instruction => instruction.Operand).OfType<MemberReference>() : [];

    public static IEnumerable<TypeReference> TypesIn(TypeDefinition type) =>
        type
            .Interfaces.Select(implemented => implemented.InterfaceType)
            .Append(type.BaseType)
            .Concat(type.Fields.Select(field => field.FieldType))
            .Concat(type.Methods.SelectMany(Signature))
            .Concat(type.Methods.SelectMany(InCode).SelectMany(Owners))
            .SelectMany(Parts);

    public static IEnumerable<TypeReference> Signature(MethodReference method) =>
        method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType);

    /// <summary>The named types in an array, a reference or an instance of a generic type.</summary>
    public static IEnumerable<TypeReference> Parts(TypeReference? type) =>
        type switch
        {
            null or GenericParameter => [],
            GenericInstanceType generic => generic.GenericArguments.Append(generic.ElementType).SelectMany(Parts),
            TypeSpecification made => Parts(made.ElementType),
            _ => [type],
        };

    private static IEnumerable<TypeReference> Owners(MemberReference member) =>
        member switch
        {
            TypeReference type => [type],
            GenericInstanceMethod generic => generic.GenericArguments.Append(generic.DeclaringType),
            _ => [member.DeclaringType],
        };
}
