namespace NanoPlc.Slaves;

/// <summary>Carries out the datagrams that address a slave, and counts them.</summary>
internal sealed class ProcessingUnit(SimulatedSlave slave, Esc esc)
{
    private const int MostDataBytes = 2048;

    private readonly byte[] _arrived = new byte[MostDataBytes];
    private readonly byte[] _bytes = new byte[MostDataBytes + 1];

    public void Process(byte[] frame, Datagram[] datagrams, int count)
    {
        long firstBit = esc.FirstLogicalBit;
        long endBit = esc.EndLogicalBit;
        for (int i = 0; i < count; i++)
        {
            ref Datagram datagram = ref datagrams[i];
            if (!datagram.IsLogical)
            {
                Physical(frame, ref datagram);
            }
            else if (datagram.FirstBit < endBit && firstBit < datagram.EndBit)
            {
                Logical(frame, ref datagram);
            }
        }
    }

    private void Physical(byte[] frame, ref Datagram datagram)
    {
        Command command = datagram.Command;
        if (command is Command.Nop or > Command.Frmw)
        {
            return;
        }

        bool isBroadcast = command is Command.Brd or Command.Bwr or Command.Brw;
        bool isByStation = command is Command.Fprd or Command.Fpwr or Command.Fprw or Command.Frmw;
        bool isAddressed = isBroadcast || (isByStation ? esc.HasStation(datagram.Slave) : datagram.Slave == 0);
        datagram.Slave = (datagram.Slave + (isByStation ? 0 : 1)) & 0xFFFF;
        bool isMultiple = command is Command.Armw or Command.Frmw;
        bool isBoth = command is Command.Aprw or Command.Fprw or Command.Brw;
        bool reads = isAddressed && command is not (Command.Apwr or Command.Fpwr or Command.Bwr);
        bool writes = isMultiple ? !isAddressed : isAddressed && (isBoth || !reads);
        if (writes)
        {
            Buffer.BlockCopy(frame, datagram.DataAt, _arrived, 0, datagram.Length);
        }

        if (reads && esc.Read(datagram.Offset, frame, datagram.DataAt, datagram.Length, merges: isBroadcast))
        {
            datagram.WorkingCounter++;
        }

        if (writes)
        {
            int address = datagram.Offset + (isBoth ? esc.Memory.Word(Register.ReadWriteOffset) : 0);
            bool isTaken = esc.Write(address, _arrived, datagram.Length);
            datagram.WorkingCounter +=
                !isTaken ? 0
                : isBoth ? 2
                : 1;
            if (!isMultiple)
            {
                slave.Note(WriteKind.Register, address, 0, _arrived.AsSpan(0, datagram.Length), isTaken);
            }
        }
    }

    private void Logical(byte[] frame, ref Datagram datagram)
    {
        bool isBoth = datagram.Command == Command.Lrw;
        if (isBoth && slave.Sii.RefusesLrw)
        {
            return;
        }

        // Outputs are taken from the data as they arrived, so inputs may have the same addresses.
        bool hasWritten = datagram.Command != Command.Lrd && Map(frame, datagram, writes: true);
        bool hasRead = datagram.Command != Command.Lwr && Map(frame, datagram, writes: false);
        if ((hasRead || hasWritten) && slave.UncountedDatagrams > 0)
        {
            slave.UncountedDatagrams--;
            return;
        }

        datagram.WorkingCounter +=
            (hasRead ? 1 : 0)
            + (
                !hasWritten ? 0
                : isBoth ? 2
                : 1
            );
    }

    private bool Map(byte[] frame, in Datagram datagram, bool writes)
    {
        bool isDone = false;
        foreach (Fmmu fmmu in writes ? esc.WritingFmmus : esc.ReadingFmmus)
        {
            long first = Math.Max(fmmu.FirstBit, datagram.FirstBit);
            int bits = (int)Math.Max(0, Math.Min(fmmu.EndBit, datagram.EndBit) - first);
            int physicalBit = fmmu.PhysicalBit + (int)(first - fmmu.FirstBit);
            int frameBit = (8 * datagram.DataAt) + (int)(first - datagram.FirstBit);
            int address = physicalBit >> 3;
            int length = Bytes.ForBits((physicalBit & 7) + bits);
            if (bits == 0 || address + length > esc.Memory.Length)
            {
                continue;
            }

            if (writes)
            {
                Buffer.BlockCopy(esc.Memory, address, _bytes, 0, length);
                Bytes.CopyBits(frame, frameBit, _bytes, physicalBit & 7, bits);
                isDone |= esc.Write(address, _bytes, length);
            }
            else if (esc.Read(address, _bytes, 0, length, merges: false))
            {
                Bytes.CopyBits(_bytes, physicalBit & 7, frame, frameBit, bits);
                isDone = true;
            }
        }

        return isDone;
    }
}
