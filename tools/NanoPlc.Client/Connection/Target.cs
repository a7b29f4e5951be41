namespace NanoPlc.Client;

/// <summary>Where a PLC is: <c>tcp://HOST:PORT</c> or <c>serial:PATH</c>.</summary>
public sealed class Target
{
    public const int DefaultPort = Link.Frame.Port;
    public const int DefaultBaud = 115200;

    private const string Serial = "serial:";

    private readonly string _text;
    private readonly Func<ITransport> _open;

    /// <exception cref="FormatException">The text has neither form.</exception>
    public Target(string text, int baud = DefaultBaud)
    {
        _text = text;
        if (text.StartsWith(Serial, StringComparison.OrdinalIgnoreCase) && text.Length > Serial.Length)
        {
            _open = () => new SerialTransport(text[Serial.Length..], baud);
        }
        else if (
            Uri.TryCreate(text, UriKind.Absolute, out var uri)
            && uri is { Scheme: "tcp", Host.Length: > 0, PathAndQuery: "/" or "", UserInfo: "" }
        )
        {
            _open = () => new TcpTransport(uri.IdnHost, uri.Port < 0 ? DefaultPort : uri.Port);
        }
        else
        {
            throw new FormatException($"'{text}' is not a target; write tcp://HOST:PORT or serial:PATH");
        }
    }

    /// <summary>Used if the PLC has a password.</summary>
    public Password? Password { get; set; }

    /// <summary>Called if it has one and <see cref="Password"/> is null. It returns null if nobody can be asked.</summary>
    public Func<Password?>? AskPassword { get; init; }

    /// <summary>Connects, and logs in if the PLC has a password.</summary>
    /// <exception cref="PlcException">Nothing answers there, or the PLC does not let this peer in.</exception>
    public PlcClient Connect()
    {
        if (TryConnect() is { } client)
        {
            return client;
        }

        // The connection is closed meanwhile, as the PLC keeps none for long that has not logged in.
        Password = AskPassword?.Invoke() ?? throw new PlcException(Meanings.Of(Refusal.LoginRequired), Refusal.LoginRequired);
        return Connect();
    }

    /// <summary>Connects without logging in.</summary>
    /// <exception cref="PlcException">Nothing answers there.</exception>
    public PlcClient Open()
    {
        ITransport? transport = null;
        try
        {
            return new PlcClient(transport = _open());
        }
        catch (Exception failure) when (failure is IOException or PlcException)
        {
            transport?.Dispose();
            throw new PlcException($"cannot reach a PLC at {_text}: {failure.Message}");
        }
    }

    /// <summary>Null if a password is needed and none is at hand.</summary>
    private PlcClient? TryConnect()
    {
        var client = Open();
        bool isReady = false;
        try
        {
            // No PLC serves the network without a password, so this one could be anybody.
            if (Password != null && client.LogIn(Password) == null && client.IsRemote)
            {
                throw new PlcException($"what answers at {_text} asks for no password, and so cannot prove that it is your PLC");
            }

            isReady = Password != null || !client.NeedsLogin();
            return isReady ? client : null;
        }
        finally
        {
            if (!isReady)
            {
                client.Dispose();
            }
        }
    }
}
