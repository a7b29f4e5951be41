namespace NanoPlc.Compiler;

/// <summary>The type of something that has been reported. It agrees with every other, so one slip gives one error.</summary>
internal sealed class ErrorType() : DataType("?")
{
    public static ErrorType Instance { get; } = new();
}
