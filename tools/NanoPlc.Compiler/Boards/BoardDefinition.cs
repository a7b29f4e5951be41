using System.Globalization;
using System.Text.Json;
using NanoPlc.Device;
using NanoPlc.Device.Fast;
using Tomlyn;

namespace NanoPlc.Compiler;

/// <summary>A board, as its board.toml and defaults.toml describe it. docs/porting.md explains the keys.</summary>
public sealed class BoardDefinition
{
    private const string FactsFile = "board.toml";

    private readonly BoardFacts _facts;

    private BoardDefinition(string folder)
    {
        var options = new TomlSerializerOptions { PropertyNamingPolicy = JsonNamingPolicy.KebabCaseLower };
        Folder = folder;
        _facts = TomlSerializer.Deserialize<BoardFacts>(Resource(FactsFile).Text, options)!;
        Defaults = Resource("defaults.toml");
    }

    public static IReadOnlyList<BoardDefinition> All { get; } =
    [
        .. typeof(BoardDefinition)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.EndsWith(FactsFile, StringComparison.Ordinal))
            .Select(name => new BoardDefinition(name[..^(FactsFile.Length + 1)]))
            .OrderBy(board => board.Name, StringComparer.Ordinal),
    ];

    public string Name => _facts.Name;

    public string Description => _facts.Description;

    /// <summary>Its folder under boards.</summary>
    public string Folder { get; }

    public int ProgramBytes => _facts.ProgramBytes;

    /// <summary>Whether it has the memory of a computer, and not that of a microcontroller.</summary>
    internal bool IsComputer => ProgramBytes >= 16 * 1024 * 1024;

    public int ImageBytes => _facts.ImageBytes;

    public int MessageBytes => _facts.MessageBytes;

    public RetainMedium Retain => _facts.Retain;

    public bool ReservesAllElements => _facts.ReservesAllElements;

    /// <summary>The I2C address of the board's own storage, if it has that on the bus.</summary>
    public int? EepromAddress => _facts.EepromAddress;

    /// <summary>One of <see cref="FastHardware"/>, or null if the board has no fast channels.</summary>
    public string? FastIo => _facts.FastIo;

    /// <summary>Every pin that can be used, or that has a reason why not.</summary>
    public IEnumerable<int> Pins =>
        Enumerable
            .Range(0, 256)
            .Where(pin => AbilitiesOf(pin) != Ability.None || WhyReserved(pin) != null)
            .OrderBy(pin => _facts.Names.Values.ToList().IndexOf(pin));

    /// <summary>One of <see cref="CanHardware"/>, or null if the board has no CAN.</summary>
    internal string? Can => _facts.Can;

    /// <summary>One of <see cref="EthernetHardware"/>, or null if the board has no EtherCAT.</summary>
    internal string? EtherCat => _facts.Ethercat;

    internal IReadOnlyList<int> CardPins => _facts.Pins.Card;

    internal int? MostAxes => _facts.MostAxes;

    internal bool PortNeedsEightBits => _facts.PortNeedsEightBits;

    internal SourceFile Defaults { get; }

    public static BoardDefinition? Named(string name) =>
        All.FirstOrDefault(board => board.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <exception cref="FormatException">There is no such board.</exception>
    public static BoardDefinition Parse(string name) =>
        Named(name)
        ?? throw new FormatException($"'{name}' is not a board; the boards are {string.Join(", ", All.Select(board => board.Name))}");

    public Ability AbilitiesOf(int pin)
    {
        var pins = _facts.Pins;
        Ability If(bool has, Ability abilities) => has ? abilities : Ability.None;

        bool reads = pins.Input.Contains(pin);
        bool drives = reads && !pins.InputOnly.Contains(pin);
        bool routesSpi = pins.RoutesFreely && (Can == CanHardware.Mcp2515 || EtherCat == EthernetHardware.W5500);
        return If(reads, Ability.Input)
            | If(reads && !pins.NoPull.Contains(pin), Ability.PullUp | Ability.PullDown)
            | If(drives, Ability.Output)
            | If(pins.AnalogInput.Contains(pin), Ability.AnalogInput)
            | If(pins.AnalogOutput.Contains(pin), Ability.AnalogOutput)
            | If(pins.I2cData.Contains(pin), Ability.I2cData)
            | If(pins.I2cClock.Contains(pin), Ability.I2cClock)
            | If(pins.Card.Contains(pin), Ability.Card)
            | If(pins.Spi.IndexOf(pin) == 0 || (routesSpi && drives), Ability.CanClock)
            | If(pins.Spi.IndexOf(pin) == 1 || (routesSpi && drives), Ability.CanOut)
            | If(pins.Spi.IndexOf(pin) == 2 || (routesSpi && reads), Ability.CanIn)
            | If(pins.Transmit.Contains(pin), Ability.Transmit)
            | If(pins.Receive.Contains(pin) || (pins.RoutesFreely && reads), Ability.Receive)
            | If(pins.PortTransmit.Contains(pin) || (pins.RoutesFreely && drives), Ability.PortTransmit)
            | If(pins.PortReceive.Contains(pin) || (pins.RoutesFreely && reads), Ability.PortReceive)
            | If(
                pins.RoutesFreely && drives,
                Ability.AnalogOutput | Ability.I2cData | Ability.I2cClock | Ability.Transmit | Ability.DriverEnable
            );
    }

    /// <summary>Null if the board has no fast channels.</summary>
    public FastRules? FastRules(bool isNative) =>
        FastIo switch
        {
            null => null,
            FastHardware.Esp32 => isNative ? new NativeRules() : new StockRules(AbilitiesOf),
            FastHardware.Pwm => new PwmRules(AbilitiesOf),
            _ => throw new InvalidDataException($"{Name}: fast-io is \"{FastHardware.Esp32}\" or \"{FastHardware.Pwm}\""),
        };

    public string NameOf(int pin) => _facts.Names.FirstOrDefault(name => name.Value == pin).Key ?? $"{_facts.Pins.Prefix}{pin}";

    /// <summary>Goes on from the pin's name, as in "belongs to the flash chip".</summary>
    public string? WhyReserved(int pin) => _facts.Reserved.Find(note => note.Pins.Contains(pin))?.Why;

    /// <summary>For an output, <paramref name="onLevel"/> is the level that switches it on.</summary>
    public IEnumerable<string> CautionsOf(int pin, bool? onLevel) =>
        _facts
            .Caution.Where(note =>
                note.Pins.Contains(pin) && (note.Boots == null || (onLevel != null && note.Boots != (onLevel.Value ? "low" : "high")))
            )
            .Select(note => note.Why);

    /// <summary>The number of a pin, or null if the board has none of that name.</summary>
    public int? Find(string name)
    {
        if (_facts.Pins.Prefix is not { } prefix)
        {
            return _facts
                .Names.Where(known => known.Key.Equals(name, StringComparison.OrdinalIgnoreCase))
                .Select(known => (int?)known.Value)
                .FirstOrDefault();
        }

        string digits = name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? name[prefix.Length..] : name;
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int pin) && Pins.Contains(pin) ? pin : null;
    }

    private SourceFile Resource(string file)
    {
        using var resource = typeof(BoardDefinition).Assembly.GetManifestResourceStream($"{Folder}/{file}")!;
        using var bytes = new MemoryStream();
        resource.CopyTo(bytes);
        return new SourceFile($"boards/{Folder}/{file}", file, bytes.ToArray());
    }
}
