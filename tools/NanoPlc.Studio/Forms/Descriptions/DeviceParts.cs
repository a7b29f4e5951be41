using static NanoPlc.Studio.Fields;

namespace NanoPlc.Studio;

/// <summary>What the devices on all buses have alike.</summary>
internal static class DeviceParts
{
    private static readonly string[] Types = ["BOOL", "SINT", "USINT", "INT", "UINT", "DINT", "UDINT", "LINT", "ULINT", "REAL", "LREAL"];

    public static FormField Required =>
        Flag("required", "Required", "Its failure is a FAULT, and not only an entry in the log.").Empty("If it has terminals");

    public static FormField RequiredUnlessDrive => Required.Empty("If it has terminals, and no axis");

    public static FormField Status =>
        Variable("status", "Status", "An INT that is 0 while it is well, and else says why not.").Empty("None");

    public static FormField Online => Variable("online", "Online", "A BOOL that is on while it is well.").Empty("None");

    public static FormField Identity(string key, string label) =>
        Number(key, label, "What it must answer, or any.").Offer("any").Empty("The file's");

    /// <param name="isToDevice">Whether these are the outputs.</param>
    /// <param name="objects">What the device has of them.</param>
    /// <param name="own">The column that only this bus has.</param>
    public static FormGrid Links(bool isToDevice, Func<FormScope, IEnumerable<FormChoice>> objects, FormField own) =>
        new(
            isToDevice ? "outputs" : "inputs",
            isToDevice ? "Outputs" : "Inputs",
            isToDevice ? "What the PLC sends to it." : "What it sends to the PLC.",
            Variables("variable", "Variable", "A variable, an element, a range, or several of them."),
            Text("type", "Type", "It is needed only where no file gives one.").Offer(Types).Empty("Automatic"),
            isToDevice
                ? Number("stop", "In STOP", "What is sent while the PLC is not running: a value, or hold.")
                    .OneOrMore()
                    .Offer("0", "hold")
                    .Empty("0; Y's safe state")
                : Number("on-loss", "On loss", "What it is while the device is away: a value, or hold.")
                    .OneOrMore()
                    .Offer("0", "hold")
                    .Empty("hold; 0 for X"),
            own
        )
        {
            Name = Text(string.Empty, "Object", "Its name in the device's file, or its index, as in 0x6000:1.").Offer(objects),
            HasShortRows = true,
        };

    public static FormGrid Writes(Func<FormScope, IEnumerable<FormChoice>> objects) =>
        new(
            "writes",
            "Written at its start",
            "By SDO and in this order, each time that it is configured.",
            Text("0", "Object", "Its name in the device's file, or its index.").Offer(objects),
            Number("1", "Value", "A number, true, false or a text."),
            Text("2", "Type", "It is needed only where no file gives one.").Offer([.. Types, "STRING", "BYTES"]).Empty("The file's")
        )
        {
            Needs = 2,
        };
}
