namespace NanoPlc.Runtime;

/// <summary>
/// On a board whose pins the image chooses, all that lies beyond the levels of the digital terminals. An exception from
/// any but the checks and <see cref="Expect"/> ends in FAULT.
/// </summary>
public interface IWiring
{
    /// <summary>False while a RUN/STOP switch is at STOP.</summary>
    bool AllowsRun { get; }

    /// <summary>The FRAM of the connected program, with the files retain.a and retain.b. Null if it names none.</summary>
    Hal.IStorage? Fram { get; }

    /// <summary>Judges the pins of a program that may never be installed, and changes nothing.</summary>
    /// <exception cref="Vm.RefusedException">They are unsound, or do not suit the board.</exception>
    void Check(LoadedProgram program);

    /// <summary>The program that was checked last is to take over online.</summary>
    /// <exception cref="Vm.RefusedException">Its pins cannot.</exception>
    void CheckChange();

    /// <summary>A program that passed <see cref="Check"/> is about to become the stored one.</summary>
    /// <exception cref="Vm.RefusedException">The storage has failed, or the heap has no room for its pins.</exception>
    void Expect(LoadedProgram program);

    /// <summary>Opens the pins of a program that passed <see cref="Check"/>.</summary>
    void Connect(LoadedProgram program, FaultLog faults);

    /// <summary>A scan is complete.</summary>
    void Publish();

    /// <summary>The PLC halts.</summary>
    void MakeSafe();
}
