namespace NanoPlc.Runtime;

/// <summary>One forced value.</summary>
public sealed class Force(byte[] name, int[] items)
{
    /// <summary>An item is a space, an index, a mask and a value.</summary>
    public const int ItemSize = 4;

    /// <summary>What the PC calls it. The firmware only compares it.</summary>
    public readonly byte[] Name = name;

    /// <summary>Once the force is set, all are cells.</summary>
    internal readonly int[] Items = items;

    internal bool IsNamed(byte[] other)
    {
        for (int i = 0; i < Name.Length && Name.Length == other.Length; i++)
        {
            if (Name[i] != other[i])
            {
                return false;
            }
        }

        return Name.Length == other.Length;
    }
}
