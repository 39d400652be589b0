using static System.FormattableString;

namespace Regroup;

/// <summary>Says why a plan does not keep a pin, naming any other pin that is in its way.</summary>
/// <param name="planned">The plan's assignments that are not fixed, by task.</param>
internal sealed class PinReasons(Situation situation, Dictionary<string, Assignment> planned)
{
    private ILookup<string, Assignment> OfTeam => field ??= planned.Values.OrderBy(work => work.Start)
        .SelectMany(work => work.Teams, (work, team) => (work, team)).ToLookup(seat => seat.team, seat => seat.work);

    /// <summary>Null if the task keeps its pin, or has none.</summary>
    public string? For(int task)
    {
        var (crew, start) = (situation.Tasks[task].Pin?.Crew, situation.PinnedStart(task));
        var work = planned.GetValueOrDefault(situation.Tasks[task].Id);
        List<string> reasons = [];
        if (crew is not null && work?.HasCrew(crew, situation.WorkLeft(task)) is not true)
            reasons.Add($"Its pinned crew cannot be kept: {AgainstCrew(task, crew, work is not null)}.");
        if (start is { } minute && work?.Start != minute)
        {
            reasons.Add(work is null
                ? "Its pinned start cannot be kept: the task is unserved."
                : Invariant($"It is pinned to minute {minute}, but starts at minute {work.Start}: ")
                    + $"{AgainstStart(task, work, minute)}.");
        }
        return reasons.Count > 0 ? string.Join(' ', reasons) : null;
    }

    private string AgainstCrew(int task, IReadOnlyDictionary<string, IReadOnlyList<string>> crew, bool isServed)
    {
        foreach (var (skill, _) in situation.WorkLeft(task))
        {
            if (crew.GetValueOrDefault(skill) is not { Count: > 0 } teams)
                return $"it has no team on '{skill}'";
            foreach (string id in teams)
            {
                var state = situation.Teams[situation.TeamIndex[id]];
                if (state.IsLost)
                    return $"'{id}' is down for good";
                if (!situation.Travel.Connects(state.Place, situation.PlaceOf(situation.Tasks[task].Place)))
                    return $"'{id}' has no way there and back";
            }
        }
        var trial = new Assignment("", 0, 0, crew);
        double minutes = situation.WorkLeft(task).Select(left => left.Work / situation.RateOf(trial, left.Skill, task))
            .Append(0).Max();
        return situation.Tasks[task].Prep + (double)Minutes.RoundUp(minutes) > situation.Tasks[task].MaxDuration
            ? "it is now too slow for the task's maxDuration"
            : isServed ? "one of its teams serves another part of the split roads" : "the task is unserved";
    }

    private string AgainstStart(int task, Assignment work, int pinned)
    {
        if (situation.OpensAt(task) == work.Start)
            return work.Start == situation.Now ? "that minute is past" : "it is closed until then";
        foreach (string before in situation.Tasks[task].After)
        {
            int? end = planned.GetValueOrDefault(before)?.Finish ?? situation.SettledAt(situation.TaskIndex[before]);
            if (end > pinned)
                return Invariant($"it comes after {Named(before)}, which ends at minute {end}");
        }

        var (latest, cause) = ((long)pinned, "a team of its crew rests");
        foreach (string id in work.Teams)
        {
            int team = situation.TeamIndex[id];
            var earlier = OfTeam[id].TakeWhile(other => other.Start < work.Start).ToList();
            int from =
                earlier.Select(SiteOf).LastOrDefault(site => site != TravelTimes.Nowhere, situation.Teams[team].Place);
            long free = earlier.LastOrDefault()?.Finish ?? situation.Teams[team].FreeAt;
            long arrival = free + situation.Leg(team, from, SiteOf(work));
            if (arrival <= latest)
                continue;
            (latest, cause) = (arrival, earlier is [.., var busy]
                ? Invariant($"'{id}' is on {Named(busy.Task)} until minute {busy.Finish}")
                : Invariant($"'{id}' cannot be there before minute {arrival}"));
        }
        return cause;
    }

    private int SiteOf(Assignment work) => situation.PlaceOf(situation.Tasks[situation.TaskIndex[work.Task]].Place);

    private string Named(string task) =>
        situation.Tasks[situation.TaskIndex[task]].Pin is { Crew: not null } or { Start: not null }
            ? $"'{task}' (also pinned)"
            : $"'{task}'";
}
