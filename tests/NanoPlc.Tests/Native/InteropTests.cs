using System.Text.RegularExpressions;
using Mono.Cecil;
using NanoPlc.Generate;

namespace NanoPlc.Tests;

public sealed class InteropTests
{
    // nanoCLR finds a native method by its place among all the assembly's methods, so a table that is out of step crashes it.
    [Fact]
    public void The_native_table_and_checksum_are_those_of_the_managed_methods()
    {
        using var module = ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, "NanoPlc.Interop.dll"));
        var methods = module
            .Types.Where(type => type.Name != "RefSafetyRulesAttribute")
            .OrderBy(type => type.FullName, StringComparer.Ordinal)
            .SelectMany(type => type.Methods)
            .ToList();
        string glue = File.ReadAllText(
            Repository.PathOf("hal/NanoPlc.Interop/native/InteropAssemblies/NanoPlc.Interop/NanoPlc_Interop.cpp")
        );
        Assert.Equal(
            string.Join(", ", methods.Select(method => method.IsInternalCall ? method.Name : "NULL")),
            Regex.Match(glue, @"Methods\[\] = {(.*)}").Groups[1].Value
        );

        // The metadata processor 3.0.100 gave this checksum for these signatures.
        Assert.Equal(
            [
                "System.Int32 NanoPlc.Interop.Core::Run(System.Int32[],System.Int32[],System.Single[],System.Int32[])",
                "System.Int32 NanoPlc.Interop.Core::Fingerprint()",
                "System.Int64 NanoPlc.Interop.FastIo::Call(System.Int32,System.Int32,System.Int64[])",
            ],
            methods.Where(method => method.IsInternalCall).Select(method => method.FullName)
        );
        Assert.Contains("\"NanoPlc.Interop\", 0x011CD03E,", glue, StringComparison.Ordinal);
        Assert.Contains(
            $"FINGERPRINT {Interop.Core.ExpectedFingerprint}\n",
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "native/nanoplc_core.h")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Only_a_board_that_chooses_the_native_core_refers_to_it()
    {
        var boards = NfConfig.Boards.Select(board => board with { HasNativeCore = board.Name == "esp32-wifi" }).ToList();
        var users = BoardModels
            .All(boards)
            .Concat(NanoBuildFiles.All(Repository.Root, boards))
            .Where(file => file.Content.Contains("NanoPlc.Interop", StringComparison.Ordinal));
        Assert.Equal(
            [
                "boards/Esp32Wifi/Model.g.cs",
                "boards/Esp32Wifi/nf/NanoPlc.Boards.Esp32Wifi.nfproj",
                "tests/NanoPlc.OnDevice/nf/NanoPlc.OnDevice.nfproj",
            ],
            users
                .Select(file => file.Path)
                .Where(path =>
                    !path.StartsWith(NanoProject.Interop, StringComparison.Ordinal) && !path.EndsWith(".sln", StringComparison.Ordinal)
                )
        );
    }

    [Theory]
    [InlineData("managed")]
    [InlineData("native")]
    public void Status_says_which_core_runs_and_the_watchdog_ends_a_loop_on_either(string core)
    {
        int slices = 0;
        int Counted(int[] code, int[] ints, float[] reals, int[] registers)
        {
            slices++;
            return TestPlc.ManagedCore(code, ints, reals, registers);
        }

        using var plc = new TestPlc(
            (clock, io) =>
            {
                var board = Replay.TestBoard.Describe(clock, io, new Hal.Simulation.MemoryStorage());
                board.NativeCore = core == "managed" ? null : Counted;
                return board;
            }
        );
        plc.Start(Sources.St("n : DINT;", "WHILE TRUE DO n := n + 1; END_WHILE;")).Scan();

        var printer = new Cli.StatusPrinter(plc.Client);
        Assert.Matches($"\nCore +{core}\r?\n", printer.AsText());
        Assert.Contains($"\"core\":\"{core}\"", printer.AsJson(), StringComparison.Ordinal);
        Assert.Equal((FaultCode.Watchdog, core == "native"), (plc.Status.Cause, slices > 1));
    }
}
