namespace NanoPlc.Cli;

/// <summary>Tells which key is held. A terminal does not report a release, so a key counts only for a moment after each repeat.</summary>
internal sealed class JogKeys
{
    // Keyboards repeat every 30 to 90 ms. Their first repeat takes longer, but to bridge that would turn a tap into a long run.
    public static readonly TimeSpan Afterglow = TimeSpan.FromMilliseconds(120);

    private readonly IOperator _person;
    private TimeSpan _until;
    private int _direction;

    public JogKeys(IOperator person)
    {
        _person = person;

        // What was typed ahead was not meant for the axis.
        while (person.NextKey() != null)
        { }
    }

    /// <summary>1, -1 or 0; null once the user has had enough.</summary>
    public int? Direction()
    {
        while (_person.NextKey() is { } key)
        {
            if (key.Key is ConsoleKey.Q or ConsoleKey.Escape or ConsoleKey.Enter)
            {
                return null;
            }

            _direction =
                key.Key == ConsoleKey.RightArrow || key.KeyChar == '+' ? 1
                : key.Key == ConsoleKey.LeftArrow || key.KeyChar == '-' ? -1
                : 0;
            _until = _person.Elapsed + Afterglow;
        }

        return _person.Elapsed < _until ? _direction : 0;
    }
}
