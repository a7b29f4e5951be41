using System;
using NanoPlc.Cams;
using NanoPlc.Motion;

namespace NanoPlc.Coupling;

/// <summary>Finds the cells and the slave of a block, and passes the call to whatever serves that kind.</summary>
internal sealed class CouplingBlocks
{
    private readonly Pins _pins = new();
    private readonly MotionBlocks _commands;
    private readonly JobBlocks _jobs;
    private readonly LevelBlocks _levels;
    private readonly CamSwitches _switches;

    public CouplingBlocks(Followers followers, CamsModule cams)
    {
        _commands = new MotionBlocks(_pins, new CouplingInputs(_pins, followers, cams), followers.Cycle.Axes);
        _jobs = new JobBlocks(_pins, followers);
        _levels = new LevelBlocks(_pins, followers);
        _switches = new CamSwitches(_pins, followers);
    }

    public void Run(CouplingOperation operation, int[] cells, int at)
    {
        int outputs = OutputCells(operation);
        if (!_pins.Open(cells, at, InputCells(operation), outputs))
        {
            return;
        }

        if (operation <= CouplingOperation.CamIn)
        {
            // The outputs of a command that has ended stay for as long as its Execute.
            if (cells[at + Pins.Ticket] != 0 || cells[at + Pins.Execute] == 0 || (cells[at + Pins.State] & 1) == 0)
            {
                Array.Clear(cells, _pins.Outputs + MotionBlocks.More, outputs - MotionBlocks.More);
            }

            _commands.Run((MotionOperation)operation, cells[at + Pins.Axis]);
        }
        else if (operation <= CouplingOperation.Overlay)
        {
            _jobs.Run(operation);
        }
        else if (operation == CouplingOperation.DigitalCamSwitch)
        {
            _switches.Run();
        }
        else
        {
            _levels.Run(operation);
        }
    }

    /// <summary>Of the inputs after the first.</summary>
    private static int InputCells(CouplingOperation operation) =>
        operation switch
        {
            CouplingOperation.GearIn => 17,
            CouplingOperation.GearInPos or CouplingOperation.CombineAxes => 24,
            CouplingOperation.CamIn => 34,
            CouplingOperation.CamOut => 6,
            CouplingOperation.Phasing => 12,
            CouplingOperation.Overlay or CouplingOperation.CamJump => 5,
            CouplingOperation.Gantry => 3,
            CouplingOperation.DigitalCamSwitch => 9,
            _ => 0,
        };

    private static int OutputCells(CouplingOperation operation) =>
        operation switch
        {
            CouplingOperation.GearInPos => MotionBlocks.More + 1,
            CouplingOperation.CamIn => MotionBlocks.More + 5,
            CouplingOperation.Phasing or CouplingOperation.Overlay => MotionBlocks.More + 2,
            CouplingOperation.CamJump => 5,
            CouplingOperation.Gantry => 4,
            CouplingOperation.DigitalCamSwitch => CamSwitches.OutputCells,
            _ => MotionBlocks.More,
        };
}
