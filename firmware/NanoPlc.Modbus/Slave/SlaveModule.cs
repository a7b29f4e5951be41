using System;
using NanoPlc.Hal;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Modbus;

/// <summary>The Modbus slave, on TCP and on serial lines. It serves in every state, and only between scans. docs/modbus.md gives its settings.</summary>
/// <param name="plc">The PLC whose data it shows.</param>
/// <param name="listener">A TCP port that the host has opened, in the place of the program's.</param>
public sealed class SlaveModule(Plc plc, IListener? listener = null) : IModule, IChangesOnline
{
    public const string ModuleName = "modbus-slave";
    public const int MostClients = 32;

    internal Responder? Responder;

    private const int LineWords = 3 + SerialFormat.Words;

    private Turn? _turn;
    private int[]? _settings;
    private TcpServer? _server;
    private SerialLine[] _lines = new SerialLine[0];
    private Station[]? _stations;

    public string Name => ModuleName;

    internal string BoardName => plc.Board.Name;

    public void Check(int[] settings, PlcMemory memory) => new SlaveModule(plc).Configure(settings, memory);

    public bool CanChange(int[] settings) => KeptPort.AreAlike(settings, _settings!, 0, 3 + (_lines.Length * LineWords));

    public void Change(int[] settings, PlcMemory memory)
    {
        _settings = settings;
        Responder = new Responder(new DataMap(plc, new SettingsReader(settings, memory) { Position = 3 + (_lines.Length * LineWords) }));
    }

    // With the same ports, a panel keeps its connection through a download.
    public void Configure(int[]? settings, PlcMemory memory)
    {
        if (settings != null && Responder != null && CanChange(settings))
        {
            Change(settings, memory);
            return;
        }

        Close();
        if (settings == null)
        {
            return;
        }

        var reader = new SettingsReader(settings, memory);
        int port = reader.Next(0, ushort.MaxValue);
        int clients = reader.Next(1, MostClients);
        if (port != 0 && listener == null && plc.Board.Sockets == null)
        {
            throw new RefusedException(Refusal.NoSuchResource, 0, "network");
        }

        var lines = new SerialLine[reader.Next(0, SerialPorts.Last)];
        var stations = new Station[lines.Length];
        for (int i = 0; i < lines.Length; i++)
        {
            lines[i] = new SerialLine(plc, reader, isMaster: false);
            lines[i].Framing.Unit = reader.Next(1, Adu.LastUnit);
            stations[i] = new Station(this, lines[i].Framing);
        }

        _lines = lines;
        _stations = stations;
        _server = port == 0 && listener == null ? null : new TcpServer(plc, this, listener, port, clients);
        _turn = _server == null && lines.Length == 0 ? null : new Turn(plc);
        Change(settings, memory);
    }

    public void Start() { }

    public void Stop() { }

    public void Poll(long deadlineUs)
    {
        Turn? turn = _turn;
        if (turn == null || !turn.Begin(deadlineUs))
        {
            return;
        }

        bool isBusy;
        do
        {
            isBusy = _server != null && _server.Step(turn.NowUs);
            for (int i = 0; i < _lines.Length; i++)
            {
                isBusy |= StepLine(i, turn.NowUs);
            }
        } while (isBusy && turn.GoOn());
    }

    private bool StepLine(int line, long nowUs)
    {
        try
        {
            ISerialPort? port = _lines[line].Open(nowUs);
            return port != null && _stations![line].Step(port, nowUs) == Station.Answered;
        }
        catch (Exception)
        {
            _lines[line].Fail(nowUs);
            _stations![line].Reset();
            return false;
        }
    }

    private void Close()
    {
        _server?.Close();
        foreach (SerialLine line in _lines)
        {
            line.Close();
        }

        _server = null;
        _lines = new SerialLine[0];
        _turn = null;
        Responder = null;
    }
}
