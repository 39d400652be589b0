using Figures = (int Makespan, double Cost, double Loss);

namespace Regroup.Tests.Planning;

/// <summary>The exact front of a tiny mission, from every crew in every order. It uses none of the search.</summary>
internal sealed class Enumeration
{
    private readonly Situation situation;
    private readonly Dictionary<int, List<Staffed>> crews = [];
    private readonly int?[] finish;
    private readonly List<Figures> front = [];

    private Enumeration(Situation situation)
    {
        this.situation = situation;
        finish = [.. situation.Tasks.Select((_, task) => situation.SettledAt(task))];
        for (int task = 0; task < finish.Length; task++)
        {
            if (finish[task] is null)
                crews[task] = [.. LegalCrews(task)];
        }
    }

    public static List<Figures> FrontOf(PlanSet set)
    {
        var situation = Verifier.Replay(set.Mission, set.Log);
        var all = new Enumeration(situation);
        var tasks = Enumerable.Range(0, situation.Tasks.Count).ToList();
        all.Extend([.. situation.Teams], (
            situation.Fixed.Select(part => part.Finish).DefaultIfEmpty().Max(),
            tasks.Sum(task => situation.PartsOf(task).Sum(
                part => part.Crew.Keys.Sum(skill => all.Sum(task, part, skill, ability => ability.Cost)))),
            tasks.Where(task => all.finish[task] is not null).Sum(task => all.Loss(task, _ => 0))));
        return all.front;
    }

    /// <summary>Whether the first is as good as the second in everything, give or take rounding.</summary>
    public static bool Covers(Figures a, Figures b) =>
        a.Makespan <= b.Makespan && a.Cost <= b.Cost * (1 + 1e-8) && a.Loss <= b.Loss * (1 + 1e-8);

    private void Extend(TeamState[] teams, Figures sofar)
    {
        // The figures only grow as a plan is extended.
        if (front.Exists(known => Covers(known, sofar)))
            return;
        int[] ready = [.. crews.Keys.Where(task => finish[task] is null && crews[task].Count > 0
            && Before(task).All(end => end is not null))];
        if (ready.Length == 0)
        {
            front.RemoveAll(known => Covers(sofar, known));
            front.Add(sofar);
        }
        foreach (int task in ready)
        {
            int site = SiteOf(task), opens = Math.Max(situation.OpensAt(task), Before(task).Max() ?? 0);
            foreach (var crew in crews[task])
            {
                int Arrival(int team) => teams[team].FreeAt + situation.Travel.Between(teams[team].Place, site);
                int end = crew.Teams.Select(Arrival).Append(opens).Max() + crew.Duration;
                TeamState[] moved = [.. teams];
                foreach (int team in crew.Teams)
                    moved[team] = new(site == TravelTimes.Nowhere ? teams[team].Place : site, end);
                finish[task] = end;
                Extend(moved, (Math.Max(sofar.Makespan, end), sofar.Cost + crew.Cost, sofar.Loss + crew.Loss));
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
            if (state.IsLost || !situation.Travel.Connects(state.Place, SiteOf(index)))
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
            yield return new Staffed(
                [.. crew.Select(seat => seat.Team)],
                duration,
                duration * crew.Sum(seat => seat.Ability.Cost),
                Loss(index, skill => duration * on[skill].Sum(ability => ability.Quality)));
        }
    }

    private double Loss(int index, Func<string, double> newQuality)
    {
        var task = situation.Tasks[index];
        var needs = task.Work.Where(need => need.Value > 0).ToList();
        double LowestRate(string skill) =>
            situation.Teams.Select((_, team) => situation.AbilityOf(team, skill, index)?.Rate).Min()!.Value;
        int horizon = task.MaxDuration ?? Lasts(task, needs.Select(need => need.Value / LowestRate(need.Key)));
        return needs.Sum(need => horizon / (newQuality(need.Key) + situation.PartsOf(index)
            .Where(part => part.Cut != Cut.Lost).Sum(part => Sum(index, part, need.Key, ability => ability.Quality))));
    }

    private double Sum(int task, Assignment part, string skill, Func<Ability, double> figure) =>
        (part.Crew.GetValueOrDefault(skill) ?? []).Sum(
            team => (part.Finish - part.Start) * figure(situation.AbilityOf(situation.TeamIndex[team], skill, task)!));

    private static int Lasts(MissionTask task, IEnumerable<double> minutesPerSkill) =>
        task.Prep + (int)Math.Ceiling(minutesPerSkill.DefaultIfEmpty().Max() - 1e-9);

    private int SiteOf(int task) => situation.PlaceOf(situation.Tasks[task].Place);

    private IEnumerable<int?> Before(int task) =>
        situation.Tasks[task].After.Select(id => finish[situation.TaskIndex[id]]);

    private sealed record Staffed(int[] Teams, int Duration, double Cost, double Loss);
}
