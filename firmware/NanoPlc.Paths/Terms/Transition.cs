namespace NanoPlc.Paths;

/// <summary>Which of two moves gives the speed at their junction, as far as the corner and the joints allow it.</summary>
public enum Transition
{
    Stop,
    Low,
    Previous,
    Next,
    High,
}
