using NanoPlc.Runtime;

namespace NanoPlc.Mqtt;

/// <summary>Decides when a group is due, and reads it whole between two scans.</summary>
internal sealed class Sampler(MqttSettings settings, int number, SampleBuffer buffer)
{
    /// <summary>Whether the next look sends the group, changed or not.</summary>
    public bool IsWanted = true;

    private readonly Group _group = settings.Groups[number];
    private readonly long[] _sample = new long[SampleBuffer.ValuesAt + settings.Groups[number].SampleSize];
    private readonly long[] _value = new long[(MqttFormat.MaxText + 7) / 8];
    private long _periodDueUs;
    private long _gapEndsUs;

    /// <summary>Returns whether it had anything to read.</summary>
    public bool Look(long nowUs)
    {
        bool isPeriod = _group.PeriodUs > 0 && nowUs >= _periodDueUs;
        if (!IsWanted && !isPeriod && (_group.GapUs < 0 || nowUs < _gapEndsUs))
        {
            return false;
        }

        if (!Read() && !IsWanted && !isPeriod)
        {
            return true;
        }

        if (isPeriod)
        {
            // A period keeps to its grid, and one that was missed is not made up.
            bool isOnGrid = _sample[SampleBuffer.NumberAt] > 0 && nowUs - _periodDueUs < _group.PeriodUs;
            _periodDueUs = (isOnGrid ? _periodDueUs : nowUs) + _group.PeriodUs;
        }

        IsWanted = false;
        _gapEndsUs = nowUs + _group.GapUs;
        _sample[SampleBuffer.GroupAt] = number;
        _sample[SampleBuffer.NumberAt]++;
        _sample[SampleBuffer.TimeAt] = nowUs;
        buffer.Add(_sample, _sample.Length);
        return true;
    }

    private bool Read()
    {
        PlcMemory memory = settings.Memory;
        if (settings.Has(MqttFormat.ReadsSystemValues))
        {
            memory.RefreshSystemValues();
        }

        bool hasChanged = false;
        int at = SampleBuffer.ValuesAt;
        foreach (Variable variable in _group.Variables)
        {
            if (variable.Kind == ValueKind.Text)
            {
                variable.ReadText(memory, _value);
            }
            else
            {
                _value[0] = variable.Read(memory);
            }

            for (int i = 0; i < variable.SampleSize; i++, at++)
            {
                hasChanged |= _sample[at] != _value[i];
                _sample[at] = _value[i];
            }
        }

        return hasChanged;
    }
}
