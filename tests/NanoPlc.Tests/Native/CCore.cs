using System.Diagnostics;
using System.Runtime.InteropServices;

namespace NanoPlc.Tests;

/// <summary>Skipped where there is no C compiler, except in CI.</summary>
internal sealed class CFactAttribute : FactAttribute
{
    public CFactAttribute() => Skip = CCore.IsAvailable ? null : "needs Linux and a C compiler";
}

/// <summary>Translated C in a process of its own, under AddressSanitizer and UBSan.</summary>
internal sealed class CCore : IDisposable
{
    // The warnings are those of nanoFramework's own build.
    private const string Flags =
        "-std=c11 -pedantic -Wall -Wextra -Werror -Wundef -Wshadow -Wimplicit-fallthrough -O2 -ffp-contract=off "
        + "-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all";

    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "native");
    private static readonly Lazy<CCore> Shared = new(() => new CCore(Path.Combine(Folder, "nanoplc_core.c")));

    private readonly Lock _gate = new();
    private readonly Process _process;

    public CCore(string source)
    {
        using var scratch = new TempFolder();
        Compile(scratch["serve"], "-I", Folder, source, Repository.PathOf("tests/NanoPlc.Tests/Native/serve.c"));
        _process = Start(scratch["serve"]);
    }

    public static bool IsAvailable =>
        Environment.GetEnvironmentVariable("CI") == "true" || (OperatingSystem.IsLinux() && File.Exists("/usr/bin/cc"));

    /// <summary>The VM's own core, as the build has translated it.</summary>
    public static CCore Vm => Shared.Value;

    public static void Compile(string program, params string[] arguments)
    {
        using var compiler = Process.Start(
            new ProcessStartInfo("cc", [.. Flags.Split(' '), .. arguments, "-o", program]) { RedirectStandardError = true }
        )!;
        string complaints = compiler.StandardError.ReadToEnd();
        compiler.WaitForExit();
        Assert.True(compiler.ExitCode == 0, complaints);
    }

    public static Process Start(string program) =>
        Process.Start(
            new ProcessStartInfo(program)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["ASAN_OPTIONS"] = "detect_leaks=0" },
            }
        )!;

    /// <summary>Runs C# on the arrays and the C on copies, and returns the former's exit with the first difference, if any.</summary>
    public (int Exit, string? Difference) Beside(CoreLoop managed, int[] code, int[] ints, float[] reals, int[] registers)
    {
        int[] answer;
        try
        {
            answer = Ask(
                [
                    code.Length,
                    .. code,
                    ints.Length,
                    .. ints,
                    reals.Length,
                    .. MemoryMarshal.Cast<float, int>(reals),
                    registers.Length,
                    .. registers,
                ],
                1 + ints.Length + reals.Length + registers.Length
            );
        }
        catch (IOException)
        {
            return (managed(code, ints, reals, registers), $"the C has crashed: {_process.StandardError.ReadToEnd()}");
        }

        int exit = managed(code, ints, reals, registers);

        // No program can tell one NaN from another.
        foreach (ref int bits in answer.AsSpan(1 + ints.Length, reals.Length))
        {
            bits = RealBits.Of(BitConverter.Int32BitsToSingle(bits));
        }

        int[] expected = [exit, .. ints, .. reals.Select(RealBits.Of), .. registers];
        int at = expected.AsSpan().CommonPrefixLength(answer);
        return (
            exit,
            at == expected.Length
                ? null
                : $"word {at} of exit, {ints.Length} ints, {reals.Length} reals and registers is {answer[at]} in C and {expected[at]} in C#"
        );
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }

    private int[] Ask(int[] request, int words)
    {
        var answer = new int[words];
        lock (_gate)
        {
            _process.StandardInput.BaseStream.Write(MemoryMarshal.AsBytes(request.AsSpan()));
            _process.StandardInput.BaseStream.Flush();
            _process.StandardOutput.BaseStream.ReadExactly(MemoryMarshal.AsBytes(answer.AsSpan()));
        }

        return answer;
    }
}
