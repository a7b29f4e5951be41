using NanoPlc.Motion;

namespace NanoPlc.Groups;

/// <summary>One command to a group, from its start until its block has seen how it ended.</summary>
internal sealed class Order
{
    public int Ticket;
    public Stage Stage;

    /// <summary>One that is set while it runs makes it fail where it would have been done.</summary>
    public AxisError Error;

    /// <summary>Nobody will ask how it has ended.</summary>
    public bool IsUnwatched;

    public bool IsLive => Stage >= Stage.Waiting;

    public void Finish() => End(Error == AxisError.None ? Stage.Done : Stage.Failed);

    /// <summary>With no error, it is aborted.</summary>
    public void Drop(AxisError error)
    {
        Error = error;
        End(error == AxisError.None ? Stage.Free : Stage.Failed);
    }

    private void End(Stage stage) => Stage = IsUnwatched ? Stage.Free : stage;
}
