namespace NanoPlc.Commissioning;

/// <summary>The AL status codes of ETG.1000.6, with what to look at.</summary>
internal static class StateCodes
{
    public static string Describe(int code) =>
        code == 0 ? ", and gives no reason" : $", with code 0x{code:X4}{(MeaningOf(code) is { } meaning ? $": {meaning}" : null)}";

    private static string? MeaningOf(int code) =>
        code switch
        {
            0x0002 => "it is out of memory",
            0x0003 => "its modules or its set-up are wrong",
            0x0004 or 0x0006 => "its EEPROM does not match its firmware",
            0x0011 or 0x0012 => "it cannot make that change of state",
            0x0014 => "it has no valid firmware",
            0x0015 or 0x0016 => "its mailboxes are set up wrongly; check its device file",
            0x0017 or 0x001C or 0x0029 => "its sync managers are set up wrongly; check its device file",
            0x0018 or 0x0019 or 0x002B => "it lacks valid process data",
            0x001A or 0x002C or 0x0032 or 0x0033 or 0x0034 => "frames have missed its SYNC0; check the cycle's jitter and sync-offset",
            0x001B => "its watchdog has run out, as no process data came",
            0x001D or 0x0025 => "its outputs are set up wrongly; check rxpdos",
            0x001E or 0x0024 => "its inputs are set up wrongly; check txpdos",
            0x001F => "it does not take this watchdog",
            0x0020 => "it must be switched off and on",
            0x0026 => "its settings contradict each other",
            0x0027 => "it cannot run freely; give it sync = \"dc\"",
            0x0028 or 0x0030 => "it does not take this kind of sync",
            0x002D => "it has had no SYNC signal",
            0x0035 or 0x0036 or 0x0037 => "it does not take this cycle",
            0x0050 or 0x0051 => "it cannot read its EEPROM",
            0x0052 => "its hardware is not ready",
            0x0060 => "it has restarted",
            0x0070 => "its modules are not those of plc.toml",
            0x0080 or 0x0081 => "its supply voltage is out of range",
            0x0082 or 0x0083 => "its temperature is out of range",
            >= 0x8000 => "see its manual",
            _ => null,
        };
}
