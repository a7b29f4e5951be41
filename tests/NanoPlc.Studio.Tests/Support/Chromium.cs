namespace NanoPlc.Tests;

/// <summary>The one browser of all tests. They take turns in it, by <c>[Collection(Chromium.Turns)]</c>.</summary>
internal static class Chromium
{
    public const string Turns = "browser";

    private const int PatienceMs = 60_000;

    private static readonly Lazy<Task<IBrowser>> Browser = new(Launch);

    // The shell is the same engine without the windows, which the whole browser builds anew for each test.
    private static string? Executable { get; } =
        Environment.GetEnvironmentVariable("NANOPLC_CHROMIUM") ?? OnPath("chromium-headless-shell") ?? OnPath("chromium");

    public static async Task<IBrowserContext> NewContext()
    {
        var context = await (await Browser.Value).NewContextAsync(
            new()
            {
                ViewportSize = new() { Width = 1366, Height = 768 },
            }
        );
        context.SetDefaultTimeout(PatienceMs);
        return context;
    }

    private static string? OnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? string.Empty)
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);

    private static async Task<IBrowser> Launch()
    {
        SetDefaultExpectTimeout(PatienceMs);
        var playwright = await Playwright.CreateAsync();
        return await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Executable
                    ?? throw new InvalidOperationException("these tests need chromium on the PATH, or NANOPLC_CHROMIUM"),
                Args = ["--disable-gpu", "--disable-quic", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1"],
            }
        );
    }
}
