namespace NanoPlc.EtherCat;

/// <summary>The commands of ETG.1000.4 that the master sends.</summary>
public enum DatagramCommand
{
    Nothing = 0,
    ReadByPosition = 1,
    WriteByPosition = 2,
    ReadByStation = 4,
    WriteByStation = 5,
    ReadAll = 7,
    WriteAll = 8,
    ReadLogical = 10,
    WriteLogical = 11,
    ExchangeLogical = 12,

    /// <summary>One station is read, and all others are written.</summary>
    ShareByStation = 14,
}
