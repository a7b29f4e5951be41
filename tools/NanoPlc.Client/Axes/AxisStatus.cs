using NanoPlc.Motion;

namespace NanoPlc.Client;

/// <summary>The members of one AXIS_REF, all from one scan.</summary>
public sealed class AxisStatus
{
    private readonly IReadOnlyDictionary<string, PlcValue> _members;

    internal AxisStatus(string name, IReadOnlyDictionary<string, PlcValue> members) => (Name, _members) = (name, members);

    public string Name { get; }

    /// <summary>Its place in plc.toml, from 1; 0 until the program has first run.</summary>
    public int Number => _members[nameof(Number)].Bits;

    /// <summary>As PLCopen's diagram names it, such as Standstill.</summary>
    public string State => _members[nameof(State)] is { Text: ['m', 'c', .. var name] } ? name : $"{_members[nameof(State)]}";

    public double Position => _members[nameof(Position)].LongReal;

    public double Velocity => _members[nameof(Velocity)].LongReal;

    public double ActualPosition => _members[nameof(ActualPosition)].LongReal;

    public double ActualVelocity => _members[nameof(ActualVelocity)].LongReal;

    public double FollowingError => _members[nameof(FollowingError)].LongReal;

    public AxisError Error => (AxisError)_members["ErrorID"].Bits;

    public bool Powered => IsOn(nameof(Powered));

    public bool Homed => IsOn(nameof(Homed));

    public bool LimitNegative => IsOn(nameof(LimitNegative));

    public bool LimitPositive => IsOn(nameof(LimitPositive));

    public bool HomeSwitch => IsOn(nameof(HomeSwitch));

    private bool IsOn(string member) => _members[member].Number != 0;
}
