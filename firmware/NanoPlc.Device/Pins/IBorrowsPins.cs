namespace NanoPlc.Device;

/// <summary>Gives a table's pins to peripherals. Its code is in another assembly, which a small board leaves out.</summary>
public interface IBorrowsPins
{
    /// <summary>The sound pins of a program that may never be installed.</summary>
    void Notice(PinTable next);

    /// <summary>The heap that this checked image takes once it is installed, beyond what the present one does.</summary>
    int MoreBytes(Vm.ProgramImage next);

    /// <exception cref="Vm.RefusedException">An online change to the table last noticed would move what is borrowed.</exception>
    void CheckChange();

    /// <summary>Called with null just before a table is applied, and with its pins afterwards.</summary>
    void Follow(OpenPins? pins);

    /// <summary>Ends all pulses.</summary>
    void MakeSafe();
}
