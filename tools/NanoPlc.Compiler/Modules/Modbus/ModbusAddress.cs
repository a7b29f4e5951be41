namespace NanoPlc.Compiler;

/// <summary>Some addresses of the Modbus slave, as a panel's engineer needs them.</summary>
/// <param name="Table">As plc.toml spells it.</param>
/// <param name="Address">The first, as it is sent.</param>
/// <param name="Count">How many.</param>
/// <param name="Name">A variable, an element, or a range of elements.</param>
/// <param name="Type">That of each value, with the order of its words.</param>
/// <param name="IsWritable">Whether a master may write them.</param>
public sealed record ModbusAddress(string Table, int Address, int Count, string Name, string Type, bool IsWritable);
