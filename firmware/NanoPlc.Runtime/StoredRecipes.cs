using System;

namespace NanoPlc.Runtime;

/// <summary>The recipes that a program saves and loads by number. A request is carried out after its scan.</summary>
internal sealed class StoredRecipes
{
    public const int Count = 100;

    // The outcomes, which the blocks give as their ErrorID.
    private const int Waiting = -1;
    private const int Done = 0;
    private const int NoSuchRecipe = 1;
    private const int StorageFailed = 2;
    private const int Forgotten = 3;
    private const int OutcomesKept = 16;

    private readonly Plc _plc;
    private int _number;
    private bool _saves;
    private int _finished;

    // Two bits each, the latest lowest.
    private int _outcomes;

    public StoredRecipes(Plc plc) => _plc = plc;

    /// <summary>The number of the latest request that was taken.</summary>
    public int Ticket { get; private set; }

    public bool IsWaiting => Ticket != _finished;

    /// <summary>Takes a request unless one is waiting.</summary>
    public void Request(int number, bool saves)
    {
        if (!IsWaiting)
        {
            Ticket++;
            _number = number;
            _saves = saves;
        }
    }

    public int OutcomeOf(int ticket)
    {
        int age = _finished - ticket;
        return age < 0 && IsWaiting ? Waiting
            : age >= 0 && age < OutcomesKept ? (_outcomes >> (age * 2)) & 3
            : Forgotten;
    }

    /// <summary>Carries out the request that is waiting. With no values, it fails.</summary>
    public void Serve(NamedValues? values)
    {
        int outcome;
        try
        {
            outcome = values == null || _number < 0 || _number >= Count ? NoSuchRecipe : Transfer(values);
        }
        catch (Exception)
        {
            outcome = StorageFailed;
        }

        _outcomes = (_outcomes << 2) | outcome;
        _finished = Ticket;
        if (outcome == StorageFailed)
        {
            _plc.Faults.AddEvent(FaultCode.RecipeFailed);
        }
    }

    public void Erase()
    {
        for (int number = 0; number < Count && _plc.Board.KeepsRecipes; number++)
        {
            FilesOf(number).Erase();
        }
    }

    private SnapshotFiles FilesOf(int number) =>
        new(_plc.Board.Storage, "recipe" + number.ToString(), _plc.Board.StorageStepBytes, _plc.Board.ProgramBytes);

    private int Transfer(NamedValues values)
    {
        SnapshotFiles files = FilesOf(_number);
        Snapshot? stored = files.Read();
        if (_saves)
        {
            // Both files, so that damage to one cannot bring an older recipe back.
            var snapshot = new Snapshot(values.Snapshot(null, null), values.Layout, 0)
            {
                Sequence = stored == null ? 1 : stored.Sequence + 1,
            };
            files.Write(snapshot);
            files.Write(snapshot);
            return Done;
        }

        if (stored == null)
        {
            return files.IsLost ? StorageFailed : NoSuchRecipe;
        }

        values.Restore(stored.Words);
        return Done;
    }
}
