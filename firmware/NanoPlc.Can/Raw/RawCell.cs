namespace NanoPlc.Can;

/// <summary>The cells of CAN_Send and CAN_Receive in can.st. The program can put anything in them.</summary>
internal static class RawCell
{
    public const int Outcome = 0;
    public const int Id = 1;
    public const int Extended = 2;
    public const int Remote = 3;
    public const int Length = 4;
    public const int LowData = 5;
    public const int HighData = 6;
    public const int SendSize = 7;

    public const int Enable = 7;
    public const int Mask = 8;

    /// <summary>Names the block's queue; 0 until it has one.</summary>
    public const int Ticket = 9;
    public const int Waiting = 10;
    public const int Lost = 11;
    public const int ReceiveSize = 12;
}
