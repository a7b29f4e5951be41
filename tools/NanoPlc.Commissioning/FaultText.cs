using NanoPlc.Can;
using NanoPlc.CanOpen;
using NanoPlc.Compiler;
using NanoPlc.EtherCat;
using NanoPlc.Motion;

namespace NanoPlc.Commissioning;

/// <summary>The words for a fault or an event, with the details that its entry holds.</summary>
internal static class FaultText
{
    public static bool IsFault(FaultCode code) => code < FaultCode.DivisionByZero;

    public static string Of(PlcFault fault) =>
        (fault.Code, FaultLog.FirstDetail - fault.Position) switch
        {
            (FaultCode.AxisFailed, >= 0 and var detail)
                when (AxisError)(detail & ((1 << MotionModule.DetailAxisShift) - 1)) is var error
                    && Enum.IsDefined(error)
                    && error != AxisError.None =>
                $"axis {(detail >> MotionModule.DetailAxisShift) + 1} has gone to ErrorStop with error {(int)error}: {Meanings.Of(error)}",
            (FaultCode.SavedCamDropped, > 0 and var cam) => $"cam {cam}: {Meanings.Of(fault.Code)}",
            (FaultCode.CanDown, > 0 and var detail) when Enum.IsDefined((CanOutage)detail) => Meanings.Of((CanOutage)detail),
            (_, >= 0 and var detail) when (OfNode(fault.Code, detail) ?? OfSlave(fault.Code, detail)) is { } message => message,
            (FaultCode.CanOpenMasterLost, > 0 and var detail) when Enum.IsDefined((MasterLoss)detail) => Meanings.Of((MasterLoss)detail),
            (FaultCode.CanOpenPdoFailed, >= 0 and var detail) =>
                $"RPDO {(detail >> 1) + 1} of the CANopen slave {((detail & 1) == 0 ? "is shorter than its mapping" : "has timed out")}",
            _ => Meanings.Of(fault.Code),
        };

    /// <summary>Null for an event of another kind.</summary>
    private static string? OfNode(FaultCode code, int detail)
    {
        var (node, low) = (detail >> MasterFormat.DetailNodeShift, detail & ((1 << MasterFormat.DetailNodeShift) - 1));
        return code switch
        {
            FaultCode.NodeFailed => $"CANopen node {node} {Meanings.Of((NodeStatus)low)}",
            FaultCode.NodeEmergency => $"CANopen node {node} has sent the emergency {EmergencyOf(low)}",
            FaultCode.NodeRefused =>
                $"CANopen node {detail >> MasterFormat.DetailAddressShift} {Meanings.Of(NodeStatus.Refused)} at {NodeObject.TextOf(detail & ((1 << MasterFormat.DetailAddressShift) - 1))}",
            _ => null,
        };
    }

    /// <summary>Null for an event of another kind.</summary>
    private static string? OfSlave(FaultCode code, int detail)
    {
        var (slave, low) = ($"EtherCAT slave {detail >> BusFormat.DetailSlaveShift}", detail & ((1 << BusFormat.DetailSlaveShift) - 1));
        return code switch
        {
            FaultCode.EtherCatStateRefused => $"{slave} {Meanings.Of(SlaveStatus.WrongState)}{StateCodes.Describe(low)}",
            FaultCode.EtherCatEmergency => $"{slave} has sent the emergency {EmergencyOf(low)}",
            >= FaultCode.EtherCatFrameLost and <= FaultCode.EtherCatNotStarted => $"{slave} {Meanings.Of((SlaveStatus)low)}",
            _ => null,
        };
    }

    private static string EmergencyOf(int code) =>
        $"0x{code:X4}"
        + (code >> 12) switch
        {
            2 => " (current)",
            3 => " (voltage)",
            4 => " (temperature)",
            5 => " (hardware)",
            6 => " (software)",
            8 when code >> 8 is 0x81 or 0x82 => " (communication)",
            8 => " (monitoring)",
            9 => " (external)",
            _ => null,
        };
}
