using System.Diagnostics;
using System.Net;
using NanoPlc.Cli;

namespace NanoPlc.Tests;

public class StudioCommandTests
{
    [Fact]
    public async Task It_prints_its_address_serves_from_any_folder_and_leaves_no_file_behind()
    {
        using var project = TestProject.CopyOf("blink");
        using var home = new TempFolder();
        string[] before = Directory.GetFileSystemEntries(project.Path);
        var start = new ProcessStartInfo(
            "dotnet",
            [Path.Combine(AppContext.BaseDirectory, "nanoplc.dll"), "studio", project.Path, "--no-browser"]
        )
        {
            RedirectStandardOutput = true,
            WorkingDirectory = home.Path,
            Environment =
            {
                ["HOME"] = home.Path,
                ["XDG_DATA_HOME"] = home.Path,
                ["ASPNETCORE_URLS"] = "http://127.0.0.2:0",
            },
        };
        using var studio = Process.Start(start)!;
        try
        {
            string line = (await studio.StandardOutput.ReadLineAsync())!;
            Assert.Matches(@"^ready http://127\.0\.0\.1:[0-9]+/\?token=\w+$", line);
            using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
            var address = new Uri(line["ready ".Length..]);
            foreach (string file in (string[])["", "blazor.web.js", "monaco/vs/loader.js"])
            {
                Assert.Equal(
                    HttpStatusCode.OK,
                    (await http.GetAsync(new Uri(address, $"/{address.Query["?token=".Length..]}/{file}"))).StatusCode
                );
            }
        }
        finally
        {
            studio.Kill();
            await studio.WaitForExitAsync();
        }

        Assert.Empty(Directory.GetFileSystemEntries(home.Path));
        Assert.Equal(before, Directory.GetFileSystemEntries(project.Path));
    }

    [Theory]
    [InlineData("", "has no plc.toml")]
    [InlineData("gone", "there is no such file or folder")]
    [InlineData("notes.txt", "a project is a folder with a plc.toml")]
    public void What_is_no_project_is_refused_by_name(string name, string cause)
    {
        using var folder = new TempFolder();
        folder.Write("notes.txt", string.Empty);
        var (output, error) = (new StringWriter(), new StringWriter());

        Assert.Equal(1, CommandLine.Run(["studio", folder[name], "--no-browser"], new Streams(output, error)));
        Assert.Contains($"{folder[name]}: ", error.ToString(), StringComparison.Ordinal);
        Assert.Contains(cause, error.ToString(), StringComparison.Ordinal);
        Assert.Empty(output.ToString());
    }
}
