using System.Security.Cryptography;

namespace NanoPlc.Client;

/// <summary>How a PLC's passwords are made into keys.</summary>
internal sealed record KeyDerivation(byte[] Salt, int Iterations)
{
    private const int NewIterations = 600_000;

    public static KeyDerivation New() => new(RandomNumberGenerator.GetBytes(Login.SaltSize), NewIterations);

    public static KeyDerivation Read(MessageReader answer) =>
        new KeyDerivation(answer.ReadBytes(Login.SaltSize), answer.Read32())
            is { Iterations: >= Login.FewestIterations and <= Login.MostIterations } derivation
            ? derivation
            : throw new PlcException("what answers asks for a login that no nanoPLC would, so it was given none");

    public void Write(MessageWriter request)
    {
        request.WriteBytes(Salt, 0, Salt.Length);
        request.Write32(Iterations);
    }
}
