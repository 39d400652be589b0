using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

/// <summary>The common events as options, so that they need no file.</summary>
internal sealed class EventFlags(ParseResult parsed, EventContext context)
{
    private static readonly Option<string>
        At = Flag.Of("--at", "TIME", "When it happened: 90 or 1h30 since the start, or 14:30 by the clock."),
        Until = Flag.Of("--until", "TIME", "When the teams are back, and the hazards over. Default: never."),
        For = Flag.Of("--for", "LENGTH", "Or how long they last, such as 45 or 2h.");

    private static readonly Option<string[]>
        Down = Repeatable("--down", "TEAM", "A team that is out."),
        Hazard = Repeatable("--hazard", "TASK", "A task that cannot go on for now."),
        Closed = Repeatable("--closed", "PLACE", "A place where no task can go on for now."),
        Work = Repeatable("--work", "TASK[:SKILL]=N", "A task's new total work.");

    private readonly List<InputError> errors = [];
    private readonly List<(Option Flag, MissionEvent Event)> events = [];

    public static Option[] All { get; } = [At, Down, Hazard, Closed, Work, Until, For];

    /// <param name="file">The file of events, if one is given.</param>
    public TypedDisruption Read(string? file)
    {
        context.At = Value(At, text => context.Moment(text));
        if (file is not null && Array.Find(All, flag => flag != At && IsGiven(flag)) is { } extra)
            Refuse(extra, "Give the events either in a file or as options, not both.");
        else if (file is null && !IsGiven(At))
            Refuse(At, "Say what happened and when, as in '--at 1h30 --down TEAM', or give a file with --events.");
        ThrowIfBad();
        if (file is not null)
        {
            var filed = DisruptionFile.Read(file, context, new Remarks(Screen.Tell));
            return filed with { Locate = found => IsGiven(At) ? LocateTime(found, filed) : filed.Locate(found) };
        }

        int at = context.At!.Value;
        int? until = ReadEnd(at);
        Add(Down, name => new TeamDown(context.Teams.Resolve(Label.Parse(name)), until));
        Add(Hazard, name => HazardFor(Label.Parse(name), until ?? at));
        Add(Closed, name => new Hazard(until ?? at) { Place = context.Places.Resolve(Label.Parse(name)) });
        Add(Work, ReadWork);
        ThrowIfBad();
        return new TypedDisruption(new(at, events.ConvertAll(typed => typed.Event)), found => found.Select(Locate));
    }

    private static Option<string[]> Repeatable(string name, string value, string description) =>
        new(name) { HelpName = value, Description = $"{description} May be repeated." };

    private IEnumerable<InputError> LocateTime(IEnumerable<InputError> found, TypedDisruption filed) =>
    [
        .. found.Where(error => error.Path == "at").Select(Locate),
        .. filed.Locate(found.Where(error => error.Path != "at")),
    ];

    private InputError Locate(InputError error)
    {
        var flag = error.Path.Split('[', ']') switch
        {
            [_, _, ".until"] => IsGiven(For) ? For : Until,
            [_, var index, ..] => events[int.Parse(index, null)].Flag,
            _ => error.Path == "at" ? At : (Option)Work,
        };
        return error with { Path = flag.Name };
    }

    private int? ReadEnd(int at)
    {
        var (ends, closes) = (IsGiven(Until) || IsGiven(For), IsGiven(Hazard) || IsGiven(Closed));
        if (IsGiven(Until) && IsGiven(For))
            Refuse(For, "Give either --until or --for.");
        else if (closes && !ends)
            Refuse(Until, "Say how long the hazard lasts, as in '--until 16:00' or '--for 2h'.");
        else if (ends && !closes && !IsGiven(Down))
            Refuse(IsGiven(For) ? For : Until, "This goes with --down, --hazard or --closed.");
        return Value(Until, text => context.Clock.Until(text, at)) ?? Value(For, text => EventContext.After(at, text));
    }

    /// <summary>A name that only a place has can mean nothing else.</summary>
    private Hazard HazardFor(Label name, int until) => !context.Tasks.Has(name.Text) && context.Places.Has(name.Text)
        ? new Hazard(until) { Place = context.Places.Resolve(name) }
        : new Hazard(until) { Task = context.Tasks.Resolve(name) };

    private WorkChanged ReadWork(string text)
    {
        int equals = text.LastIndexOf('=');
        if (equals < 1)
            throw new FormatException($"'{text}' has no amount. Write TASK=120, or TASK:SKILL=120.");
        // Names may hold colons too, so the task is the longest known name before one.
        string target = text[..equals];
        int end = Enumerable.Range(1, target.Length).LastOrDefault(
            length => (length == target.Length || target[length] == ':')
                && context.Tasks.Has(Label.Parse(target[..length]).Text),
            target.Split(':')[0].Length);
        string task = context.Tasks.Resolve(Label.Parse(target[..end]));
        string skill = context.SkillOf(task, end < target.Length ? Label.Parse(target[(end + 1)..]) : null);
        return new WorkChanged(task, new Dictionary<string, double> { [skill] = Numbers.Parse(text[(equals + 1)..]) });
    }

    private bool IsGiven(Option option) => parsed.GetResult(option) is { Implicit: false };

    private int? Value(Option<string> option, Func<string, int> parse)
    {
        int? value = null;
        if (parsed.GetValue(option) is { } text)
            Attempt(option, () => value = parse(text));
        return value;
    }

    private void Add(Option<string[]> option, Func<string, MissionEvent> parse)
    {
        foreach (string text in parsed.GetValue(option) ?? [])
            Attempt(option, () => events.Add((option, parse(text))));
    }

    private void Attempt(Option option, Action read)
    {
        try
        {
            read();
        }
        catch (FormatException wrong)
        {
            Refuse(option, wrong.Message);
        }
    }

    private void Refuse(Option option, string message) => errors.Add(new InputError(option.Name, message));

    private void ThrowIfBad()
    {
        if (errors.Count > 0)
            throw new InputException(errors);
    }
}
