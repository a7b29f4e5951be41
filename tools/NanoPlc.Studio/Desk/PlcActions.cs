namespace NanoPlc.Studio;

/// <summary>All that a page does to a PLC. Whatever can move a real machine asks first, and a failure becomes a notice.</summary>
internal sealed class PlcActions(Connection connection, Dialogs dialogs, Desk desk)
{
    public static string WarningFor(PlcLink link) =>
        $"This acts on the real PLC at {link.Target}, and the machine may move. Make sure that nobody is in its reach.";

    /// <summary>The link on which the user allows something; null if there is none, or they do not.</summary>
    /// <param name="what">An order that starts with its verb, such as "Write TRUE to Y0".</param>
    /// <param name="details">What else the user should know.</param>
    public async Task<PlcLink?> Permit(string what, params IEnumerable<string> details)
    {
        if (Connected() is not { } link)
        {
            return null;
        }

        return link.IsSimulator || await dialogs.Confirm($"{what}?", what.Split(' ')[0], details.Append(WarningFor(link))) ? link : null;
    }

    /// <summary>Does the work if it is <see cref="Permit"/>ted, and returns whether it was done.</summary>
    public async Task<bool> Act(string what, Action<PlcClient> work, params IEnumerable<string> details)
    {
        int? program = connection.Online.Status?.ImageId;
        return await Permit(what, details) is { } link && await Do(link, client =>
            {
                // The question may have stood for long, and was about the program of then.
                work(client.Status().ImageId == program ? client : throw new Vm.RefusedException(Vm.Refusal.ProgramChanged));
            });
    }

    public Task<bool> Start() =>
        Act("Start the PLC", client => client.Start(), "The program runs from its initial values, except for what is retained.");

    /// <summary>It never asks, as stopping must not take longer.</summary>
    public async Task<bool> Stop() =>
        Connected() is { } link
        && await desk.Try(async () =>
        {
            try
            {
                await link.Stop();
            }
            catch (PlcException failure)
            {
                throw new PlcException($"the PLC may still be running: {failure.Message}", failure.Reason);
            }

            await connection.Refresh();
        });

    public Task<bool> Write(string name, string literal) =>
        Act($"Write {literal} to {name}", client => client.Program().Write([Assignment(client, name, literal)]));

    public Task<bool> Force(string name, string literal) =>
        Act(
            $"Force {name} to {literal}",
            client => new PlcForces(client).Set([Assignment(client, name, literal)]),
            "It stays so until it is released or the PLC stops, also after the studio has ended."
        );

    public Task<bool> Release(string name) =>
        Act($"Release {name}", client => new PlcForces(client).Release([client.Program().Names.ResolveValue(name)]));

    public Task<bool> ReleaseAll() => Act("Release all forces", client => new PlcForces(client).ReleaseAll());

    /// <summary>Opens the dialog that writes, forces or releases a value.</summary>
    public async Task EditValue(string name)
    {
        PlcValue value = default;
        if (Connected() is { } link && await desk.Try(async () => value = await link.Use(client => Read(client.Program(), name))))
        {
            await dialogs.Show<ValueDialog>(
                (nameof(ValueDialog.Name), name),
                (nameof(ValueDialog.Link), link),
                (nameof(ValueDialog.Value), value)
            );
        }
    }

    private static PlcValue Read(OnlineProgram program, string name) => program.Read([program.Names.ResolveValue(name)]).Values.Single();

    private static (Location, PlcValue) Assignment(PlcClient client, string name, string literal)
    {
        var location = client.Program().Names.ResolveValue(name);
        return (location, location.Parse(literal));
    }

    private PlcLink? Connected()
    {
        var link = connection.Online.Link;
        if (link == null)
        {
            desk.Notify("No PLC is connected.", isError: true);
        }

        return link;
    }

    private Task<bool> Do(PlcLink link, Action<PlcClient> work) =>
        desk.Try(async () =>
        {
            await link.Use(work);
            await connection.Refresh();
        });
}
