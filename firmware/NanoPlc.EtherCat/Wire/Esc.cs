namespace NanoPlc.EtherCat;

/// <summary>The registers of a slave controller, and the values of its state machine.</summary>
public static class Esc
{
    public const int Type = 0x0000;
    public const int Station = 0x0010;
    public const int Alias = 0x0012;
    public const int LoopControl = 0x0101;
    public const int AliasControl = 0x0103;
    public const int LinkStatus = 0x0110;
    public const int StateControl = 0x0120;
    public const int State = 0x0130;
    public const int ErrorCounters = 0x0300;
    public const int EepromOwner = 0x0500;
    public const int EepromControl = 0x0502;
    public const int EepromData = 0x0508;
    public const int Fmmus = 0x0600;
    public const int SyncManagers = 0x0800;
    public const int InboxStatus = 0x080D;
    public const int InboxActivation = 0x080E;
    public const int ReceiveTimes = 0x0900;
    public const int SystemTime = 0x0910;
    public const int LocalReceiveTime = 0x0918;
    public const int TimeOffset = 0x0920;
    public const int TimeDifference = 0x092C;
    public const int SpeedCounterStart = 0x0930;
    public const int FilterDepths = 0x0934;
    public const int SyncActivation = 0x0980;
    public const int SyncStart = 0x0990;
    public const int SyncCycles = 0x09A0;

    /// <summary>From here on lie the mailboxes and the process data, which a read or a write would disturb.</summary>
    public const int Memory = 0x1000;

    public const int Init = 1;
    public const int PreOp = 2;
    public const int SafeOp = 4;
    public const int Op = 8;
    public const int StateMask = 0x0F;

    /// <summary>In the state it shows an error, and in the control it acknowledges one.</summary>
    public const int ErrorFlag = 0x10;

    /// <summary>In a mailbox's status.</summary>
    public const int IsFull = 0x08;

    public static bool IsState(int state) => state is Init or PreOp or SafeOp or Op;
}
