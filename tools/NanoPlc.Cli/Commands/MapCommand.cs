using System.CommandLine;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

internal static class MapCommand
{
    private const string Header = "Table,Address,Count,Reference,Name,Type,Access";

    public static Command Create(Streams streams)
    {
        var project = Projects.Argument(orImage: false);
        var output = new Option<string>("--output", "-o")
        {
            HelpName = "FILE.csv",
            Description = "The file to write; else the CSV goes to standard output",
        };
        var command = new Command("map", "List the addresses of the Modbus slave as CSV") { project, output };
        command.SetAction(parsed =>
        {
            string path = parsed.GetValue(output) ?? OutputFile.StandardOutput;
            OutputFile.CheckName(path, ".csv");
            var addresses = Projects.Compile(Projects.At(parsed.GetRequiredValue(project), parsed), streams).ModbusMap;
            var rows = addresses.Select(entry =>
                new[]
                {
                    entry.Table,
                    $"{entry.Address}",
                    $"{entry.Count}",
                    ReferenceOf(entry),
                    entry.Name,
                    entry.Type,
                    entry.IsWritable ? "read/write" : "read",
                }
            );
            byte[] table = CsvWriter.Bytes(rows.Prepend(Header.Split(',')).Select(row => CsvWriter.Line(row)));
            OutputFile.Write(path, table, $"{addresses.Count} rows", streams);
        });
        return command;
    }

    // Panels count from 1, after a digit for the table.
    private static string ReferenceOf(ModbusAddress entry) =>
        entry.Table[0] switch
        {
            'c' => "0",
            'd' => "1",
            'i' => "3",
            _ => "4",
        } + $"x{entry.Address + 1:D5}";
}
