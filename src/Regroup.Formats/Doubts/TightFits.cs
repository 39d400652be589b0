using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Warns of work that cannot pause, and so would wait until its teams' rests have run out.</summary>
internal static class TightFits
{
    public static void Warn(string? file, Mission mission, Remarks remarks)
    {
        if (mission.Teams.Any(ListsItsRests))
            WarnOfLongTasks(file, mission, remarks);
    }

    private static bool HasHours(Team team) => team.Shifts.Count > 0 || team.Rests.Any(rest => rest.Every is not null);

    private static bool ListsItsRests(Team team) => team.Rests.Count > 1 && !HasHours(team);

    private static void WarnOfLongTasks(string? file, Mission mission, Remarks remarks)
    {
        bool hasHours = mission.Teams.Any(HasHours) || mission.Tasks.Any(task => task.Open.Count > 0);
        Dictionary<string, Pool> pools = [];
        foreach (var team in mission.Teams)
        {
            int room = LongestRoom(team);
            foreach (var (skill, ability) in team.Skills)
                (pools.GetValueOrDefault(skill) ?? (pools[skill] = new())).Add(ability.Rate, room);
        }
        List<string> named = [];
        foreach (var task in mission.Tasks.Where(task => !(task.Split ?? (hasHours && task.MaxDuration is null))))
        {
            var (shortest, room) = (0.0, int.MaxValue);
            foreach (var (skill, work) in task.Work)
            {
                if (work == 0 || !pools.TryGetValue(skill, out var pool))
                    continue;
                shortest = Math.Max(shortest, work / pool.BestRate(task, skill));
                room = Math.Min(room, pool.Room);
            }
            if (task.Prep + Minutes.RoundUp(Math.Min(shortest, Limits.Duration.Max)) is var length && length > room)
                named.Add(Invariant($"'{task.Id}' (at least {length} minutes, with room for {room})"));
        }
        if (named.Count > 0)
        {
            remarks.Warn(file, $"{Remarks.Some(named)} {(named.Count == 1 ? "fits" : "fit")} between no two rests, and "
                + "must wait until the last is over. For work that may pause, "
                + (hasHours ? "" : "give a daily shift, such as 07:00-19:00, in place of the nights, or ")
                + "set Split to yes.");
        }
    }

    /// <summary>The most minutes before or between its rests. Endless, unless it lists several.</summary>
    private static int LongestRoom(Team team)
    {
        if (!ListsItsRests(team))
            return int.MaxValue;
        var (free, longest) = (team.AvailableFrom, 0);
        foreach (var rest in team.Rests.OrderBy(rest => rest.From))
            (longest, free) = (Math.Max(longest, rest.From - free), Math.Max(free, rest.Until));
        return free > team.AvailableFrom ? longest : int.MaxValue;
    }

    /// <summary>The teams that have one skill.</summary>
    private sealed class Pool
    {
        /// <summary>Rising.</summary>
        private readonly List<double> rates = [];

        public int Room { get; private set; }

        public void Add(double rate, int room)
        {
            int position = rates.Count;
            while (position > 0 && rates[position - 1] > rate)
                position--;
            rates.Insert(position, rate);
            Room = Math.Max(Room, room);
        }

        /// <summary>No crew is faster.</summary>
        public double BestRate(MissionTask task, string skill)
        {
            double rate = 0;
            for (int seat = 1; seat <= Math.Clamp(task.MaxTeams ?? rates.Count, 1, rates.Count); seat++)
                rate += rates[^seat];
            foreach (var change in task.Overrides)
                rate += change.Skill == skill ? change.Rate ?? 0 : 0;
            return rate;
        }
    }
}
