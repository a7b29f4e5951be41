using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("NanoPlc.Groups")]
