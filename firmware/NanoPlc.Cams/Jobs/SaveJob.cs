using NanoPlc.Motion;

namespace NanoPlc.Cams;

/// <summary>Writes a table out beside the retained values, and then into them at once, so that no snapshot has half of it.</summary>
internal sealed class SaveJob(int room) : Job
{
    private readonly int[] _words = new int[SavedCam.SizeFor(room)];
    private int _point;
    private int _at;

    public override int Step(Pins pins)
    {
        _at = CamWords.WriteRow(Table.Newest, _point++, _words, _at);
        if (_point == Table.Newest.Count)
        {
            Table.Keep(_words, _at);
            End(AxisError.None);
        }

        return Effort.Small;
    }

    protected override AxisError Prepare(CamOperation operation, Pins inputs)
    {
        if (Table.Settings.Store < 0 || Table.Newest.Count == 0)
        {
            return Table.Settings.Store < 0 ? AxisError.CamNotRetained : AxisError.CamEmpty;
        }

        _words[0] = SavedCam.Version;
        _words[SavedCam.FingerprintAt] = Table.Settings.Fingerprint;
        _at = CamWords.WriteHead(Table.Newest, _words, SavedCam.TableAt);
        _point = 0;
        return AxisError.None;
    }
}
