using System.Runtime.CompilerServices;

// The modules of motion are assemblies of their own only so that a small board can leave them out.
[assembly: InternalsVisibleTo("NanoPlc.Cams")]
[assembly: InternalsVisibleTo("NanoPlc.Coupling")]
[assembly: InternalsVisibleTo("NanoPlc.Groups")]
[assembly: InternalsVisibleTo("NanoPlc.Motion")]
[assembly: InternalsVisibleTo("NanoPlc.Paths")]
