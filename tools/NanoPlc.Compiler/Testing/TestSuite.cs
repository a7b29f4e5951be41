namespace NanoPlc.Compiler;

/// <summary>Binds a project's tests, and weaves them into its scan.</summary>
internal sealed class TestSuite(Declarations declarations, ProgramModel model)
{
    private readonly VariablePlace _outcome = Global(PlcTest.Outcome);
    private readonly List<(PlcTest Test, Routine Routine)> _tests = [];

    public void Bind(IEnumerable<Pou> tests)
    {
        foreach (var pou in tests)
        {
            pou.Routine.Name = $"__test{_tests.Count}";
            pou.IsWanted = true;
            declarations.Bound.Add(pou);
            _tests.Add((new TestBinder(pou, _outcome).Bind(), pou.Routine));
        }

        declarations.Finish();
    }

    /// <summary>The chosen test gets a turn before the first scan and after each one. Once it has ended, nothing runs.</summary>
    public IEnumerable<Stmt> Around(IReadOnlyList<Stmt> scan)
    {
        var (selector, scans, span) = (Global(PlcTest.Selector), Global(PlcTest.Scans), model.Scan.Span);
        model.Globals.AddRange([selector.Variable, scans.Variable, _outcome.Variable]);
        model.Programs.AddRange(_tests.Select(test => test.Routine));
        model.Tests.AddRange(_tests.Select(test => test.Test));

        static Expr Is(Place number, int value) => Comparisons.Compare("=", number, Build.Number(value));
        var turn = new If(span, [.. _tests.Select((test, i) => new Branch(span, Is(selector, i), [model.Scan.Run(test.Routine)]))], []);

        // The first two turns share a scan, and a simulated machine must see the inputs of each.
        var show = RuntimeFunctions.Order(span, Runtime.RuntimeService.CallModule, Build.Number(Plant.PlantModule.SeeTest));
        return
        [
            new If(span, Is(_outcome, 0), [new If(span, Is(scans, 0), [turn, show])]),
            new If(span, Is(_outcome, 0), [new Assign(span, scans, Build.Sum(scans, Build.Number(1))), .. scan, turn]),
        ];
    }

    private static VariablePlace Global(string name) => new(new Variable(name, ScalarType.DInt));
}
