namespace NanoPlc.Compiler;

/// <summary>Gives cells to variables, elements and constants, and collects the initial values.</summary>
internal sealed class MemoryPlan(DiagnosticBag diagnostics, SourceSpan projectSpan)
{
    private readonly Dictionary<Variable, int> _variables = [];
    private readonly OrderedDictionary<(bool IsReal, int Bits), Constant> _pending = [];
    private readonly Dictionary<string, int> _tables = [];

    public Shapes Shapes => field ??= new Shapes(this);

    public Allowance PackedMembers { get; } =
        new(
            diagnostics,
            Limits.PackedMembersInAll,
            $"the copies through pointers, or on registers, take at most {Limits.PackedMembersInAll} members in all"
        );

    public Footprint Size { get; private set; }

    /// <summary>The reserved elements and their cells, by area and number.</summary>
    public OrderedDictionary<Element, int> Elements { get; } = [];

    /// <summary>The cell of each constant, by bank and bits.</summary>
    public OrderedDictionary<(bool IsReal, int Bits), int> Constants { get; } = [];

    public Dictionary<int, int> InitialInts { get; } = [];

    public Dictionary<int, int> InitialReals { get; } = [];

    /// <summary>Places what must be placed in a certain order. All else gets its cell when the code first names it.</summary>
    public void Reserve(IReadOnlyList<Variable> variables, IEnumerable<Element> elements)
    {
        foreach (var variable in variables.Where(variable => variable.At == null).OrderByDescending(variable => variable.Footprint.IsMixed))
        {
            AddressOf(variable);
        }

        var located = variables.Where(variable => variable.At != null).ToList();
        foreach (
            var element in elements
                .Concat(located.SelectMany(variable => variable.At!.Elements))
                .Distinct()
                .OrderBy(element => (element.Area.Number, element.Index))
        )
        {
            Elements[element] = Allocate(Footprint.Of(element.Type));
        }

        located.ForEach(variable => new LocatedValues(variable, this).Place());
    }

    /// <summary>The address of integers that never change. It is never 0, which stands for no shape.</summary>
    public int Table(int[] words)
    {
        string key = string.Join(' ', words);
        if (!_tables.TryGetValue(key, out int address))
        {
            int spare = Size.Ints == 0 ? 1 : 0;
            _tables[key] = address = Allocate(new Footprint(spare + words.Length, 0)) + spare;
            foreach (var (i, word) in words.Index())
            {
                InitialInts[address + i] = word;
            }
        }

        return address;
    }

    public bool Has(Variable variable) => _variables.ContainsKey(variable);

    public int AddressOf(Variable variable)
    {
        if (_variables.TryGetValue(variable, out int address))
        {
            return address;
        }

        _variables[variable] = address = Allocate(variable.Footprint, variable.Span);
        foreach (var (offset, value) in variable.IsTemporary ? [] : variable.AllInitialValues())
        {
            Initialize(address + offset, value);
        }

        return address;
    }

    /// <summary>A negative number that stands for the constant's cell. The optimiser may yet find that it needs none.</summary>
    public int CellOf(Constant constant)
    {
        if (constant.Scalar.IsWide)
        {
            return Table([constant.Value.Bits, constant.Value.HighBits]);
        }

        _pending.TryAdd((constant.IsReal, constant.Value.Bits), constant);
        return ~_pending.IndexOf((constant.IsReal, constant.Value.Bits));
    }

    /// <summary>The bits of the constant that a cell stands for, if it does.</summary>
    public int? ConstantIn(int cell) => cell < 0 ? _pending.GetAt(~cell).Key.Bits : null;

    /// <summary>The cell to encode, which a constant gets now.</summary>
    public int Placed(int cell)
    {
        if (cell >= 0)
        {
            return cell;
        }

        var (key, constant) = _pending.GetAt(~cell);
        if (!Constants.TryGetValue(key, out int placed))
        {
            Constants[key] = placed = Allocate(Footprint.Of(constant.Type));
            Initialize(placed, constant);
        }

        return placed;
    }

    public int CellOf(int number) => CellOf(new Constant(ScalarType.DInt, number));

    public int Allocate(Footprint footprint, SourceSpan? span = null)
    {
        (int address, Size) = Size.Append(footprint);
        return Size.Span <= Limits.Cells
            ? address
            : throw Refuse(span ?? projectSpan, $"the program would hold more than {Limits.Cells} values");
    }

    public CompilationAbandonedException Refuse(SourceSpan span, string message) => diagnostics.Abandon(span, message);

    private void Initialize(int cell, Constant value)
    {
        (value.IsReal ? InitialReals : InitialInts)[cell] = value.Value.Bits;
        if (value.Scalar.IsWide)
        {
            InitialInts[cell + 1] = value.Value.HighBits;
        }
    }
}
