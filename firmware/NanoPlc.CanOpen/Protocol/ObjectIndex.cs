namespace NanoPlc.CanOpen;

/// <summary>The objects of the communication profile.</summary>
public static class ObjectIndex
{
    public const int DeviceType = 0x1000;
    public const int ErrorRegister = 0x1001;
    public const int ErrorHistory = 0x1003;
    public const int SyncId = 0x1005;
    public const int SyncPeriod = 0x1006;
    public const int DeviceName = 0x1008;
    public const int SoftwareVersion = 0x100A;
    public const int GuardTime = 0x100C;
    public const int LifeTimeFactor = 0x100D;
    public const int EmergencyId = 0x1014;
    public const int ConsumerHeartbeat = 0x1016;
    public const int ProducerHeartbeat = 0x1017;
    public const int Identity = 0x1018;
    public const int SdoServer = 0x1200;

    /// <summary>These four are of the first PDO.</summary>
    public const int ReceiveParameters = 0x1400;
    public const int ReceiveMapping = 0x1600;
    public const int TransmitParameters = 0x1800;
    public const int TransmitMapping = 0x1A00;
}

/// <summary>The sub-indices of a PDO's communication parameters.</summary>
public static class PdoParameter
{
    public const int CobId = 1;
    public const int Type = 2;
    public const int InhibitTime = 3;
    public const int EventTimer = 5;
    public const int SyncStart = 6;
}
