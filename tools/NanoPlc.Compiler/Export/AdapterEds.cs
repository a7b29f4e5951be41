using System.Globalization;
using System.Text;
using NanoPlc.EtherNetIp;

namespace NanoPlc.Compiler;

/// <summary>The electronic data sheet of a project that is an EtherNet/IP adapter.</summary>
public sealed class AdapterEds
{
    private const int RpiParameter = 1;
    private const int UsualRpiUs = 20_000;

    // Class 1, cyclic, and the kind of connection.
    private const string ExclusiveOwner = "0x04010002";
    private const string InputOnly = "0x02010002";
    private const string ListenOnly = "0x01010002";

    // Fixed sizes and scheduled priority; point to point one way, and that or multicast back; a run/idle header or a heartbeat.
    private const string WithHeader = "0x44640405";
    private const string WithHeartbeat = "0x44640305";

    private readonly StringBuilder _text = new();
    private readonly AssemblyLayout _layout;

    private AdapterEds(AssemblyLayout layout) => _layout = layout;

    private IEnumerable<(string Name, AssemblyPlan Plan)> Assemblies =>
        _layout.Connections.SelectMany(connection =>
            new[] { ($"{connection.Settings.Name} received", connection.Received), ($"{connection.Settings.Name} sent", connection.Sent) }
        );

    /// <summary>Null if the project is no adapter.</summary>
    public static string? Of(Compilation compilation, DateTime now)
    {
        if (compilation.Project?.Settings.Module<AdapterPlan>().Layout is not { } layout)
        {
            return null;
        }

        var eds = new AdapterEds(layout);
        eds.AddHead(now);
        if (layout.Connections.Count > 0)
        {
            eds.AddParameters();
            eds.AddAssemblies();
            eds.AddConnections();
        }

        eds.Begin("Port");
        eds.Add("Port1", "TCP", Quoted("EtherNet/IP"), Quoted("20 F5 24 01"), 2);
        return eds._text.ToString();
    }

    /// <summary>Whether the project has left the vendor's id at 0, which configuration tools may refuse.</summary>
    public static bool LacksVendor(Compilation compilation) => compilation.Project?.Settings.Module<AdapterPlan>().Adapter.VendorId == 0;

    private static string Quoted(string text) =>
        $"\"{string.Concat(text.Select(letter => letter is '"' or '\\' ? $"\\{letter}" : letter is < ' ' or > '~' ? "_" : $"{letter}"))}\"";

    /// <summary>A logical segment, with 8 bits where they are enough.</summary>
    private static string Segment(int type, int value) =>
        value <= byte.MaxValue ? $"{type:X2} {value:X2}" : $"{type + 1:X2} 00 {value & 0xFF:X2} {value >> 8:X2}";

    /// <summary>A size, or else the assembly that has it.</summary>
    private static string SizeOf(AssemblyPlan assembly) => assembly.Bytes == 0 ? "0," : $",Assem{assembly.Instance}";

    private void AddHead(DateTime now)
    {
        var adapter = _layout.Adapter;
        Begin("File");
        Add("DescText", Quoted($"{adapter.DeviceName} as an EtherNet/IP adapter"));
        Add("CreateDate", now.ToString("MM-dd-yyyy", CultureInfo.InvariantCulture));
        Add("CreateTime", now.ToString("HH:mm:ss", CultureInfo.InvariantCulture));
        Add("Revision", "1.0");
        Begin("Device");
        Add("VendCode", adapter.VendorId);
        Add("VendName", Quoted("nanoPLC"));
        Add("ProdType", adapter.DeviceType);
        Add(
            "ProdTypeStr",
            Quoted(
                adapter.DeviceType == AdapterSettings.CommunicationsAdapter ? "Communications Adapter" : $"Device type {adapter.DeviceType}"
            )
        );
        Add("ProdCode", adapter.ProductCode);
        Add("MajRev", adapter.Revision.Major);
        Add("MinRev", adapter.Revision.Minor);
        Add("ProdName", Quoted(adapter.DeviceName));
        Add("Catalog", Quoted(adapter.DeviceName));
        Begin("Device Classification");
        Add("Class1", "EtherNetIP");
    }

    private void AddParameters()
    {
        void Parameter(int number, int type, int bytes, string name, string unit, string limits) =>
            Add(
                $"Param{number}",
                "0,,,0x0000",
                $"0x{type:X2}",
                bytes,
                Quoted(name),
                Quoted(unit),
                Quoted(string.Empty),
                $"{limits},,,,,,,,,"
            );

        int shortest = _layout.Adapter.ShortestRpiUs;
        Begin("Params");
        Parameter(
            RpiParameter,
            CipTypes.UDInt,
            4,
            "RPI",
            "us",
            $"{shortest},{AdapterFormat.LongestRpiUs},{Math.Max(shortest, UsualRpiUs)}"
        );
        foreach (var (at, value) in Assemblies.SelectMany(assembly => assembly.Plan.Values).Index())
        {
            var type = value.Location.Type;
            Parameter(RpiParameter + 1 + at, CipTypes.CodeOf(type), CipTypes.BytesOf(type), value.Location.Name, string.Empty, ",,0");
        }
    }

    private void AddAssemblies()
    {
        Begin("Assembly");
        Add("Object_Name", Quoted("Assembly Object"));
        Add("Object_Class_Code", "0x04");
        int parameter = RpiParameter;
        foreach (var (name, plan) in Assemblies.Where(assembly => assembly.Plan.Bytes > 0))
        {
            List<string> members = [];
            int end = 0;
            void PadTo(int bit) => members.AddRange(bit > end ? [$"{bit - end},"] : []);
            foreach (var value in plan.Values)
            {
                PadTo(value.Bit);
                members.Add($"{value.Location.Type.Bits},Param{++parameter}");
                end = value.Bit + value.Location.Type.Bits;
            }

            PadTo(plan.Bytes * 8);
            string path = Quoted($"20 04 {Segment(0x24, plan.Instance)} 30 03");
            Add(
                $"Assem{plan.Instance}",
                [Quoted(name), path, plan.Bytes, "0x0000,,", .. members.Select(member => $"\r\n        {member}")]
            );
        }
    }

    private void AddConnections()
    {
        int number = 0;
        void Connection(ScannerPlan plan, string transport, string kind, int point)
        {
            bool isOwner = transport == ExclusiveOwner;
            Add(
                $"Connection{++number}",
                transport,
                isOwner ? WithHeader : WithHeartbeat,
                $"Param{RpiParameter},{(isOwner ? SizeOf(plan.Received) : "0,")}",
                $"Param{RpiParameter},{SizeOf(plan.Sent)}",
                ",,,",
                Quoted($"{plan.Settings.Name} ({kind})"),
                Quoted(string.Empty),
                Quoted(
                    $"20 04 {Segment(0x24, AdapterFormat.ConfigurationInstance)} {Segment(0x2C, point)} {Segment(0x2C, plan.Sent.Instance)}"
                )
            );
        }

        Begin("Connection Manager");
        Add("Object_Name", Quoted("Connection Manager Object"));
        Add("Object_Class_Code", "0x06");
        foreach (var plan in _layout.Connections)
        {
            if (plan.Received.Bytes > 0)
            {
                Connection(plan, ExclusiveOwner, "exclusive owner", plan.Received.Instance);
            }

            if (plan.Sent.Bytes > 0)
            {
                Connection(plan, InputOnly, "input only", AdapterFormat.InputOnlyInstance);
                Connection(plan, ListenOnly, "listen only", AdapterFormat.ListenOnlyInstance);
            }
        }
    }

    private void Begin(string section) => _text.Append(_text.Length == 0 ? "[" : "\r\n[").Append(section).Append("]\r\n");

    private void Add(string key, params object[] fields) =>
        _text.Append("    ").Append(key).Append(" = ").AppendJoin(',', fields).Append(";\r\n");
}
