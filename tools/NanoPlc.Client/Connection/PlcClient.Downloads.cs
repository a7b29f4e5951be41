namespace NanoPlc.Client;

public sealed partial class PlcClient
{
    private const int PlanHeaderBytes = 8;
    private const int PlanRowBytes = ChangePlan.RowSize * 4;

    /// <summary>Replaces the program and leaves the PLC in STOP. If the PLC refuses, its old program runs on.</summary>
    /// <param name="image">The image.</param>
    /// <param name="change">With one, the new program takes over between two scans, and the PLC runs on.</param>
    /// <param name="progress">Told how many bytes have arrived.</param>
    public void Download(byte[] image, OnlineChange? change = null, Action<int>? progress = null) =>
        Explained(
            () =>
            {
                _channel.Ask(Command.BeginDownload, request => request.Write32(image.Length));
                for (int position = 0; position < image.Length;)
                {
                    int count = Math.Min(ChunkBytes, image.Length - position);
                    _channel.Ask(Command.DownloadData, request =>
                    {
                        request.Write32(position);
                        request.WriteBytes(image, position, count);
                    });
                    position += count;
                    progress?.Invoke(position);
                }

                return Commit(change);
            },
            refusal => refusal.Reason is Refusal.NoSuchInput or Refusal.NoSuchOutput ? TerminalName(image, refusal) : null
        );

    /// <summary>The program that the PLC had before its present one, if it is still stored.</summary>
    public ImageFile? Previous() =>
        Explained(() =>
        {
            var answer = _channel.Ask(Command.ReadPrevious);
            (int length, int id) = (answer.Read32(), answer.Read32());
            return length is > 0 and <= ImageFormat.MaxBytes ? new ImageFile(new RemoteImage(_channel, id, length, ChunkBytes)) : null;
        });

    /// <summary>Returns to the previous program: in STOP, or with a change between two scans.</summary>
    public void Rollback(OnlineChange? change) =>
        Explained(() =>
        {
            _channel.Ask(Command.BeginRollback);
            return Commit(change);
        });

    private static string TerminalName(byte[] image, RefusedException refusal)
    {
        try
        {
            return new Element(
                new ImageFile(image).Symbols.Areas[refusal.Reason == Refusal.NoSuchInput ? 0 : 1],
                refusal.Detail
            ).ToString();
        }
        catch (RefusedException)
        {
            return $"number {refusal.Detail}";
        }
    }

    private bool Commit(OnlineChange? change)
    {
        var rows = change?.Rows ?? [];
        int perMessage = (ChunkBytes - PlanHeaderBytes) / PlanRowBytes;
        for (int sent = 0; change != null && (sent == 0 || sent < rows.Count); sent += perMessage)
        {
            _channel.Ask(Command.PlanChange, request =>
            {
                request.Write32(change.FromImage);
                request.Write32(rows.Count);
                request.Write32(sent);
                foreach (var (from, to, count) in rows.Skip(sent).Take(perMessage))
                {
                    request.Write32(from);
                    request.Write32(to);
                    request.Write32(count);
                }
            });
        }

        while (_channel.Ask(Command.CommitDownload).Read8() == 0)
        {
            Thread.Yield();
        }

        return true;
    }
}
