namespace NanoPlc.Tests;

/// <summary>The soft PLC against mbpoll and pymodbus, on loopback and on socat's pseudo-terminals.</summary>
public sealed class ModbusPeerTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly Outsider? _cable;

    public ModbusPeerTests() => _cable = OperatingSystem.IsLinux() ? Outsider.Cable(_folder["plc"], _folder["peer"]) : null;

    public void Dispose()
    {
        _cable?.Dispose();
        _folder.Dispose();
    }

    [LinuxTheory]
    [InlineData("tcp")]
    [InlineData("rtu")]
    [InlineData("ascii")]
    public void Pymodbus_uses_every_function_of_the_slave(string framing)
    {
        using var sim = Sim("n : INT;", framing == "tcp" ? string.Empty : $"serial.COM1.protocol = 'modbus-{framing}-slave'");
        using var master = Outsider.Python("master.py", framing, framing == "tcp" ? $"{sim.ModbusPort}" : _folder["peer"]);

        // (1002 AND 00F2) OR (0025 AND NOT 00F2) is 231.
        Assert.Equal(
            ["[1000, 65535, 231]", "[1122, 0, 0]", "[True, True, True, False] [True, False]", "[1004, 7]", "2", "42295", "nanoPLC"],
            master.Output()
        );
        Assert.Equal("{\"D1\":-1,\"D122\":1122,\"M1\":true}\n", sim.Run("read", "D1", "D122", "M1", "--json").Out);
    }

    [LinuxTheory]
    [InlineData("tcp")]
    [InlineData("rtu")]
    public void Mbpoll_writes_and_reads_named_variables(string framing)
    {
        using var sim = Sim(
            "speed : REAL; count : DINT := -70000; on : BOOL;",
            "serial.COM1 = { protocol = 'modbus-rtu-slave', address = 9 }\nmodbus.holding-registers.0 = ['speed', 'count']\nmodbus.coils.4 = 'on'"
        );
        List<string> Poll(string options, params string[] values)
        {
            string[] line = framing == "tcp" ? ["-p", $"{sim.ModbusPort}", "127.0.0.1"] : ["-P", "none", _folder["peer"]];
            using var mbpoll = new Outsider(
                "mbpoll",
                ["-m", framing, "-a", "9", "-1", "-q", "-o", "10", .. options.Split(' '), .. line, .. values]
            );
            return mbpoll.Output();
        }

        Poll("-t 4:float -B -r 1", "12.5");
        Poll("-t 0 -r 5", "1");
        Assert.Equal("{\"speed\":12.5,\"on\":true}\n", sim.Run("read", "speed", "on", "--json").Out);
        Assert.EndsWith("-70000", Poll("-t 4:int -B -r 3")[^1], StringComparison.Ordinal);
    }

    [LinuxTheory]
    [InlineData("tcp")]
    [InlineData("rtu")]
    [InlineData("ascii")]
    public void The_master_polls_pymodbus_finds_it_after_a_restart_and_leaves_its_outputs_off(string framing)
    {
        int port = FreePort.Next();
        string where = framing == "tcp" ? $"host = '127.0.0.1:{port}'" : "port = 'COM1'";
        using var sim = Sim(
            "r : MODBUS_REQUEST; n : INT;",
            $$"""
            serial.COM1.protocol = 'modbus-{{(framing == "ascii" ? "ascii" : "rtu")}}-master'
            modbus.slave.peer = { {{where}}, online = 'M0', required = false, timeout = '500ms' }
            modbus.poll.a = { slave = 'peer', function = 4, address = 50, values = 'D0-D124' }
            modbus.poll.b = { slave = 'peer', function = 2, address = 0, values = 'X100-X101' }
            modbus.poll.c = { slave = 'peer', function = 15, address = 10, values = 'Y100-Y101', every = '50ms' }
            modbus.poll.d = { slave = 'peer', function = 16, address = 20, values = 'D1-D2' }
            """,
            $"Y100 := X101; r(Execute := M0 AND NOT r.Error, Port := {(framing == "tcp" ? 0 : 1)}, Host := 16#7F000001, TcpPort := {port}, Address := 77, Data := ADR(n));"
        );
        void Until(string values) =>
            SimProcess.Until(() => sim.Run("read", "M0", "D124", "X101", "n", "--json").Out == values + "\n", values);
        Outsider Slave() => Outsider.Python("slave.py", framing, framing == "tcp" ? $"{port}" : _folder["peer"]);
        using (var first = Slave())
        {
            Until("{\"M0\":true,\"D124\":174,\"X101\":true,\"n\":77}");
            SimProcess.Until(() => first.Lines.Contains("20 [51, 52]"), "the registers are written");
        }

        Until("{\"M0\":false,\"D124\":174,\"X101\":false,\"n\":77}");
        using var second = Slave();
        SimProcess.Until(() => second.Lines.Contains("10 [1, 0]"), "the output is on");

        // The next program knows nothing of this slave.
        sim.Run("download", _folder.Write("other/main.il", "NOP")).Succeeded();
        SimProcess.Until(
            () => second.Lines.Last(line => line.StartsWith("10 ", StringComparison.Ordinal)) == "10 [0, 0]",
            "the output is off"
        );
    }

    private SimProcess Sim(string variables, string settings, string body = ";")
    {
        _folder.Write("project/plc.toml", $"{SimProcess.Patient}\n{settings}");
        _folder.Write("project/main.st", Sources.Program(variables, body));
        return new SimProcess(_folder["project"], "--modbus-port", "0", "--serial", $"COM1={_folder["plc"]}");
    }
}
