using NanoPlc.Boards.Simulator;
using NanoPlc.Vm;

namespace NanoPlc.Commissioning;

/// <summary>Closes the normally closed contacts of whichever program a simulator loads, as they are on a machine at rest.</summary>
internal sealed class SimulatedWiring(SimulatorBoard board)
{
    private HashSet<int> _closed = [];

    public static void Attach(SimulatorBoard board) => board.Connecting = new SimulatedWiring(board).Rewire;

    private static IEnumerable<InputDevice> DevicesOf(LoadedProgram program)
    {
        try
        {
            return new ImageFile(program.Source).Symbols.Devices;
        }
        catch (RefusedException)
        {
            // An image runs without its symbols.
            return [];
        }
    }

    // A contact that both programs share stays as the user has left it.
    private void Rewire(LoadedProgram program)
    {
        HashSet<int> closed =
        [
            .. DevicesOf(program)
                .Where(device => device.NormallyClosed && device.Point >= 0 && device.Point < board.Io.InputCount)
                .Select(device => device.Point),
        ];
        _closed.SymmetricExceptWith(closed);
        foreach (int point in _closed)
        {
            board.Io.SetInput(point, closed.Contains(point));
        }

        _closed = closed;
    }
}
