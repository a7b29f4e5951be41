namespace NanoPlc.Compiler;

/// <summary>The numbers of the compiler's diagnostics. Those from 900 on are warnings.</summary>
public enum Problem
{
    [Meaning("A file or folder is missing, unreadable or of a kind that is not supported")]
    File = 1,

    [Meaning("A limit of size or nesting is exceeded")]
    Limit = 2,

    [Meaning("The project has nothing to run")]
    NoProgram = 3,

    [Meaning("The construct is not supported")]
    Unsupported = 4,

    [Meaning("A file is not in the encoding that it is read in")]
    Encoding = 5,

    [Meaning("plc.toml is not valid TOML")]
    Toml = 100,

    [Meaning("plc.toml has an unknown or repeated key")]
    UnknownKey = 101,

    [Meaning("A setting has a value that it cannot take")]
    BadSetting = 102,

    [Meaning("A terminal or signal has no pin on the board")]
    NoPin = 103,

    [Meaning("The pin does not exist, is reserved, or cannot do this")]
    BadPin = 104,

    [Meaning("A pin is used twice")]
    PinUsedTwice = 105,

    [Meaning("The program is too large for the board")]
    TooLargeForBoard = 106,

    [Meaning("A character does not belong here, or a comment or string is not closed")]
    BadText = 200,

    [Meaning("Something else was expected")]
    Syntax = 201,

    [Meaning("A literal is malformed or does not fit its type")]
    BadLiteral = 202,

    [Meaning("A name is not declared")]
    UnknownName = 300,

    [Meaning("A name or CASE label appears twice")]
    Duplicate = 301,

    [Meaning("The soft element does not exist")]
    BadElement = 302,

    [Meaning("A value has the wrong type")]
    TypeMismatch = 303,

    [Meaning("The target cannot be written")]
    NotWritable = 304,

    [Meaning("A constant is needed")]
    NotConstant = 305,

    [Meaning("A subscript, bit number or range is out of bounds")]
    OutOfRange = 306,

    [Meaning("The arguments do not match the declaration")]
    BadCall = 307,

    [Meaning("Something calls, contains or depends on itself")]
    Recursion = 308,

    [Meaning("A statement or declaration is not allowed in this place")]
    Misplaced = 309,

    [Meaning("The ladder instruction is unknown")]
    UnknownInstruction = 400,

    [Meaning("A ladder instruction has the wrong operands")]
    BadOperand = 401,

    [Meaning("A rung is malformed")]
    BadRung = 402,

    [Meaning("A chart is malformed")]
    BadChart = 403,

    [Meaning("An IEC instruction list is malformed")]
    BadList = 404,

    [Meaning("The file is not well-formed XML, or not a PLCopen project")]
    Xml = 500,

    [Meaning("A drawing in LD or FBD is malformed")]
    BadDrawing = 501,

    [Meaning("A table of elements is malformed")]
    BadTable = 502,

    [Meaning("A conversion may lose part of the value")]
    Narrowing = 900,

    [Meaning("The divisor is always zero")]
    ZeroDivisor = 901,

    [Meaning("The special relay or register has no function")]
    IdleSpecial = 902,

    [Meaning("The number lies outside the type that it is compared with")]
    FixedComparison = 903,

    [Meaning("The source file is empty, as a failed export would leave it")]
    EmptyFile = 904,

    [Meaning("The pin needs care: it is a strapping pin, is high at power-up, or has no pull resistor")]
    DelicatePin = 905,

    [Meaning("A variable, a step or an action is never used, or a test asserts nothing")]
    Unused = 906,

    [Meaning("RETAIN has no effect on a temporary, a pointer or a terminal")]
    NotRetained = 907,

    [Meaning("The configuration leaves a program out")]
    NeverRuns = 908,

    [Meaning("A pointer leads to registers that are not laid out as its type")]
    OtherLayout = 909,

    [Meaning("Two instructions drive one coil, timer or counter")]
    DoubleCoil = 910,

    [Meaning("On this board an index or a count reaches only a few elements")]
    ShortReach = 911,

    [Meaning("An import or an export leaves something out, or other tools will")]
    LeftOut = 912,

    [Meaning("A timer that runs on after its rung stands in a step, which is skipped once it has been left")]
    StalledTimer = 913,

    [Meaning("Saving the retained values this often may wear the storage out within ten years")]
    ShortFlashLife = 914,

    [Meaning("A fieldbus has little room left")]
    BusyBus = 915,

    [Meaning("A device file departs from its standard, and is read as well as it can be")]
    SloppyDeviceFile = 918,

    [Meaning("A C function takes the place of a standard function")]
    Hides = 920,

    [Meaning("A C function can end without returning its value")]
    NoResult = 921,

    [Meaning("C tests or clears a pointer to bits, and not the bit")]
    PointerAsBit = 922,

    [Meaning("A file may be in another encoding than the one that it is read in")]
    DoubtfulEncoding = 923,
}
