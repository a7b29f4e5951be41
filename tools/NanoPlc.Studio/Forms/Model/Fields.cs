using NanoPlc.Device;

namespace NanoPlc.Studio;

/// <summary>The kinds of field from which the forms are made.</summary>
internal static class Fields
{
    public static FormField Text(string key, string label, string help) => new(key, label, help) { IsText = true };

    /// <summary>It also takes the words that some keys have in the place of a number.</summary>
    public static FormField Number(string key, string label, string help) => new(key, label, help);

    public static FormField Time(string key, string label, string help, string unit = "ms") =>
        Text(key, label, help) with
        {
            Suffix = unit,
        };

    public static FormField Frequency(string key, string label, string help) => Text(key, label, help) with { Suffix = "Hz" };

    public static FormField Flag(string key, string label, string help) => Number(key, label, help).Offer("true|Yes", "false|No").Closed();

    /// <param name="key">As for all.</param>
    /// <param name="label">As for all.</param>
    /// <param name="help">As for all.</param>
    /// <param name="choices">Each is a value, and after a bar its label.</param>
    public static FormField Choice(string key, string label, string help, params string[] choices) =>
        Text(key, label, help).Offer(choices).Closed();

    public static FormField Variable(string key, string label, string help) =>
        Text(key, label, help).Offer(scope => scope.Project.Variables);

    public static FormField Variables(string key, string label, string help) => Variable(key, label, help).OneOrMore();

    public static FormField Input(string key, string label, string help) => Text(key, label, help).Offer(scope => scope.Project.Inputs);

    public static FormField Output(string key, string label, string help) => Text(key, label, help).Offer(scope => scope.Project.Outputs);

    public static FormField Name(string help) => Text("name", "Name", help);

    public static FormField Pin(string key, string label, string help, PinRole role) =>
        Text(key, label, help)
            .OfPins()
            .Offer(scope => scope.Project.Pins.For(role, scope))
            .Closed()
            .Default(scope => scope.Project.Pins.DefaultOf(role, scope))
            .When(scope => scope.Project.Board != null);

    public static IEnumerable<FormChoice> Choices(IEnumerable<string> values) =>
        values.Select(value => value.Split('|', 2)).Select(parts => new FormChoice(parts[0], parts[^1]));

    public static FormGroup Group(string title, params FormField[] fields) => new(title, fields);

    public static FormNote Note(Func<FormScope, string?> text) => new(text);
}
