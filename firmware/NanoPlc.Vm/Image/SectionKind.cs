namespace NanoPlc.Vm;

/// <summary>The parts of an image. Those up to <see cref="Recipe"/> are lists of words for the firmware.</summary>
public enum SectionKind
{
    [Meaning("The number of integer cells, then of real cells")] Memory = 1,
    [Meaning("The first code word of each routine, ascending from 0; a routine ends where the next starts")] Routines = 2,
    [Meaning("Instructions: an opcode, then its operands")] Code = 3,
    [Meaning("Runs of initial values: address, count, values. Other cells start at 0")] InitialInts = 4,
    [Meaning("The same for real cells, as IEEE 754 bits")] InitialReals = 5,
    [Meaning("The size of each element area; area 0 is the inputs and area 1 the outputs")] Areas = 6,
    [Meaning("Rows of area, first element, count, first cell; sorted, and not overlapping")] Elements = 7,
    [Meaning("The main routine's number, the period in microseconds (0 scans freely), the watchdog in milliseconds")] Scan = 8,
    [Meaning("Rows of input point, cell, filter in milliseconds; ascending")] Inputs = 9,
    [Meaning("Rows of output point, cell, safe state (0 off, 1 on, 2 hold); ascending")] Outputs = 10,
    [Meaning("Rows of system value, parameter, area, element")] SystemValues = 11,
    [Meaning("One for each module: the length of its name, the name's ASCII codes, its settings")] Module = 12,
    [Meaning("If built for a board: the length of its name, the name's ASCII codes, and rows of pins sorted by role and index")] Pins = 13,
    [Meaning("The words that copies of the retained cells take, the interval in milliseconds, flags (1 FRAM, 2 run on, 4 keep time, 8 warn by off), the power-fail cell or -1; then rows of two words of key, first position, count, space, index")] Retain = 14,
    [Meaning("1 if interrupts need no EI; then for each task: key, routine, kind (0 the motion cycle, which comes first, 1 each scan, 2 cyclic, 3 timed, 4 rising, 5 falling, 6 counted), milliseconds (for the motion cycle, microseconds) or cell, priority, enabling cell or -1, the numbers of its inputs and outputs, and their points")] Tasks = 15,
    [Meaning("The values of a recipe, in rows as in Retain")] Recipe = 16,

    [Meaning("Deflated JSON: element areas, types and variables")] Symbols = 256,
    [Meaning("Deflated JSON: routine names, and the source position of each code word")] Positions = 257,
    [Meaning("Deflated JSON: the project's files, byte for byte")] Sources = 258,
}
