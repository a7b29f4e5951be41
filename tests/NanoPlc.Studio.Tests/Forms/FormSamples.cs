using System.Text;

namespace NanoPlc.Tests;

/// <summary>Projects without errors, in which each field of the forms applies at least once.</summary>
internal static class FormSamples
{
    private const string Program = """
        VAR_GLOBAL Start AT X0 : BOOL; Lamp AT Y0 : BOOL; Level, Setpoint : INT; Ok : BOOL; END_VAR
        PROGRAM Main Lamp := Start AND Ok; Setpoint := Level; END_PROGRAM
        PROGRAM Tick D0 := D0 + 1; END_PROGRAM
        """;

    private const string Esi = """
        <EtherCATInfo><Vendor><Id>7</Id><Name>Shop</Name></Vendor><Descriptions><Devices>
        <Device><Type ProductCode="1" RevisionNo="1">IO2</Type><Name>Two in, one out</Name>
          <Sm StartAddress="#x1000" ControlByte="#x44">Outputs</Sm><Sm StartAddress="#x1100" ControlByte="0">Inputs</Sm>
          <RxPdo Sm="0" Fixed="1"><Index>#x1600</Index><Name>Out</Name>
            <Entry><Index>#x7000</Index><SubIndex>1</SubIndex><BitLen>16</BitLen><Name>Value</Name><DataType>INT</DataType></Entry></RxPdo>
          <TxPdo Sm="1" Fixed="1"><Index>#x1A00</Index><Name>In</Name>
            <Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>16</BitLen><Name>Left</Name><DataType>INT</DataType></Entry>
            <Entry><Index>#x6000</Index><SubIndex>2</SubIndex><BitLen>16</BitLen><Name>Right</Name><DataType>INT</DataType></Entry></TxPdo>
        </Device>
        <Device><Type ProductCode="2" RevisionNo="1">Drive</Type><Name>A servo</Name>
          <Sm StartAddress="#x1000" DefaultSize="128" ControlByte="#x26">MBoxOut</Sm><Sm StartAddress="#x1080" DefaultSize="128" ControlByte="#x22">MBoxIn</Sm>
          <Sm StartAddress="#x1100" ControlByte="#x64">Outputs</Sm><Sm StartAddress="#x1400" ControlByte="#x20">Inputs</Sm>
          <RxPdo Sm="2"><Index>#x1600</Index><Name>Command</Name>
            <Entry><Index>#x6040</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Controlword</Name><DataType>UINT</DataType></Entry></RxPdo>
          <TxPdo Sm="3"><Index>#x1A00</Index><Name>State</Name>
            <Entry><Index>#x6041</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Statusword</Name><DataType>UINT</DataType></Entry></TxPdo>
          <Mailbox><CoE PdoAssign="1" PdoConfig="1"/></Mailbox>
          <Dc><OpMode><Name>DC</Name><AssignActivate>#x300</AssignActivate></OpMode></Dc>
        </Device>
        </Devices></Descriptions></EtherCATInfo>
        """;

    public static (string Name, string Text)[] Files { get; } =
    [
        ("main.st", Program),
        ("shop.xml", Esi),
        ("servo.eds", File.ReadAllText(Repository.PathOf("tests/NanoPlc.Tests/Can/Drive/servo.eds"))),
        ("lift.csv", "0,0\n360,10\n"),
    ];

    public static Dictionary<string, string> All { get; } =
        new()
        {
            ["board"] = """
                plc.board = "esp32-wifi"
                input.X1.pin = "panel.A0"
                expander.panel = { chip = "mcp23017", address = 0x21 }
                fram.size = "32KB"
                analog-input.D100.pin = "GPIO34"
                analog-output.D110.pin = "GPIO26"
                run-switch.pin = "GPIO27"
                error-led.pin = "GPIO19"
                run-led.pin = "GPIO23"
                heartbeat.pin = "GPIO4"
                serial.COM1.protocol = "modbus-rtu-slave"
                interrupt.Tick.every = "100ms"
                """,
            ["modbus"] = """
                [serial]
                COM1.protocol = "modbus-ascii-master"
                COM2 = { protocol = "n:n", address = 1 }
                COM3 = { protocol = "modbus-ascii-slave" }
                [modbus]
                port = 502
                holding-registers.0 = "Level"
                input-registers.0 = "Level"
                coils.0 = "Ok"
                discrete-inputs.0 = "Ok"
                slave.near.port = "COM1"
                slave.far.host = "127.0.0.1"
                poll.in = { slave = "near", function = 3, address = 0, values = "Level" }
                poll.out = { slave = "far", function = 16, address = 0, values = "Setpoint" }
                """,
            ["canopen slave"] = """
                serial.COM1 = { protocol = "n:n", address = 0 }
                serial.COM2.protocol = "modbus-rtu-slave"
                [canopen]
                role = "slave"
                node = 5
                master = 1
                master-timeout = "300ms"
                guard-time = "100ms"
                received.0x2000 = "Level"
                sent.0x2100 = "Setpoint"
                parameters.0x2200 = "Ok"
                on-loss.Level = 1
                stop.Setpoint = "hold"
                rpdo1.values = "Level"
                tpdo1.values = "Setpoint"
                """,
            ["canopen master"] = """
                canopen.role = "master"
                serial.COM3 = { protocol = "n:n", address = 0 }
                [[node]]
                id = 3
                inputs.0x6401 = "Level"
                outputs.0x6411 = { variable = "Setpoint", stop = 0 }
                tpdo1.transmission = "event"
                writes = [["0x2000", 1, "UINT"]]
                [[node]]
                name = "Servo"
                id = 2
                eds = "servo.eds"
                [[axis]]
                name = "Lift"
                node = "Servo"
                home.method = 19
                """,
            ["ethercat"] = """
                motion.cycle = "1ms"
                [[slave]]
                esi = "shop.xml"
                type = "IO2"
                inputs."In.Left" = "Level"
                outputs."Out.Value" = "Setpoint"
                [[slave]]
                name = "Servo"
                esi = "shop.xml"
                type = "Drive"
                writes = [["0x2000", 1, "UINT"]]
                [[axis]]
                name = "Lift"
                slave = "Servo"
                mode = "velocity"
                following-error = 10
                max-velocity = 100
                max-acceleration = 1000
                probes = ["drive"]
                """,
            ["motion"] = """
                [[counter]]
                name = "Scale"
                a = "X2"
                b = "X3"
                output = "Y7"
                [[counter]]
                name = "Wheel"
                a = "X4"
                [[counter]]
                name = "Idler"
                a = "X10"
                b = "X11"
                simulate.follows = "Feed"
                [[counter]]
                name = "Watch"
                mode = "time"
                [[pwm]]
                name = "Heater"
                output = "Y6"
                [[axis]]
                name = "Feed"
                pulse = "Y2"
                direction = "Y3"
                counter = "Scale"
                limit-negative = "X5"
                limit-positive = "X6"
                home = { method = 24, switch = "X7", velocity = 20 }
                pitch = [[0, 0], [100, 99.9]]
                [[axis]]
                name = "Web"
                counter = "Wheel"
                [[axis]]
                name = "Turn"
                [[group]]
                name = "Table"
                axes = ["Feed", "Turn"]
                kinematics = "polar"
                tools = [[1, 2, 0, 0]]
                """,
            ["cams"] = """
                [[cam]]
                name = "Listed"
                points = [[0, 0], [360, 10]]
                [[cam]]
                name = "Filed"
                file = "lift.csv"
                """,
        };

    public static SourceFile[] SourcesOf(string toml) =>
        [
            .. Files
                .Append((Name: "plc.toml", Text: toml))
                .Select(file => new SourceFile(file.Name, file.Name, Encoding.UTF8.GetBytes(file.Text))),
        ];

    public static Compilation Compile(string toml) => Compilation.OfFiles([.. SourcesOf(toml)], mayBeLibrary: true);

    public static FormBook Book(string toml) => new(new TomlText(toml), Compile(toml), [.. Files.Select(file => file.Name)]);

    public static IEnumerable<FormSheet> Sheets(this FormBook book) =>
        FormCatalogue.All.Keys.SelectMany(book.Chapters).SelectMany(chapter => chapter.Sheets);

    public static FormSheet Sheet(this FormBook book, string title) => book.Sheets().First(sheet => sheet.Title == title);

    public static FormSlot Slot(this FormBook book, string path) =>
        book.Sheets().SelectMany(sheet => sheet.Slots).First(slot => $"{slot.Path}" == path);
}
