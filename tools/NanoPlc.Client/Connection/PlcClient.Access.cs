using System.Security.Cryptography;

namespace NanoPlc.Client;

public sealed partial class PlcClient
{
    /// <summary>Whether the PLC has a password. It refuses if it would take no login from here.</summary>
    public bool NeedsLogin() => Explained(() => Challenge() != null);

    /// <summary>Logs in with either password, and has the PLC prove that it knows it too. Null if the PLC has no password.</summary>
    public Role? LogIn(Password password) =>
        Explained<Role?>(() => Challenge() is var (challenge, derivation) ? Answer(challenge, password.KeysFor(derivation)) : null);

    public AccessStatus Access() => Optional("access control", () => AccessStatus.Read(_channel.Ask(Command.ReadAccess)));

    /// <summary>Sets the password of a role, which ends all other logins. This connection goes on.</summary>
    public void SetPassword(Role role, Password password)
    {
        // The two passwords share their salt, so it is renewed only while there is one.
        var access = Access();
        SetPassword(role, password, (role == Role.Full && !access.HasReadOnlyPassword ? null : access.Derivation) ?? KeyDerivation.New());
        if (!access.HasPassword)
        {
            LogIn(password);
        }
    }

    /// <summary>Removes the password of a role, which ends all other logins. The read-only one goes with the full one.</summary>
    public void ClearPassword(Role role)
    {
        Optional("access control", () => _channel.Ask(Command.ClearPassword, request => request.Write8((int)role)));
        if (role == Role.Full)
        {
            _channel.Key = null;
        }
    }

    /// <summary>Removes both passwords, the lock and the format ban. It needs the serial link and a PLC that was just switched on.</summary>
    public void Recover()
    {
        _channel.Key = null;
        Optional("access control", () => _channel.Ask(Command.Recover));
    }

    public void Ban(Bans bans) => SetBans(bans, Bans.None);

    public void AllowFormat() => SetBans(Bans.None, Bans.Format);

    /// <summary>Lifts the upload ban. An image first replaces both the program and the previous one, which leaves the PLC in STOP.</summary>
    public void AllowUpload(byte[] image)
    {
        Download(image);
        Download(image);
        SetBans(Bans.None, Bans.Upload);
    }

    internal void SetPassword(Role role, Password password, KeyDerivation derivation)
    {
        var keys = password.KeysFor(derivation);
        byte[] verifier = [.. keys.StoredKey, .. keys.ServerKey];
        Explained(() => _channel.Ask(Command.SetPassword, request =>
            {
                _channel.Key?.Mask(verifier);
                request.Write8((int)role);
                derivation.Write(request);
                request.WriteBytes(verifier, 0, verifier.Length);
            }));
    }

    internal void SetBans(Bans imposed, Bans lifted) => Optional("access control", () => _channel.Ask(Command.SetBans, request =>
            {
                request.Write8((int)imposed);
                request.Write8((int)lifted);
            }));

    private (byte[] Challenge, KeyDerivation Derivation)? Challenge()
    {
        try
        {
            var answer = _channel.AskUnsealed(Command.Challenge);
            return (answer.ReadBytes(Login.ChallengeSize), KeyDerivation.Read(answer));
        }
        catch (RefusedException refusal) when (refusal.Reason is Refusal.NoPassword or Refusal.UnknownCommand)
        {
            _channel.Key = null;
            return null;
        }
    }

    private Role Answer(byte[] challenge, PasswordKeys keys)
    {
        byte[] nonce = RandomNumberGenerator.GetBytes(Login.NonceSize);
        byte[] fields = [.. nonce, .. keys.ProofOf([.. challenge, .. nonce])];
        var answer = _channel.AskUnsealed(Command.Login, request => request.WriteBytes(fields, 0, fields.Length));
        byte[] transcript = [.. challenge, .. nonce, (byte)answer.Read8()];
        if (!CryptographicOperations.FixedTimeEquals(answer.ReadBytes(Login.KeySize), HMACSHA256.HashData(keys.ServerKey, transcript)))
        {
            throw new PlcException("what answers does not know the password, so it is not the PLC");
        }

        _channel.Key = new SessionKey(HMACSHA256.HashData(keys.ClientKey, transcript));

        // Anyone on the way could have changed the first answer.
        Identify();
        return (Role)transcript[^1];
    }
}
