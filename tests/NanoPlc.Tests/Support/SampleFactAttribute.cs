namespace NanoPlc.Tests;

internal sealed class SampleFactAttribute : FactAttribute
{
    public SampleFactAttribute() => Skip = Missing;

    /// <summary>Why a test that reads other people's files is skipped; null if it runs.</summary>
    public static string? Missing =>
        Environment.GetEnvironmentVariable("NANOPLC_SAMPLES") is { Length: > 0 } ? null : "needs the sample files in NANOPLC_SAMPLES";
}

internal sealed class SampleTheoryAttribute : TheoryAttribute
{
    public SampleTheoryAttribute() => Skip = SampleFactAttribute.Missing;
}
