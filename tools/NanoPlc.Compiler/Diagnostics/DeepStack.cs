using System.Globalization;
using System.Runtime.ExceptionServices;

namespace NanoPlc.Compiler;

/// <summary>Runs parts of the compiler with the stack that its limits need.</summary>
internal static class DeepStack
{
    // Expressions are walked recursively, and the limits allow more than a default stack holds.
    private const int StackBytes = 512 * 1024 * 1024;

    /// <summary>Null if the text is beyond a limit, which its diagnostics report.</summary>
    public static T? Run<T>(Func<T?> work)
        where T : class
    {
        T? result = null;
        ExceptionDispatchInfo? crash = null;
        var thread = new Thread(
            () =>
            {
                // The locale of a program that hosts the compiler must not reach an image or a message.
                CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
                try
                {
                    result = work();
                }
                catch (Exception failure)
                {
                    crash = failure is CompilationAbandonedException ? null : ExceptionDispatchInfo.Capture(failure);
                }
            },
            StackBytes
        );
        thread.Start();
        thread.Join();
        crash?.Throw();
        return result;
    }
}
