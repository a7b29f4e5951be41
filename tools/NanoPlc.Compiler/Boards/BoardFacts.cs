namespace NanoPlc.Compiler;

/// <summary>A board.toml, key for key.</summary>
internal sealed class BoardFacts
{
    public string Name { get; set; } = string.Empty;

    public string Description { get; set; } = string.Empty;

    public int ProgramBytes { get; set; }

    public int ImageBytes { get; set; }

    public int MessageBytes { get; set; }

    public bool ReservesAllElements { get; set; }

    public int? EepromAddress { get; set; }

    public bool PortNeedsEightBits { get; set; }

    /// <summary>One of <see cref="FastHardware"/>, or null.</summary>
    public string? FastIo { get; set; }

    public int? MostAxes { get; set; }

    /// <summary>One of <see cref="CanHardware"/>, or null.</summary>
    public string? Can { get; set; }

    /// <summary>One of <see cref="EthernetHardware"/>, or null.</summary>
    public string? Ethercat { get; set; }

    public RetainMedium Retain { get; set; } = null!;

    public PinFacts Pins { get; set; } = new();

    public Dictionary<string, int> Names { get; set; } = [];

    public List<PinNote> Reserved { get; set; } = [];

    public List<PinNote> Caution { get; set; } = [];
}

internal sealed class PinFacts
{
    public string? Prefix { get; set; }

    public bool RoutesFreely { get; set; }

    public List<int> Input { get; set; } = [];

    public List<int> InputOnly { get; set; } = [];

    public List<int> NoPull { get; set; } = [];

    public List<int> AnalogInput { get; set; } = [];

    public List<int> AnalogOutput { get; set; } = [];

    [System.Text.Json.Serialization.JsonPropertyName("i2c-data")]
    public List<int> I2cData { get; set; } = [];

    [System.Text.Json.Serialization.JsonPropertyName("i2c-clock")]
    public List<int> I2cClock { get; set; } = [];

    /// <summary>The clock, the command line and the data line of an SD slot.</summary>
    public List<int> Card { get; set; } = [];

    /// <summary>The clock, the output and the input of an SPI bus with fixed pins.</summary>
    public List<int> Spi { get; set; } = [];

    public List<int> Transmit { get; set; } = [];

    public List<int> Receive { get; set; } = [];

    public List<int> PortTransmit { get; set; } = [];

    public List<int> PortReceive { get; set; } = [];
}

internal sealed class PinNote
{
    public List<int> Pins { get; set; } = [];

    /// <summary>"high", "low" or "either": the caution is for outputs to which that level is on.</summary>
    public string? Boots { get; set; }

    public string Why { get; set; } = string.Empty;
}
