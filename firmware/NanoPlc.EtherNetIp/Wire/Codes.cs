namespace NanoPlc.EtherNetIp;

internal enum EncapCommand
{
    Nop = 0,
    ListServices = 0x04,
    ListIdentity = 0x63,
    ListInterfaces = 0x64,
    RegisterSession = 0x65,
    UnregisterSession = 0x66,
    SendRRData = 0x6F,
    SendUnitData = 0x70,
}

internal enum EncapStatus
{
    Success = 0,
    InvalidCommand = 1,
    IncorrectData = 3,
    InvalidSession = 0x64,
    InvalidLength = 0x65,
    UnsupportedProtocol = 0x69,
}

/// <summary>The items of the common packet format.</summary>
internal enum ItemType
{
    NullAddress = 0,
    Identity = 0x0C,
    ConnectedAddress = 0xA1,
    ConnectedData = 0xB1,
    UnconnectedData = 0xB2,
    Services = 0x100,
    TargetToOriginatorSocket = 0x8001,
    SequencedAddress = 0x8002,
}

internal enum CipClass
{
    Identity = 1,
    MessageRouter = 2,
    Assembly = 4,
    ConnectionManager = 6,
    ProgramName = 0x64,
    Symbol = 0x6B,
    Template = 0x6C,
    TcpIp = 0xF5,
    EthernetLink = 0xF6,
}

/// <summary>From 0x4B on, a code means what its object says.</summary>
internal static class CipService
{
    public const int GetAttributesAll = 0x01;
    public const int GetAttributeList = 0x03;
    public const int MultipleServicePacket = 0x0A;
    public const int GetAttributeSingle = 0x0E;
    public const int SetAttributeSingle = 0x10;
    public const int ReplyBit = 0x80;

    public const int ForwardClose = 0x4E;
    public const int UnconnectedSend = 0x52;
    public const int ForwardOpen = 0x54;
    public const int LargeForwardOpen = 0x5B;

    public const int ReadTag = 0x4C;
    public const int WriteTag = 0x4D;
    public const int ReadModifyWrite = 0x4E;
    public const int ReadTagFragmented = 0x52;
    public const int WriteTagFragmented = 0x53;
    public const int GetInstanceAttributeList = 0x55;
    public const int ReadTemplate = 0x4C;
}

/// <summary>A reply's general status, with the extended one above its low byte where it has one.</summary>
internal enum CipStatus
{
    Success = 0,
    ConnectionFailure = 0x01,
    PathSegmentError = 0x04,
    PathDestinationUnknown = 0x05,
    PartialTransfer = 0x06,
    ServiceNotSupported = 0x08,
    AttributeListError = 0x0A,
    AttributeNotSettable = 0x0E,
    PrivilegeViolation = 0x0F,
    ReplyTooLarge = 0x11,
    NotEnoughData = 0x13,
    AttributeNotSupported = 0x14,
    TooMuchData = 0x15,
    EmbeddedServiceError = 0x1E,
    InvalidParameter = 0x20,
    KeyFailure = 0x25,
    PathSizeInvalid = 0x26,
    OffsetBeyondEnd = 0x2104FF,
    CountBeyondEnd = 0x2105FF,
    WrongType = 0x2107FF,
}

/// <summary>The connection manager's extended status. "Received" is from the originator to the target.</summary>
internal enum OpenRefusal
{
    None = 0,
    Duplicate = 0x100,
    OwnershipConflict = 0x106,
    NotFound = 0x107,
    BadConnectionSize = 0x109,
    RpiNotSupported = 0x111,
    RpiNotAcceptable = 0x112,
    OutOfConnections = 0x113,
    WrongVendorOrProduct = 0x114,
    WrongDeviceType = 0x115,
    WrongRevision = 0x116,
    NothingToListenTo = 0x119,
    InhibitAboveRpi = 0x11B,
    BadClass = 0x11C,
    BadTrigger = 0x11D,
    BadDirection = 0x11E,
    BadReceivedType = 0x123,
    BadSentType = 0x124,
    RedundantOwner = 0x125,
    BadConfigurationSize = 0x126,
    BadReceivedSize = 0x127,
    BadSentSize = 0x128,
    BadConfigurationPath = 0x129,
    BadReceivedPath = 0x12A,
    BadSentPath = 0x12B,
    InconsistentPaths = 0x12F,
    NullOpen = 0x132,
    BadMultiplier = 0x133,
    BadUnconnectedSend = 0x205,
    NoSuchPort = 0x311,
    NoSuchLink = 0x312,
    BadSegment = 0x315,
    Offline = 0x800,
    OffSubnetMulticast = 0x813,
}
