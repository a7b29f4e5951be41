using System.Runtime.CompilerServices;

// The tests read other devices' frames with the adapter's own parsers.
[assembly: InternalsVisibleTo("NanoPlc.Tests")]
