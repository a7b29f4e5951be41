namespace NanoPlc.Client;

[Flags]
public enum Bans
{
    None = 0,
    Upload = AccessFlags.UploadBan,
    Format = AccessFlags.FormatBan,
}

/// <summary>How a PLC is protected, and what this connection may do. Failed logins count from power-up.</summary>
public sealed record AccessStatus(Role Role, bool HasPassword, bool HasReadOnlyPassword, Bans Bans, int LockedSeconds, int FailedLogins)
{
    internal KeyDerivation? Derivation { get; private init; }

    internal static AccessStatus Read(MessageReader answer)
    {
        var role = (Role)answer.Read8();
        int flags = answer.Read8();
        bool hasPassword = (flags & AccessFlags.Password) != 0;
        return new(
            role,
            hasPassword,
            (flags & AccessFlags.ReadOnlyPassword) != 0,
            (Bans)(flags & AccessFlags.Bans),
            answer.Read16(),
            answer.Read32()
        )
        {
            Derivation = hasPassword ? KeyDerivation.Read(answer) : null,
        };
    }
}
