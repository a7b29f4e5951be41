using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>What a program retains, and how.</summary>
internal sealed class RetainedValues
{
    public readonly NamedValues Values;
    public readonly StableCopy Stable;
    public readonly SpareElements? Spare;
    public readonly long IntervalUs;

    private const int IntervalAt = 1;
    private const int OptionsAt = 2;
    private const int WarningAt = 3;
    private const int HeaderSize = 4;
    private const RetainOptions Known = (RetainOptions)15;

    private readonly RetainOptions _options;
    private readonly int[] _ints;
    private readonly int _warningCell;

    public RetainedValues(ProgramImage image, Cells cells, ElementMap elements)
    {
        int[] words = image.Has(SectionKind.Retain) ? image.Rows(SectionKind.Retain, 1) : [0, 1000, 0, -1];
        Values = new NamedValues(words, HeaderSize, SectionKind.Retain, cells, elements);
        _options = (RetainOptions)words[OptionsAt];
        _warningCell = words[WarningAt];
        ProgramImage.Require(
            words[0] >= Values.CellCount + Values.CellWords
                && words[IntervalAt] > 0
                && (_options & ~Known) == 0
                && (_warningCell == -1 || cells.HasInt(_warningCell)),
            SectionKind.Retain
        );
        Values.RetainSpares();
        Stable = new StableCopy(Values, cells);
        Spare = elements.Spare;
        IntervalUs = words[IntervalAt] * 1000L;
        _ints = cells.Ints;
    }

    /// <summary>Whether a scan has anything to do for them.</summary>
    public bool ConcernScans => Values.CellCount > 0 || _warningCell >= 0;

    public bool IsPowerFailing => _warningCell >= 0 && (_ints[_warningCell] == 0) == Has(RetainOptions.WarnsByOff);

    public bool Has(RetainOptions option) => (_options & option) != 0;

    /// <summary>Undoes half a scan, before anything else is written.</summary>
    public void Mend()
    {
        if (Stable.IsTorn)
        {
            Stable.PutBack();
        }
    }
}
