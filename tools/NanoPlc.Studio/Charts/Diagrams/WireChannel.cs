namespace NanoPlc.Studio;

/// <summary>
/// Routes the wires between two columns. Inputs that have the same sources share an upright track. Wires of different signals may
/// cross, but never run along each other.
/// </summary>
internal sealed class WireChannel
{
    private const double Spacing = 10;

    private readonly Dictionary<HashSet<NetworkPin>, Net> _nets = new(HashSet<NetworkPin>.CreateSetComparer());
    private readonly Dictionary<NetworkPin, Net> _netOf = [];
    private readonly List<(double Top, double Bottom, int Track)> _uprights = [];
    private double _left;

    public void Add(NetworkPin input, HashSet<NetworkPin> sources)
    {
        if (!_nets.TryGetValue(sources, out var net))
        {
            _nets[sources] = net = new Net(sources);
        }

        net.Inputs.Add(input);
        _netOf[input] = net;
    }

    /// <summary>Chooses the tracks, and returns where the channel ends.</summary>
    public double Route(double left)
    {
        _left = left;

        // This order avoids most crossings.
        var waiting = _nets
            .Values.Where(net => net.Sources.Concat(net.Inputs).Any(pin => pin.Y != net.Inputs[0].Y))
            .OrderBy(net => (net.Sources.Count, net.Sources.Min(pin => pin.Y) < net.Inputs[0].Y ? -net.Inputs[0].Y : net.Inputs[0].Y))
            .ToList();

        // The wires that still come in from the left, by their height. None may leave to the right at such a height yet.
        var arriving = waiting.SelectMany(net => net.Sources.Select(pin => (pin.Y, Pin: pin, Net: net))).ToLookup(wire => wire.Y);
        bool IsFree(Net net) =>
            net.Inputs.TrueForAll(input => arriving[input.Y].All(wire => wire.Net.IsGathered || net.Sources.Contains(wire.Pin)));
        HashSet<double> lanes = [];
        while (waiting.Count > 0)
        {
            if (waiting.Find(IsFree) is { } free)
            {
                free.Track = TrackFor([
                    .. free.Lane is { } lane ? [lane] : free.Sources.Select(pin => pin.Y),
                    .. free.Inputs.Select(pin => pin.Y),
                ]);
                free.IsGathered = true;
                waiting.Remove(free);
                continue;
            }

            // Wires that change places: one steps aside first, to a height at which there is no pin.
            var aside = waiting.Find(net => !net.IsGathered)!;
            double height = aside.Sources.Min(pin => pin.Y) + (NetworkCell.Pitch / 4);
            while (!lanes.Add(height))
            {
                height += NetworkCell.Pitch / 2;
            }

            (aside.Lane, aside.FirstTrack, aside.IsGathered) = (height, TrackFor([height, .. aside.Sources.Select(pin => pin.Y)]), true);
        }

        return _nets.Count == 0 ? left : XOf(_uprights.Select(upright => upright.Track).DefaultIfEmpty().Max() + 1);
    }

    /// <summary>The corners of one wire.</summary>
    public IEnumerable<ScenePoint> Course(NetworkPin source, NetworkPin input) =>
        _netOf[input] switch
        {
            { Track: null } => [],
            { Track: { } last, Lane: { } lane, FirstTrack: var first } =>
            [
                new(XOf(first), source.Y),
                new(XOf(first), lane),
                new(XOf(last), lane),
                new(XOf(last), input.Y),
            ],
            { Track: { } track } => [new(XOf(track), source.Y), new(XOf(track), input.Y)],
        };

    private double XOf(int track) => _left + ((track + 1) * Spacing);

    /// <summary>The first one to the right of all uprights that are beside these heights.</summary>
    private int TrackFor(double[] heights)
    {
        (double top, double bottom) = (heights.Min(), heights.Max());
        int track = _uprights.Where(upright => upright.Top <= bottom && top <= upright.Bottom).Max(upright => (int?)upright.Track + 1) ?? 0;
        _uprights.Add((top, bottom, track));
        return track;
    }

    private sealed class Net(HashSet<NetworkPin> sources)
    {
        public HashSet<NetworkPin> Sources => sources;

        public List<NetworkPin> Inputs { get; } = [];

        /// <summary>Whether the wires from its sources have reached a track.</summary>
        public bool IsGathered { get; set; }

        /// <summary>Null if it is straight.</summary>
        public int? Track { get; set; }

        /// <summary>The height of its way from the first track to the last, if it needs two.</summary>
        public double? Lane { get; set; }

        public int FirstTrack { get; set; }
    }
}
