using System.Globalization;

namespace NanoPlc.Studio;

/// <summary>Where an axis is, and how its switches stand.</summary>
public partial class AxisReadout
{
    [Parameter]
    public AxisStatus Axis { get; set; } = null!;

    /// <summary>The PLC tells it only to whoever has the axis.</summary>
    [Parameter]
    public AxisSetup? Setup { get; set; }

    private (string Name, bool IsOn, bool Warns)[] Lamps =>
        [
            ("Powered", Axis.Powered, false),
            ("Homed", Axis.Homed, false),
            ("Home switch", Axis.HomeSwitch, false),
            ("Limit −", Axis.LimitNegative, true),
            ("Limit +", Axis.LimitPositive, true),
            ("Error", Axis.Error != Motion.AxisError.None, true),
        ];

    private string Limits =>
        Setup switch
        {
            null => "take control to see",
            { Low: <= -AxisSetup.NoLimit, High: >= AxisSetup.NoLimit } => "none apply",
            { Low: <= -AxisSetup.NoLimit } => $"up to {AxisText.Number(Setup.High)}",
            { High: >= AxisSetup.NoLimit } => $"from {AxisText.Number(Setup.Low)}",
            _ => $"{AxisText.Number(Setup.Low)} to {AxisText.Number(Setup.High)}",
        };

    /// <summary>The digits keep their places while an axis moves.</summary>
    internal static string Fixed(double value) => (Math.Round(value, 3) + 0.0).ToString("0.000", CultureInfo.InvariantCulture);
}
