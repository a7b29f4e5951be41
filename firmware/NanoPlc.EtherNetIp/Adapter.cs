using NanoPlc.Fieldbus;
using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.EtherNetIp;

/// <summary>The adapter of one program: it builds the parts from the section, and gives each its turn.</summary>
internal sealed class Adapter
{
    public readonly ProcessImage Image;

    private readonly Plc _plc;
    private readonly Slack _slack;
    private readonly OwnPorts _ports;
    private readonly Assemblies _assemblies;
    private readonly IoExchange _exchange;
    private readonly ConnectionManager _manager;
    private readonly Clients _clients;
    private bool _isStarted;
    private long _heldScan;

    public Adapter(Plc plc, IInterfaces interfaces, SectionReader words)
    {
        _plc = plc;
        Image = words.Image;
        _slack = new Slack(plc);
        _ports = new OwnPorts(plc);
        var allowance = new Allowance(plc.Board.ProgramBytes);
        var request = new CipRequest();
        var limits = new AdapterLimits(words);
        _assemblies = new Assemblies(words, _slack, allowance);
        _exchange = new IoExchange(plc, _ports, _assemblies);
        var identity = new IdentityObject(words, plc, _exchange, interfaces);
        _manager = new ConnectionManager(words, plc, limits, identity, new IoOpener(limits, _assemblies, _exchange, interfaces), _exchange);
        var table = new TagTable(words);
        var tags = new TagServices(table, new TagMemory(words, allowance), limits);
        words.End();
        var router = new Router(
            identity,
            tags,
            [
                identity,
                new AssemblyObject(_assemblies),
                _manager,
                new ProgramNameObject(identity.Name),
                new SymbolObject(table),
                new TemplateObject(table),
                new TcpIpObject(interfaces, limits),
                new EthernetLinkObject(interfaces),
            ]
        );
        _clients = new Clients(_ports, limits, new Encapsulation(request, router, identity, interfaces), allowance);
    }

    public void Start()
    {
        _isStarted = true;
        _heldScan = 0;
        Restore();
    }

    // The stop values go at once, as a download or the end of the firmware may come before the next poll.
    public void Stop()
    {
        Image.IsRunning = _isStarted = false;
        _exchange.SendAll();
    }

    public void Change(int[] settings, PlcMemory memory) => Image.Change(settings, memory);

    /// <summary>The variables have new cells or their initial values.</summary>
    public void Restore()
    {
        _assemblies.Restore();
        _manager.Show();
    }

    public void Poll(long deadlineUs)
    {
        Slack slack = _slack;
        slack.Begin(deadlineUs);
        Image.IsPaused = _plc.Debugger.IsPaused;

        // The first scan may wait for a bus's beat, and initial values are no outputs.
        Image.IsRunning = _isStarted && _plc.Statistics.Scans > 0;

        // A fault or a breakpoint may come in any scan, and then it is too late.
        if (_assemblies.HaveHeldValues && Image.IsRunning && !Image.IsPaused && _heldScan != _plc.Statistics.Scans)
        {
            _heldScan = _plc.Statistics.Scans;
            _assemblies.Hold();
            slack.Stepped();
        }

        _ports.Open(slack.NowUs);
        _exchange.Poll(slack);
        if (_clients.Poll(slack))
        {
            _plc.Ports.BusyAtUs = slack.NowUs;
        }
    }

    public void Close()
    {
        _clients.Close();
        _ports.Close();
    }
}
