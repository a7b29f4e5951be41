namespace NanoPlc.Tests.EtherCatSettings;

/// <summary>The ESI file of a made-up vendor, with one device for each way of laying process data out.</summary>
internal static class ShopFile
{
    public const string Managers = """
        <Fmmu>Outputs</Fmmu><Fmmu>Inputs</Fmmu><Fmmu>MBoxState</Fmmu>
        <Sm DefaultSize="128" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
        <Sm DefaultSize="#x80" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
        <Sm StartAddress="#x1100" ControlByte="#x24">Outputs</Sm>
        <Sm StartAddress="#x1800" ControlByte="#x20">Inputs</Sm>
        """;

    private const string Clocks = """
        <Dc>
          <OpMode><Name>Free</Name><Desc>Free run</Desc><AssignActivate>0</AssignActivate></OpMode>
          <OpMode><Name>Clocked</Name><AssignActivate>#x300</AssignActivate><CycleTimeSync0 Factor="1">0</CycleTimeSync0></OpMode>
          <OpMode>
            <Name>Fast</Name><Desc LcId="1031">Schnell</Desc><Desc LcId="1033">Two signals</Desc><AssignActivate>#x700</AssignActivate>
            <CycleTimeSync0 Factor="-4">0</CycleTimeSync0><ShiftTimeSync0>30000</ShiftTimeSync0>
            <CycleTimeSync1 Factor="-1">0</CycleTimeSync1><ShiftTimeSync1>1000</ShiftTimeSync1>
          </OpMode>
        </Dc>
        """;

    public static string Modules =>
        $"""
            <EtherCATModule><Vendor><Id>#xE000002</Id></Vendor><Modules>
              <Module>
                <Type ModuleIdent="#x22" ModuleClass="Analog" ModulePdoGroup="1">AI1</Type><Name>One value</Name>
                {Pdo("Tx", "Sm='3' Fixed='1'", "1A00", "In", "6000:1 INT 16 Value", inSlot: true)}
                <Mailbox><CoE><InitCmd><Transition>PS</Transition><Index DependOnSlot="1">#x8000</Index><SubIndex>1</SubIndex><Data>05</Data></InitCmd></CoE></Mailbox>
                <Profile><Dictionary><Objects>{Variable("8001", "Range", "UINT", 16, "rw", inSlot: true)}</Objects></Dictionary></Profile>
              </Module>
              <Module><Type ModuleIdent="#x33" ModuleClass="Other">Alien</Type></Module>
            </Modules></EtherCATModule>
            """;

    public static string Text =>
        $"""
            <?xml version="1.0"?>
            <EtherCATInfo xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="EtherCATInfo.xsd">
            <InfoReference>parts\modules.xml</InfoReference>
            <Vendor><Id>#x0E000002</Id><Name>Müller</Name><ImageData16x14>424D</ImageData16x14></Vendor>
            <Descriptions><Devices>
              <Device><Type ProductCode="1" RevisionNo="1">Meter</Type>{Managers}</Device>
              <Device>
                <Type ProductCode="1" RevisionNo="#x20005" CheckRevisionNo="LW_EQ" UseLrdLwr="true">Meter</Type>
                <Name LcId="1031">Messgerät</Name><Name LcId="1033"><![CDATA[Meter <2>]]></Name>
                <Info>
                  <StateMachine><Timeout><PreopTimeout>1500</PreopTimeout><SafeopOpTimeout>7000</SafeopOpTimeout></Timeout></StateMachine>
                  <Mailbox><Timeout><ResponseTimeout>900</ResponseTimeout></Timeout></Mailbox>
                </Info>
                {Managers}
                {Pdo(
                "Tx",
                "Sm='3' Fixed='1'",
                "1A00",
                "Full 1",
                "6000:1 BOOL 1 Low|6000:3 BIT2 2 Limit|0:0 - 13|6000:11 INT 16 Value",
                "1A01"
            )}
                {Pdo("Tx", "Fixed='1'", "1A01", "Short 1", "6000:11 INT 16 Value", "1A00")}
                {Pdo("Tx", "Sm='3' Fixed='1' Mandatory='1'", "1A02", "Full 2", "6010:1 BOOL 1 Low|0:0 - 15|6010:11 INT 16 Value")}
                {Pdo("Tx", "Fixed='1'", "1A03", "Raw 1", "6000:12 DINT 32 Raw", "1A00")}
                {Pdo("Tx", "Fixed='1'", "1A10", "Time", "6020:1 UDINT 32 Stamp")}
                <Mailbox><CoE PdoAssign="true">
                  <InitCmd><Transition>SO</Transition><Index>#x8000</Index><SubIndex>3</SubIndex><Data>03</Data></InitCmd>
                  <InitCmd CompleteAccess="1"><Transition>PS</Transition><Index>#x8000</Index><SubIndex>0</SubIndex><Data>01 00 02</Data></InitCmd>
                  <InitCmd><Transition>IP</Transition><Transition>OS</Transition><Index>#x8000</Index><SubIndex>1</SubIndex><Data>01</Data></InitCmd>
                </CoE></Mailbox>
                {Clocks}
                <Eeprom><ConfigData>050C</ConfigData></Eeprom>
              </Device>
              <Device>
                <Type ProductCode="2" RevisionNo="1">Servo</Type>
                <Profile><ProfileNo>402</ProfileNo><Dictionary>
                  <DataTypes>
                    <DataType><Name>WORDS</Name><BaseType>UDINT</BaseType><BitSize>128</BitSize><ArrayInfo><LBound>1</LBound><Elements>4</Elements></ArrayInfo></DataType>
                    <DataType><Name>MAP</Name>{Member(
                0,
                "Count",
                "USINT",
                8
            )}<SubItem><Name>Elements</Name><Type>WORDS</Type><BitSize>128</BitSize></SubItem></DataType>
                    <DataType><Name>KIND</Name><BaseType>SINT</BaseType><BitSize>8</BitSize></DataType>
                    <DataType><Name>TUNE</Name>{Member(0, "Count", "USINT", 8)}{Member(1, "Kind", "KIND", 8)}{Member(
                5,
                "Gain",
                "UINT",
                16
            )}</DataType>
                  </DataTypes>
                  <Objects>
                    <Object><Index>#x1600</Index><Name>Mapping</Name><Type>MAP</Type></Object>
                    <Object><Index>#x2000</Index><Name>Tuning</Name><Type>TUNE</Type>
                      <Info><SubItem><Name>Gain</Name><Info><MinData>0100</MinData><MaxValue>#x12C</MaxValue><DefaultData>6400</DefaultData></Info></SubItem></Info>
                    </Object>
                    {Variable("2001", "Heat", "INT", 16, "ro", "T")}{Variable("2002", "Hours", "UDINT", 32, "ro")}
                    {Variable("2003", "Fan", "UINT", 16, "rw", "R")}{Variable("2004", "Lamp", "UINT", 16, "rw", "R")}
                    {Variable("6060", "Mode", "SINT", 8, "rw", "R")}{Variable("6061", "Mode display", "SINT", 8, "ro", "T")}
                  </Objects>
                </Dictionary></Profile>
                {Managers}
                {Pdo("Rx", "", "1600", "Free outputs", "6040:0 UINT 16 Controlword", "1701")}
                {Pdo(
                "Rx",
                "Sm='2' Fixed='1'",
                "1701",
                "Set",
                "6040:0 UINT 16 Controlword|607A:0 DINT 32 Target|6072:0 UINT 16 Max torque",
                "1600"
            )}
                {Pdo("Tx", "Sm='3'", "1A00", "Free inputs", "6041:0 UINT 16 Statusword|6064:0 DINT 32 Position")}
                <Mailbox><CoE PdoAssign="1" PdoConfig="1"/></Mailbox>
                {Clocks}
              </Device>
              <Device>
                <Type ProductCode="3" RevisionNo="1">Stiff</Type>
                {Managers}
                {Pdo("Rx", "Sm='2' Fixed='1'", "1701", "Speed", "6040:0 UINT 16 Controlword|60FF:0 DINT 32 Speed")}
                {Pdo(
                "Rx",
                "Fixed='1'",
                "1702",
                "All",
                "6040:0 UINT 16 Controlword|6072:0 UINT 16 Max torque|607A:0 DINT 32 Target|6060:0 SINT 8 Mode"
            )}
                {Pdo("Tx", "Sm='3' Fixed='1'", "1B01", "State", "6041:0 UINT 16 Statusword|6064:0 DINT 32 Position|6061:0 SINT 8 Mode")}
                {Pdo("Tx", "Fixed='1'", "1B02", "Speed", "6041:0 UINT 16 Statusword|606C:0 DINT 32 Speed")}
                <Mailbox><CoE PdoAssign="1" CompleteAccess="1"/></Mailbox>
              </Device>
              <Device>
                <Type ProductCode="4" RevisionNo="1">Rack</Type>
                {Managers}
                <Mailbox><CoE PdoAssign="1"/></Mailbox>
                <Slots SlotPdoIncrement="2" SlotIndexIncrement="16" DownloadModuleIdentList="true">
                  <Slot MinInstances="1" MaxInstances="4"><Name>Rail</Name><ModuleIdent>#x11</ModuleIdent><ModuleClass><Class>Analog</Class></ModuleClass></Slot>
                  <ModulePdoGroup Alignment="2" RxPdo="#x1701" TxPdo="#x1B01"/><ModulePdoGroup/>
                </Slots>
              </Device>
              <Device>
                <Type ProductCode="5" RevisionNo="1">Spread</Type>
                <Fmmu>Inputs</Fmmu><Fmmu>Inputs</Fmmu>
                <Sm StartAddress="#x1000" ControlByte="0">Inputs</Sm><Sm StartAddress="#x09AE" ControlByte="0" Virtual="1">Inputs</Sm>
                <Sm StartAddress="#x1100" ControlByte="0">Inputs</Sm><Sm StartAddress="#x1200" ControlByte="0">Inputs</Sm>
                {Pdo("Tx", "Sm='0'", "1A00", "A", "3101:1 BOOL 1 In")}{Pdo("Tx", "Sm='0'", "1A01", "B", "3101:1 BOOL 1 In")}
                {Pdo("Tx", "Sm='1'", "1A02", "C", "1D09:AE UINT 16 Latch")}
              </Device>
            </Devices><Modules>
              <Module>
                <Type ModuleIdent="#x11" ModuleClass="Digital" ModulePdoGroup="0">DI2</Type>
                {Pdo("Tx", "Sm='3' Fixed='1'", "1A00", "In", "6000:1 BOOL 1 A|6000:2 BOOL 1 B", inSlot: true)}
              </Module>
            </Modules></Descriptions></EtherCATInfo>
            """;

    /// <summary>An entry is "index:sub type bits name", and a bar parts them.</summary>
    public static string Pdo(
        string way,
        string attributes,
        string index,
        string name,
        string entries,
        string? excluded = null,
        bool inSlot = false
    ) =>
        $"<{way}Pdo {attributes}>{Index(index, inSlot)}<Name>{name}</Name>{(excluded == null ? null : $"<Exclude>#x{excluded}</Exclude>")}"
        + string.Concat(
            entries
                .Split('|')
                .Select(entry => entry.Split([':', ' '], 5))
                .Select(parts =>
                    $"<Entry>{Index(parts[0], inSlot)}<SubIndex>#x{parts[1]}</SubIndex><BitLen>{parts[3]}</BitLen><Name>{parts.ElementAtOrDefault(4)}</Name><DataType>{parts[2]}</DataType></Entry>"
                )
        )
        + $"</{way}Pdo>";

    private static string Index(string index, bool inSlot) => $"<Index{(inSlot ? " DependOnSlot='true'" : null)}>#x{index}</Index>";

    private static string Member(int sub, string name, string type, int bits) =>
        $"<SubItem><SubIdx>{sub}</SubIdx><Name>{name}</Name><Type>{type}</Type><BitSize>{bits}</BitSize><Flags><Access>rw</Access></Flags></SubItem>";

    public static string Variable(
        string index,
        string name,
        string type,
        int bits,
        string access,
        string mapping = "",
        bool inSlot = false
    ) =>
        $"<Object>{Index(index, inSlot)}<Name>{name}</Name><Type>{type}</Type><BitSize>{bits}</BitSize><Flags><Access>{access}</Access><PdoMapping>{mapping}</PdoMapping></Flags></Object>";
}
