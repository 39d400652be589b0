using Figures = (int Makespan, double Cost, double Loss);

namespace Regroup.Tests.Planning;

/// <summary>The exact front of a tiny mission, from every crew in every order. It uses none of the search.</summary>
internal sealed class Enumeration
{
    private readonly Situation situation;
    private readonly Dictionary<int, List<Staffed>> crews = [];
    private readonly int?[] finish;
    private readonly List<Figures> front = [];
    private readonly PlanSet set;
    private (int Changes, int Missed, double Lateness, double Excess) best = (int.MaxValue, 0, 0, 0);

    private Enumeration(PlanSet set, Situation situation)
    {
        (this.set, this.situation) = (set, situation);
        finish = [.. situation.Tasks.Select((_, task) => situation.SettledAt(task))];
        for (int task = 0; task < finish.Length; task++)
        {
            if (finish[task] is null)
                crews[task] = LegalCrews(task).ToList() is var all && all.Find(crew => crew.IsPinned) is { } pinned
                    ? [pinned]
                    : all;
        }
    }

    public static List<Figures> FrontOf(PlanSet set) => Of(set).Front;

    /// <returns>The front of the plans that keep the rules best, and their lateness.</returns>
    public static (List<Figures> Front, double Lateness) Of(PlanSet set)
    {
        var situation = Replay.Of(set);
        var all = new Enumeration(set, situation);
        var tasks = Enumerable.Range(0, situation.Tasks.Count).ToList();
        Figures past = (
            situation.Fixed.Select(part => part.Finish).DefaultIfEmpty().Max(),
            tasks.Sum(task => situation.PartsOf(task).Sum(
                part => part.Crew.Keys.Sum(skill => all.Sum(task, part, skill, ability => ability.Cost)))),
            tasks.Where(task => all.finish[task] is not null).Sum(task => all.Loss(task, _ => 0)));
        all.Extend([.. situation.Teams], past, changes: 0, missed: 0);
        return (all.front, all.best.Lateness);
    }

    /// <summary>Whether the first is as good as the second in everything, give or take rounding.</summary>
    public static bool Covers(Figures a, Figures b) =>
        a.Makespan <= b.Makespan && a.Cost <= b.Cost * (1 + 1e-8) && a.Loss <= b.Loss * (1 + 1e-8);

    private void Extend(TeamState[] teams, Figures sofar, int changes, int missed)
    {
        static double Over(double value, double? limit) =>
            limit is { } most && value > most * (1 + 1e-9) ? (value - most) / Math.Max(most, 1) : 0;

        // The ranks and the figures only grow as a plan is extended.
        var rank = (Math.Max(0, changes - set.MaxChanges ?? 0), missed,
            Math.Round(
                situation.Tasks.Select((task, i) => task.Priority * Math.Max(0, finish[i] - task.Due ?? 0)).Sum(), 6),
            Math.Round(Over(sofar.Makespan, set.Limits?.Makespan) + Over(sofar.Cost, set.Limits?.Cost)
                + Over(sofar.Loss, set.Limits?.QualityLoss), 9));
        if (rank.CompareTo(best) > 0 || (rank == best && front.Exists(known => Covers(known, sofar))))
            return;
        int[] ready = [.. crews.Keys.Where(task => finish[task] is null && crews[task].Count > 0
            && Before(task).All(end => end is not null))];
        if (ready.Length == 0)
        {
            front.RemoveAll(known => rank != best || Covers(sofar, known));
            front.Add(sofar);
            best = rank;
        }
        foreach (int task in ready)
        {
            int site = SiteOf(task);
            int opens = Before(task).Append(situation.PinnedStart(task)).Append(situation.OpensAt(task)).Max()!.Value;
            foreach (var crew in crews[task])
            {
                int Drive(int team) =>
                    (int)Math.Ceiling(situation.Travel.Between(teams[team].Place, site)
                        / situation.Mission.Teams[team].SpeedFactor - 1e-9);
                // A drive may come before a rest, and its task after it.
                int FirstFree(IEnumerable<int> members, int minute, int length)
                {
                    while (length > 0 && members.Any(team => situation.Mission.Teams[team].Rests.Any(
                        rest => rest.From < minute + length && rest.Until > minute)))
                        minute++;
                    return minute;
                }
                int Arrival(int team) => FirstFree([team], teams[team].FreeAt, Drive(team)) + Drive(team);
                int start = FirstFree(crew.Teams, crew.Teams.Select(Arrival).Append(opens).Max(), crew.Duration);
                int end = start + crew.Duration;
                TeamState[] moved = [.. teams];
                foreach (int team in crew.Teams)
                    moved[team] = new(site == TravelTimes.Nowhere ? teams[team].Place : site, end);
                finish[task] = end;
                Extend(moved, (Math.Max(sofar.Makespan, end), sofar.Cost + crew.Cost, sofar.Loss + crew.Loss),
                    changes + (crew.IsChange ? 1 : 0), missed + (start - situation.PinnedStart(task) ?? 0));
            }
            finish[task] = null;
        }
    }

    private IEnumerable<Staffed> LegalCrews(int index)
    {
        var (task, left) = (situation.Tasks[index], situation.WorkLeft(index));
        List<(int Team, string Skill, Ability Ability)[]> choices = [[]];
        foreach (var (team, state) in situation.Teams.Index())
        {
            if (state.IsLost || !situation.Travel.Connects(state.Place, SiteOf(index))
                || task.Pin?.Without.Contains(situation.Mission.Teams[team].Id) is true)
                continue;
            var joined =
                from crew in choices
                from need in left
                let ability = situation.AbilityOf(team, need.Skill, index)
                where ability is not null
                select crew.Append((team, need.Skill, ability)).ToArray();
            choices = [.. choices, .. joined];
        }
        foreach (var crew in choices.Where(crew => crew.DistinctBy(seat => seat.Skill).Count() == left.Count))
        {
            var on = crew.ToLookup(seat => seat.Skill, seat => seat.Ability);
            int duration = Lasts(task, left.Select(need => need.Work / on[need.Skill].Sum(ability => ability.Rate)));
            if (duration > task.MaxDuration || crew.Length > task.MaxTeams)
                continue;
            bool Is(IReadOnlyDictionary<string, IReadOnlyList<string>> named) =>
                left.SelectMany(need => named.GetValueOrDefault(need.Skill) ?? [], (need, id) =>
                    (situation.TeamIndex[id], need.Skill))
                    .ToHashSet().SetEquals(crew.Select(seat => (seat.Team, seat.Skill)));
            var followed =
                situation.Followed?.Where(work => work.Task == task.Id).MaxBy(work => (work.Start, work.Finish));
            yield return new Staffed(
                [.. crew.Select(seat => seat.Team)],
                duration,
                duration * crew.Sum(seat => seat.Ability.Cost),
                Loss(index, skill => duration * on[skill].Sum(ability => ability.Quality)),
                IsPinned: task.Pin?.Crew is { } pinned && Is(pinned),
                IsChange: followed is not null && !Is(followed.Crew));
        }
    }

    private double Loss(int index, Func<string, double> newQuality)
    {
        var task = situation.Tasks[index];
        var needs = task.Work.Where(need => need.Value > 0).ToList();
        double LowestRate(string skill) =>
            situation.Teams.Select((_, team) => situation.AbilityOf(team, skill, index)?.Rate).Min()
                ?? double.PositiveInfinity;
        int horizon = task.MaxDuration ?? Lasts(task, needs.Select(need => need.Value / LowestRate(need.Key)));
        return needs.Select(need => newQuality(need.Key) + situation.PartsOf(index)
                .Where(part => part.Cut != Cut.Lost).Sum(part =>
                    Sum(index, part, need.Key, ability => ability.Quality)))
            .Where(quality => quality > 0).Sum(quality => horizon / quality);
    }

    private double Sum(int task, Assignment part, string skill, Func<Ability, double> figure) =>
        (part.Crew.GetValueOrDefault(skill) ?? []).Sum(
            team => (part.Finish - part.Start) * figure(situation.AbilityOf(situation.TeamIndex[team], skill, task)!));

    private static int Lasts(MissionTask task, IEnumerable<double> minutesPerSkill) =>
        task.Prep + (int)Math.Ceiling(minutesPerSkill.DefaultIfEmpty().Max() - 1e-9);

    private int SiteOf(int task) => situation.PlaceOf(situation.Tasks[task].Place);

    private IEnumerable<int?> Before(int task) =>
        situation.Tasks[task].After.Select(id => finish[situation.TaskIndex[id]]);

    private sealed record Staffed(int[] Teams, int Duration, double Cost, double Loss, bool IsPinned, bool IsChange);
}
