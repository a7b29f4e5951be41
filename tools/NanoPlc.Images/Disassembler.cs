using NanoPlc.Vm;

namespace NanoPlc.Images;

/// <summary>Lists an image's code with its source lines, and with names or values in place of cell numbers.</summary>
public sealed class Disassembler
{
    private readonly ImageFile _image;
    private readonly int[] _routines;
    private readonly Dictionary<int, string> _intNames = [];
    private readonly Dictionary<int, string> _realNames = [];

    /// <exception cref="RefusedException">The image is unsound.</exception>
    public Disassembler(ImageFile image)
    {
        image.Verify();
        _image = image;
        _routines = image.Words(SectionKind.Routines);
        NameElements();
        NameVariables();
    }

    public void Write(TextWriter output)
    {
        int[] code = _image.Words(SectionKind.Code);
        int[] memory = _image.Words(SectionKind.Memory);
        output.WriteLine($"; image {_image.Id:x8}: {code.Length} code words, {memory[0]} integer cells, {memory[1]} real cells");
        string? shown = null;
        for (int pc = 0; pc < code.Length;)
        {
            if (Array.BinarySearch(_routines, pc) >= 0)
            {
                output.WriteLine();
                output.WriteLine($"{RoutineName(pc)}:");
            }

            string? source = _image.SpanOf(pc) is { } span ? $"; {span.File.Path}:{span.Line}: {span.LineText.Trim()}" : null;
            if (source != null && source != shown)
            {
                output.WriteLine($"        {SourceSpan.Printable(source)}");
            }

            shown = source;
            var opcode = Opcode.Of((Op)code[pc]);
            var operands = Enumerable.Range(0, opcode.Operands.Length).Select(i => Operand(opcode.KindOf(i), code[pc + 1 + i]));
            output.WriteLine(SourceSpan.Printable($"{pc,6}  {opcode.Op,-18} {string.Join(", ", operands)}".TrimEnd()));
            pc += 1 + opcode.Operands.Length;
        }
    }

    private string Operand(OperandKind kind, int value) =>
        kind switch
        {
            OperandKind.Int
            or OperandKind.IntResult
            or OperandKind.Modified
            or OperandKind.TimerState
            or OperandKind.Wide
            or OperandKind.WideResult => _intNames.GetValueOrDefault(value) ?? $"i{value}",
            OperandKind.Real or OperandKind.RealResult => _realNames.GetValueOrDefault(value) ?? $"r{value}",
            OperandKind.Forward or OperandKind.Backward => $"@{value}",
            OperandKind.Routine => RoutineName(value),
            _ => $"{value}",
        };

    private string RoutineName(int start) =>
        _image.Positions.Routines.ElementAtOrDefault(Array.BinarySearch(_routines, start)) ?? $"@{start}";

    private void NameElements()
    {
        foreach (var (element, cell) in _image.ElementCells())
        {
            _intNames[cell] = element.ToString();
        }
    }

    private void NameVariables()
    {
        var symbols = _image.Symbols;
        foreach (int[] pair in _image.Positions.IntConstants.Chunk(2))
        {
            _intNames[pair[0]] = $"#{pair[1]}";
        }

        foreach (int[] pair in _image.Positions.RealConstants.Chunk(2))
        {
            _realNames[pair[0]] = $"#{PlcValue.FromBits(ScalarType.Real, pair[1])}";
        }

        foreach (var variable in symbols.Variables.Where(variable => variable.Area == null))
        {
            var members = symbols.Types[variable.Type].Members?.Select(member => ($".{member.Name}", member.Type, member.Offset));
            foreach (var (suffix, type, offset) in members ?? [(string.Empty, variable.Type, 0)])
            {
                if (symbols.Types[type].Scalar is { } scalar)
                {
                    (scalar.IsReal ? _realNames : _intNames)[variable.Address + offset] = variable.FullName + suffix;
                }
            }
        }
    }
}
