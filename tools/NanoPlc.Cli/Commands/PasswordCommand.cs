using System.CommandLine;
using System.Text.Json.Nodes;
using NanoPlc.Link;
using NanoPlc.Vm;
using Command = System.CommandLine.Command;

namespace NanoPlc.Cli;

internal static class PasswordCommand
{
    private const int AdvisedLength = 12;

    public static Command Create(Streams streams) =>
        new("password", "Set, clear or recover a PLC's passwords, or show how it is protected")
        {
            Set(streams),
            Clear(streams),
            Status(streams),
            Recover(streams),
        };

    private static Option<bool> ReadOnlyOption() =>
        new("--read-only") { Description = "The second password, which can look but change nothing" };

    private static Command Set(Streams streams)
    {
        var readOnly = ReadOnlyOption();
        var command = new Command(
            "set",
            $"Set a password, from ${PasswordInput.NewVariable} or a prompt. The first needs the serial link or loopback"
        )
        {
            readOnly,
        };
        return TargetOptions.Online(command, (parsed, target) =>
        {
            var (role, what) = parsed.GetValue(readOnly) ? (Role.ReadOnly, "read-only password") : (Role.Full, "password");
            string? text = PasswordInput.Given(PasswordInput.NewVariable);
            if (text == null)
            {
                RequireRight(target, role);
                text = PasswordInput.AskNew(streams.Error, what);
            }

            var password = new Password(text);
            using var client = target.Connect();
            client.SetPassword(role, password);
            streams.Error.WriteLine($"The {what} is set. Every connection must log in anew, from ${PasswordInput.Variable} or a prompt.");
            if (text.Length < AdvisedLength)
            {
                streams.Error.WriteLine(
                    $"nanoplc: warning: whoever overhears a login can guess a short password at leisure; use {AdvisedLength} characters or more"
                );
            }

            WarnIfNotKept(client, streams);
        });
    }

    // So that nobody types a new password twice only to be refused.
    private static void RequireRight(Target target, Role role)
    {
        using var client = target.Connect();
        var access = client.Access();
        if (access.Role != Role.Full || (role == Role.ReadOnly && !access.HasPassword))
        {
            throw new RefusedException(access.HasPassword ? Refusal.ReadOnly : Refusal.NoPassword);
        }
    }

    private static void WarnIfNotKept(PlcClient client, Streams streams)
    {
        if (client.Status().Log.Any(entry => entry.Code == FaultCode.ProgramNotKept))
        {
            streams.Error.WriteLine("nanoplc: warning: the board has no storage, and loses its passwords at power-off");
        }
    }

    private static Command Clear(Streams streams)
    {
        var readOnly = ReadOnlyOption();
        var command = new Command("clear", "Remove both passwords, or only the read-only one") { readOnly };
        return TargetOptions.Online(command, (parsed, target) =>
        {
            using var client = target.Connect();
            client.ClearPassword(parsed.GetValue(readOnly) ? Role.ReadOnly : Role.Full);
            streams.Error.WriteLine(
                parsed.GetValue(readOnly)
                    ? "The PLC has no read-only password."
                    : "The PLC has no password, and serves only its serial link and loopback."
            );
        });
    }

    private static Command Status(Streams streams)
    {
        var json = CommonOptions.Json();
        var command = new Command("status", "Show the passwords that are set, the bans, the lock and your rights") { json };
        return TargetOptions.Online(command, (parsed, target) =>
        {
            using var client = target.Connect();
            var access = client.Access();
            if (parsed.GetValue(json))
            {
                streams.Out.WriteLine(AsJson(access).ToJsonString(ValuePrinter.Json));
            }
            else
            {
                Columns.Write(streams.Out, AsRows(access));
            }
        });
    }

    private static string NameOf(Role role) => role == Role.Full ? "full" : "read-only";

    private static JsonObject AsJson(AccessStatus access) =>
        new()
        {
            ["password"] = access.HasPassword,
            ["readOnlyPassword"] = access.HasReadOnlyPassword,
            ["uploadBanned"] = access.Bans.HasFlag(Bans.Upload),
            ["formatBanned"] = access.Bans.HasFlag(Bans.Format),
            ["failedLogins"] = access.FailedLogins,
            ["lockedSeconds"] = access.LockedSeconds,
            ["role"] = NameOf(access.Role),
        };

    private static string[][] AsRows(AccessStatus access) =>
        [
            ["Password", access.HasPassword ? "set" : "none, so only the serial link and loopback are served"],
            ["Read-only password", access.HasReadOnlyPassword ? "set" : "none"],
            ["Upload", access.Bans.HasFlag(Bans.Upload) ? "banned" : "allowed"],
            ["Format", access.Bans.HasFlag(Bans.Format) ? "banned" : "allowed"],
            [
                "Failed logins",
                $"{access.FailedLogins} since power-up{(access.LockedSeconds > 0 ? $"; locked for {access.LockedSeconds} s" : string.Empty)}",
            ],
            ["Your rights", NameOf(access.Role)],
        ];

    private static Command Recover(Streams streams) =>
        TargetOptions.Online(
            new Command(
                "recover",
                "Remove forgotten or damaged passwords, over the serial link and within a minute of switching the PLC on. The program and an upload ban stay. A soft PLC takes 'nanoplc sim --recover'"
            ),
            (_, target) =>
            {
                using var client = target.Open();
                client.Recover();
                streams.Error.WriteLine("The PLC has no password now; 'nanoplc password set' gives it a new one.");
                if (client.Access().Bans.HasFlag(Bans.Upload))
                {
                    streams.Error.WriteLine("Upload stays banned until 'nanoplc allow upload PROJECT' replaces the program.");
                }
            }
        );
}
