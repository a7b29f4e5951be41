namespace NanoPlc.Hal;

public interface IPwm
{
    /// <summary>
    /// Takes effect with the next period. A width of 0 is off. False, and off at once, if the board cannot make this period, as none can 0.
    /// </summary>
    bool Set(long periodNs, long widthNs);
}
