using System.Text;

namespace NanoPlc.Compiler;

/// <summary>Writes the module's section as the firmware reads it.</summary>
internal sealed class MqttWords
{
    private readonly List<int> _words = [];
    private readonly List<int> _places = [];

    public IEnumerable<int> All => _words.Concat(_places);

    public void Add(params int[] words) => _words.AddRange(words);

    public void AddLong(Int128 number) => Add((int)number, (int)(number >> 32));

    public void Add(string text) => Add(Encoding.UTF8.GetBytes(text));

    public void Add(byte[] bytes) => Add([bytes.Length, .. ModuleContext.Packed(bytes)]);

    public void Add(MqttValue value)
    {
        var (index, mask, shift) = value.Start;
        Add((int)value.Kind, value.Size, value.Location.CellBits, shift, mask, value.EnumNames.Count);
        foreach (var name in value.EnumNames)
        {
            AddLong(name.Value);
            Add(MqttNames.KeyOf(name.Name));
        }

        _places.AddRange([value.Location.Space, index]);
    }
}
