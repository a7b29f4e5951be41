using NanoPlc.Hal.Simulation;
using NanoPlc.Link;
using NanoPlc.Vm;

namespace NanoPlc.Replay;

/// <summary>
/// Plays a recorded test to the firmware and compares every answer, byte for byte. It needs only the core library, so
/// a test recorded on .NET shows whether nanoCLR computes the same. Each step is a letter, a 32-bit number, and for a
/// request or an answer that many bytes.
/// </summary>
public static class Transcript
{
    public const byte Request = (byte)'>';
    public const byte Answer = (byte)'<';
    public const byte Advance = (byte)'+';
    public const byte Poll = (byte)'P';
    public const byte PowerCycle = (byte)'0';

    /// <summary>The position of the first answer that differs, or -1 if none does.</summary>
    public static int FirstDifference(byte[] transcript)
    {
        var clock = new VirtualClock();
        var description = TestBoard.WithMachine(clock, new SimulatedIo(TestBoard.Points, TestBoard.Points), new MemoryStorage());
        var board = new TestBoard(description);
        var answer = new byte[Frame.MaxWireSize(TestBoard.MessageBytes)];
        int answerSize = 0;
        for (int at = 0; at < transcript.Length;)
        {
            byte step = transcript[at];
            int number = LittleEndian.Read32(transcript, at + 1);
            at += 5;
            if (step == Advance)
            {
                clock.Advance(number);
            }
            else if (step == Poll)
            {
                board.Plc.Poll();
            }
            else if (step == PowerCycle)
            {
                board = new TestBoard(description);
            }
            else if (step == Request)
            {
                answerSize = board.Exchange(transcript, at, number, answer);
            }
            else if (number != answerSize || !StartsWith(transcript, at, answer, number))
            {
                return at;
            }

            if (step == Request || step == Answer)
            {
                at += number;
            }
        }

        return -1;
    }

    private static bool StartsWith(byte[] transcript, int at, byte[] answer, int count)
    {
        for (int i = 0; i < count; i++)
        {
            if (transcript[at + i] != answer[i])
            {
                return false;
            }
        }

        return true;
    }
}
