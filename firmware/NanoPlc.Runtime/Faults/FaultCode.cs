using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>The one table of faults. Those below 100 end in FAULT; after the others the scan goes on.</summary>
public enum FaultCode
{
    None = 0,

    [Meaning("the scan took longer than the watchdog allows", "End the loop at this place sooner, spread it over scans, or raise watchdog in plc.toml")] Watchdog = 1,
    [Meaning("an array subscript is out of range", "Check the subscript against the array's bounds before this line")] SubscriptOutOfRange = 2,
    [Meaning("an address is outside the program's memory", "Give each VAR_IN_OUT of the block a variable when it is called")] AddressOutOfRange = 3,
    [Meaning("the stored program is damaged, or does not fit this firmware; download it again", "If it happens again, replace the board")] StoredProgramUnusable = 4,
    [Meaning("an input or output driver failed", "Check the wiring and the pins in plc.toml, then start")] DriverFailed = 5,
    [Meaning("a module failed", "Check its port and its settings, then start")] ModuleFailed = 6,
    [Meaning("an I2C expander does not answer, or has been reset", "Check its supply, its address and the bus's pull-ups, then start")] ExpanderLost = 7,
    [Meaning("the firmware failed between two scans", "Start again; a board that is short of memory needs a smaller program")] FirmwareFailed = 8,
    [Meaning("a pointer is null, leads outside its variable, or writes to what is read-only", "Set the pointer before this line, also after an online change")] BadPointer = 9,
    [Meaning("a value is outside the subrange of its variable", "Limit the value before it is stored")] ValueOutOfRange = 10,
    [Meaning("the retained values could not be saved", "Note the values that matter, and check the FRAM or the disk; a worn flash needs a new board")] RetainFailed = 11,
    [Meaning("the retained values were damaged, and have their initial values", "Write the values that the machine needs, or load a recipe, then start")] RetainLost = 12,
    [Meaning("the retained values could not be read", "Check the FRAM or the disk, then start")] RetainUnreadable = 13,
    [Meaning("the power-fail input gave its warning", "Check the supply; the PLC starts again once that has been good for a second")] PowerFailing = 14,
    [Meaning("an update has dropped the RUN/STOP switch while that was at STOP", "Start the PLC once the machine is ready")] SwitchDropped = 15,
    [Meaning("a Modbus slave that is required does not answer, or refuses a poll", "Its status variable says which and why; check its supply, wiring and addresses, then start")] SlaveLost = 16,
    [Meaning("a CANopen node that is required has failed", "The event before this, or 'nanoplc canopen nodes', says which and why; mend that, then start")] NodeLost = 17,

    [Meaning("division by zero", "Test the divisor first")] DivisionByZero = 100,
    [Meaning("the program is stored, but a record that goes with it could not be written twice", "Download again; if it stays, the storage is worn or full")] StorageDegraded = 101,
    [Meaning("the board has no storage, and loses its program at power-off", "Fit the EEPROM")] ProgramNotKept = 102,
    [Meaning("a ladder instruction was skipped, as an index or a count leads outside its elements", "Limit the index, or reserve the elements that it should reach")] BadIndex = 103,
    [Meaning("a ladder instruction was skipped, as it cannot take the value of an operand", "Check the operands against the instruction's ranges")] BadOperand = 104,
    [Meaning("the program was replaced from the update folder")] ProgramUpdated = 105,
    [Meaning("the image in the update folder was refused, and the stored program stays", "Build it for this board, and copy it again")] UpdateRefused = 106,
    [Meaning("five wrong passwords have locked the link for five minutes", "If they were not yours, find who can reach the PLC")] LinkLocked = 107,
    [Meaning("the passwords were removed by a recovery", "Set a new one with 'nanoplc password set'")] PasswordsRemoved = 108,
    [Meaning("the retained values could not be saved, and the program runs on", "Note the values that matter, and check the FRAM or the disk; a worn flash needs a new board")] RetainSkipped = 109,
    [Meaning("an interrupt was lost, as the queue was full or its last run was not over", "Shorten the routine or the time between DI and EI, or lengthen the interval")] InterruptLost = 110,
    [Meaning("the program has stopped the PLC", "Find out why at this place, then start")] StoppedByProgram = 111,
    [Meaning("a recipe could not be saved or read", "Check the storage, and save the recipe again")] RecipeFailed = 112,
    [Meaning("the program could not set the calendar", "Give a time from 2000 to 2099; on Linux the system keeps the clock")] ClockNotSet = 113,
    [Meaning("a serial port or a socket could not be opened, and is tried again", "Check that it is there, and that nothing else has it")] PortFailed = 114,
    [Meaning("a Modbus slave has stopped answering, or refuses a poll", "Its status variable says which and why; check its supply, wiring and addresses")] SlaveFailed = 115,
    [Meaning("the MQTT broker is not connected", "'nanoplc mqtt status' says why")] BrokerLost = 116,
    [Meaning("an axis has gone to ErrorStop", "Mend the cause, and reset the axis")] AxisFailed = 117,
    [Meaning("the CAN bus is down", "Check the cable, both terminators, the adapter, and that all nodes have the same bit rate")] CanDown = 118,
    [Meaning("CAN frames were lost, as they came faster than the PLC took them", "Shorten the scan, lower the bit rate, or have the other nodes send less")] CanOverrun = 119,
    [Meaning("the CANopen master is lost, and what it writes has its safe values", "Check the master and the cable; the master must start this node again")] CanOpenMasterLost = 120,
    [Meaning("an RPDO of the CANopen slave is too short, or has timed out", "Give the master the present EDS, and have it send the PDO within its timeout")] CanOpenPdoFailed = 121,
    [Meaning("a CANopen node has failed", "'nanoplc canopen nodes' says why; check its supply, its cable and its number")] NodeFailed = 122,
    [Meaning("a CANopen node has sent an emergency", "Look its code up in the node's manual")] NodeEmergency = 123,
    [Meaning("a CANopen node has refused its configuration", "'nanoplc canopen nodes' gives the abort code; check plc.toml and the device file")] NodeRefused = 124,
    [Meaning("a saved cam table was dropped, as its cam in plc.toml has changed or it is damaged", "The table of plc.toml is in use; make and save the other again before the machine runs")] SavedCamDropped = 125,
}
