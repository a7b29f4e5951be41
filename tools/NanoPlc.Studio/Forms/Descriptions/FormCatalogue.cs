namespace NanoPlc.Studio;

/// <summary>The pages of each form, by the name that its view has for it.</summary>
internal static class FormCatalogue
{
    public const string Cams = "cams";

    public static IReadOnlyDictionary<string, FormPage[]> All { get; } =
        new Dictionary<string, FormPage[]>
        {
            ["plc"] = PlcForm.Pages,
            ["io"] = [.. IoForm.Pages, .. FastIoForm.Pages],
            ["modbus"] = [.. SerialForm.Pages, .. ModbusForm.Pages],
            ["canopen"] = CanOpenForm.Pages,
            ["ethercat"] = EtherCatForm.Pages,
            ["axes"] = [AxisForm.Page, .. MotionForm.Pages],
            [Cams] = [CamForm.Page],
        };
}
