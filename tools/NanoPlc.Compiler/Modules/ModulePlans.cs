namespace NanoPlc.Compiler;

/// <summary>The list of all modules.</summary>
internal static class ModulePlans
{
    /// <summary>The keys of all modules, in the order in which they are applied.</summary>
    public static IEnumerable<SettingKey> Keys =>
        [
            .. SerialKeys.All,
            .. ModbusKeys.All,
            .. StreamKeys.All,
            .. MqttKeys.All,
            .. CanOpenSettings.Keys,
            .. CanOpenSlaveKeys.All,
            .. CanOpenMasterPlan.All,
            .. CanPlan.All,
            .. AdapterKeys.All,
            .. EtherCatPlan.All,
        ];

    public static ModulePlan[] NewSet() =>
        [
            new ModbusPlan(),
            new StreamsPlan(),
            new MqttPlan(),
            new FastIoPlan(),
            new CanOpenMasterPlan(),
            new EtherCatPlan(),
            new MotionPlan(),
            new CamsPlan(),
            new CouplingPlan(),
            new GroupsPlan(),
            new PlantPlan(),
            new CanOpenSlavePlan(),
            new CanPlan(),
            new AdapterPlan(),
        ];
}
