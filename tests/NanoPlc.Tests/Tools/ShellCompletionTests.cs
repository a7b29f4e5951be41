namespace NanoPlc.Tests;

public class ShellCompletionTests
{
    [Theory]
    [InlineData("sta", "start status")]
    [InlineData("help sta", "start status")]
    [InlineData("recipe ", "load save")]
    [InlineData("axis Feed ", "home jog move off on reset")]
    [InlineData("axis Feed jog --b", "--backward --baud")]
    [InlineData("axis Feed jog --baud 11", "115200")]
    [InlineData("test machine ", "--encoding --filter --help --junit --max-scans")]
    [InlineData("test machine --filter x --", "--encoding --help --junit --max-scans")]
    [InlineData("run machine --print X0 --p", "--print")]
    [InlineData("run machine --every --j", "--json")]
    [InlineData("run machine --scans ", "")]
    [InlineData("read ", "")]
    [InlineData("check machine --board ra", "raspberry-pi")]
    [InlineData("check machine --board=ra", "--board=raspberry-pi")]
    [InlineData("boards ra", "raspberry-pi")]
    [InlineData("flash ra", "")]
    [InlineData("status -t t", "tcp://127.0.0.1:6020")]
    [InlineData("export machine --bus ", "canopen ethernet-ip")]
    [InlineData("canopen nmt re", "reset reset-communication")]
    [InlineData("canopen nmt reset re", "")]
    [InlineData("canopen read 5 0x1000 --type ud", "UDINT")]
    [InlineData("ethercat state 0 S", "SafeOp")]
    [InlineData("completion ", "bash fish powershell zsh")]
    [InlineData("check ", ":files")]
    [InlineData("download --start ma", ":files")]
    [InlineData("build machine -o ", ":files")]
    [InlineData("sim --state=fl", ":files")]
    [InlineData("nonsense --nonsense non", "")]
    public void The_last_word_is_completed(string line, string candidates)
    {
        string[] words = line.Split(' ');
        string answer = Nanoplc.Run(["__complete", .. words[..^1], $"={words[^1]}"]).Succeeded().Out;
        Assert.Equal(candidates, string.Join(' ', answer.Split('\n').Select(found => found.Split('\t')[0])).Trim());
    }

    [Theory]
    [InlineData("zsh")]
    [InlineData("fish")]
    [InlineData("powershell")]
    public void Each_shell_has_its_script(string shell) =>
        Assert.Contains(
            $"Completes nanoplc in {shell}.",
            Nanoplc.Run("completion", shell).Succeeded().Out,
            StringComparison.OrdinalIgnoreCase
        );

    // The variables are as bash sets them: it splits a word at a colon, and replaces only the last piece.
    [LinuxFact]
    public void Bash_completes_a_word_with_colons()
    {
        const string Tab = """
            host=$1 assembly=$2
            nanoplc() { "$host" "$assembly" "$@"; }
            COMP_LINE='nanoplc status  --target tcp://12' COMP_POINT=33 COMP_WORDS=(nanoplc status --target tcp : //12) COMP_CWORD=5
            _nanoplc nanoplc //12 :
            printf '%s\n' "${COMPREPLY[@]}"
            """;
        string script = Nanoplc.Run("completion", "bash").Succeeded().Out + Tab.ReplaceLineEndings("\n");
        using var bash = new Outsider("bash", "-c", script, "bash", SimProcess.Host, SimProcess.Assembly);
        Assert.Equal(["//127.0.0.1:6020"], bash.Output());
    }
}
