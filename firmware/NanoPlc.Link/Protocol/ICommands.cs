namespace NanoPlc.Link;

/// <summary>Commands that only some boards have.</summary>
public interface ICommands
{
    /// <summary>Carries a command out, or returns false if it is not one of these.</summary>
    /// <exception cref="Vm.RefusedException">The request is turned down.</exception>
    bool Handle(Command command, MessageReader request, MessageWriter reply);
}
