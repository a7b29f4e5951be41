using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("NanoPlc.Paths")]
