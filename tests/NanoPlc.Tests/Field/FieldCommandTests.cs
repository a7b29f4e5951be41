namespace NanoPlc.Tests;

/// <summary>The commands of a day on site, against a soft PLC in another process.</summary>
public sealed class FieldCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_online_change_is_previewed_refused_confirmed_and_rolled_back()
    {
        using var sim = new SimProcess(Project("one", "n, kept : INT;", "D0 := 1;"));
        sim.Run("write", "n=5", "kept=6").Succeeded();
        string two = Project("two", "n : REAL; kept : INT;", "D0 := 2;");
        Assert.Equal(
            "lost: Main.n: changes from INT to REAL, and takes its initial value\n",
            sim.Run("download", two, "--online", "--preview").Succeeded().Out
        );
        sim.Run("download", two, "--online").Failed(3, "nothing was changed; --yes");
        Assert.Equal("{\"n\":5,\"D0\":1}\n", sim.Run("read", "n", "D0", "--json").Out);

        sim.Run("download", two, "--online", "--yes").Succeeded();
        Assert.Equal("{\"n\":0,\"kept\":6,\"D0\":2}\n", sim.Run("read", "n", "kept", "D0", "--json").Out);
        sim.Run("rollback", "--yes").Succeeded();
        Assert.Equal("{\"kept\":6,\"D0\":1}\n", sim.Run("read", "kept", "D0", "--json").Out);
        Assert.Equal(2, (int)sim.Run("status", "--json").Json["onlineChanges"]!);
    }

    [Fact]
    public void Forces_show_in_the_status_and_faults_outlast_a_kill()
    {
        using (
            var sim = new SimProcess(
                Project("one", "i : INT; a : ARRAY[0..1] OF INT;", "Y0 := X0;\na[i] := 1;"),
                "--state",
                _folder["flash"]
            )
        )
        {
            Assert.Equal("X0 = TRUE\n", sim.Run("force", "X0=1").Succeeded().Out);
            Assert.Equal("{\"X0\":true}", sim.Run("status", "--json").Json["forces"]!.ToJsonString());
            Assert.Contains("Forced     X0 = TRUE", sim.Run("status").Out, StringComparison.Ordinal);
            sim.Run("release", "Y0").Failed(2, "Y0 is not forced");
            sim.Run("format", "--yes").Failed(3, "stop it first");
            sim.Run("write", "i=2").Succeeded();
            SimProcess.Until(() => (string?)sim.Run("status", "--json").Json["state"] == "FAULT", "the fault");
        }

        using var again = new SimProcess("--state", _folder["flash"]);
        Assert.Empty(again.Run("status", "--json").Json["forces"]!.AsObject());
        var fault = again.Run("faults", "--json").Json;
        Assert.Equal(
            (2, "fault", "main.st", 3),
            ((int)fault["code"]!, (string?)fault["class"], (string?)fault["file"], (int)fault["line"]!)
        );
        Assert.Contains("Remedy: Check the subscript", again.Run("faults").Out, StringComparison.Ordinal);

        again.Run("stop").Succeeded();
        again.Run("format").Failed(3, "nothing was changed");
        again.Run("format", "--yes").Succeeded();
        again.Run("start").Failed(3, "no program");
    }

    [Fact]
    public void A_breakpoint_needs_debug_mode_and_shows_its_line()
    {
        string project = Project("one", "n : INT;", "n := n + 1;\nD0 := n;");
        using var sim = new SimProcess(project);
        sim.Run("debug", "break", "main.st:3").Failed(3, "debug on");
        sim.Run("debug", "on").Succeeded();
        string namesake = Path.Combine(Project("two", "n : INT;", "n := n + 2;\nD0 := n;"), "main.st");
        sim.Run("debug", "break", $"{namesake}:3").Failed(2, "is not the main.st that the PLC runs");
        sim.Run("debug", "break", "types/main.st:3").Failed(2, "is not the main.st that the PLC runs");
        sim.Run("debug", "break", $"{Path.Combine(project, "main.st")}:3").Succeeded();
        SimProcess.Until(() => (string?)sim.Run("status", "--json").Json["debug"] == "paused", "the pause");
        Assert.StartsWith("Paused at main.st:3 in scan", sim.Run("debug").Out, StringComparison.Ordinal);
        var values = sim.Run("read", "n", "D0", "--json").Json;
        Assert.Equal(1, (int)values["n"]! - (int)values["D0"]!);
        Assert.Contains("STOP", sim.Run("debug", "off").Succeeded().Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_image_in_the_update_folder_is_installed_at_power_up_and_keeps_the_retained_values()
    {
        using (var sim = new SimProcess(Project("one", "n : INT;", "n := 1; D0 := D1000;"), "--state", _folder["flash"]))
        {
            sim.Run("write", "D1000=7").Succeeded();
            sim.Run("stop").Succeeded();
        }

        Nanoplc.Run("build", Project("two", "n : INT := 2;", "D1 := D1000 + n;"), "-o", _folder["flash/update/two.nplc"]).Succeeded();
        using var again = new SimProcess("--state", _folder["flash"]);
        SimProcess.Until(() => again.Run("read", "D1", "--json").Out == "{\"D1\":9}\n", "the new program has the old value");
    }

    private string Project(string name, string variables, string body)
    {
        _folder.Write($"{name}/plc.toml", SimProcess.Patient);
        _folder.Write($"{name}/main.st", Sources.Program(variables, body));
        return _folder[name];
    }
}
