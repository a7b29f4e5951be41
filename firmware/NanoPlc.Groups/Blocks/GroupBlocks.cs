using NanoPlc.Motion;

namespace NanoPlc.Groups;

/// <summary>Hands each call to the blocks of its kind.</summary>
internal sealed class GroupBlocks
{
    private const int Coordinates = GroupCells.Coordinates;
    private const int Vector = 6;
    private const int Travel = 13;
    private const int Service = 4;
    private const int Command = 6;

    // For each operation, the cells of the inputs after the first, and those of the outputs.
    private readonly byte[] _sizes =
    [
        0,
        Service,
        0,
        Service,
        0,
        Service,
        2,
        Service,
        1,
        Service,
        0,
        Service,
        Coordinates + 2,
        Service,
        0,
        Service,
        1,
        Service,
        1 + Coordinates,
        Service,
        3,
        Service,
        0,
        Service,
        6,
        Service,
        1,
        Service + Coordinates,
        1,
        Service + Coordinates,
        0,
        Service + Coordinates + 2,
        4,
        Command,
        0,
        Command,
        5,
        Command,
        4,
        Command,
        Coordinates + 9,
        Command,
        Coordinates + Travel,
        Command,
        Coordinates + Travel,
        Command,
        Coordinates + Travel,
        Command,
        Coordinates + Travel,
        Command,
        (2 * Coordinates) + 6 + Vector + Travel,
        Command,
        (2 * Coordinates) + 6 + Vector + Travel,
        Command,
        (2 * Coordinates) + 4 + (2 * Vector) + Travel,
        Command,
        (4 * Coordinates) + 2 + Travel,
        Command,
        19,
        Command + PathBlock.Outputs,
    ];

    private readonly Pins _pins = new();
    private readonly GroupServices _services;
    private readonly GroupCommands _commands;

    public GroupBlocks(Group[] groups, Axis[] axes)
    {
        _services = new GroupServices(_pins, groups, axes);
        _commands = new GroupCommands(_pins, groups);
    }

    /// <summary>Reads so many reals of an input that has more.</summary>
    public static void Read(Pins pins, double[] reals, int given)
    {
        for (int i = 0; i < given; i++)
        {
            double real = pins.Real();
            if (i < reals.Length)
            {
                reals[i] = real;
            }
        }
    }

    public void Run(GroupOperation operation, int[] cells, int at)
    {
        int row = (operation - GroupOperation.Enable) * 2;
        if (!_pins.Open(cells, at, _sizes[row], _sizes[row + 1]))
        {
            return;
        }

        if (operation < GroupOperation.Stop)
        {
            _services.Run(operation);
        }
        else
        {
            _commands.Run(operation);
        }
    }
}
