using System.Buffers.Binary;
using NanoPlc.Hal.Simulation;
using NanoPlc.Slaves;
using Command = NanoPlc.Slaves.Command;

namespace NanoPlc.Tests.SlaveModels;

/// <summary>Sends single datagrams to simulated slaves. Data are hexadecimal, and a slave is named by its position.</summary>
internal sealed class HandMaster
{
    public HandMaster(params SimulatedSlave[] line) => Segment = new Segment(Clock, line);

    public VirtualClock Clock { get; } = new();

    public Segment Segment { get; }

    public static string Hex(long value, int bytes) => Convert.ToHexString(BitConverter.GetBytes(value), 0, bytes);

    public static long Number(string hex) => BitConverter.ToInt64([.. Convert.FromHexString(hex), .. new byte[8]]);

    public static byte[] Frame(Command command, int address, string data)
    {
        byte[] bytes = Convert.FromHexString(data.Replace(" ", "", StringComparison.Ordinal));
        byte[] frame = new byte[Math.Max(60, 28 + bytes.Length)];
        BinaryPrimitives.WriteUInt16BigEndian(frame.AsSpan(12), 0x88A4);
        BinaryPrimitives.WriteInt16LittleEndian(frame.AsSpan(14), (short)(0x1000 + 12 + bytes.Length));
        frame[16] = (byte)command;
        BinaryPrimitives.WriteInt32LittleEndian(frame.AsSpan(18), address);
        BinaryPrimitives.WriteInt16LittleEndian(frame.AsSpan(22), (short)bytes.Length);
        bytes.CopyTo(frame, 26);
        return frame;
    }

    /// <summary>The counter is -1 if no answer came.</summary>
    public (string Data, int Counter) Send(Command command, int slave, int register, string data)
    {
        byte[] frame = Frame(command, (slave & 0xFFFF) | (register << 16), data);
        Segment.Send(frame, frame.Length);
        int length = BitConverter.ToInt16(frame, 22);
        return Segment.Receive(frame) == 0 ? ("", -1) : (Convert.ToHexString(frame, 26, length), BitConverter.ToInt16(frame, 26 + length));
    }

    public (string Data, int Counter) Exchange(string data) => Send(Command.Lrw, 0, 0, data);

    public int Write(int register, string data, int position = 0) => Send(Command.Apwr, -position, register, data).Counter;

    public string Read(int register, int bytes, int position = 0) =>
        Send(Command.Aprd, -position, register, new string('0', 2 * bytes)).Data;

    public int Count() => Send(Command.Brd, 0, 0, "00").Counter;

    /// <summary>Gives the AL status and its code, such as "12 001D", when the slave has had time.</summary>
    public string Request(int control)
    {
        Write(0x120, Hex(control, 2));
        Clock.Advance(5000);
        return Status();
    }

    public string Status() => $"{Read(0x130, 1)} {Number(Read(0x134, 2)):X4}";

    /// <summary>For a slave with the sync managers of <see cref="EepromBuilder.WithCoe"/>, as are the next two.</summary>
    public HandMaster InPreOp()
    {
        Write(0x800, "0010 8000 26000100 0014 8000 22000100");
        Assert.Equal("02 0000", Request(2));
        return this;
    }

    public void Map(int outputs, int inputs)
    {
        Write(0x810, new string('0', 32));
        Write(0x810, $"0018 {Hex(outputs, 2)} 64000100 0024 {Hex(inputs, 2)} 20000100");
        Write(0x600, $"00000000 {Hex(outputs, 2)} 0007 0018 00 02 01000000 00000000 {Hex(inputs, 2)} 0007 0024 00 01 01000000");
    }

    public HandMaster InOp(int outputs, int inputs)
    {
        InPreOp().Map(outputs, inputs);
        Assert.Equal("04 0000", Request(4));
        Exchange(new string('0', 2 * Math.Max(outputs, inputs)));
        Assert.Equal("08 0000", Request(8));
        return this;
    }

    public int Post(string body, int type = 3, int counter = 0)
    {
        body = body.Replace(" ", "", StringComparison.Ordinal);
        return Write(0x1000, $"{Hex(body.Length / 2, 5)}{counter}{type:X}{body}".PadRight(256, '0'));
    }

    /// <summary>The body of the next message, or null.</summary>
    public string? Fetch()
    {
        Clock.Advance(1000);
        (string data, int counter) = Send(Command.Aprd, 0, 0x1400, new string('0', 256));
        return counter == 1 ? data.Substring(12, 2 * (int)Number(data[..4])) : null;
    }

    /// <summary>Sends an SDO request, and gives the answer without its CoE header.</summary>
    public string? Sdo(string request)
    {
        Assert.Equal(1, Post("0020" + request.Replace(" ", "", StringComparison.Ordinal).PadRight(16, '0')));
        return Fetch()?[4..];
    }

    /// <summary>Gives the abort code, or 0.</summary>
    public uint Download(int index, int sub, int bytes, long value) =>
        Sdo($"{0x23 | ((4 - bytes) << 2):X2} {Hex(index, 2)} {sub:X2} {Hex(value, bytes)}") is ['8', ..] abort
            ? (uint)Number(abort[8..])
            : 0;
}
