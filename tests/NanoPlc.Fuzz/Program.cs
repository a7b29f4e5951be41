using NanoPlc.Fuzz;

bool AreTargets(string names) => names.Split(',').All(name => FuzzTargets.All.Any(target => target.Name == name));

switch (args)
{
    case [Worker.Verb, var name, var seconds]:
        Worker.Fuzz(name, int.Parse(seconds));
        return 0;

    case [Worker.ReplayVerb, var name, .. var files] when AreTargets(name):
        return Worker.Replay(name, files) ? 0 : 1;

    case ["all", .. var rest] when SecondsIn(rest) is { } seconds:
        return Campaign.Run([.. FuzzTargets.All.Where(target => target is not PlantedFaults)], seconds) ? 0 : 1;

    case [var names, .. var rest] when AreTargets(names) && SecondsIn(rest) is { } seconds:
        return Campaign.Run([.. names.Split(',').Select(FuzzTargets.Named)], seconds) ? 0 : 1;

    default:
        Console.Error.WriteLine("usage: tests/fuzz [--no-build] all|TARGET[,TARGET...] [SECONDS]");
        Console.Error.WriteLine("       tests/fuzz [--no-build] replay TARGET FILE...");
        Console.Error.WriteLine($"targets: {string.Join(' ', FuzzTargets.All.Select(target => target.Name))}");
        return 2;
}

static int? SecondsIn(string[] arguments) =>
    arguments switch
    {
        [] => 300,
        [var text] when int.TryParse(text, out int seconds) && seconds > 0 => seconds,
        _ => null,
    };
