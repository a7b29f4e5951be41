using System;
using System.Collections;
using NanoPlc.Vm;

namespace NanoPlc.Link;

/// <summary>Turns a request into its reply, which is a refusal whenever the peer lacks the right or anything goes wrong.</summary>
internal sealed class RequestHandler(PlcCommands commands, AccessControl access, int maxMessageSize)
{
    /// <summary>The board's own <see cref="ICommands"/>.</summary>
    public readonly ArrayList Extensions = new();

    /// <summary>Every <see cref="Peer"/>, as a change of password concerns them all.</summary>
    public readonly ArrayList Peers = new();

    public readonly MessageWriter Reply = new(maxMessageSize);

    /// <summary>Answers a request whose seal, if it has one, has been found authentic or has no key to be checked with.</summary>
    public void Handle(Peer peer, MessageReader request)
    {
        Begin(request, Refusal.None);
        try
        {
            int version = request.Message[Frame.VersionAt];
            if ((version & ~Seal.VersionBit) != Frame.Version)
            {
                Refuse(request, Refusal.LinkVersion, Frame.Version, string.Empty);
                return;
            }

            var command = (Command)request.Message[Frame.CommandAt];
            Refusal refusal = access.Judge(peer, command, version != Frame.Version);
            if (refusal == Refusal.None)
            {
                refusal = Dispatch(peer, command, request, version != Frame.Version);
            }

            if (refusal != Refusal.None)
            {
                Refuse(request, refusal, access.DetailOf(refusal), string.Empty);
            }
        }
        catch (Exception failure)
        {
            var refused = failure as RefusedException ?? new RefusedException(Refusal.InternalError);
            Refuse(request, refused.Reason, refused.Detail, refused.Subject);
        }
    }

    /// <summary>Drops what a peer had under way, as it has gone or is now another.</summary>
    public void Forget(Peer peer)
    {
        commands.Forget(peer);
        access.Bans.Forget(peer);
    }

    private void Begin(MessageReader request, Refusal outcome)
    {
        Reply.Begin(request.Message[Frame.CommandAt] | Frame.ReplyBit, LittleEndian.Read16(request.Message, Frame.SequenceAt));
        Reply.Write8((int)outcome);
    }

    private void Refuse(MessageReader request, Refusal reason, int detail, string subject)
    {
        Begin(request, reason);
        Reply.Write32(detail);
        Reply.WriteText(subject);
    }

    private Refusal Dispatch(Peer peer, Command command, MessageReader request, bool isSealed)
    {
        switch (command)
        {
            case Command.Challenge:
                access.Logins.Challenge(peer, Reply);
                break;
            case Command.Login:
                return LogIn(peer);
            case Command.ReadAccess:
                access.Describe(access.RoleOf(peer, isSealed), Reply);
                break;
            case Command.SetBans:
                access.Bans.Change(peer, request.Read8(), request.Read8());
                break;
            case Command.SetPassword or Command.ClearPassword or Command.Recover:
                access.ChangePasswords(peer, command, request);
                EndLogins(isSealed && access.HasPassword ? peer : null);
                break;
            default:
                DispatchToPlc(peer, command, request);
                break;
        }

        return Refusal.None;
    }

    private Refusal LogIn(Peer peer)
    {
        Refusal refusal = access.Logins.Finish(peer, Reply);
        if (refusal == Refusal.None)
        {
            // On a serial line the one before may have left a download behind.
            Forget(peer);
        }

        return refusal;
    }

    private void EndLogins(Peer? kept)
    {
        for (int i = 0; i < Peers.Count; i++)
        {
            var peer = (Peer)Peers[i];
            if (peer != kept && !peer.IsHost)
            {
                peer.LogOut();
                Forget(peer);
            }
        }
    }

    private void DispatchToPlc(Peer peer, Command command, MessageReader request)
    {
        if (!peer.IsHost)
        {
            access.Bans.Check(command, request);
        }

        if (!commands.Handle(peer, command, request, Reply))
        {
            DispatchExtension(command, request);
        }

        access.Bans.Follow(peer, command, Reply);
    }

    private void DispatchExtension(Command command, MessageReader request)
    {
        for (int i = 0; i < Extensions.Count; i++)
        {
            if (((ICommands)Extensions[i]).Handle(command, request, Reply))
            {
                return;
            }
        }

        throw new RefusedException(Refusal.UnknownCommand, (int)command);
    }
}
