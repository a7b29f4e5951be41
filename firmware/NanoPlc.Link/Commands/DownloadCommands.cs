using System;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Link;

/// <summary>The download under way, and the peer that owns it. The latest to begin takes over.</summary>
internal sealed class DownloadCommands(Plc plc)
{
    private Peer? _owner;
    private Download? _download;
    private RefusedException? _refusal;
    private bool _verifying;
    private bool _verified;
    private bool _hasSteppedSinceAsked;

    public void Begin(Peer peer, MessageReader request)
    {
        int length = request.Read32();
        Abandon();
        _download = new Download(plc, length);
        _owner = peer;
    }

    public void BeginRollback(Peer peer)
    {
        Abandon();
        _download = new Download(plc);
        _owner = peer;
    }

    public void ReadPrevious(MessageWriter reply)
    {
        StoredImage? previous = plc.Previous;
        reply.Write32(previous == null ? 0 : previous.Length);
        reply.Write32(previous == null ? 0 : previous.Id);
    }

    /// <summary>A download whose plan is refused is over, so that it cannot be committed as one that stops the PLC.</summary>
    public void Plan(Peer peer, MessageReader request)
    {
        Download download = OwnedBy(peer);
        try
        {
            int imageId = request.Read32();
            int rows = request.Read32();
            ChangePlan plan = download.Plan ??= new ChangePlan(plc.Board.ProgramBytes, imageId, rows);
            if (request.Read32() != plan.RowsTaken)
            {
                throw new RefusedException(Refusal.DownloadDamaged);
            }

            while (request.Remaining > 0)
            {
                plan.Add(request.Read32(), request.Read32(), request.Read32());
            }
        }
        catch (Exception)
        {
            Abandon(peer);
            throw;
        }
    }

    public void Data(Peer peer, MessageReader request)
    {
        Download download = OwnedBy(peer);
        try
        {
            int position = request.Read32();
            download.Append(position, request.Message, request.Position, request.Remaining);
        }
        catch (RefusedException)
        {
            Abandon(peer);
            throw;
        }
    }

    /// <summary>
    /// Replies 0 while the image is being verified, and the peer asks again. So the swap happens only at a request,
    /// never after the peer has gone.
    /// </summary>
    public void Commit(Peer peer, MessageWriter reply)
    {
        Download download = OwnedBy(peer);
        RefusedException? refusal = _refusal;
        if (refusal == null && !_verified)
        {
            // Where the link gets one long step at a time, this request may be taking every one of them.
            if (!_hasSteppedSinceAsked)
            {
                Step();
            }

            _hasSteppedSinceAsked = false;
            _verifying = !_verified && _refusal == null;
            reply.Write8(0);
            return;
        }

        Abandon(peer);
        if (refusal != null)
        {
            throw refusal;
        }

        download.Commit();
        reply.Write8(1);
    }

    /// <summary>Takes one step of the verification, and says whether there was one to take.</summary>
    public bool Step()
    {
        if (!_verifying)
        {
            return false;
        }

        try
        {
            _verified = _download!.Verify();
        }
        catch (Exception failure)
        {
            _refusal = failure as RefusedException ?? new RefusedException(Refusal.InternalError);
        }

        _verifying = !_verified && _refusal == null;
        _hasSteppedSinceAsked = true;
        return true;
    }

    public void Abandon() => Abandon(_owner);

    public void Abandon(Peer? peer)
    {
        if (peer != _owner)
        {
            return;
        }

        _owner = null;
        _download = null;
        _refusal = null;
        _verifying = false;
        _verified = false;
    }

    private Download OwnedBy(Peer peer) => peer == _owner && _download != null ? _download : throw new RefusedException(Refusal.NoDownload);
}
