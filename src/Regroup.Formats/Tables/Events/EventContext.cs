namespace Regroup.Formats;

/// <summary>What the names and times in typed events refer to.</summary>
internal sealed class EventContext(Mission? mission)
{
    private NameIndex? teams, tasks, places, skills, modes;

    /// <summary>Where it is set, it stands in place of a file's time.</summary>
    public int? At { get; set; }

    /// <summary>From the last disruption to the end of the plan being followed: the present lies within.</summary>
    private (int First, int Last) Window { get; init; }

    /// <summary>The road blocks in force, by name.</summary>
    public IReadOnlyDictionary<string, RoadBlocked> Blocks { get; private init; } =
        new Dictionary<string, RoadBlocked>();

    public MissionClock Clock { get; } = new(mission);

    public NameIndex Teams => teams ??= new(mission?.Teams.Select(team => team.Id));

    public NameIndex Tasks => tasks ??= new(mission?.Tasks.Select(task => task.Id));

    public NameIndex Places => places ??= new(mission?.Places.Select(place => place.Id));

    public NameIndex Modes => modes ??= new(mission?.Travel?.Modes.Keys);

    public NameIndex Skills => skills ??= new(mission?.Teams.SelectMany(team => team.Skills.Keys)
        .Concat(mission.Tasks.SelectMany(task => task.Work.Keys)));

    /// <summary>The mission's teams, and those that the events read so far add.</summary>
    public List<Team> Roster { get; } = [.. mission?.Teams ?? []];

    /// <summary>The tasks that the events read so far add.</summary>
    public List<MissionTask> AddedTasks { get; } = [];

    public static EventContext Of(PlanSet plans, Plan following) =>
        new(Present(plans)) { Window = (plans.Log is [.., var last] ? last.Disruption.At : 0, following.Makespan) };

    /// <param name="now">The present minute, where that is known.</param>
    public static EventContext Of(Situation situation, Plan following, int? now = null) =>
        new(situation.Mission)
        {
            Window = (now ?? situation.Now, now ?? following.Makespan),
            Blocks = situation.Blocks,
        };

    public MissionTask? FindTask(string id) =>
        (mission?.Tasks ?? []).Concat(AddedTasks).FirstOrDefault(it => it.Id == id);

    /// <summary>The task that a crew is typed for. Without a mission to ask, it has no known work.</summary>
    /// <exception cref="FormatException">The mission has no such task.</exception>
    public MissionTask KnownTask(string id) => FindTask(id) ?? (mission is null
        ? new MissionTask(id)
        : throw new FormatException(
            $"There is no task '{FileError.Excerpt(id)}'.{Spelling.Suggest(id, mission.Tasks.Select(it => it.Id))}"));

    /// <exception cref="FormatException">The time is wrong or ambiguous.</exception>
    public int Moment(string text, string decimalMarks = ".") =>
        Clock.Moment(text, Window.First, Window.Last, decimalMarks);

    /// <summary>The end of something that lasts as long as the text says.</summary>
    /// <exception cref="FormatException">It is no length of time.</exception>
    public static int After(int at, string text, string decimalMarks = ".") =>
        Durations.Parse(text, decimalMarks) is >= 0 and var length
            ? Durations.Whole(at + length)
            : throw new FormatException($"'{text}' is negative.");

    /// <summary>The skill that work is for. It may go unnamed where the task needs only one.</summary>
    /// <exception cref="FormatException">It is unnamed and open to doubt, or unknown to the mission.</exception>
    public string SkillOf(string task, Label? named)
    {
        if (named is { } label)
        {
            // A slip of the pen would add work that nobody can do.
            string skill = Skills.Resolve(label);
            return mission is null || label.IsExact || Skills.Has(skill) ? skill : throw new FormatException(
                $"There is no skill '{skill}'."
                + Spelling.Suggest(skill, mission.Teams.SelectMany(team => team.Skills.Keys))
                + " If it is a new one, put it in double quotes.");
        }
        // An unknown task is the validator's to refuse.
        return FindTask(task)?.Work.Keys.ToList() switch
        {
            [var only] => only,
            null when mission is not null => "",
            [_, ..] several => throw new FormatException($"'{task}' needs {Remarks.Some(several)}. Name the skill."),
            _ => throw new FormatException("Name the skill that the work is for."),
        };
    }

    /// <summary>The mission as it stands after the log.</summary>
    private static Mission Present(PlanSet plans)
    {
        try
        {
            return plans.Log.Count == 0 ? plans.Mission : Replay.Of(plans).Mission;
        }
        catch (InputException)
        {
            // A bad log is refused when the events are applied, as a fault of the plans and not of these events.
            return plans.Mission;
        }
    }
}

/// <param name="Locate">Points errors that are found in the disruption later to where it was typed.</param>
internal sealed record TypedDisruption(
    Disruption Disruption, Func<IEnumerable<InputError>, IEnumerable<InputError>> Locate);
