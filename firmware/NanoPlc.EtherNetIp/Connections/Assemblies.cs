using NanoPlc.Fieldbus;

namespace NanoPlc.EtherNetIp;

/// <summary>All pairs of assemblies.</summary>
internal sealed class Assemblies
{
    public readonly AssemblyPair[] Pairs;
    public readonly bool HaveHeldValues;

    private readonly ProcessImage _image;
    private int _next;

    public Assemblies(SectionReader words, Slack slack, Allowance allowance)
    {
        _image = words.Image;
        Pairs = new AssemblyPair[words.Count(AdapterFormat.MostConnections)];
        for (int i = 0; i < Pairs.Length; i++)
        {
            Pairs[i] = new AssemblyPair(i, words, slack, allowance);
            HaveHeldValues |= Pairs[i].HasHeldValues;
        }

        foreach (AssemblyPair pair in Pairs)
        {
            SectionReader.Require(pair.ReceivedInstance != pair.SentInstance);
            SectionReader.Require(With(pair.ReceivedInstance) == pair && !IsWithoutData(pair.ReceivedInstance));
            SectionReader.Require(With(pair.SentInstance) == pair && !IsWithoutData(pair.SentInstance));
        }
    }

    public static bool IsWithoutData(int instance) =>
        instance is AdapterFormat.ConfigurationInstance or AdapterFormat.InputOnlyInstance or AdapterFormat.ListenOnlyInstance;

    public AssemblyPair? With(int instance)
    {
        foreach (AssemblyPair pair in Pairs)
        {
            if (pair.ReceivedInstance == instance || pair.SentInstance == instance)
            {
                return pair;
            }
        }

        return null;
    }

    public bool HasAny(PairState state)
    {
        foreach (AssemblyPair pair in Pairs)
        {
            if (pair.State == state)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Gives the variables what has come. Where time runs out, the next poll goes on.</summary>
    public void Apply(Slack slack)
    {
        AssemblyPair[] pairs = Pairs;
        for (int left = _image.IsPaused ? 0 : pairs.Length, steps = 0; left > 0; left--)
        {
            AssemblyPair pair = pairs[_next];
            if (pair.IsPending)
            {
                if (!slack.Allows(steps++, pair.ApplyUs))
                {
                    return;
                }

                pair.Apply();
                slack.Stepped();
            }

            _next = _next + 1 < pairs.Length ? _next + 1 : 0;
        }
    }

    public void Hold()
    {
        foreach (AssemblyPair pair in Pairs)
        {
            pair.Hold();
        }
    }

    public void Restore()
    {
        foreach (AssemblyPair pair in Pairs)
        {
            pair.Restore();
        }
    }
}
