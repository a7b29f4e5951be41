using System.Collections;

namespace NanoPlc.Vm;

/// <summary>The decoded sections of an image that the firmware needs.</summary>
public sealed class ProgramImage
{
    public readonly int Id;

    /// <summary>The words (an int[]) of each module section.</summary>
    public readonly ArrayList Modules = new();

    /// <summary>Those of them that a board without the module may skip.</summary>
    public readonly ArrayList OptionalModules = new();

    private const int MaxNameLength = 32;

    private readonly int[]?[] _sections = new int[(int)SectionKind.Recipe + 1][];

    internal ProgramImage(int id) => Id = id;

    /// <summary>One bit for each code word, set where an instruction starts.</summary>
    public int[] InstructionStarts { get; internal set; } = new int[0];

    /// <summary>The highest numbers that Ask and Tell have as their last operand.</summary>
    public int HighestQuestion { get; internal set; }

    public int HighestOrder { get; internal set; }

    /// <summary>Refuses the image unless a section is sound.</summary>
    public static void Require(bool sound, SectionKind kind)
    {
        if (!sound)
        {
            throw new RefusedException(Refusal.BadSection, (int)kind);
        }
    }

    /// <summary>The name at the start of a module's section.</summary>
    public static string ModuleIn(int[] section)
    {
        Require(section.Length > 0 && section[0] > 0 && section[0] <= MaxNameLength && section[0] < section.Length, SectionKind.Module);
        var name = new char[section[0]];
        for (int i = 0; i < name.Length; i++)
        {
            Require(section[i + 1] > ' ' && section[i + 1] <= '~', SectionKind.Module);
            name[i] = (char)section[i + 1];
        }

        return new string(name);
    }

    /// <summary>A copy of a module's settings, or null if the program does not use it.</summary>
    public int[]? SettingsOf(string module)
    {
        for (int i = 0; i < Modules.Count; i++)
        {
            var section = (int[])Modules[i];
            if (ModuleIn(section) == module)
            {
                var settings = new int[section.Length - 1 - section[0]];
                System.Array.Copy(section, 1 + section[0], settings, 0, settings.Length);
                return settings;
            }
        }

        return null;
    }

    public bool Has(SectionKind kind)
    {
        int[]? words = _sections[(int)kind];
        return words != null;
    }

    /// <summary>A section that holds whole rows of <paramref name="rowSize"/> words.</summary>
    public int[] Rows(SectionKind kind, int rowSize)
    {
        int[] words = _sections[(int)kind] ?? throw new RefusedException(Refusal.BadSection, (int)kind);
        Require(words.Length % rowSize == 0, kind);
        return words;
    }

    /// <summary>A section of exactly <paramref name="size"/> words.</summary>
    public int[] Record(SectionKind kind, int size)
    {
        int[] words = Rows(kind, size);
        Require(words.Length == size, kind);
        return words;
    }

    internal void Add(SectionKind kind, int[] words, bool isRequired)
    {
        if (kind == SectionKind.Module)
        {
            Modules.Add(words);
            if (!isRequired)
            {
                OptionalModules.Add(words);
            }

            return;
        }

        if (_sections[(int)kind] != null)
        {
            throw new RefusedException(Refusal.BadSection, (int)kind);
        }

        _sections[(int)kind] = words;
    }
}
