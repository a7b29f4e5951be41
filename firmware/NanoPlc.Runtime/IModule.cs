namespace NanoPlc.Runtime;

/// <summary>
/// An optional part of the firmware, such as a fieldbus. No call blocks, and only the first two may allocate. An
/// exception from any but <see cref="Check"/> ends in FAULT with safe outputs.
/// </summary>
public interface IModule
{
    /// <summary>The ASCII name by which an image asks for this module.</summary>
    string Name { get; }

    /// <summary>
    /// Judges the untrusted settings of a program that may never be installed, and changes nothing. Throws
    /// <see cref="Vm.RefusedException"/> if they are unsound or name a resource that the board lacks.
    /// </summary>
    void Check(int[] settings, PlcMemory memory);

    /// <summary>Takes on settings that passed <see cref="Check"/>, or null if the new program does not use the module.</summary>
    void Configure(int[]? settings, PlcMemory memory);

    /// <summary>The PLC goes to RUN.</summary>
    void Start();

    /// <summary>Does what is waiting, in every state of the PLC, and returns by the deadline or after one short step.</summary>
    void Poll(long deadlineUs);

    /// <summary>The PLC leaves RUN: whatever the module drives goes to its safe state.</summary>
    void Stop();
}
