namespace NanoPlc.Client;

/// <summary>An axis of the program in a PLC.</summary>
public sealed class OnlineAxis
{
    private const string TypeName = "AXIS_REF";

    private readonly PlcClient _client;
    private readonly OnlineProgram _program;
    private readonly Item _members;

    private OnlineAxis(PlcClient client, OnlineProgram program, string name)
    {
        _client = client;
        _program = program;
        _members = program.Names.Resolve(name);
        Name = name;
    }

    public string Name { get; }

    /// <summary>In the order of plc.toml.</summary>
    public static IReadOnlyList<OnlineAxis> All(PlcClient client)
    {
        var program = client.Program();
        var symbols = program.Names.Symbols;
        var axes = symbols
            .Variables.Where(variable => variable.Program == null && symbols.Types[variable.Type].Name == TypeName)
            .Select(variable => new OnlineAxis(client, program, variable.Name))
            .Select(axis => (Axis: axis, axis.Read().Number))
            .ToList();

        // A global that the program itself declares with this type never gets a number.
        bool hasRun = axes.Exists(pair => pair.Number > 0);
        return [.. axes.Where(pair => pair.Number > 0 || !hasRun).OrderBy(pair => pair.Number).Select(pair => pair.Axis)];
    }

    /// <exception cref="FormatException">There is no such axis.</exception>
    public static OnlineAxis Named(PlcClient client, string name)
    {
        var axes = All(client);
        return axes.FirstOrDefault(axis => axis.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new FormatException(
                $"there is no axis '{name}'; the PLC has {(axes.Count == 0 ? "none" : string.Join(", ", axes.Select(axis => axis.Name)))}"
            );
    }

    public AxisStatus Read()
    {
        var values = _program.Read(_members.Locations);
        return new AxisStatus(Name, _members.Parts.ToDictionary(member => member.Name, member => values[member.Location!]));
    }

    /// <summary>Takes the axis from the program, which must be running and must not be moving it.</summary>
    public AxisHand Take() =>
        _client.Status().State != PlcState.Run ? throw new PlcException("an axis moves only while the PLC is in RUN", Refusal.NotRunning)
        : Read().Number is > 0 and var number ? new AxisHand(_client.Channel, _program.Image.Id, number - 1, Name)
        : throw new PlcException($"{Name} is not an [[axis]] of plc.toml", Refusal.NoSuchAddress);
}
