namespace NanoPlc.Slaves;

/// <summary>Addresses in an EtherCAT slave controller (ESC), and which of them a frame may read and write.</summary>
internal static class Register
{
    public const int Features = 0x0008;
    public const int Station = 0x0010;
    public const int Alias = 0x0012;
    public const int DlControl = 0x0100;
    public const int LoopControl = 0x0101;
    public const int AliasEnable = 0x0103;
    public const int ReadWriteOffset = 0x0108;
    public const int DlStatus = 0x0110;
    public const int AlControl = 0x0120;
    public const int AlStatus = 0x0130;
    public const int AlStatusCode = 0x0134;
    public const int PdiControl = 0x0140;
    public const int RxErrors = 0x0300;
    public const int ForwardedErrors = 0x0308;
    public const int LostLinks = 0x0310;
    public const int WatchdogDivider = 0x0400;
    public const int WatchdogTime = 0x0420;
    public const int WatchdogStatus = 0x0440;
    public const int WatchdogCount = 0x0442;
    public const int EepromOffer = 0x0500;
    public const int EepromHeld = 0x0501;
    public const int EepromControl = 0x0502;
    public const int EepromAddress = 0x0504;
    public const int EepromData = 0x0508;
    public const int Fmmus = 0x0600;
    public const int SyncManagers = 0x0800;
    public const int ReceiveTimes = 0x0900;
    public const int SystemTime = 0x0910;
    public const int UnitReceiveTime = 0x0918;
    public const int TimeOffset = 0x0920;
    public const int TimeDelay = 0x0928;
    public const int TimeDifference = 0x092C;
    public const int SpeedStart = 0x0930;
    public const int DifferenceFilter = 0x0934;
    public const int SyncActivation = 0x0981;
    public const int SyncStart = 0x0990;
    public const int Sync0Cycle = 0x09A0;
    public const int DigitalOutputs = 0x0F00;
    public const int Ram = 0x1000;

    public const byte Readable = 1;
    public const byte Writable = 2;

    /// <summary>For each address below the RAM. One that is neither does not exist.</summary>
    public static byte[] Rights(int fmmus, int syncManagers, ClockKind clock)
    {
        byte[] rights = new byte[Ram];
        void Read(int from, int count) => rights.AsSpan(from, count).Fill(Readable);
        void Write(int from, int count) => rights.AsSpan(from, count).Fill(Readable | Writable);

        Read(0x0000, 10);
        Write(Station, 2);
        Read(Alias, 2);
        Write(DlControl, 4);
        Write(ReadWriteOffset, 2);
        Read(DlStatus, 2);
        Write(AlControl, 2);
        Read(AlStatus, 2);
        Read(AlStatusCode, 2);
        Read(PdiControl, 2);
        Read(0x0150, 4);
        Write(0x0200, 2);
        Read(0x0204, 4);
        Read(0x0210, 2);
        Read(0x0220, 4);
        Write(RxErrors, 14);
        Write(LostLinks, 4);
        Write(WatchdogDivider, 2);
        Write(0x0410, 2);
        Write(WatchdogTime, 2);
        Read(WatchdogStatus, 2);
        Write(WatchdogCount, 2);
        Write(EepromOffer, 16);
        Read(EepromHeld, 1);
        Write(DigitalOutputs, 4);
        Write(0x0F10, 8);
        Write(0x0F80, 0x80);
        for (int i = 0; i < fmmus; i++)
        {
            Read(Fmmus + (16 * i), 16);
            Write(Fmmus + (16 * i), 13);
        }

        for (int i = 0; i < syncManagers; i++)
        {
            Read(SyncManagers + (8 * i), 8);
            Write(SyncManagers + (8 * i), 5);
            Write(SyncManagers + (8 * i) + 6, 1);
        }

        if (clock != ClockKind.None)
        {
            Read(ReceiveTimes, 16);
            Write(ReceiveTimes, 1);
        }

        if (clock is ClockKind.Bits32 or ClockKind.Bits64)
        {
            int width = clock == ClockKind.Bits64 ? 8 : 4;
            Write(SystemTime, width);
            Read(UnitReceiveTime, width);
            Write(TimeOffset, width);
            Write(TimeDelay, 4);
            Read(TimeDifference, 8);
            Write(SpeedStart, 2);
            Write(DifferenceFilter, 2);
            Write(0x0980, 2);
            Read(0x0982, 3);
            Read(0x098E, 2);
            Write(SyncStart, width);
            Read(0x0998, width);
            Write(Sync0Cycle, 10);
        }

        return rights;
    }
}
