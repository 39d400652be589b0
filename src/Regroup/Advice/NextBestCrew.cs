using Regroup.Search;

namespace Regroup.Advice;

/// <summary>Finds the best other crew for one task among those close to its own, with all else as planned.</summary>
internal static class NextBestCrew
{
    /// <summary>Each is timed through the whole plan. Of more, the best on the task alone are kept.</summary>
    private const int MostTried = 2000, MostBuilt = 20;

    /// <returns>The whole plan with that crew.</returns>
    public static Plan? For(Plan plan, IReadOnlyList<Objective> objectives, Course course, Visit visit)
    {
        var builder = new ProblemBuilder(course.Situation, goesByWait: objectives.Contains(Objective.Wait));
        var (problem, translator) = (builder.Problem, new Translator(course.Situation, builder));
        var sketch = translator.SketchOf(plan.Assignments);
        var planned = new Repair(problem).AsPlanned(sketch);
        // Where the roads are split, a plan made elsewhere may send a team without a base where the search would not.
        int index = Array.FindIndex(planned.Bookings, booking => problem.Jobs[booking.Job].Task == visit.Task);
        if (index < 0 || planned.Score.Makespan != plan.Makespan
            || problem.Jobs[planned.Bookings[index].Job] is not { IsPinned: false } job)
            return null;

        var decoder = new Decoder(problem);
        var held = HeldByChoice(decoder, planned.Bookings);
        var own = held[index].Crew;
        var tried = Neighbours(job, own, problem.TeamCount)
            .Select(crew => (Crew: crew, Effort: job.EffortOf(crew)))
            .Where(other => other.Effort is not null && !other.Crew.ToHashSet().SetEquals(own))
            .OrderBy(other => other.Effort is { } effort ? Burden(new(effort.Duration, effort.Cost, effort.Loss)) : 0)
            .Take(MostTried);
        Solution With(Seat[] crew) => decoder.Evaluate(
            Array.ConvertAll(held, booking => IsOwn(booking) ? booking with { Crew = crew } : booking));
        // Other times may leave another task without time, or make one of its crews needless.
        string task = course.Situation.Tasks[visit.Task].Id;
        var others = SeatsBesides(task, plan);
        var best = tried.Select(other => (other.Crew, With(other.Crew).Score))
            .Where(other => other.Score.Violation.Undone <= planned.Score.Violation.Undone)
            .OrderBy(other => Rank(other.Score)).Take(MostBuilt)
            .Select(other => translator.PlanOf(With(other.Crew)))
            .FirstOrDefault(other => others.SetEquals(SeatsBesides(task, other)));
        return best is null ? null : WhatIf.Verified(best, course.Situation, builder);

        // A split task's later visits change too, unless another crew takes over.
        bool IsOwn(Booking booking) => booking.Job == job.Index && booking.Crew.All(own.Contains);

        // The set's objectives, each as a share of the plan's own figure.
        double Burden(Score score) => objectives.Sum(aim => score[aim] / Math.Max(planned.Score[aim], 1e-9));
        (long, double, double) Rank(Score score) =>
            (score.Violation.MissedPins, score.Violation.Lateness, Burden(score));
    }

    private static HashSet<(string Task, string Skill, string Team)> SeatsBesides(string task, Plan plan) =>
    [
        .. from work in plan.Assignments
           where work.Task != task
           from skill in work.Crew
           from team in skill.Value
           select (work.Task, skill.Key, team),
    ];

    /// <summary>The starts that are later than they need be. Any other may move up with a quicker crew.</summary>
    private static Booking[] HeldByChoice(Decoder decoder, Booking[] planned)
    {
        var last = planned.Index().ToLookup(booking => booking.Item.Job, booking => booking.Index);
        Booking[] held = [.. planned];
        decoder.Clear();
        for (int position = 0; position < held.Length; position++)
        {
            bool isLast = last[held[position].Job].Last() == position;
            if (decoder.Try(held[position] with { NotBefore = 0 }, isLast).Start >= held[position].NotBefore)
                held[position] = held[position] with { NotBefore = 0 };
            decoder.Add(held[position], isLast);
        }
        return held;
    }

    /// <summary>
    /// One team more, fewer, replaced or on another skill; two that trade skills; or all that it takes to spare one.
    /// </summary>
    private static IEnumerable<Seat[]> Neighbours(Job job, Seat[] crew, int teams)
    {
        bool IsAble(int team, int need) => job.Needs[need].Roster.Rate[team] > 0;
        Seat[] Without(params int[] leavers) => Array.FindAll(crew, seat => !leavers.Contains(seat.Team));

        var staffing = new Staffing(teams);
        var members = crew.Select(seat => seat.Team).ToHashSet();
        for (int need = 0; need < job.Needs.Length; need++)
        {
            foreach (int team in job.Needs[need].Roster.Teams)
                yield return [.. Without(team), new(team, need)];
        }
        foreach (var (leaver, need) in crew)
        {
            yield return Without(leaver);
            yield return staffing.Preferred(job, (team, _) => team == leaver ? 2 : members.Contains(team) ? 0 : 1);
            foreach (int team in job.Needs[need].Roster.Teams.Where(team => !members.Contains(team)))
                yield return [.. Without(leaver), new(team, need)];
            foreach (var (partner, other) in crew)
            {
                if (other > need && IsAble(partner, need) && IsAble(leaver, other))
                    yield return [.. Without(leaver, partner), new(partner, need), new(leaver, other)];
            }
        }
    }
}
