using Regroup.Search;

namespace Regroup.Advice;

/// <summary>
/// Plays a course through the decoder with other durations. Crews and each team's order stay, nothing starts before its
/// planned time, and no team sets out before it was to. So with the planned durations it gives the plan itself.
/// </summary>
internal sealed class Simulator
{
    private readonly Course course;
    private readonly Script script;
    private readonly Placer placer;
    private readonly int pastEnd;

    // By team; and by seat, for the visit that is being placed.
    private readonly Stand[] stands, crewStands;

    // By task.
    private readonly Progress[] progress;

    // By visit. One that does not take place ends at 0.
    private readonly int[] ends;
    private readonly Visit?[] heldUpBy;

    private Visit? last;

    public Simulator(Course course)
    {
        (this.course, script) = (course, new Script(course));
        var situation = course.Situation;
        placer = new Placer(script.Problem);
        pastEnd = course.Assignments.Select(work => work.Finish).Where(end => end <= situation.Now).Append(0).Max();
        (stands, crewStands) = (new Stand[situation.Teams.Count], new Stand[situation.Teams.Count]);
        progress = [.. situation.Tasks.Select((_, task) => new Progress(course.FinishOf(task)))];
        (ends, heldUpBy) = (new int[course.Visits.Count], new Visit[course.Visits.Count]);
    }

    public int Makespan => Math.Max(pastEnd, last is null ? 0 : ends[last.Index]);

    /// <summary>The tasks of the visits that set the makespan, from the last one backwards.</summary>
    public IEnumerable<int> Deciding
    {
        get
        {
            for (var visit = last; visit is not null; visit = heldUpBy[visit.Index])
                yield return visit.Task;
        }
    }

    /// <summary>Null for a task that is not done.</summary>
    public int? FinishOf(int task) =>
        progress[task] is { Planned: not null, IsUndone: false } done ? done.Finish : null;

    /// <summary>Whether the task no longer fits into the hours, or comes after one that does not.</summary>
    public bool IsUndone(int task) => progress[task].IsUndone;

    /// <param name="work">Draws the factor on one task's work.</param>
    /// <param name="travel">Draws the factor on the drives to one visit, or on one that is under way.</param>
    /// <param name="delayed">Starts at least <paramref name="delay"/> minutes late.</param>
    public void Play(Func<double> work, Func<double> travel, Visit? delayed = null, int delay = 0)
    {
        foreach (var (team, state) in course.Situation.Teams.Index())
        {
            stands[team] = script.Problem.Units[team].First;
            if (state is { IsLost: false, Drive.Left: var left })
                Detain(team, state.FreeAt + Excess(left, travel()));
        }
        last = null;
        foreach (var visit in course.Visits)
        {
            if (visit.Previous is null)
                progress[visit.Task].Begin(work());
            (ends[visit.Index], heldUpBy[visit.Index]) = (0, null);
            if (visit.IsRunning)
                GoOn(visit);
            else
                Place(visit, visit.Work.Start + (ReferenceEquals(visit, delayed) ? delay : 0), travel());
            if (last is null || ends[visit.Index] >= ends[last.Index])
                last = visit;
        }
    }

    /// <summary>The longest delay of the visit's start that adds to neither the makespan nor lateness.</summary>
    public int Slack(Visit visit)
    {
        bool Suffers(int task) => IsUndone(task)
            || (FinishOf(task) > progress[task].Planned && FinishOf(task) > course.Situation.Tasks[task].Due);

        Play(() => 1, () => 1);
        var (makespan, low, high) = (Makespan, 0, Makespan - visit.Work.Finish);
        while (low < high)
        {
            int delay = high - (high - low) / 2;
            Play(() => 1, () => 1, visit, delay);
            bool harms = Makespan > makespan || ends[visit.Index] == 0
                || course.Visits.Exists(other => Suffers(other.Task));
            (low, high) = harms ? (low, delay - 1) : (delay, high);
        }
        return low;
    }

    private void Place(Visit visit, int held, double travel)
    {
        var (cue, task) = (script[visit], progress[visit.Task]);
        int ready = Math.Max(held + Math.Max(0, Excess(cue.LastDrive, travel)), task.Finish);
        foreach (int before in course.TasksBefore[visit.Task])
        {
            task.IsUndone |= progress[before].IsUndone;
            ready = Math.Max(ready, progress[before].Finish);
        }
        if (task.IsUndone || task.IsDone)
            return;

        (placer.WorkFactor, placer.TravelFactor) = (task.Factor, travel);
        bool isLast = visit.Work.Cut is null;
        var (crew, timing) = (cue.Crew, Try(cue.Job, task.Pauses, cue.Crew, ready, isLast));
        // The last crew may lack a skill that has work left now. The first has them all.
        if (isLast && timing.Kind == Placement.OutOfTime && visit.Previous is { IsRunning: false })
            timing = Try(cue.Job, task.Pauses, crew = script[course.NextVisitOf(visit.Task)!].Crew, ready, isLast);
        if (timing.Kind == Placement.OutOfTime)
        {
            task.IsUndone = isLast;
            return;
        }
        // A visit that is too late for its own hours leaves the work to the next.
        if (!isLast && timing.Start >= visit.Work.Finish)
            return;

        heldUpBy[visit.Index] = HolderOf(visit, travel);
        Keep(visit, crew, timing);
        task.IsDone = timing.Kind == Placement.Done;
        if (!task.IsDone)
            task.Pauses.Add((crew, timing));
    }

    /// <summary>Stretches what is left of a visit that is under way.</summary>
    private void GoOn(Visit visit)
    {
        var (cue, task) = (script[visit], progress[visit.Task]);
        int overrun = Excess(cue.Working, task.Factor);
        if (visit.Work.Cut is not null)
        {
            // It pauses on time, and the visits to come make up the difference.
            int later = course.VisitsOf(visit.Task).Skip(1).Sum(next => script[next].Working);
            task.Factor = Math.Max(1, task.Factor * later + overrun) / Math.Max(1, later);
            overrun = 0;
        }
        if (overrun <= 0 || !cue.Job.MaySplit)
        {
            task.Finish = ends[visit.Index] = Math.Min(Limits.Makespan, visit.Work.Finish + overrun);
            foreach (var member in visit.Crew)
                Detain(member.Team, task.Finish);
            return;
        }
        (placer.WorkFactor, placer.TravelFactor) = (overrun, 1);
        var timing = Try(cue.Job, [], cue.Crew, visit.Work.Finish, isLast: true);
        task.IsUndone = timing.Kind == Placement.OutOfTime;
        if (!task.IsUndone)
            Keep(visit, cue.Crew, timing);
    }

    private Timing Try(Job job, List<(Seat[] Crew, Timing Timing)> pauses, Seat[] crew, int ready, bool isLast)
    {
        placer.Begin(job);
        foreach (var pause in pauses)
            placer.Credit(pause.Crew, pause.Timing);
        for (int seat = 0; seat < crew.Length; seat++)
            crewStands[seat] = stands[crew[seat].Team];
        return placer.Place(crew, crewStands, ready, Opening.AtOnce, isLast);
    }

    /// <summary>Makes the last try count.</summary>
    private void Keep(Visit visit, Seat[] crew, in Timing timing)
    {
        for (int seat = 0; seat < crew.Length; seat++)
            stands[crew[seat].Team] = crewStands[seat];
        progress[visit.Task].Finish = ends[visit.Index] = timing.Finish;
    }

    private void Detain(int team, int until)
    {
        if (until > stands[team].Free)
            stands[team] = stands[team] with { Free = until };
    }

    /// <summary>The earlier visit that left this one the least time to spare, unless all left it some.</summary>
    private Visit? HolderOf(Visit visit, double travel)
    {
        Visit? holder = null;
        int latest = int.MinValue;
        void Weigh(Visit? other, int driving)
        {
            if (other is null || ends[other.Index] == 0)
                return;
            int arrival = ends[other.Index] + driving;
            if (arrival >= visit.Work.Start && arrival + Excess(driving, travel) is var end && end > latest)
                (holder, latest) = (other, end);
        }

        foreach (int before in course.TasksBefore[visit.Task])
            Weigh(course.VisitsOf(before) is [.., var ending] ? ending : null, 0);
        Weigh(visit.Previous, 0);
        for (int member = 0; member < visit.Crew.Length; member++)
            Weigh(visit.Crew[member].Previous, script[visit].Driving[member]);
        return holder;
    }

    /// <summary>How much longer these minutes take with the factor. Negative where they take less.</summary>
    private static int Excess(int minutes, double factor) =>
        minutes == 0 ? 0 : (int)Math.Clamp(Math.Round(minutes * factor), 1, Limits.Makespan) - minutes;

    /// <summary>How one task fares in the play.</summary>
    /// <param name="planned">Its finish in the plan, if it has one.</param>
    private sealed class Progress(int? planned)
    {
        public int? Planned { get; } = planned;

        /// <summary>On its work.</summary>
        public double Factor { get; set; }

        /// <summary>That of its last visit so far.</summary>
        public int Finish { get; set; } = planned ?? 0;

        public bool IsDone { get; set; }

        public bool IsUndone { get; set; }

        public List<(Seat[] Crew, Timing Timing)> Pauses { get; } = [];

        public void Begin(double factor)
        {
            (Factor, Finish, IsDone, IsUndone) = (factor, 0, false, false);
            Pauses.Clear();
        }
    }
}
