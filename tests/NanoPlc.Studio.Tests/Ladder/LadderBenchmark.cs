using Xunit.Abstractions;

namespace NanoPlc.Tests;

/// <summary>Prints how a long ladder keeps up in Chromium while it is online. It judges no time.</summary>
[Collection(Chromium.Turns)]
public sealed class LadderBenchmark(ITestOutputHelper output)
{
    private const string Measure = """
        async () => {
            const [sheet, field] = [document.querySelector('.ladder .rungs'), document.querySelector('.ladder textarea')];
            const frame = () => new Promise(requestAnimationFrame);
            const summary = times => times.sort((a, b) => a - b) && [0.5, 0.95, 1].map(part => times[Math.ceil(times.length * part) - 1].toFixed(0)).join(' / ');
            const press = key => field.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
            async function redraw(act) {
                const start = performance.now();
                await new Promise(done => {
                    new MutationObserver((_, observer) => done(observer.disconnect())).observe(sheet.firstElementChild, { attributeFilter: ['data-reveal'] });
                    act();
                });
                await frame();
                const took = performance.now() - start;
                await new Promise(done => setTimeout(done, 150));
                return took;
            }

            const lines = [];
            for (const speed of [20, 80]) {
                let [frames, gaps, elements, last] = [[], 0, 0, await frame()];
                while (frames.length < 400) {
                    sheet.scrollTop += speed;
                    const now = await frame();
                    const row = [...sheet.querySelectorAll('.row')].at(-1);
                    frames.push(now - last);
                    gaps += row.offsetTop + row.offsetHeight < sheet.scrollTop + sheet.clientHeight;
                    [last, elements] = [now, Math.max(elements, sheet.querySelectorAll('*').length)];
                }

                lines.push(`frames at ${speed} px each: ${summary(frames)} ms; ${gaps} of 400 with a gap; at most ${elements} elements`);
            }

            const [moves, edits] = [[], []];
            for (let turn = 0; turn < 40; turn++) {
                moves.push(await redraw(() => press('PageDown')));
            }

            for (let turn = 0; turn < 40; turn++) {
                field.value = `AND M${3000 + turn % 4}`;
                field.dispatchEvent(new Event('input'));
                edits.push(await redraw(() => press('Enter')));
                turn % 4 === 3 && await redraw(() => press('PageDown'));
            }

            return [...lines, `from PageDown to its frame: ${summary(moves)} ms`, `from Enter to the frame with the new contact: ${summary(edits)} ms`];
        }
        """;

    [BenchmarkFact]
    public async Task Two_thousand_rungs()
    {
        await using var studio = await LadderPageTests.Open(LadderPageTests.Rungs(2000));
        await studio.Download();
        await Expect(studio.Button("value of D1").First).ToBeVisibleAsync();
        output.WriteLine("median / 95 % / longest");
        Array.ForEach(await studio.Page.EvaluateAsync<string[]>(Measure), output.WriteLine);
        Assert.Equal(
            2000 + 500 + 40,
            studio
                .Server.Workspace.Open("main.il")
                .Text.Split('\n')
                .Count(line =>
                    line.StartsWith("LD", StringComparison.Ordinal)
                    || line.StartsWith("//", StringComparison.Ordinal)
                    || line.StartsWith("AND M3", StringComparison.Ordinal)
                )
        );
    }

    private sealed class BenchmarkFactAttribute : FactAttribute
    {
        public BenchmarkFactAttribute() =>
            Skip = Environment.GetEnvironmentVariable("NANOPLC_LADDER_BENCHMARK") == null ? "runs with NANOPLC_LADDER_BENCHMARK set" : null;
    }
}
