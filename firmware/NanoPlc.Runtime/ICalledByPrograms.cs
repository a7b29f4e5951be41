namespace NanoPlc.Runtime;

/// <summary>A module that the standard library's blocks call on.</summary>
public interface ICalledByPrograms
{
    /// <summary>
    /// Carries an operation out within a scan, or returns false if it is another module's. It neither blocks nor allocates, and
    /// keeps no address, as an online change moves the cells.
    /// </summary>
    /// <param name="operation">One of the module's numbers in <see cref="ModuleCalls"/>.</param>
    /// <param name="cells">The program's integer cells.</param>
    /// <param name="at">Where its arguments start, and its results go. It is not negative, but the module must check its end.</param>
    bool Call(int operation, int[] cells, int at);
}
