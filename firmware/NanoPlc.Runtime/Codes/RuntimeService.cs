using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>What a program can ask of the runtime, or from <see cref="RunTasks"/> on tell it. Images hold these numbers.</summary>
public enum RuntimeService
{
    [Meaning("The scans since the start")] Scans = 1,
    [Meaning("The last scan's time in µs")] LastScanTime = 2,
    [Meaning("The shortest scan's time in µs")] ShortestScanTime = 3,
    [Meaning("The longest scan's time in µs")] LongestScanTime = 4,
    [Meaning("The mean scan time in µs")] MeanScanTime = 5,
    [Meaning("The period in µs")] Period = 6,
    [Meaning("The scans that ended when the next was due")] Overruns = 7,
    [Meaning("The interrupts that were lost since the start")] InterruptsLost = 8,
    [Meaning("The runs of cyclic tasks that were missed since the start")] TaskRunsMissed = 9,
    [Meaning("The code of the latest fault or event, also from before a power cut; 0 if there is none")] LastFault = 10,
    [Meaning("When that happened, in UTC")] LastFaultTime = 11,
    [Meaning("The faults and events since the start")] FaultCount = 12,
    [Meaning("The firmware's version, as 10000 × major + 100 × minor + patch")] Firmware = 13,
    [Meaning("The id of the image, as `status` shows it")] ImageId = 14,
    [Meaning("The online changes since the start")] OnlineChanges = 15,
    [Meaning("The forces that are set")] Forces = 16,
    [Meaning("Whether the retained values came from the storage, and are not initial ones")] HasRestored = 17,
    [Meaning("The peers on the programming link")] LinkPeers = 18,
    [Meaning("The link's frames that were damaged or not authentic")] LinkErrors = 19,
    [Meaning("The wrong passwords since power-up")] FailedLogins = 20,
    [Meaning("The IPv4 address, with its first number in the top byte; 0 with no network")] IpAddress = 21,
    [Meaning("The date and time in UTC")] Calendar = 22,
    [Meaning("The number of the latest recipe request")] RecipeTicket = 23,
    [Meaning("The outcome of recipe request b: -1 while it waits, else its ErrorID")] RecipeOutcome = 24,
    [Meaning("The motion cycle in µs; 0 without one")] CycleTime = 25,
    [Meaning("The motion cycles since the start")] Cycles = 26,
    [Meaning("The motion cycles that were missed since the start")] CyclesMissed = 27,
    [Meaning("The longest that a motion cycle has taken, in µs")] LongestCycleTime = 28,
    [Meaning("The most that a motion cycle has been late, in µs")] LatestCycle = 29,

    [Meaning("Runs the tasks that are due with this scan")] RunTasks = 64,
    [Meaning("Lets interrupts in")] Enable = 65,
    [Meaning("Makes interrupts wait")] Disable = 66,
    [Meaning("Reads the b inputs from point a on")] RefreshInputs = 67,
    [Meaning("Writes the b outputs from point a on")] RefreshOutputs = 68,
    [Meaning("Goes to STOP after this scan")] Stop = 69,
    [Meaning("Sets the calendar to a, in seconds since 1970 in UTC")] SetCalendar = 70,
    [Meaning("Asks for recipe a to be saved, or loaded if b is 0")] Recipe = 71,
    [Meaning("Has a module carry out operation a with the cells from address b on")] CallModule = ModuleCalls.Service,
}
