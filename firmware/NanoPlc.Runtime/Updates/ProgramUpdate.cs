using System;
using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>
/// Installs the image in an update folder, as a download would. A file gets one turn, which a record keeps: else each
/// power-up would undo what has been downloaded since.
/// </summary>
public sealed class ProgramUpdate(IUpdateFolder folder)
{
    private const int Version = 1;
    private const int IsRefusedAt = 1;
    private const int ImageIdAt = 2;
    private const int NameAt = 6;
    private const int RecordSize = 10;

    /// <summary>For <see cref="Board.BeforeFirstStart"/>. It throws nothing, so that the stored program can start.</summary>
    public void Run(Plc plc)
    {
        try
        {
            try
            {
                UpdateImage? image = UpdateImage.In(folder);
                if (image != null)
                {
                    Consider(plc, image);
                }
            }
            finally
            {
                folder.Dispose();
            }
        }
        catch (Exception)
        {
            plc.Faults.AddEvent(FaultCode.UpdateRefused);
        }
    }

    private static bool Names(byte[]? turn, UpdateImage image) =>
        turn != null
        && turn.Length >= RecordSize
        && turn[0] == Version
        && LittleEndian.Read32(turn, ImageIdAt) == image.Id
        && LittleEndian.Read32(turn, NameAt) == image.NameHash;

    private static void Remember(Plc plc, MirroredRecord record, UpdateImage image, bool isRefused)
    {
        var turn = new byte[RecordSize];
        turn[0] = Version;
        turn[IsRefusedAt] = (byte)(isRefused ? 1 : 0);
        LittleEndian.Write32(turn, ImageIdAt, image.Id);
        LittleEndian.Write32(turn, NameAt, image.NameHash);
        try
        {
            if (record.Write(turn))
            {
                return;
            }
        }
        catch (RefusedException)
        {
            // The event says so.
        }

        plc.Faults.AddEvent(FaultCode.StorageDegraded);
    }

    private static void Commit(Plc plc, Download download)
    {
        IWiring? wiring = plc.Board.Wiring;
        bool wasHeld = wiring != null && !wiring.AllowsRun;
        download.Commit();
        if (wasHeld && wiring!.AllowsRun)
        {
            // The new program has dropped a switch that is at STOP, and whoever put it there expects no start.
            plc.Trip(FaultCode.SwitchDropped);
            return;
        }

        plc.Faults.AddEvent(FaultCode.ProgramUpdated);
    }

    private void Consider(Plc plc, UpdateImage image)
    {
        var record = new MirroredRecord(plc.Board.Storage, "update");
        byte[]? turn = record.Read();
        bool hasHadTurn = Names(turn, image);
        bool wasRefused = hasHadTurn && turn![IsRefusedAt] != 0;
        if (plc.Program != null && plc.Program.Image.Id == image.Id)
        {
            // This also makes up for a power cut between the commit and the record.
            if (!hasHadTurn || wasRefused)
            {
                Remember(plc, record, image, isRefused: false);
            }
        }
        else if (wasRefused)
        {
            plc.Faults.AddEvent(FaultCode.UpdateRefused);
        }
        else if (!hasHadTurn || (plc.Faults.Cause == FaultCode.StoredProgramUnusable && plc.Store.ImageId == image.Id))
        {
            Install(plc, record, image);
        }
    }

    private void Install(Plc plc, MirroredRecord record, UpdateImage image)
    {
        // A damaged file has no turn, and must not cost the previous program its slot.
        if (image.Length <= plc.Board.ImageBytes)
        {
            image.CheckSums();
        }

        try
        {
            var download = new Download(plc, image.Length);
            image.CopyTo(download);

            // The new program may have another use for a card's pins.
            folder.Dispose();
            while (!download.Verify())
            { }

            Commit(plc, download);
        }
        catch (RefusedException refusal)
        {
            // After a failure of the storage or of the copy, the next power-up tries again.
            if (
                refusal.Reason != Refusal.StorageFailed
                && refusal.Reason != Refusal.SectionDamaged
                && refusal.Reason != Refusal.HeaderDamaged
            )
            {
                Remember(plc, record, image, isRefused: true);
            }

            throw;
        }

        Remember(plc, record, image, isRefused: false);
    }
}
