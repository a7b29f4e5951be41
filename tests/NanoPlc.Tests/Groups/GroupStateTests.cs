using NanoPlc.Motion;
using static NanoPlc.Motion.AxisError;

namespace NanoPlc.Tests;

/// <summary>Every block that has an Execute, in every state of a group.</summary>
public sealed class GroupStateTests
{
    private const string Pace = GroupRig.Pace;
    private const string Axis =
        "limit-negative = 'M0'\nalarm = 'M1'\nhome = { method = 17, velocity = 1, required = false }\nmax-acceleration = 1000";

    private static readonly string[] States = ["Disabled", "Standby", "Moving", "Homing", "Stopping", "ErrorStop"];

    private static readonly AxisError[] Always = [None, None, None, None, None, None];
    private static readonly AxisError[] Move = [GroupDisabled, None, None, MemberMoves, HeldByStop, GroupInErrorStop];
    private static readonly AxisError[] Stop = [GroupDisabled, None, None, None, None, GroupInErrorStop];
    private static readonly AxisError[] Halt = [GroupDisabled, None, None, None, HeldByStop, GroupInErrorStop];
    private static readonly AxisError[] AtRest = [None, None, GroupMoves, None, None, None];
    private static readonly AxisError[] Membership = [None, None, GroupMoves, None, GroupMoves, None];

    private static readonly (string Type, string Inputs, AxisError[] Errors)[] Blocks =
    [
        ("GroupEnable", "", Always),
        ("GroupDisable", "", Always),
        ("GroupReset", "", Always),
        ("AddAxisToGroup:C", "IdentInGroup=2", Membership),
        ("RemoveAxisFromGroup", "IdentInGroup=1", Membership),
        ("UngroupAllAxes", "", Membership),
        ("GroupSetPosition", "", [None, None, GroupMoves, MemberMoves, None, None]),
        ("GroupSelectTool", "Tool=1", AtRest),
        ("GroupWriteTool", "Tool=1", Always),
        ("GroupSetKnife", "Tangential=0", AtRest),
        ("GroupClearOffset", "", AtRest),
        ("GroupStop", "", Stop),
        ("GroupImmediateStop", "", Stop),
        ("GroupHalt", "", Halt),
        ("GroupInterrupt", "", Halt),
        ("GroupContinue", "", Halt),
        ("GroupSuperimposed", "Distance=[1,1] VelocityDiff=50", Move),
        ("MoveDirectAbsolute", $"Position=[1,1] {Pace}", Move),
        ("MoveDirectRelative", $"Distance=[1,1] {Pace}", Move),
        ("MoveLinearAbsolute", $"Position=[1,1] {Pace}", Move),
        ("MoveLinearRelative", $"Distance=[1,1] {Pace}", Move),
        ("MoveCircularAbsolute", $"AuxPoint=[1,1] EndPoint=[2,0] {Pace}", Move),
        ("MoveCircularRelative", $"AuxPoint=[1,1] EndPoint=[2,0] {Pace}", Move),
        ("MoveEllipse", $"Relative=1 Center=[2,0] SemiAxis=[2,0] SecondRadius=1 {Pace}", Move),
        ("MoveBezier", $"Relative=1 Degree=2 FirstPoint=[1,1] EndPoint=[2,0] {Pace}", Move),
        ("MovePath", Pace, Move),
    ];

    public static TheoryData<string> AllStates => [.. States];

    [Theory]
    [MemberData(nameof(AllStates))]
    public void Each_block_is_done_or_says_why_not(string state)
    {
        string all = string.Join(' ', Blocks.Select((block, i) => $"b{i}:{block.Type}"));
        using var rig = new GroupRig(
            $"m:MoveLinearAbsolute s:GroupStop off:GroupDisable h:Home:A {all}",
            GroupRig.Plain(3, Axis),
            "axes = ['AxisA', 'AxisB']\nsize = 3 #no axes"
        );
        foreach (var (i, (type, inputs, errors)) in Blocks.Index())
        {
            rig.Plc.Client.Stop();
            rig.Plc.Client.Start();
            Enter(rig.PowerUp(), state).Expect($"G.State=mcGroup{state}").Start($"b{i}", inputs);
            var error = errors[Array.IndexOf(States, state)];
            rig.Plc.Expect($"b{i}.ErrorID={(int)error}", $"{type} in {state}:");
            rig.Await(error == None ? $"b{i}.Done" : $"b{i}.Error").Expect($"b{i}.Busy=0").Do($"b{i}.Execute=0");
            rig.Expect($"b{i}.Done=0 b{i}.Error=0");
        }
    }

    private static GroupRig Enter(GroupRig rig, string state) =>
        state switch
        {
            "Disabled" => rig.Run("off"),
            "Moving" => rig.Start("m", $"Position=[-30,0] {Pace}").Scan(3),
            "Homing" => rig.Start("h"),
            "Stopping" => rig.Run("s"),
            "ErrorStop" => rig.Do("M1=1").Do("M1=0"),
            _ => rig,
        };
}
