namespace NanoPlc.Compiler;

/// <summary>What the compiler takes at most. docs/limits.md states the same.</summary>
internal static class Limits
{
    public const int FileBytes = 16 * 1024 * 1024;
    public const int ProjectBytes = 32 * 1024 * 1024;
    public const int SettingsBytes = 1024 * 1024;
    public const int Files = 4096;
    public const int Folders = 16_384;
    public const int FolderDepth = 16;
    public const int SettingsNesting = 16;
    public const int TableRows = 200_000;
    public const int DeviceFileBytes = 8 * 1024 * 1024;
    public const int DeviceFileLines = 500_000;
    public const int DeviceEntries = 100_000;
    public const int DeviceFiles = 64;
    public const int EsiBytes = 64 * 1024 * 1024;
    public const int EsiElements = 3_000_000;
    public const int EsiNesting = 50;
    public const int EepromBytes = 512 * 1024;
    public const int SlavePdos = 2048;
    public const int PdoEntries = 2048;
    public const int DrawnCells = 100_000;

    /// <summary>Brackets, statements, types, declarations that wait for each other, and ladder blocks and branches.</summary>
    public const int Nesting = 100;

    /// <summary>Operators that follow each other in one expression, and the arguments of a call.</summary>
    public const int ExpressionDepth = 1000;
    public const int NameLength = 255;
    public const int Cells = 8 * 1024 * 1024;
    public const int InitialValues = 1024 * 1024;

    /// <summary>Each takes code of its own in a copy through a pointer.</summary>
    public const int PackedMembers = 10_000;

    /// <summary>The same, summed over all the copies of a project.</summary>
    public const int PackedMembersInAll = 200_000;
    public const int Diagnostics = 1000;

    /// <summary>Applied instructions, and timers and counters that zones clear: each is a copy of code.</summary>
    public const int Expansions = 30_000;

    /// <summary>In a file or an element of Structured Text or IEC's instruction list.</summary>
    public const int Tokens = 2 * 1024 * 1024;
    public const int LadderLines = 250_000;

    /// <summary>Those of a file's structures. One that is written out in a declaration counts once for each of its names.</summary>
    public const int Members = 250_000;

    /// <summary>The variables of the function or block that is called, summed over all calls.</summary>
    public const int CalledVariables = 20_000_000;

    /// <summary>Inputs that a call leaves out, and C's lasting pointers in each function that uses them: code gives each its value.</summary>
    public const int ImpliedValues = 500_000;

    /// <summary>In a C file, and again in all that its macros make.</summary>
    public const int CTokens = 1024 * 1024;

    /// <summary>A type takes up to four levels of XML for each of its own.</summary>
    public const int XmlNesting = 500;
    public const int XmlAttributes = 100;
    public const int XmlElements = 1_000_000;

    /// <summary>The searching and the repeating of code that a PLCopen file of any size may take.</summary>
    public const int XmlSearch = 50_000_000;
    public const int XmlCopies = 1_000_000;
    public const int DrawnElements = 20_000;
    public const int WiresToAPin = 1000;

    /// <summary>The actions of all the steps of a chart.</summary>
    public const int Associations = 50_000;

    /// <summary>The steps on either side of a transition.</summary>
    public const int ChartBranches = 1000;

    /// <summary>Each call of an action is a copy of its code.</summary>
    public const int ActionCalls = 1000;
}
