using NanoPlc.EtherCat;
using NanoPlc.Fieldbus;

namespace NanoPlc.Client;

/// <summary>A read of so many bytes at most, or with data a write.</summary>
public sealed record SlaveRequest(int Position, SlaveSpace Space, int Address, int Bytes = Request.MostLinkReadBytes, byte[]? Data = null);

/// <summary>Reaches the slaves of an EtherCAT bus by their positions, through a PLC that is their master.</summary>
/// <param name="client">That PLC.</param>
/// <param name="timeoutMs">How long a slave may take for each answer.</param>
/// <param name="pause">Passes about a millisecond between two questions to the PLC.</param>
public sealed class SlaveAccess(PlcClient client, int timeoutMs, Action pause)
{
    private const int MostPauses = 10_000;
    private const int PausesForState = 3000;

    // In the EEPROM, by words.
    private const int MailboxWord = 0x18;
    private const int FirstCategory = 0x40;
    private const int MostWords = 0x8000;
    private const int LastCategory = 0xFFFF;

    public ObjectAnswer Transfer(SlaveRequest request)
    {
        int ticket = client.BeginTransfer(request, timeoutMs);
        for (int left = MostPauses; ticket == 0; left--)
        {
            pause();
            ticket =
                left > 0
                    ? client.BeginTransfer(request, timeoutMs)
                    : throw new PlcException("the PLC is busy with the transfers of another peer");
        }

        while (true)
        {
            pause();
            if (client.FetchSlaveTransfer(ticket) is { } answer)
            {
                return answer;
            }
        }
    }

    /// <summary>How many slaves answer, once the master has had a moment to find out.</summary>
    public int Count()
    {
        for (int left = PausesForState; left > 0; left--)
        {
            if (client.EtherCatSlaves().SlavesOnBus is { } count)
            {
                return count;
            }

            pause();
        }

        return 0;
    }

    /// <exception cref="PlcException">The bus ends before this position.</exception>
    public int Existing(int position) =>
        Count() is var count && position < count
            ? position
            : throw new PlcException($"there is no slave at position {position}, as the bus has {count}");

    /// <exception cref="PlcException">The slave does not give it.</exception>
    public byte[] Read(int position, SlaveSpace space, int address, int bytes) => Demand(new(position, space, address, bytes));

    /// <exception cref="PlcException">The slave does not take it.</exception>
    public void Write(int position, SlaveSpace space, int address, byte[] data) => Demand(new(position, space, address, Data: data));

    /// <summary>Up to the end of its last category.</summary>
    public byte[] Eeprom(int position)
    {
        List<byte> image = [];
        int WordAt(int word)
        {
            // Reading ahead could pass the end of a small EEPROM.
            while (image.Count <= word * 2)
            {
                image.AddRange(
                    Read(position, SlaveSpace.Eeprom, image.Count / 2, Math.Min((word * 2) + 2 - image.Count, Request.MostLinkReadBytes))
                );
            }

            return image[word * 2] | (image[(word * 2) + 1] << 8);
        }

        for (int word = FirstCategory; word < MostWords && WordAt(word) != LastCategory;)
        {
            word += 2 + WordAt(word + 1);
        }

        return [.. image];
    }

    /// <summary>Runs work on a slave's objects. One that is in Init is taken to PreOp for that, and back.</summary>
    /// <exception cref="PlcException">It has no mailbox.</exception>
    public T WithMailbox<T>(int position, Func<T> work)
    {
        byte[] places = Read(position, SlaveSpace.Eeprom, MailboxWord, 8);
        if (!places.AsSpan().ContainsAnyExcept((byte)0))
        {
            throw new PlcException($"the slave at position {position} has no mailbox, and so no objects");
        }

        if ((StateOf(position) & Esc.StateMask) != Esc.Init)
        {
            return work();
        }

        Put(position, Esc.SyncManagers, new byte[16]);
        Put(position, Esc.SyncManagers, [.. places[..4], 0x26, 0, 1, 0, .. places[4..], 0x22, 0, 1, 0]);
        Put(position, Esc.EepromOwner, [1]);
        Put(position, Esc.StateControl, [Esc.PreOp | Esc.ErrorFlag, 0]);
        try
        {
            for (int left = PausesForState / 3; left > 0 && StateOf(position) != Esc.PreOp; left--)
            {
                pause();
            }

            return work();
        }
        finally
        {
            Transfer(new(position, SlaveSpace.Registers, Esc.StateControl, Data: [Esc.Init, 0]));
        }
    }

    private int StateOf(int position) => Read(position, SlaveSpace.Registers, Esc.State, 1)[0];

    private void Put(int position, int register, byte[] data) => Write(position, SlaveSpace.Registers, register, data);

    private byte[] Demand(SlaveRequest request)
    {
        var answer = Transfer(request);
        bool isWhole = request.Data != null || request.Space <= SlaveSpace.WholeObject || answer.Data.Length == request.Bytes;
        var outcome = answer.Outcome == SdoOutcome.Done && !isWhole ? SdoOutcome.BadAnswer : answer.Outcome;
        return outcome == SdoOutcome.Done
            ? answer.Data
            : throw new PlcException(
                $"{(request.Space == SlaveSpace.Eeprom ? "the EEPROM" : $"register 0x{request.Address:X4}")} at position {request.Position}: {Meanings.Of(outcome)}"
            );
    }
}
