namespace NanoPlc.Studio;

/// <summary>A download that is ready to go, and what it would do to the PLC as that is now.</summary>
public sealed class DownloadPlan
{
    private readonly PlcStatus _before;

    private DownloadPlan(PlcLink link, PlcClient client, byte[] image, bool isOnline, IEnumerable<string> warnings)
    {
        (Link, Image, _before) = (link, image, client.Status());
        var next = new ImageFile(image);
        if (isOnline && !WasRunning)
        {
            throw new PlcException("the PLC is not in RUN, so there is no state to carry over; download instead");
        }

        var pins = BoardDefinition.Named(client.Identity.Board) == null ? null : new PinChanges(client, image);
        Change = isOnline ? new OnlineChange(client.Program(_before).Image, next) : null;
        Warnings = [.. warnings, .. pins?.Warnings() ?? [], .. isOnline ? [] : DownloadWarnings.OfRetained(client, _before, next)];

        // The switch may be at STOP.
        MayStart = !isOnline && pins is not { DropsSwitch: true };
        IsSame = _before.HasProgram && _before.ImageId == next.Id;
        Differences = _before.HasProgram && !IsSame ? DifferencesFrom(client, next) : [];
    }

    internal PlcLink Link { get; }

    internal byte[] Image { get; }

    /// <summary>Null for a download that stops the PLC.</summary>
    internal OnlineChange? Change { get; }

    internal IReadOnlyList<string> Warnings { get; }

    internal bool WasRunning => _before.State == PlcState.Run;

    internal bool MayStart { get; }

    internal bool IsSame { get; }

    /// <summary>From the PLC's sources. Null if it does not give them.</summary>
    internal IReadOnlyList<FileDifference>? Differences { get; }

    /// <summary>Compiles the project as it is on disk, for the PLC's board.</summary>
    /// <exception cref="FormatException">It has errors, or nothing to run.</exception>
    internal static async Task<DownloadPlan> Make(ProjectFolder folder, PlcLink link, bool isOnline)
    {
        var build = await Task.Run(() => Compilation.OfPath(folder.ProjectPath));
        List<string> warnings = [];
        if (build is { HasErrors: false, Board: null } && BoardDefinition.Named(link.Identity.Board) is { } board)
        {
            if (folder.IgnoresSettings)
            {
                throw new FormatException(
                    "one file alone would ignore the pins and safe states in the plc.toml beside it; open the studio on its folder"
                );
            }

            build = await Task.Run(() => Compilation.OfPath(folder.ProjectPath, board: board));
            warnings.Add($"the project names no board, so it takes the default pins of {board.Name}");
        }

        byte[] image = build.Image
            ?? throw new FormatException($"nothing was sent: {build.Diagnostics.First(problem => problem.IsError).Message}");
        return await link.Use(client => new DownloadPlan(link, client, image, isOnline, warnings));
    }

    /// <summary>Returns what the user must still be told.</summary>
    /// <param name="starts">Whether the PLC goes to RUN afterwards.</param>
    /// <param name="progress">Told how many bytes have arrived, on another thread.</param>
    internal Task<List<string>> Carry(bool starts, Action<int> progress) =>
        Link.Use(client =>
        {
            var now = client.Status();
            if (now.ImageId != _before.ImageId || (now.State == PlcState.Run) != WasRunning)
            {
                throw new PlcException("the PLC's program or state has changed since this was shown, so nothing was sent");
            }

            DownloadWarnings.Explained(() => client.Download(Image, Change, progress));
            var after = client.Status();
            List<string> news = [.. DownloadWarnings.OfStorage(after)];

            // Starting would acknowledge the loss, which is for the user to do.
            if (after.Cause == FaultCode.RetainLost)
            {
                news.Add(Meanings.Of(after.Cause));
            }
            else if (starts && MayStart)
            {
                try
                {
                    client.Start();
                }
                catch (PlcException failure)
                {
                    news.Add(failure.Reason == Vm.Refusal.None ? failure.Message : $"the PLC was not started: {failure.Message}");
                }
            }

            return news;
        });

    private List<FileDifference>? DifferencesFrom(PlcClient client, ImageFile next)
    {
        try
        {
            return FileDifference.Between(client.Program(_before).Image.Sources, next.Sources);
        }
        catch (Exception failure) when (failure is Vm.RefusedException or PlcException { Reason: not Vm.Refusal.None })
        {
            // A banned or damaged program must still be replaceable.
            return null;
        }
    }
}
