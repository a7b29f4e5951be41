using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("NanoPlc.Coupling")]

// The compiler judges and draws the tables of plc.toml with the code that will run them.
[assembly: InternalsVisibleTo("NanoPlc.Compiler")]
[assembly: InternalsVisibleTo("NanoPlc.Tests")]
