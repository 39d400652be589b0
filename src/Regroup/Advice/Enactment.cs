namespace Regroup.Advice;

/// <summary>
/// Plays a course through with other durations. Crews and each team's order stay, nothing starts before its planned
/// time, and no team sets out before it was to. So with the planned durations it gives the plan itself.
/// </summary>
internal sealed class Enactment(Course course)
{
    private readonly Situation situation = course.Situation;
    private readonly int[] finish = new int[course.Visits.Count], freeAt = new int[course.Situation.Teams.Count];
    private readonly Visit?[] heldUpBy = new Visit[course.Visits.Count];
    private readonly int pastEnd =
        course.Assignments.Select(work => work.Finish).Where(end => end <= course.Situation.Now).Append(0).Max();

    private Visit? last;

    public int Makespan => Math.Max(pastEnd, last is null ? 0 : FinishOf(last));

    /// <summary>The visits that set the makespan, from the last one backwards.</summary>
    public IEnumerable<Visit> Deciding
    {
        get
        {
            for (var visit = last; visit is not null; visit = heldUpBy[visit.Index])
                yield return visit;
        }
    }

    public int FinishOf(Visit visit) => finish[visit.Index];

    /// <param name="work">Draws the factor on one task's work.</param>
    /// <param name="travel">Draws the factor on the drives to one task, or on one that is under way.</param>
    /// <param name="delayed">Starts at least <paramref name="delay"/> minutes late.</param>
    public void Play(Func<double> work, Func<double> travel, Visit? delayed = null, int delay = 0)
    {
        foreach (var (team, state) in situation.Teams.Index())
        {
            freeAt[team] = state is { IsLost: false, Drive.Left: var left }
                ? Capped((long)state.FreeAt - left + Stretched(left, travel()))
                : state.FreeAt;
        }
        last = null;
        foreach (var visit in course.Visits)
        {
            var (_, start, end, _) = visit.Work;
            int begins = Math.Clamp(Math.Max(situation.Now, start + situation.Tasks[visit.Task].Prep), start, end);
            int duration = Capped((long)begins - start + Stretched(end - begins, work()));
            if (!visit.IsRunning)
                start = Start(visit, start + (ReferenceEquals(visit, delayed) ? delay : 0), duration, travel());
            finish[visit.Index] = Capped((long)start + duration);
            if (last is null || FinishOf(visit) >= FinishOf(last))
                last = visit;
        }
    }

    /// <summary>The longest delay of the visit's start that adds to neither the makespan nor lateness.</summary>
    public int Slack(Visit visit)
    {
        Play(() => 1, () => 1);
        var (makespan, low, high) = (Makespan, 0, Makespan - visit.Work.Finish);
        while (low < high)
        {
            int delay = high - (high - low) / 2;
            Play(() => 1, () => 1, visit, delay);
            bool harms = Makespan > makespan || course.Visits.Exists(other =>
                FinishOf(other) > other.Work.Finish && FinishOf(other) > situation.Tasks[other.Task].Due);
            (low, high) = harms ? (low, delay - 1) : (delay, high);
        }
        return low;
    }

    private int Start(Visit visit, int start, int duration, double travel)
    {
        Visit? cause = null;
        void Await(int ready, Visit? other)
        {
            if (ready > start || (ready == start && cause is null))
                (start, cause) = (ready, other);
        }

        foreach (var before in visit.Before)
            Await(FinishOf(before), before);
        foreach (var (team, leg, previous) in visit.Crew)
        {
            int free = previous is null ? freeAt[team] : FinishOf(previous), ordered = visit.Work.Start - leg;
            Await(Capped((long)Math.Max(free, ordered) + Stretched(leg, travel)), free >= ordered ? previous : null);
        }
        heldUpBy[visit.Index] = cause;

        // Waiting for one team's rest may run into another's.
        for (int tried = -1; tried != start;)
        {
            tried = start;
            foreach (var (team, planned, _) in visit.Crew)
            {
                int leg = Stretched(planned, travel), length = Capped((long)leg + duration);
                start = Capped((long)Rest.FirstGap(situation.RestsOf(team), start - leg, length) + leg);
            }
        }
        return start;
    }

    private static int Stretched(int minutes, double factor) =>
        minutes == 0 ? 0 : Capped(Math.Max(1, (long)Math.Round(minutes * factor)));

    private static int Capped(long minute) => (int)Math.Min(minute, Limits.Makespan);
}
