using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>The PLC as node 5, and a master that a test plays frame by frame.</summary>
internal sealed class SlaveRig
{
    public const string Head = "[canopen]\nrole = 'slave'\nnode = 5\n";

    public SlaveRig(string settings = "", string variables = "n : INT;", string body = "")
        : this(Sources.St(variables, body, Head + settings)) { }

    public SlaveRig(byte[] image)
    {
        Master = Can.Node();
        Plc = Can.Plc(image);
        First = Pass(2);
    }

    public CanRig Can { get; } = new();

    public VirtualCanController Master { get; }

    public TestPlc Plc { get; }

    /// <summary>What it has sent as it started.</summary>
    public string First { get; }

    /// <summary>The frames that the PLC sends meanwhile, with spaces between.</summary>
    public string Pass(double milliseconds)
    {
        Can.Run(milliseconds);
        return string.Join(' ', CanRig.Drain(Master));
    }

    /// <summary>Sends frames, and waits a little longer than a scan.</summary>
    public string Send(params string[] frames)
    {
        Array.ForEach(frames, frame => Assert.True(Master.Send(CanRig.Frame(frame))));
        return Pass(12);
    }

    /// <summary>Each line is "frame > frames", with nothing after the mark for silence. Spaces within a frame are for the eye.</summary>
    public void Play(string script)
    {
        foreach (string[] sides in script.Split('\n').Select(line => line.Replace(" ", string.Empty, StringComparison.Ordinal).Split('>')))
        {
            Assert.Equal($"{sides[0]} > {sides[1].Replace(',', ' ')}", $"{sides[0]} > {Send(sides[0])}");
        }
    }

    /// <summary>An expedited download. Gives the abort code, or 0.</summary>
    public uint Write(int index, int sub, int bytes, long value)
    {
        byte[] reply = Ask([
            (byte)(0x23 | ((4 - bytes) << 2)),
            (byte)index,
            (byte)(index >> 8),
            (byte)sub,
            .. BitConverter.GetBytes((int)value),
        ]);
        Assert.Contains(reply[0], (byte[])[0x60, 0x80]);
        return BitConverter.ToUInt32(reply, 4);
    }

    /// <summary>An upload of either kind.</summary>
    public (uint Abort, byte[] Bytes) Read(int index, int sub)
    {
        byte[] reply = Ask([0x40, (byte)index, (byte)(index >> 8), (byte)sub, 0, 0, 0, 0]);
        if (reply[0] != 0x41)
        {
            return reply[0] == 0x80 ? (BitConverter.ToUInt32(reply, 4), []) : (0, reply[4..(8 - ((reply[0] >> 2) & 3))]);
        }

        int size = BitConverter.ToInt32(reply, 4);
        List<byte> bytes = [];
        for (int toggle = 0; reply[0] == 0x41 || (reply[0] & 1) == 0; toggle ^= 0x10)
        {
            reply = Ask([(byte)(0x60 | toggle), 0, 0, 0, 0, 0, 0, 0]);
            bytes.AddRange(reply[1..(8 - ((reply[0] >> 1) & 7))]);
        }

        Assert.Equal(size, bytes.Count);
        return (0, [.. bytes]);
    }

    /// <summary>Frames other than the reply are dropped.</summary>
    private byte[] Ask(byte[] request)
    {
        Master.Send(CanRig.Frame("605#" + Convert.ToHexString(request)));
        return Convert.FromHexString(Pass(2).Split(' ').Single(frame => frame.StartsWith("585#", StringComparison.Ordinal))[4..]);
    }
}
