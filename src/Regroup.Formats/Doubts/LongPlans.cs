using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Doubts a plan that lasts far longer than any operation, and names the unit that is likely wrong.</summary>
internal static class LongPlans
{
    private const int Day = Calendar.Day, Year = 365 * Day, Longest = 120 * Day, LongestDrive = 7 * Day;

    /// <summary>What shows before planning.</summary>
    public static List<string> Foreseen(Mission mission)
    {
        List<string> doubts = [];
        foreach (string? doubt in new[] { SlowWork(mission), LateStarts(mission), SlowDrive(mission) })
        {
            if (doubt is not null)
                doubts.Add(doubt);
        }
        return doubts;
    }

    /// <returns>Null if the length is likely, or has been doubted before planning.</returns>
    public static string? Found(Mission mission, int makespan) => makespan > Longest && Foreseen(mission).Count == 0
        ? $"The plan lasts {Span(makespan)}. If that is not meant, check the units of rates and times, "
            + "and that shifts and open hours come often enough."
        : null;

    private static string Span(double minutes) =>
        minutes < 2 * Year ? Invariant($"{minutes / Day:0} days") : Invariant($"{minutes / Year:N0} years");

    /// <summary>Even with all teams on it, day and night.</summary>
    private static string? SlowWork(Mission mission)
    {
        Dictionary<string, Load> loads = [];
        foreach (var team in mission.Teams)
        {
            foreach (var (skill, ability) in team.Skills)
                (loads.GetValueOrDefault(skill) ?? (loads[skill] = new(skill))).Rate += ability.Rate;
        }
        foreach (var task in mission.Tasks)
        {
            foreach (var (skill, work) in task.Work)
                loads.GetValueOrDefault(skill)?.Add(task, work);
        }
        Load? worst = null;
        foreach (var load in loads.Values)
            worst = load.Minutes > (worst?.Minutes ?? Longest) ? load : worst;
        if (worst is null)
            return null;
        string lasts = $"The work for '{worst.Skill}' takes at least {Span(worst.Minutes)}, with all teams on it. ";
        return lasts + (worst.Minutes - worst.Most < Math.Min(Longest, worst.Most / 20) && worst.Tasks > 1
            ? $"Nearly all of it is '{worst.Largest}'. Check that its work has the same unit as the others'."
            : Invariant($"Together they do {60 * worst.Rate:#,0.######} an hour. Work and rates need the same unit")
                + (mission.WorkUnit is { } unit ? $", here {unit}." : ".")
                + (mission.WorkUnit == Advice.Coverage.Buildings ? ""
                    : " Work in m2 with rates in ha or km2 is a common slip."));
    }

    private static string? LateStarts(Mission mission)
    {
        List<string> named = [];
        void Check(string id, int minute, string what)
        {
            if (minute > Longest)
                named.Add($"'{id}' {what} {Span(minute)}");
        }
        foreach (var team in mission.Teams)
            Check(team.Id, team.AvailableFrom, "is available only after");
        foreach (var task in mission.Tasks)
        {
            Check(task.Id, Math.Max(task.NotBefore, task.Pin?.Start ?? 0), "may start only after");
            Check(task.Id, task.Prep, "is prepared for");
        }
        return named.Count == 0 ? null : $"{Remarks.Some(named)}. Check the dates, and that times are in minutes.";
    }

    /// <summary>Not just some, as a very long leg may stand for a road that is not there.</summary>
    private static string? SlowDrive(Mission mission)
    {
        if (mission.Travel is not TravelMatrix { Minutes: [var legs, _, ..] })
            return null;
        int endless = 0;
        for (int to = 1; to < legs.Count; to++)
            endless += legs[to] > LongestDrive ? 1 : 0;
        return endless < legs.Count - 1
            ? null
            : $"Every drive from '{mission.Places[0].Id}' takes over a week. Travel times are minutes, not seconds or "
                + "metres.";
    }

    /// <summary>The work for one skill, in minutes of all its teams together.</summary>
    private sealed class Load(string skill)
    {
        public string Skill => skill;

        public double Rate { get; set; }

        public int Tasks { get; private set; }

        public double Minutes { get; private set; }

        public double Most { get; private set; }

        public string? Largest { get; private set; }

        public void Add(MissionTask task, double work)
        {
            double rate = Rate;
            foreach (var change in task.Overrides)
                rate += change.Skill == skill ? change.Rate ?? 0 : 0;
            (Tasks, Minutes) = (Tasks + 1, Minutes + work / rate);
            if (work / rate > Most)
                (Most, Largest) = (work / rate, task.Id);
        }
    }
}
