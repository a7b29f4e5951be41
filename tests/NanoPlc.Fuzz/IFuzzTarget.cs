namespace NanoPlc.Fuzz;

/// <summary>A parser to fuzz. Every class that implements this is found by its name.</summary>
public interface IFuzzTarget
{
    string Name { get; }

    /// <summary>The size to which a mutated input is cut.</summary>
    int MaxBytes => 4096;

    /// <summary>Inputs to start from. The tests run the first few.</summary>
    IEnumerable<byte[]> Seeds();

    /// <summary>Returns if the input is accepted or properly refused, and throws on anything else.</summary>
    void Run(byte[] input);

    /// <summary>A changed copy of an input, which may borrow from another.</summary>
    byte[] Mutate(byte[] input, byte[] other, Random random) => ByteMutator.Mutate(input, other, random);
}
