namespace NanoPlc.Client;

/// <summary>Places in a program whose sources the upload ban may hide.</summary>
public static class BannedSources
{
    // Beyond these a damaged table could ask for gigabytes of blank text.
    private const int MostLines = 10_000_000;
    private const int MostColumns = 10_000_000;

    /// <summary>As <see cref="ImageFile.SpanOf"/>, but under the ban it gives the file, line and column in a blank text.</summary>
    public static SourceSpan? PlaceOf(this ImageFile image, int word)
    {
        try
        {
            return image.SpanOf(word);
        }
        catch (PlcException refusal) when (refusal.Reason == Refusal.UploadBanned)
        {
            if (image.Positions.Find(word) is not (var path, > 0 and <= MostLines and var line, > 0 and <= MostColumns and var column))
            {
                return null;
            }

            return SourceFile.OfText(path, new string('\n', line - 1) + new string(' ', column)).SpanAt(line, column);
        }
    }
}
