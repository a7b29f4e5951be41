using System;
using NanoPlc.FastIo;
using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>One axis of any kind of drive. This part holds its state and its place in the program's memory.</summary>
internal sealed partial class Axis
{
    public const int Probes = 2;

    public readonly int Index;

    /// <summary>The settings, as MC_WriteParameter has left them.</summary>
    public readonly double[] Values = new double[(int)AxisValue.Count];

    public readonly Drive Drive;
    public readonly Frame Frame;
    public readonly Fence Fence;
    public readonly Governor Governor;
    public readonly Overlay Overlay;
    public readonly CommandQueue Queue;
    public readonly Trajectory Path;
    public readonly Manoeuvre Homing;

    /// <summary>The index, then the probes; null for one that is not wired.</summary>
    public readonly Marks?[] Marks = new Marks[1 + Probes];

    /// <summary>Whether it only measures.</summary>
    public readonly bool IsEncoder;

    /// <summary>Whether it has no direction output, so that its pulses would take it forwards anyway.</summary>
    public readonly bool IsOneWay;

    public readonly double PulsesPerUnit;

    public AxisSettings Settings;
    public int[] Ints = null!;
    public int[] Cells;

    // The setpoint.
    public double Position;
    public double Velocity;
    public double Acceleration;
    public double Torque;

    /// <summary>That of the last motion: 1 or -1.</summary>
    public int Direction;

    public AxisState State;
    public AxisError Error;
    public bool IsHomed;

    private readonly bool _hasInputs;
    private readonly bool _pollsMarks;
    private readonly int _enableDelayUs;
    private int _members;

    public Axis(int index, AxisSettings settings, Channels? channels, Planner planner, ErrorHandler failed)
    {
        Index = index;
        Settings = settings;
        Cells = settings.Cells;
        IsEncoder = settings.Drive == DriveKind.Encoder;
        bool isModal = settings.Has(ServoOptions.CruisesInCsv | ServoOptions.HasCst | ServoOptions.ClosesLoop);
        Drive =
            settings.Drive == DriveKind.Virtual ? new Drive()
            : settings.Drive == DriveKind.Servo ? _servo = isModal ? Modal = new ModalDrive(this) : new ServoDrive(settings, Values)
            : IsEncoder ? new EncoderDrive(settings, channels!)
            : settings.Channel(AxisValue.Encoder) < 0 ? new PulseDrive(settings, channels!)
            : new FeedbackDrive(settings, channels!, Values);
        IsOneWay = settings.Drive == DriveKind.Pulse && channels!.Wanted[settings.Channel(AxisValue.Train)].Mode == Hal.PulseMode.Single;
        PulsesPerUnit = Reals.Abs(settings[IsEncoder ? AxisValue.EncoderCountsPerUnit : AxisValue.CountsPerUnit]);
        Frame = settings.NewFrame();
        Fence = new Fence(this);
        Governor = new Governor(this);
        Path = new Trajectory(planner);
        Overlay = new Overlay(this, new Trajectory(planner));
        Queue = new CommandQueue(index);
        Homing = new Homing(new HomingMethod(settings.Whole(AxisValue.HomeMethod)));
        _failed = failed;
        _enableDelayUs = settings.Microseconds(AxisValue.EnableDelay);
        for (int i = 0; i < Marks.Length; i++)
        {
            int latch = settings.Channel(AxisValue.IndexLatch + i);
            if (Cells[(int)AxisCell.Index + i] != 0)
            {
                Marks[i] = new Marks(this, AxisCell.Index + i, latch < 0 ? null : channels!.EdgesOf(latch));
                _pollsMarks |= latch < 0;
            }
            else if (_servo != null && i > 0 && ((settings.Whole(AxisValue.DriveProbes) >> (8 * (i - 1))) & 0xFF) is not 0 and var function)
            {
                Marks[i] = new ServoProbe(this, _servo, i - 1, function);
                _pollsMarks = true;
            }
        }

        _hasInputs = _pollsMarks;
        for (var input = AxisCell.Alarm; input <= AxisCell.HomeSwitch; input++)
        {
            _hasInputs |= Cells[(int)input] != 0;
        }
    }

    /// <summary>Whether its positions mean nothing yet.</summary>
    public bool LacksReference => !IsHomed && Values[(int)AxisValue.NeedsHoming] != 0;

    /// <summary>Whether it can be given a position for each cycle.</summary>
    public bool TakesSetpoints => !IsEncoder && Settings[AxisValue.PlansInDrive] == 0;

    public double ActualVelocity => Drive.IsReal ? Drive.Velocity : Velocity;

    public bool IsOn(AxisCell signal)
    {
        int cell = Cells[(int)signal];
        return cell > 0 ? Ints[cell - 1] != 0 : cell < 0 && Ints[-cell - 1] == 0;
    }

    /// <summary>The axis whose AXIS_REF is at an address, if any is.</summary>
    public static Axis? At(Axis[] axes, int[] cells, int address)
    {
        int index = address >= 0 && address <= cells.Length - Members.Size ? cells[address + Members.Number] - 1 : -1;
        return index >= 0 && index < axes.Length && axes[index]._members == address ? axes[index] : null;
    }

    public Marks? ProbeAt(int probe) => probe >= 0 && probe < Probes ? Marks[1 + probe] : null;

    public bool IsWindow(double first, double last) =>
        Numbers.IsUsable(first) && Numbers.IsUsable(last) && (first <= last || Frame.Modulo != 0);

    public void Bind(AxisSettings settings, int[] ints)
    {
        Settings = settings;
        Cells = settings.Cells;
        Ints = ints;
        _members = Cells[(int)AxisCell.Members] - 1;
        _servo?.Bind(ints, Cells[(int)AxisCell.Servo] - 1);
        WatchInputs();
    }

    /// <summary>Begins where the retained values say, or else at 0. Returns whether those had it homed.</summary>
    public bool Start(long nowUs)
    {
        Array.Copy(Settings.Values, Values, Values.Length);
        Governor.Reset();
        Drive.Start(nowUs);
        Frame.Restore(0, 0);
        int retained = Cells[(int)AxisCell.Retained] - 1;
        double position = 0;
        IsHomed = retained >= 0 && RetainedPosition.Restore(Ints, retained, Frame, out position);
        Position = Frame.Wrap(position);
        Velocity = Acceleration = Torque = 0;
        Direction = 1;
        Error = AxisError.None;
        Path.Set(Position, 0, 0);
        Frame.Tie(Position, 0);
        HasPowerBlock = IsByHand = false;
        _isHalted = _isCut = _isWorking = _isResetting = false;
        _resetLeftUs = 0;
        Fence.Allow(forwards: true, backwards: true);
        _levels = NoLevels;
        PollMarks(isFirst: true);
        WriteEnable();
        Changed();
        ShowAll();
        return IsHomed;
    }

    /// <summary>The PLC halts. The pulses end at once.</summary>
    public void Stop()
    {
        Power(isOn: false);
        EndAll(AxisError.None);
        _servo?.Stop();
        _isHalted = true;
        IsByHand = false;
        Retain();
    }

    /// <summary>Keeps the switches and a measured position up to date while the PLC is halted.</summary>
    public void Idle(long nowUs)
    {
        SenseInputs();
        if (Drive.IsReal)
        {
            Drive.Sense(nowUs);
            Track();
            ShowAll();
            Retain();
        }
    }

    public void ShowAll()
    {
        ShowSetpoint();
        if (Drive.IsReal)
        {
            ShowActual();
        }

        Members.Put(Ints, _members + Members.ActualTorque, _servo == null ? Torque : _servo.Torque);
        Ints[_members + Members.Number] = Index + 1;
        Ints[_members + Members.IsVirtual] = Drive.IsReal ? 0 : 1;
    }

    public void ShowCommandError(AxisError error) => Ints[_members + Members.CommandError] = (int)error;

    /// <summary>That of a virtual axis. A drive reports its own.</summary>
    public void SetTorque(double torque)
    {
        if (_servo == null)
        {
            Members.Put(Ints, _members + Members.ActualTorque, Torque = torque);
        }
    }

    private void Retain()
    {
        if (Cells[(int)AxisCell.Retained] != 0)
        {
            RetainedPosition.Store(Ints, Cells[(int)AxisCell.Retained] - 1, Frame, Position, IsHomed && _isHalted);
        }
    }

    private void PollMarks(bool isFirst)
    {
        foreach (Marks? marks in Marks)
        {
            if (marks is { IsPolled: true })
            {
                marks.Poll(isFirst);
            }
        }
    }

    private void ShowSetpoint()
    {
        int[] ints = Ints;
        int at = _members;

        // Written out, as nanoCLR inlines nothing.
        long bits = BitConverter.DoubleToInt64Bits(Position);
        ints[at] = (int)bits;
        ints[at + 1] = (int)(bits >> 32);
        bits = BitConverter.DoubleToInt64Bits(Velocity);
        ints[at + Members.Velocity] = (int)bits;
        ints[at + (Members.Velocity + 1)] = (int)(bits >> 32);
        bits = BitConverter.DoubleToInt64Bits(Acceleration);
        ints[at + Members.Acceleration] = (int)bits;
        ints[at + (Members.Acceleration + 1)] = (int)(bits >> 32);
        if (!Drive.IsReal)
        {
            Array.Copy(ints, at, ints, at + Members.ActualPosition, Members.Acceleration);
        }
    }

    private void ShowActual()
    {
        Drive drive = Drive;

        int[] ints = Ints;
        int at = _members;
        double position = drive.Position - Frame.Offset;
        if (Frame.Modulo != 0)
        {
            position = Frame.Wrap(position);
        }

        Members.Put(ints, at + Members.ActualPosition, position);
        Members.Put(ints, at + Members.ActualVelocity, drive.Velocity);
        double pulses = position * PulsesPerUnit;
        ints[at + Members.Pulses] = pulses < -4e18 || 4e18 < pulses ? 0 : (int)(long)(pulses < 0 ? pulses - 0.5 : pulses + 0.5);
        if (drive.HasFeedback)
        {
            Members.Put(ints, at + Members.FollowingError, drive.FollowingError);
        }
    }

    private void ShowState()
    {
        int[] ints = Ints;
        ints[_members + Members.State] = (int)State;
        ints[_members + Members.Error] = (int)Error;
        ints[_members + Members.Powered] = IsPowered ? 1 : 0;
        ints[_members + Members.Homed] = IsHomed ? 1 : 0;
    }
}
