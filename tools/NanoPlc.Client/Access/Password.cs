using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;

namespace NanoPlc.Client;

/// <summary>A password, and the keys that SCRAM (RFC 5802) makes of it. The slow part is done here, and once for each salt.</summary>
public sealed class Password
{
    public const int MaxLength = 1024;

    private readonly byte[] _text;
    private readonly ConcurrentDictionary<string, PasswordKeys> _derived = [];

    /// <exception cref="FormatException">The text is empty, too long or not valid Unicode.</exception>
    public Password(string text)
    {
        try
        {
            // It is not normalised, as .NET does that only where ICU is installed, and every PC must get the same keys.
            _text = text.Length is > 0 and <= MaxLength
                ? new UTF8Encoding(false, throwOnInvalidBytes: true).GetBytes(text)
                : throw new FormatException($"a password has 1 to {MaxLength} characters");
        }
        catch (ArgumentException)
        {
            throw new FormatException("the password is not valid Unicode");
        }
    }

    internal PasswordKeys KeysFor(KeyDerivation derivation) =>
        _derived.GetOrAdd($"{Convert.ToHexString(derivation.Salt)} {derivation.Iterations}", _ => Derive(derivation));

    private PasswordKeys Derive(KeyDerivation derivation)
    {
        byte[] salted = Rfc2898DeriveBytes.Pbkdf2(_text, derivation.Salt, derivation.Iterations, HashAlgorithmName.SHA256, Login.KeySize);
        return new PasswordKeys(HMACSHA256.HashData(salted, "Client Key"u8), HMACSHA256.HashData(salted, "Server Key"u8));
    }
}

/// <summary>The PLC keeps the server key, but only the hash of the client key.</summary>
internal sealed record PasswordKeys(byte[] ClientKey, byte[] ServerKey)
{
    public byte[] StoredKey => SHA256.HashData(ClientKey);

    public byte[] ProofOf(byte[] nonces) => [.. HMACSHA256.HashData(StoredKey, nonces).Zip(ClientKey, (one, other) => (byte)(one ^ other))];
}
