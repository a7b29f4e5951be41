using System.Net;
using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

public class SmallBoardTests
{
    [Fact]
    public async Task With_messages_of_256_bytes_and_only_the_elements_in_use_each_value_or_its_absence_is_shown()
    {
        // Each takes 7 bytes of a request, so no message holds them all.
        int[] used = [.. Enumerable.Range(0, 60).Select(n => 2 * n)];
        using var project = TestProject.Of(("main.il", "LD SM0\n" + string.Concat(used.Select(n => $"MOV {n + 1} D{n}\n"))));
        using var workspace = new Workspace(new ProjectFolder(project.Path));
        using var connection = new Connection(workspace);
        using var live = connection.Watch(() => { });
        using var port = new TcpPort(new IPEndPoint(IPAddress.Loopback, 0));
        using var end = new CancellationTokenSource();
        var board = Task.Run(() => Run(port, end.Token));
        try
        {
            live.Show(["D5000", .. used.Select(n => $"D{n}"), "M3000"]);
            await connection.Connect($"tcp://{port.Address}");
            PlcLink? link = null;
            await TestProject.Until(() => (link = connection.Online.Link) != null);
            await (await DownloadPlan.Make(workspace.Folder, link!, isOnline: false)).Carry(starts: true, _ => { });

            await TestProject.Until(() => used.All(n => live[$"D{n}"]?.Number == n + 1));
            await TestProject.Until(() => live.ErrorOf("D5000")?.StartsWith("D5000 does not exist", StringComparison.Ordinal) == true);
            Assert.Null(live["M3000"]);
        }
        finally
        {
            await end.CancelAsync();
            await board;
        }
    }

    private static void Run(TcpPort port, CancellationToken end)
    {
        var plc = new Plc(new Board("small", new SystemClock(), new SimulatedIo(8, 8), new MemoryStorage()) { StorageStepBytes = 1024 });
        var link = new Link.LinkServer(plc, 256);
        link.Listen(port, 1);
        plc.PowerUp();
        while (!end.IsCancellationRequested)
        {
            Thread.Sleep(link.Poll(plc.Poll()) ? 0 : 1);
        }
    }
}
