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
        For = Flag.Of("--for", "LENGTH", "Or how long they last, such as 45 or 2h."),
        RoadMode = Flag.Of("--road-mode", "MODE", "The way of travelling that --road and --road-closed concern."),
        BlockedFor = Flag.Of("--blocked-for", "MODES", "Whom --blocked stops: any of car,truck,foot. Default: all.");

    private static readonly Option<string[]>
        Down = Repeatable("--down", "TEAM", "A team that is out."),
        Hazard = Repeatable("--hazard", "TASK", "A task that cannot go on for now."),
        Closed = Repeatable("--closed", "PLACE", "A place where no task can go on for now."),
        Work = Repeatable("--work", "TASK[:SKILL]=N", "A task's new total work."),
        Back = Repeatable("--back", "TEAM", "A team that is in service again."),
        Moved = Repeatable("--moved", "TEAM=PLACE", "Where a team is now."),
        Cancel = Repeatable("--cancel", "TASK", "A task that is dropped."),
        Done = Repeatable("--done", "TASK[=TIME]", "A task that has ended, just now or at that time."),
        Progress = Repeatable("--progress", "TASK=N%|TIME", "How much of a task is done, or when it will be."),
        After = Repeatable("--after", "TASK=OTHER", "A task that must wait for another."),
        RoadClosed = Repeatable("--road-closed", "A,B", "Two places with no direct way between them any more."),
        Road = Repeatable("--road", "A,B=MINUTES", "How long the way between two places takes now."),
        Blocked = Repeatable("--blocked", "LAT,LON|MAP", "A road that is closed here, or all in a map's areas."),
        Reopen = Repeatable("--reopen", "NAME|LAT,LON", "A block that is lifted."),
        Shift = Repeatable("--shift", "[TEAM=]HOURS", "A team's shifts from now on, or every team's: 07:00-19:00."),
        Open = Repeatable("--open", "TASK=HOURS", "When a task, or a place, may be worked from now on."),
        Pin = Repeatable("--pin", "TASK=TEAM,TEAM", "A task's whole crew."),
        PinStart = Repeatable("--pin-start", "TASK=TIME", "When a task is to start."),
        KeepOff = Repeatable("--keep-off", "TASK=TEAM", "A team that must not work on a task."),
        Unpin = Repeatable("--unpin", "TASK", "A task whose crew and start are free again.");

    private readonly List<InputError> errors = [];
    private readonly List<(Option Flag, MissionEvent Event)> events = [];
    private readonly Remarks remarks = new(Screen.Tell);
    private readonly TimeHabit habit = new(TimesIn(parsed));

    public static Option[] All { get; } =
    [
        At, Down, Hazard, Closed, Work, Until, For, Back, Moved, Cancel, Done, Progress, After, RoadClosed, Road,
        RoadMode, Blocked, BlockedFor, Reopen, Shift, Open, Pin, PinStart, KeepOff, Unpin,
    ];

    /// <param name="file">The file of events, if one is given.</param>
    public TypedDisruption Read(string? file)
    {
        context.At = Value(At, text => context.Moment(Spell(At, text)));
        if (file is not null && Array.Find(All, flag => flag != At && IsGiven(flag)) is { } extra)
            Refuse(extra, "Give the events either in a file or as options, not both.");
        else if (file is null && !IsGiven(At))
            Refuse(At, "Say what happened and when, as in '--at 1h30 --down TEAM', or give a file with --events.");
        ThrowIfBad();
        if (file is not null)
        {
            var filed = DisruptionFile.Read(file, context, remarks);
            return filed with { Locate = found => IsGiven(At) ? LocateTime(found, filed) : filed.Locate(found) };
        }

        int at = context.At!.Value;
        int? until = ReadEnd(at);
        var text = new EventText(context, at) { Habit = habit, Warn = doubt => remarks.Warn(null, doubt) };
        Add(Down, name => new TeamDown(text.Team(name), until));
        Add(Hazard, name => text.Hazard(name, until ?? at));
        Add(Closed, name => new Hazard(until ?? at) { Place = text.Place(name) });
        Add(Work, text.Work);
        Add(Back, name => new TeamBack(text.Team(name)));
        Add(Moved, text.Moved);
        Add(Cancel, name => new TaskCancelled(text.Task(name)));
        Add(Done, text.Done);
        Add(Progress, text.Progress);
        Add(After, text.After);
        string? mode = ReadMode(text);
        Add(RoadClosed, ends => text.Road(ends, null) with { Mode = mode });
        Add(Road, road => text.Road(road) with { Mode = mode });
        string[] stopped =
            parsed.GetValue(BlockedFor)?.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries) ?? [];
        if (IsGiven(BlockedFor) && !IsGiven(Blocked))
            Refuse(BlockedFor, $"This goes with {Blocked.Name}.");
        Add(Blocked, where => BlockText.Block(where, remarks) with { Modes = stopped });
        Add(Reopen, block => BlockText.Reopened(block, context.Blocks));
        AddSeveral(Shift, text.Shifts);
        Add(Open, text.Hours);
        AddPins(Unpin, text.Unpin);
        AddPins(Pin, text.PinCrew);
        AddPins(PinStart, text.PinStart);
        AddPins(KeepOff, text.KeepOff);
        ThrowIfBad();
        return new TypedDisruption(new(at, events.ConvertAll(typed => typed.Event)), found => found.Select(Locate));
    }

    /// <summary>All that the command gives as times of events.</summary>
    public static IEnumerable<string> TimesIn(ParseResult parsed) =>
        from flag in new Option[] { At, Until, Done, Progress, Shift, Open, PinStart }
        from token in parsed.GetResult(flag)?.Tokens ?? []
        where flag != Done || token.Value.Contains('=')
        select token.Value[(token.Value.LastIndexOf('=') + 1)..];

    private string Spell(Option flag, string time) =>
        habit.Spell(time, context.Clock, doubt => remarks.Warn(null, $"{flag.Name}: {doubt}"));

    private static Option<string[]> Repeatable(string name, string value, string description) =>
        new(name) { HelpName = value, Description = $"{description} May be repeated." };

    private IEnumerable<InputError> LocateTime(IEnumerable<InputError> found, TypedDisruption filed) =>
    [
        .. found.Where(error => error.Path == "at").Select(Locate),
        .. filed.Locate(found.Where(error => error.Path != "at")),
    ];

    /// <summary>Names the option behind a path such as "events[2].until".</summary>
    private InputError Locate(InputError error)
    {
        var flag = error.Path.Split('[', ']') switch
        {
            [_, _, ".until"] => IsGiven(For) ? For : Until,
            [_, _, var field, ..] when field.StartsWith(".crew", StringComparison.Ordinal) && IsGiven(Pin) => Pin,
            [_, _, ".start"] when IsGiven(PinStart) => PinStart,
            [_, _, ".mode"] => RoadMode,
            [_, _, ".modes"] => BlockedFor,
            [_, var index, ..] => events[int.Parse(index, null)].Flag,
            ["events"] when events.Count > 0 => Array.Find([After, Work], IsGiven) ?? events[0].Flag,
            _ => At,
        };
        return error with { Path = flag.Name, Message = TableWords.Of(error.Message) };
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
        return Value(Until, text => context.Clock.Until(Spell(Until, text), at))
            ?? Value(For, text => EventContext.After(at, text));
    }

    private string? ReadMode(EventText text)
    {
        string? mode = null;
        if (parsed.GetValue(RoadMode) is { } name)
            Attempt(RoadMode, () => mode = text.Mode(name));
        if (mode is not null && !IsGiven(Road) && !IsGiven(RoadClosed))
            Refuse(RoadMode, "This goes with --road or --road-closed.");
        return mode;
    }

    private bool IsGiven(Option option) => parsed.GetResult(option) is { Implicit: false };

    private int? Value(Option<string> option, Func<string, int> parse)
    {
        int? value = null;
        if (parsed.GetValue(option) is { } text)
            Attempt(option, () => value = parse(text));
        return value;
    }

    private void Add(Option<string[]> option, Func<string, MissionEvent> parse) =>
        AddSeveral(option, text => [parse(text)]);

    private void AddSeveral(Option<string[]> option, Func<string, IEnumerable<MissionEvent>> parse)
    {
        foreach (string text in parsed.GetValue(option) ?? [])
            Attempt(option, () => events.AddRange(parse(text).Select(happening => ((Option)option, happening))));
    }

    /// <summary>A task gets one event, with all the changes to its pin.</summary>
    private void AddPins(Option<string[]> option, Func<string, TaskPinned> parse) => Add(option, text =>
    {
        var pinned = parse(text);
        events.RemoveAll(earlier => (earlier.Event as TaskPinned)?.Task == pinned.Task);
        return pinned;
    });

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
