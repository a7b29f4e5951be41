using System.CommandLine;

namespace NanoPlc.Cli;

internal sealed class AxisCommand
{
    private readonly Streams _streams;
    private readonly Command _command = new("axis", "Show the axes, or move one by hand");
    private readonly TargetOptions _targets;
    private readonly Option<bool> _json = CommonOptions.Json();
    private readonly Argument<string?> _name = new("NAME") { Arity = ArgumentArity.ZeroOrOne, Description = "An [[axis]] of plc.toml" };
    private readonly Option<double?> _velocity = Real("--velocity", "In the axis's units a second; else its home.velocity", isSize: true);
    private readonly Option<double?> _acceleration = Real(
        "--acceleration",
        "In units a second squared; else home.acceleration, or max-acceleration",
        isSize: true
    );

    private AxisCommand(Streams streams)
    {
        _streams = streams;
        _command.Add(_name);
        _command.Add(_json);
        _targets = new TargetOptions(_command);
        _json.Recursive = true;
        _command.SetAction(Show);
        AddJog();
        AddMove();
        var position = Real("--position", "What to call the reference, as the program's MC_Home does; else 0");
        Add(new("home", "Find the reference") { position }, parsed => session => session.Home(parsed.GetValue(position) ?? 0));
        Add(new("reset", "End an ErrorStop"), _ => session => session.Reset());
        Add(new("on", "Switch the drive on, unless the program's MC_Power has it"), _ => session => session.Power(isOn: true));
        Add(new("off", "Switch the drive off, unless the program's MC_Power has it"), _ => session => session.Power(isOn: false));
        Add(new("stop") { Hidden = true }, _ =>
            throw new FormatException("Ctrl+C stops an axis that is moved by hand, and 'nanoplc stop' stops the PLC with all its axes")
        );
    }

    public static Command Create(Streams streams) => new AxisCommand(streams)._command;

    private static Option<double?> Real(string name, string description, bool isSize = false) =>
        new(name)
        {
            HelpName = "N",
            Description = description,
            CustomParser = result =>
            {
                try
                {
                    return AxisText.Parse(name, result.Tokens[0].Value, isSize);
                }
                catch (FormatException failure)
                {
                    result.AddError(failure.Message);
                    return null;
                }
            },
        };

    private void AddJog()
    {
        var duration = new Option<string>("--for") { HelpName = "TIME", Description = "Run for so long, such as 500ms, with no keys" };
        var backward = new Option<bool>("--backward") { Description = "With --for, run towards lower positions" };
        Add(new("jog", "Move while a key is held, or for a time") { duration, backward, _velocity, _acceleration }, parsed =>
        {
            if (parsed.GetValue(duration) is not { } text)
            {
                return parsed.GetValue(backward) ? throw new FormatException("--backward goes with --for; else the keys choose the way")
                    : !_streams.HasKeyboard
                        ? throw new FormatException("there is no keyboard to jog with, so say how long, as in --for 500ms")
                    : session => session.JogByKeys(PaceOf(parsed));
            }

            decimal milliseconds = TimeLiteral.ParseDuration(text);
            return milliseconds is < 1 or > 86_400_000
                ? throw new FormatException("--for is from 1ms to 1d")
                : session =>
                    session.JogFor(TimeSpan.FromMilliseconds((double)milliseconds), parsed.GetValue(backward) ? -1 : 1, PaceOf(parsed));
        });
    }

    private void AddMove()
    {
        var to = Real("--to", "The position; on a modulo axis, by the shortest way");
        var by = Real("--by", "The distance, with its sign");
        Add(new("move", "Move to a position, or by a distance") { to, by, _velocity, _acceleration }, parsed =>
            (parsed.GetValue(to), parsed.GetValue(by)) switch
            {
                ({ } position, null) => session => session.MoveTo(position, PaceOf(parsed)),
                (null, { } distance) => session => session.MoveBy(distance, PaceOf(parsed)),
                _ => throw new FormatException("give either --to POSITION or --by DISTANCE"),
            }
        );
    }

    private HandPace PaceOf(ParseResult parsed) => new(parsed.GetValue(_velocity), parsed.GetValue(_acceleration));

    /// <param name="action">Its words and options.</param>
    /// <param name="plan">Judges the options before the PLC is called.</param>
    private void Add(Command action, Func<ParseResult, Func<HandSession, HandReport>> plan)
    {
        // Other commands have their verb first, so that order works too.
        var nameAfter = new Argument<string?>("AXIS") { Arity = ArgumentArity.ZeroOrOne, Hidden = true };
        action.Add(nameAfter);
        _command.Add(action);
        action.SetAction(parsed =>
        {
            string name = (parsed.GetValue(_name), parsed.GetValue(nameAfter)) switch
            {
                (null, null) => throw new FormatException($"name the axis, as in 'nanoplc axis Feed {action.Name}'"),
                ({ }, { } stray) => throw new FormatException(
                    $"'{stray}' needs an option before it; see 'nanoplc axis {action.Name} --help'"
                ),
                var (before, after) => before ?? after!,
            };
            var work = plan(parsed);
            using var client = _targets.Read(parsed).Connect();
            var axis = OnlineAxis.Named(client, name);
            using var person = new TerminalOperator(_streams);
            HandSession.Run(axis, person, _streams, parsed.GetValue(_json), work);
        });
    }

    private void Show(ParseResult parsed)
    {
        using var client = _targets.Read(parsed).Connect();
        var axes = parsed.GetValue(_name) is { } name ? [OnlineAxis.Named(client, name)] : OnlineAxis.All(client);
        var readings = axes.Select(axis => axis.Read()).ToList();
        if (readings.Count == 0)
        {
            _streams.Error.WriteLine("The program has no axes. An [[axis]] in plc.toml declares one.");
            return;
        }

        if (parsed.GetValue(_json))
        {
            readings.ForEach(axis => _streams.Out.WriteLine(AxisPrinter.Json(axis)));
        }
        else
        {
            AxisPrinter.WriteTable(_streams.Out, readings);
        }
    }
}
