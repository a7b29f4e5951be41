using NanoPlc.Hal.Simulation;
using NanoPlc.Link;

namespace NanoPlc.Replay;

/// <summary>
/// Plays a recorded test to the firmware and compares every answer, byte for byte. It needs only the core library, so
/// a test recorded on .NET shows whether nanoCLR computes the same. Each step is a letter, a 32-bit number, and for a
/// request, an answer or a frame that has come, that many bytes.
/// </summary>
public static class Transcript
{
    public const byte Request = (byte)'>';
    public const byte Answer = (byte)'<';
    public const byte Advance = (byte)'+';
    public const byte Poll = (byte)'P';
    public const byte PowerCycle = (byte)'0';

    /// <summary>As the first step: the board has an Ethernet port, whose every call is one of the three steps below.</summary>
    public const byte Ethernet = (byte)'E';

    /// <summary>The number is the CRC of the frame.</summary>
    public const byte Sent = (byte)'S';
    public const byte Received = (byte)'R';

    /// <summary>The number is 1 if it has opened, has a link or has failed.</summary>
    public const byte Asked = (byte)'?';

    /// <summary>The position of the first answer that differs, or -1 if none does.</summary>
    public static int FirstDifference(byte[] transcript)
    {
        var clock = new VirtualClock();
        var steps = new RecordedSteps(transcript);
        var ethernet = transcript.Length > 0 && transcript[0] == Ethernet ? new RecordedEthernet(steps) : null;
        var description = TestBoard.WithMachine(clock, new SimulatedIo(TestBoard.Points, TestBoard.Points), new MemoryStorage(), ethernet);
        var board = new TestBoard(description);
        var answer = new byte[Frame.MaxWireSize(TestBoard.MessageBytes)];
        int answerSize = 0;
        while (steps.Difference < 0 && steps.Next())
        {
            byte step = steps.Step;
            int number = steps.Number;
            int at = steps.BytesAt;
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
            else if (step != Ethernet)
            {
                steps.Expect(step == Answer && number == answerSize && StartsWith(transcript, at, answer, number));
            }
        }

        return steps.Difference;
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
