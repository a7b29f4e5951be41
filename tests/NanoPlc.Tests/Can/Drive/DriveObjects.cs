using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>Carries the objects of CiA 402 between a dictionary and a model. One that the device lacks stays as the model has it.</summary>
internal sealed class DriveObjects(DriveDictionary objects, ServoModel model)
{
    public void Command()
    {
        void Take(int index, int sub, Action<long> set)
        {
            if (objects.Has(index, sub))
            {
                set(objects[index, sub]);
            }
        }

        model.Controlword = (int)objects[0x6040];
        model.Mode = (int)objects[0x6060];
        model.TargetPosition = (int)(model.ModeDisplay == ServoModel.InterpolatedPosition ? objects[0x60C1, 1] : objects[0x607A]);
        model.TargetVelocity = (int)objects[0x60FF];
        model.HomeOffset = (int)objects[0x607C];
        model.SupportedModes = objects[0x6502] is not 0 and var modes ? (int)modes : ServoModel.AllModes;
        Take(0x605A, 0, value => model.QuickStopOption = (int)value);
        Take(0x6081, 0, value => model.ProfileVelocity = value);
        Take(0x6083, 0, value => model.ProfileAcceleration = value);
        Take(0x6084, 0, value => model.ProfileDeceleration = value);
        Take(0x6085, 0, value => model.QuickStopDeceleration = value);
        Take(0x6098, 0, value => model.HomingMethod = (int)value);
        Take(0x6099, 1, value => model.HomingSwitchSpeed = value);
        Take(0x6099, 2, value => model.HomingZeroSpeed = value);
        Take(0x609A, 0, value => model.HomingAcceleration = value);
        Take(0x6071, 0, value => model.TargetTorque = (int)value);
        Take(0x607F, 0, value => model.SpeedLimit = value);
        Take(0x60B8, 0, value => model.ProbeFunction = (int)value);
        model.CycleUs = (int)Math.Clamp(Math.Max(objects[0x1006], objects[0x60C2, 1] * Math.Pow(10, objects[0x60C2, 2] + 6)), 1000, 1e7);
        model.SyncTimeoutUs = Math.Max(model.CycleUs * 5, 50_000);
        model.Obey();
    }

    public void Report()
    {
        objects[0x1001] = model.ErrorCode == 0 ? 0 : 1;
        objects[0x603F] = model.ErrorCode;
        objects[0x6041] = model.Statusword;
        objects[0x6061] = model.ModeDisplay;
        objects[0x6064] = model.ActualPosition;
        objects[0x606C] = model.ActualVelocity;
        objects[0x6077] = model.ActualTorque;
        objects[0x60B9] = model.ProbeStatus;
        objects[0x60BA] = model.FirstProbe.Rising;
        objects[0x60BB] = model.FirstProbe.Falling;
        objects[0x60BC] = model.SecondProbe.Rising;
        objects[0x60BD] = model.SecondProbe.Falling;
        objects[0x60FD] = model.DigitalInputs;
    }
}
