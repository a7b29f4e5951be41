using System;
using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>
/// A new image on its way in: written to the spare slot, read back and verified, and only then committed. Until then
/// the old program stays stored and running. A PLC has room for one at a time; after a refusal it is over.
/// </summary>
public sealed class Download
{
    private readonly Plc _plc;
    private readonly IStorage _storage;
    private readonly string? _name;
    private readonly StoredImage _image;
    private int _received;
    private ImageLoader? _loader;
    private LoadedProgram? _program;

    public Download(Plc plc, int length)
    {
        if (length < 0 || length > plc.Board.ImageBytes)
        {
            throw new RefusedException(Refusal.TooLittleStorage, plc.Board.ImageBytes);
        }

        _plc = plc;
        _storage = plc.Board.Storage;
        try
        {
            _name = plc.Store.SpareName();
            _image = new StoredImage(_storage, _name, length);
            _storage.Create(_name);
        }
        catch (Exception)
        {
            throw new RefusedException(Refusal.StorageFailed);
        }
    }

    /// <summary>A return to the program before, which is already in the spare slot.</summary>
    public Download(Plc plc)
    {
        _plc = plc;
        _storage = plc.Board.Storage;
        _image = plc.Previous ?? throw new RefusedException(Refusal.NoPrevious);
        _received = _image.Length;
    }

    /// <summary>Makes it an online change.</summary>
    public ChangePlan? Plan { get; set; }

    /// <summary>Stores the bytes that belong at <paramref name="position"/>, which must follow on from the last.</summary>
    public void Append(int position, byte[] data, int offset, int count)
    {
        if (_name == null || position != _received || count > _image.Length - _received)
        {
            throw new RefusedException(Refusal.DownloadDamaged);
        }

        try
        {
            _storage.Append(_name, data, offset, count);
        }
        catch (Exception)
        {
            throw new RefusedException(Refusal.StorageFailed);
        }

        _received += count;
    }

    /// <summary>Does a short step of the verification, and returns true once the image has passed.</summary>
    public bool Verify()
    {
        if (_program != null)
        {
            return true;
        }

        if (_received != _image.Length)
        {
            throw new RefusedException(Refusal.DownloadDamaged);
        }

        try
        {
            if (_loader == null)
            {
                Sync();
                _plc.MakeRoom();
                _loader = new ImageLoader(_image, new MemoryBudget(_plc.Board.ProgramBytes));
            }
            else if (_loader.Step())
            {
                _program = _plc.Prepare(_loader.Image, _image);
                _loader = null;
            }
        }
        catch (OutOfMemoryException)
        {
            throw new RefusedException(Refusal.NoRoomForBoth);
        }

        return _program != null;
    }

    /// <summary>Makes the verified image the stored program, and loads it in STOP or, with a plan, lets it take over.</summary>
    public void Commit()
    {
        var program = _program ?? throw new RefusedException(Refusal.NoDownload);
        if (!_plc.MakeRoom())
        {
            throw new RefusedException(Refusal.NoRoomForBoth);
        }

        if (Plan != null)
        {
            _plc.CheckChange(program, Plan);
        }

        _plc.Retainer.HandOver(program.Retained, Plan != null);
        _plc.Board.Wiring?.Expect(program);
        bool mirrored = _plc.Store.Switch(program.Image.Id);
        _program = null;
        if (Plan == null)
        {
            _plc.Install(program);
        }
        else
        {
            _plc.Change(program, Plan);
        }

        if (!mirrored)
        {
            _plc.Faults.AddEvent(FaultCode.StorageDegraded);
        }

        if (!_plc.Board.KeepsProgram)
        {
            _plc.Faults.AddEvent(FaultCode.ProgramNotKept);
        }
    }

    private void Sync()
    {
        try
        {
            if (_name != null)
            {
                _storage.Sync(_name);
            }
        }
        catch (Exception)
        {
            throw new RefusedException(Refusal.StorageFailed);
        }
    }
}
