namespace NanoPlc.Studio;

/// <summary>Where a wire enters or leaves a cell.</summary>
internal sealed class NetworkPin(NetworkCell cell)
{
    public NetworkCell Cell => cell;

    public double Y { get; set; }

    /// <summary>For an input, the outputs in the column before it that feed it.</summary>
    public List<NetworkPin> Sources { get; } = [];
}

/// <summary>The room of an element in a column, or of a wire that passes through the column or leaves the rail.</summary>
internal sealed class NetworkCell
{
    /// <summary>Pins lie on multiples of half of this.</summary>
    public const double Pitch = 24;

    private const double Half = Pitch / 2;
    private const double Pad = DiagramPainter.Pad;

    private static readonly double ValueRoom = SceneValue.WidthOf(SceneValue.MostLetters) + Half;

    public NetworkCell(DiagramElement? element = null)
    {
        Element = element;
        Inputs = [.. Enumerable.Range(0, element?.Inputs.Count ?? 1).Select(_ => new NetworkPin(this))];
        Outputs = [.. Enumerable.Range(0, element?.Outputs.Count ?? 1).Select(_ => new NetworkPin(this))];
        (Above, Below) = (Half, Half);
        if (element != null)
        {
            Measure(element);
        }
    }

    public DiagramElement? Element { get; }

    public NetworkPin[] Inputs { get; }

    public NetworkPin[] Outputs { get; }

    public int Column { get; set; }

    /// <summary>Of its first row of pins; null until it is placed.</summary>
    public double? Y { get; set; }

    public double LastRow => Inputs.Concat(Outputs).Select(pin => pin.Y).Append(Y!.Value).Max();

    /// <summary>The room that it needs above its first row, and below its last.</summary>
    public double Above { get; private set; }

    public double Below { get; private set; }

    /// <summary>The room for texts, marks and values to the left of its box, and to the right.</summary>
    public double Before { get; private set; }

    public double After { get; private set; }

    public double Width { get; private set; }

    /// <summary>Whether it only gives a value, and so stands close to what takes it.</summary>
    public bool IsOperand => Element is { Inputs.Count: 0, Outputs.Count: > 0 };

    public SceneBox BoxAt(double x) =>
        Element!.Shape == DiagramShape.Block
            ? new SceneBox(x, Y!.Value - 32, Width, LastRow - Y.Value + 32 + Half + CodeHeight(Element))
            : new SceneBox(x, Y!.Value - 9, Width, 18);

    private static double CodeHeight(DiagramElement block) => DiagramPainter.CodeOf(block).Count * Lettering.Line;

    private static double RoomAt(List<DiagramPort> ports) =>
        ports
            .Select(port =>
                (port.Shown == null ? Half : ValueRoom)
                + (port.Modifier.IsNegated ? 8 : 0)
                + (port.Modifier is { Edge: null, Stores: null } ? 0 : 20)
            )
            .DefaultIfEmpty()
            .Max();

    private void Measure(DiagramElement element)
    {
        double text = Lettering.WidthOf(DiagramPainter.TextOf(element));
        (Before, After) = (RoomAt(element.Inputs), RoomAt(element.Outputs));
        double over = 0;
        switch (element.Shape)
        {
            case DiagramShape.Block:
                double Widest(List<DiagramPort> ports) => Lettering.WidthOf(ports.Select(DiagramPainter.NameOf));
                Width = Math.Max(
                    Math.Max(text + Pitch, Widest(element.Inputs) + Widest(element.Outputs) + Pitch),
                    Lettering.WidthOf(DiagramPainter.CodeOf(element)) + (2 * Pad)
                );
                Width = Math.Max(Width, Lettering.WidthOf(DiagramPainter.InstanceOf(element)) + Pitch);
                (Above, Below) = (element.Operand == null ? 3 * Half : 5 * Half, Pitch + (Half * Math.Ceiling(CodeHeight(element) / Half)));
                break;
            case DiagramShape.Contact or DiagramShape.Coil:
                (Width, Above, Below) = (Pitch, 3 * Half, 3 * Half);
                over = Math.Max((text - Width) / 2, Pitch + Half);
                break;
            case DiagramShape.Variable:
                Width = text + (3 * Pad) + (element.Turn == null ? 0 : Half);
                bool hasValue = DiagramPainter.ShowsValue(element);
                Before = Math.Max(Before, hasValue && Inputs.Length == 0 ? ValueRoom : 0);
                After = Math.Max(After, hasValue && Outputs.Length == 0 ? ValueRoom : Half);
                (Below, over) = hasValue && Inputs.Length > 0 && Outputs.Length > 0 ? (3 * Half, (ValueRoom - Width) / 2) : (Half, 0);
                break;
            default:
                Width = text + (element.Shape == DiagramShape.Jump ? Pitch : 0) + Pitch + (element.Turn == null ? 0 : Pad);
                After = Math.Max(After, Half);
                break;
        }

        (Before, After, Width) = (Math.Ceiling(Math.Max(Before, over)), Math.Ceiling(Math.Max(After, over)), Math.Ceiling(Width));
    }
}
