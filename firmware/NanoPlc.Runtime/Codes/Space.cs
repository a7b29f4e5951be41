namespace NanoPlc.Runtime;

/// <summary>The address spaces through which the link and the modules reach a program's data.</summary>
public static class Space
{
    public const int Ints = 0;

    /// <summary>Values are IEEE 754 bits.</summary>
    public const int Reals = 1;

    /// <summary>Value n is the low bytes of the integer cells 4n to 4n + 3, so that a whole STRING fits a message.</summary>
    public const int Bytes = 2;

    /// <summary>Element area n is space <c>Elements + n</c>. The numbers below are kept for further banks.</summary>
    public const int Elements = 16;

    public const int Inputs = Elements;

    public const int Outputs = Elements + 1;
}
