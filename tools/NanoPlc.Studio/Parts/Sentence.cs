namespace NanoPlc.Studio;

internal static class Sentence
{
    /// <summary>A message of the command line's kind, which starts in lower case and has no full stop. A name at its start keeps its case.</summary>
    public static string Of(string message)
    {
        string first = message.Split(' ')[0];
        bool isWord =
            first
            is "the"
                or "this"
                or "there"
                or "cannot"
                or "a"
                or "an"
                or "no"
                or "what"
                or "nothing"
                or "another"
                or "internal"
                or "only";
        return (isWord ? char.ToUpperInvariant(message[0]) + message[1..] : message) + (message is [.., '.' or '?' or '!'] ? null : ".");
    }

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? null : "s")}";
}
