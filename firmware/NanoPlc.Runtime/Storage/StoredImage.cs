using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>An image in one of the storage slots.</summary>
public sealed class StoredImage : IImageSource
{
    private readonly IStorage _storage;
    private readonly string _name;

    internal StoredImage(IStorage storage, string name, int length, int id = 0)
    {
        _storage = storage;
        _name = name;
        Length = length;
        Id = id;
    }

    public int Length { get; }

    /// <summary>What the record of the slots says that it is.</summary>
    public int Id { get; }

    public void Read(int position, byte[] buffer, int count) => _storage.Read(_name, position, buffer, count);

    /// <summary>Reads and verifies it all at once.</summary>
    internal ProgramImage Load(int programBytes)
    {
        var loader = new ImageLoader(this, new MemoryBudget(programBytes));
        while (!loader.Step())
        { }

        return loader.Image.Id == Id ? loader.Image : throw new RefusedException(Refusal.HeaderDamaged);
    }
}
