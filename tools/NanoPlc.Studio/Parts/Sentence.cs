namespace NanoPlc.Studio;

internal static class Sentence
{
    /// <summary>A message of the command line's kind, which starts in lower case and has no full stop.</summary>
    public static string Of(string message)
    {
        string first = message.Split(' ')[0];
        bool isWord = first.Length > 0 && first.All(char.IsAsciiLetterLower);
        return (isWord ? char.ToUpperInvariant(message[0]) + message[1..] : message) + (message is [.., '.' or '?' or '!'] ? null : ".");
    }

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? null : "s")}";
}
