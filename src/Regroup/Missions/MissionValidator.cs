namespace Regroup;

/// <summary>Finds what makes a mission unusable. A task that no crew can do is no error: it goes unserved.</summary>
internal sealed class MissionValidator
{
    /// <summary>In characters: a team's leader, radio or phone, and the instructions of a team or a task.</summary>
    public const int ContactLength = 200, InstructionsLength = 2_000;

    private readonly Field root = new();
    private readonly Mission mission;
    private readonly Dictionary<string, int> places, teams, tasks;

    private MissionValidator(Mission mission)
    {
        this.mission = mission;
        places = Index("places", mission.Places, place => place.Id, Limits.Places);
        teams = Index("teams", mission.Teams, team => team.Id, Limits.Teams);
        tasks = Index("tasks", mission.Tasks, task => task.Id, Limits.Tasks);
    }

    public static IReadOnlyList<InputError> Validate(Mission mission) =>
        mission is null ? [new InputError("", "The mission is missing.")] : new MissionValidator(mission).Check();

    private IReadOnlyList<InputError> Check()
    {
        root["start"].IsWithin(Limits.Year, mission.Start?.Year);
        root["name"].IsShort(mission.Name);
        root["workUnit"].IsShort(mission.WorkUnit);
        CheckSkills();
        CheckTimeZone(root["timeZone"], mission.TimeZone);
        root["places"].ForEach(mission.Places, PlaceValidator.Check);
        TravelValidator.Check(root, mission);
        root["roads"]["slowdown"].IsWithin(Limits.Slowdown, mission.Roads?.Slowdown);
        root["teams"].ForEach(mission.Teams, CheckTeam);
        mission.Limits?.Check(root["limits"]);
        CheckObjectives(root["objectives"], mission.Objectives);

        var workload = new Workload(mission.Teams ?? []);
        root["tasks"].ForEach(mission.Tasks, (field, task) => CheckTask(field, task, workload));
        Loops.Refuse(root["tasks"], mission.Tasks ?? [], tasks);

        // The total means something only when all its parts do.
        if (root.Errors.Count == 0)
            workload.CheckTotal(root["tasks"], mission.Tasks!, new Roads(mission));
        return root.Errors;
    }

    private Dictionary<string, int> Index<T>(string name, IReadOnlyList<T?>? items, Func<T, string> idOf, int limit)
        where T : class
    {
        var (list, index) = (root[name], new Dictionary<string, int>(items?.Count ?? 0));
        if (items?.Count > limit)
            list.Refuse($"{Limits.TooMany(items.Count, name, limit)} Split the mission.");
        for (int position = 0; position < items?.Count; position++)
        {
            if (items[position] is not { } item)
                continue;
            string id = idOf(item);
            if (string.IsNullOrWhiteSpace(id))
                list[position]["id"].Refuse("The id is empty. Give it a name.");
            else if (list[position]["id"].IsShort(id) && !index.TryAdd(id, position))
                list[position]["id"].Refuse($"'{id}' names {list[index[id]]} and {list[position]}. Rename one.");
        }
        return index;
    }

    private void CheckSkills()
    {
        HashSet<string> skills = [];
        for (int team = 0; team < mission.Teams?.Count; team++)
            Add(root["teams"][team]["skills"], mission.Teams[team]?.Skills?.Keys);
        for (int task = 0; task < mission.Tasks?.Count; task++)
            Add(root["tasks"][task]["work"], mission.Tasks[task]?.Work?.Keys);
        if (skills.Count > Limits.Skills)
            root.Refuse(Limits.TooMany(skills.Count, "skills", Limits.Skills));

        void Add(Field field, IEnumerable<string>? names)
        {
            foreach (string skill in names ?? [])
            {
                if (skills.Add(skill))
                    field.IsShort(skill);
            }
        }
    }

    private static void CheckTimeZone(Field field, string? zone)
    {
        if (zone is null || TimeZones.Find(zone) is not null)
            return;
        field.Refuse(TimeZones.IsKnown(zone)
            ? $"This system has no rules for the time zone '{zone}'. Install or update its time zones (tzdata)."
            : $"There is no time zone '{zone}'. Use an IANA name, such as 'Asia/Tokyo'."
                + field.Suggest(zone, TimeZones.IanaNames));
    }

    private void CheckTeam(Field field, Team team)
    {
        if (team.Base is not null)
            field["base"].Resolve(team.Base, places, "place");
        else if (team.ReturnToBase)
            field["returnToBase"].Refuse($"Team '{team.Id}' has no base to return to. Give it one.");
        HoursValidator.CheckTeam(field, team);
        TravelValidator.CheckMode(field["mode"], team.Mode, mission.Travel);
        field["speedFactor"].IsWithin(Limits.SpeedFactor, team.SpeedFactor);
        field["travelCost"].IsWithin(Limits.Cost, team.TravelCost);
        CheckLength(field["leader"], team.Leader, ContactLength);
        CheckLength(field["radio"], team.Radio, ContactLength);
        CheckLength(field["phone"], team.Phone, ContactLength);
        CheckLength(field["instructions"], team.Instructions, InstructionsLength);
        if (!field["skills"].IsPresent(team.Skills))
            return;
        foreach (var (skill, ability) in team.Skills)
        {
            if (field["skills"][skill] is var figures && figures.IsPresent(ability))
                CheckFigures(figures, ability.Rate, ability.Cost, ability.Quality);
        }
    }

    private static void CheckObjectives(Field field, IReadOnlyList<Objective>? objectives)
    {
        if (objectives is null)
            return;
        if (objectives.Count == 0 || !objectives.All(Enum.IsDefined))
            field.Refuse("Name one or more of makespan, wait, cost and quality, or leave the objectives out.");
        else if (objectives.Contains(Objective.Wait) && objectives.Contains(Objective.Makespan))
            field.Refuse("The wait stands in place of the makespan. Name one of the two.");
    }

    private void CheckTask(Field field, MissionTask task, Workload workload)
    {
        if (task.Place is not null)
            field["place"].Resolve(task.Place, places, "place");
        workload.CheckWork(field["work"], task, task.Work);
        field["prep"].IsWithin(Limits.Duration, task.Prep);
        field["maxDuration"].IsWithin(Limits.Duration, task.MaxDuration);
        field["maxTeams"].IsWithin(Limits.CrewSize, task.MaxTeams);
        field["after"].ForEach(task.After, (item, id) => item.Resolve(id, tasks, "task"));

        Dictionary<(string, string), Field> seen = [];
        field["overrides"].ForEach(task.Overrides, (item, change) => CheckOverride(item, change, seen));

        field["notBefore"].IsWithin(Limits.Moment, task.NotBefore);
        HoursValidator.CheckOpenHours(field["open"], task.Open);
        field["due"].IsWithin(Limits.Due, task.Due);
        field["priority"].IsWithin(Limits.Priority, task.Priority);
        CheckLength(field["instructions"], task.Instructions, InstructionsLength);
        if (task.Pin is { } pin)
        {
            var work = task.Work?.Where(need => need.Value > 0).Select(need => (need.Key, need.Value)) ?? [];
            PinValidator.Check(field["pin"], pin, task, [.. work], mission.Teams, teams);
        }
    }

    private void CheckOverride(Field field, AbilityOverride change, Dictionary<(string, string), Field> seen)
    {
        CheckFigures(field, change.Rate, change.Cost, change.Quality);
        var skills = field["team"].Resolve(change.Team, teams, "team") is { } team ? mission.Teams[team].Skills : null;
        if (!field["skill"].IsPresent(change.Skill) || skills is null)
            return;

        var key = (change.Team, change.Skill);
        if (!skills.ContainsKey(change.Skill))
        {
            field["skill"].Refuse($"Team '{change.Team}' has no skill '{change.Skill}', and an override cannot add one."
                + field.Suggest(change.Skill, skills.Keys));
        }
        else if (!seen.TryAdd(key, field))
        {
            field.Refuse($"{seen[key]} already overrides '{change.Skill}' of team '{change.Team}'. Merge the two.");
        }
    }

    private static void CheckLength(Field field, string? text, int limit)
    {
        if (text?.Length > limit)
            field.Refuse($"{Limits.TooMany(text.Length, "characters", limit)} Shorten the text.");
    }

    private static void CheckFigures(Field field, double? rate, double? cost, double? quality)
    {
        field["rate"].IsWithin(Limits.Rate, rate);
        field["cost"].IsWithin(Limits.Cost, cost);
        field["quality"].IsWithin(Limits.Quality, quality);
    }
}
