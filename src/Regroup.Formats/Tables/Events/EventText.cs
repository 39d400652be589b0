namespace Regroup.Formats;

/// <summary>
/// Events in a few words, such as <c>Sheds=60%</c>. Each method throws a <see cref="FormatException"/> that says what
/// to write instead.
/// </summary>
internal sealed class EventText(EventContext context, int at)
{
    private readonly Dictionary<string, Pin> pins = [];

    public TimeHabit Habit { get; init; } = TimeHabit.Unknown;

    /// <summary>Gets what is allowed, but probably not meant.</summary>
    public Action<string>? Warn { get; init; }

    public string Team(string name) => context.Teams.Resolve(Label.Parse(name));

    public string Task(string name) => context.Tasks.Resolve(Label.Parse(name));

    public string Place(string name) => context.Places.Resolve(Label.Parse(name));

    public string Mode(string name) => context.Modes.Resolve(Label.Parse(name));

    public Hazard Hazard(string name, int until) =>
        IsPlace(name) ? new Hazard(until) { Place = Place(name) } : new Hazard(until) { Task = Task(name) };

    /// <summary>For the team that is named, or else for every team.</summary>
    public List<ShiftChanged> Shifts(string text)
    {
        int sign = text.LastIndexOf('=');
        var shifts = Windows(WindowKind.Shift, text, sign, "TEAM=07:00-19:00");
        return sign < 0
            ? context.Roster.ConvertAll(team => new ShiftChanged(team.Id, shifts))
            : [new ShiftChanged(Team(text[..sign]), shifts)];
    }

    public HoursChanged Hours(string text)
    {
        const string Form = "TASK=06:00-20:00, or PLACE=06:00-20:00";
        int sign = text.LastIndexOf('=');
        if (sign > 0 && text[(sign + 1)..].Trim().ToUpperInvariant() is "CLOSED" or "CLOSE" or "SHUT" or "NEVER")
        {
            throw new FormatException("This takes the hours in which a site is open. To close one, use "
                + "--closed PLACE or --hazard TASK, with --until TIME or --for LENGTH.");
        }
        var change = new HoursChanged(Windows(WindowKind.Open, text, sign > 0 ? sign : text.Length - 1, Form));
        string name = text[..sign];
        return IsPlace(name) ? change with { Place = Place(name) } : change with { Task = Task(name) };
    }

    public WorkChanged Work(string text)
    {
        var (target, amount) = Amount(text, "TASK=120, or TASK:SKILL=120");
        var (name, skill) = context.Tasks.Split(target, ':');
        string task = context.Tasks.Resolve(name);
        return new WorkChanged(task, new Dictionary<string, double>
        {
            [context.SkillOf(task, skill is null ? null : Label.Parse(skill))] = Numbers.Parse(amount),
        });
    }

    public TeamMoved Moved(string text)
    {
        var (team, place) = Pair(context.Teams, text, '=', "TEAM=PLACE");
        return new TeamMoved(team, Place(place));
    }

    public TaskDone Done(string text)
    {
        var (name, time) = context.Tasks.Split(text, '=');
        return new TaskDone(context.Tasks.Resolve(name), time is null ? null : context.Clock.Past(Spell(time), at));
    }

    public TaskProgress Progress(string text)
    {
        var (task, figure) = Pair(context.Tasks, text, '=', "TASK=60%, or TASK=14:30 for the finish");
        if (Numbers.Percent(figure) is { } percent)
            return new TaskProgress(task) { Percent = percent };
        return Numbers.IsNumber(figure) && Numbers.Parse(figure) <= 100 && figure.Trim() is not ['0', _, _, _, ..]
            ? throw new FormatException($"'{figure}' could be the share that is done or the minute of the finish. "
                + $"Write {figure}% or {figure}min.")
            : new TaskProgress(task) { Finish = context.Clock.Ahead(Spell(figure), at) };
    }

    public PrecedenceAdded After(string text)
    {
        var (task, other) = Pair(context.Tasks, text, '=', "TASK=OTHER, where OTHER must finish first");
        return new PrecedenceAdded(task, Task(other));
    }

    public RoadChanged Road(string text)
    {
        var (ends, minutes) = Amount(text, "PLACE,PLACE=45");
        return Road(ends, Durations.Parse(minutes));
    }

    public RoadChanged Road(string ends, double? minutes)
    {
        var (from, to) = Pair(context.Places, ends, ',', "two places with a comma between them");
        return new RoadChanged(from, Place(to), minutes);
    }

    public TaskPinned Unpin(string name) => Repin(Task(name), (_, _) => new Pin());

    public TaskPinned PinCrew(string text)
    {
        var (id, crew) = Pair(context.Tasks, text, '=', "TASK=TEAM,TEAM");
        return Repin(id, (task, pin) => pin with
        {
            Crew = CrewText.Crew(CrewText.Parse(crew, task.Work, context.Teams, context.Roster)),
        });
    }

    public TaskPinned PinStart(string text)
    {
        var (id, time) = Pair(context.Tasks, text, '=', "TASK=TIME");
        return Repin(id, (_, pin) => pin with { Start = context.Clock.Ahead(Spell(time), at) });
    }

    public TaskPinned KeepOff(string text)
    {
        var (id, teams) = Pair(context.Tasks, text, '=', "TASK=TEAM");
        return Repin(id, (_, pin) => pin with
        {
            Without = [.. pin.Without.Union(context.Teams.ResolveList(teams, "team"))],
        });
    }

    private static (string Id, string Tail) Pair(NameIndex names, string text, char sign, string form) =>
        names.Split(text, sign) is (var name, { } tail) && !Spaces.IsBlank(tail)
            ? (names.Resolve(name), tail)
            : throw new FormatException($"'{text}' is incomplete. Write {form}.");

    private static (string Target, string Amount) Amount(string text, string form) =>
        text.LastIndexOf('=') is > 0 and var sign
            ? (text[..sign], text[(sign + 1)..])
            : throw new FormatException($"'{text}' has no amount. Write {form}.");

    private string Spell(string time) => Habit.Spell(time, context.Clock, Warn);

    /// <summary>A name that only a place has can mean nothing else.</summary>
    private bool IsPlace(string name) =>
        Label.Parse(name).Text is var bare && !context.Tasks.Has(bare) && context.Places.Has(bare);

    /// <summary>The windows that follow the sign at the given position.</summary>
    private List<Window> Windows(WindowKind kind, string text, int sign, string form) =>
        Spaces.IsBlank(text[(sign + 1)..])
            ? throw new FormatException($"'{text}' is incomplete. Write {form}, with 'always' for any hour.")
            : new WindowText(kind, context.Clock, at) { Habit = Habit, Warn = Warn }.Parse(text[(sign + 1)..]);

    /// <summary>Changes the task's present pin, as earlier calls have left it.</summary>
    private TaskPinned Repin(string id, Func<MissionTask, Pin, Pin> change)
    {
        var task = context.KnownTask(id);
        return new TaskPinned(id, pins[id] = change(task, pins.GetValueOrDefault(id) ?? task.Pin ?? new()));
    }
}
