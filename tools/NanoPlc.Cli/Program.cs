using NanoPlc.Cli;

string[] arguments = OperatingSystem.IsWindows() ? [.. args.Select(argument => ShellWords.Mended(argument, Directory.Exists))] : args;
return CommandLine.Run(arguments, SystemConsole.Open());
