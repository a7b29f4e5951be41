namespace NanoPlc.Tests;

/// <summary>A kind of file that users bring, with what must come of it. Each ¤ is a word of the user's language.</summary>
/// <param name="Name">Of the file.</param>
/// <param name="Text">Its content.</param>
/// <param name="Values">What the PLC holds after a scan, or for a device file, parts of what the image carries.</param>
internal sealed record FileKind(string Name, string Text, string Values)
{
    public const string Recipes = "recipes.csv";
    public const string Tests = "tests.st";

    private const string Globals = "VAR_GLOBAL ¤ : REAL; s : STRING; a : ARRAY[-1..0] OF INT; END_VAR PROGRAM Main END_PROGRAM";

    private const string Rack = """
        [DeviceInfo]
        VendorName=¤
        VendorNumber=0x1F
        [2000]
        ParameterName=¤
        DataType=0x0008
        AccessType=rw
        DefaultValue=-1.5
        ParameterValue=2.25
        """;

    private const string Coupler = """
        <?xml version="1.0"?>
        <EtherCATInfo>
          <InfoReference>parts\modules.xml</InfoReference>
          <Vendor><Id>#x1F</Id><Name>¤</Name></Vendor>
          <Descriptions><Devices><Device>
            <Type ProductCode="#x2A" RevisionNo="1">Coupler</Type>
            <Fmmu>Outputs</Fmmu>
            <Sm StartAddress="#x1100" ControlByte="#x24">Outputs</Sm>
            <Slots><Slot MinInstances="1"><ModuleIdent Default="1">7</ModuleIdent></Slot></Slots>
          </Device></Devices></Descriptions>
        </EtherCATInfo>
        """;

    private const string Modules = """
        <EtherCATModule><Modules><Module>
          <Type ModuleIdent="7">¤</Type>
          <RxPdo Sm="0" Fixed="1"><Index>#x1600</Index><Entry><Index>#x7000</Index><BitLen>16</BitLen><Name>¤</Name></Entry></RxPdo>
        </Module></Modules></EtherCATModule>
        """;

    private const string Slave = "[[slave]]\nesi = 'devices/coupler.xml'\nmodules = ['¤']\n[slave.outputs]\n'0x7000' = 'D0'";

    public static readonly FileKind[] All =
    [
        new(
            "main.st",
            "PROGRAM Main // ¤\nVAR ¤ : REAL := -1.25; s : STRING; END_VAR\n¤ := ¤ * 2.0;\ns := '¤';\nEND_PROGRAM\n",
            "¤=-2.5 s='¤'"
        ),
        new("ladder/main.il", "LDI X0 ; ¤\nMOV H1F D0\nDEMOV E-1.5 ¤\n", "D0=31 ¤=-1.5") { Program = Globals },
        new("list.il", "PROGRAM List\nVAR ¤ : INT := -4; END_VAR\nLD ¤ (* ¤ *)\nMUL 3\nST D0\nEND_PROGRAM\n", "D0=-12"),
        new("calc.c", "float Half(float x)\n{\n    // ¤\n    x = x * -0.5f;\n    return x;\n}\n", "r=-1.5")
        {
            Program = "PROGRAM Main VAR r : REAL; END_VAR r := Half(3.0); END_PROGRAM",
            KeepsCase = true,
        },
        new("common/twice.st", "FUNCTION Say : STRING\nSay := '¤';\nEND_FUNCTION\n", "s='¤'")
        {
            Settings = "libraries = ['common']",
            Program = "PROGRAM Main VAR s : STRING; END_VAR s := Say(); END_PROGRAM",
        },
        new(Tests, "TEST '¤'\nASSERT_EQUAL(Main.r, -1.5);\nEND_TEST\n", "¤")
        {
            Program = "PROGRAM Main VAR r : REAL := -1.5; END_VAR r := r; END_PROGRAM",
        },
        new(
            "plc.toml",
            "# ¤\nprofile = \"ts600\"\n[recipe]\nvalues = [\"¤\"]\n[[cam]]\nname = \"C\"\npoints = [[0, 0], [80.5, -30.25]]\n",
            "C.Rise=-30.25"
        )
        {
            Program = Globals,
        },
        new("elements.csv", "Element,Name,Type,Initial,Comment\nD0,¤,REAL,-1.25,¤\nD10,s,STRING:20,¤,\n", "¤=-1.25 s='¤'"),
        new("cams/lift.csv", "Master,Slave,#¤\n0,0,¤\n80.5,-30.125,\n", "C.Points=2 C.Rise=-30.125")
        {
            Settings = "[[cam]]\nname = 'C'\nfile = 'cams/lift.csv'",
        },
        new(Recipes, "Name,¤\n¤,-1.25\ns,¤\nD0,-7\na[-1],3\n", "¤=-1.25 s='¤' D0=-7 a[-1]=3")
        {
            Program = Globals,
            Settings = "reserve = ['D0']",
        },
        new(
            "pous.xml",
            """
            <?xml version="1.0" encoding="utf-8"?>
            <project><types><pous><pou name="Drawn" pouType="program">
              <interface><localVars>
                <variable name="¤"><type><REAL/></type><initialValue><simpleValue value="-1.25"/></initialValue></variable>
                <variable name="s"><type><string/></type></variable>
              </localVars></interface>
              <body><ST><xhtml>¤ := ¤ * 2.0;
                s := '¤';</xhtml></ST></body>
            </pou></pous></types></project>
            """,
            "¤=-2.5 s='¤'"
        )
        {
            KeepsCase = true,
        },
        new("devices/rack.eds", Rack, "VendorNumber=31|ParameterName=¤|DefaultValue=-1.5")
        {
            Settings = "[canopen]\nrole = 'master'\n[[node]]\nname = 'N'\nid = 5\neds = 'devices/rack.eds'\nwrites = [['¤', 3.5]]",
            Carried = "devices/rack.eds",
        },
        new("devices/rack.dcf", Rack, "VendorName=¤|ParameterValue=2.25")
        {
            Settings = "[canopen]\nrole = 'master'\n[[node]]\nname = 'N'\nid = 5\neds = 'devices/rack.dcf'",
            Carried = "devices/rack.dcf",
        },
        new("devices/coupler.xml", Coupler, "<Name>¤</Name>|ProductCode=\"#x2A\"")
        {
            Settings = Slave,
            Other = ("devices/parts/modules.xml", Modules),
            Carried = "devices/coupler.xml",
        },
        new("devices/parts/modules.xml", Modules, ">¤</Type>|<BitLen>16</BitLen>")
        {
            Settings = Slave,
            Other = ("devices/coupler.xml", Coupler),
            Carried = "devices/coupler.xml",
        },
    ];

    /// <summary>What follows the heading [plc].</summary>
    public string Settings { get; init; } = string.Empty;

    public string Program { get; init; } = "PROGRAM Idle END_PROGRAM";

    public (string Name, string Text)? Other { get; init; }

    /// <summary>The device file whose excerpt shows the result.</summary>
    public string? Carried { get; init; }

    /// <summary>Whether its specification forbids another letter case.</summary>
    public bool KeepsCase { get; init; }

    public bool Has(FileVariant variant) =>
        !(variant.IsOfCase && KeepsCase) && (!variant.IsOfTables || Name.EndsWith(".csv", StringComparison.Ordinal));
}
