namespace NanoPlc.Studio;

internal enum LinkState
{
    Offline,
    Connecting,
    Connected,

    /// <summary>The PLC has stopped answering, and the studio keeps trying.</summary>
    Lost,
}

/// <summary>What was last known of the PLC. Unless it is connected, there is no link, status or program.</summary>
/// <param name="State">Of the connection.</param>
/// <param name="Target">As the user wrote it, or "Simulator".</param>
/// <param name="IsSimulator">Whether it is the built-in one, which moves nothing.</param>
internal sealed record Online(LinkState State, string Target, bool IsSimulator)
{
    public PlcLink? Link { get; init; }

    public PlcStatus? Status { get; init; }

    public RunningProgram? Program { get; init; }

    /// <summary>The names of what is forced.</summary>
    public IReadOnlyList<string> Forces { get; init; } = [];

    /// <summary>Why the connection is lost, or has been given up.</summary>
    public string? Trouble { get; init; }

    /// <summary>Whether long work holds the link, so that the status is live but no value is.</summary>
    public bool IsBusy { get; init; }

    /// <summary>Why the PLC's program cannot be read.</summary>
    public string? Unreadable { get; init; }

    /// <summary>Why the PLC has a program and yet <see cref="Program"/> is null.</summary>
    public string? Unknown =>
        Program != null || Status is not { HasProgram: true } ? null
        : Unreadable == null ? "The PLC's program is being read"
        : $"The PLC's program cannot be read: {Unreadable}";

    public bool IsRunning => Status?.State == PlcState.Run;

    /// <summary>The text of a file in the program that the PLC has.</summary>
    public string? SourceOf(string file) => Program?.SourceOf(file);

    /// <summary>Whether the PLC has this very text.</summary>
    public bool Has(Document document) => SourceOf(document.Name) == document.Text;
}
