using Regroup.Search;

namespace Regroup;

/// <summary>Makes the search's problem of a situation, and sets aside the tasks that no crew can do.</summary>
internal sealed class ProblemBuilder
{
    private readonly Situation situation;
    private readonly Rosters rosters;
    private readonly Fleet fleet;
    private readonly int?[] settledAt;
    private readonly int[][] tasksBefore;
    private readonly Ledger ledger;
    private readonly bool countsChanges;
    private readonly HashSet<int> unpinned = [];

    public ProblemBuilder(
        Situation situation, PlanLimits? limits = null, int? maxChanges = null, bool goesByWait = false)
    {
        (this.situation, countsChanges) = (situation, situation.Followed is not null);
        var tasks = situation.Tasks;
        (rosters, ledger, fleet) = (new Rosters(situation), new Ledger(situation), new Fleet(situation));
        settledAt = new int?[tasks.Count];
        tasksBefore = new int[tasks.Count][];
        for (int task = 0; task < tasks.Count; task++)
        {
            settledAt[task] = situation.SettledAt(task);
            tasksBefore[task] = [.. tasks[task].After.Distinct().Select(id => situation.TaskIndex[id])];
        }

        Problem = Build(limits, maxChanges, goesByWait);
        // Whether a pinned crew ever has the time shows only once the hours are laid out.
        if (Problem.HasHours && Problem.Jobs.Where(job => job.IsPinned && !HasTime(job)).ToList() is [_, ..] hopeless)
        {
            unpinned.UnionWith(hopeless.Select(job => job.Task));
            Unserved.Clear();
            Problem = Build(limits, maxChanges, goesByWait);
        }
    }

    private Problem Build(PlanLimits? limits, int? maxChanges, bool goesByWait)
    {
        var jobs = FindJobs();
        var (units, legs) = fleet.LayOut();
        double[] speeds = [.. situation.Mission.Teams.Select(team => team.SpeedFactor)];
        return new Problem
        {
            Jobs = jobs,
            Units = units,
            TeamFreeAt = Array.ConvertAll(units, unit => unit.First.Free),
            TeamSite = Array.ConvertAll(units, unit => unit.First.Site),
            Legs = legs,
            SpeedFactors = Array.Exists(speeds, factor => factor != 1) ? speeds : null,
            HasHours = fleet.HasHours,
            HasRests = fleet.HasRests,
            SteadyFrom = fleet.HasHours ? fleet.SteadyFrom : 0,
            Cycle = fleet.HasHours ? fleet.Cycle : Limits.Makespan,
            Past = ledger.Past(jobs, units, settledAt),
            GoesByWait = goesByWait,
            StandingOrders = countsChanges ? StandingOrdersOn(jobs) : null,
            Limits = limits,
            MaxChanges = countsChanges && maxChanges < jobs.Length ? maxChanges : null,
        };
    }

    public Problem Problem { get; }

    public List<UnservedTask> Unserved { get; } = [];

    public StandingOrders Orders => field ??= new StandingOrders(situation);

    /// <summary>Whether the job's known crew could do it, if it had nothing else to do.</summary>
    private bool HasTime(Job job)
    {
        var placer = new Placer(Problem);
        placer.Begin(job);
        var stands = Array.ConvertAll(job.KnownCrew, seat => Problem.Units[seat.Team].First);
        return placer.Place(job.KnownCrew, stands, job.Release, Opening.AtOnce, isLast: true).Kind == Placement.Done;
    }

    private StandingOrder[] StandingOrdersOn(Job[] jobs)
    {
        var jobOf = jobs.ToDictionary(job => situation.Tasks[job.Task].Id);
        StandingOrder Of(int team)
        {
            if (situation.Teams[team].IsLost || Orders.IsStopped(team))
                return new(StandingOrder.Void);
            if (Orders.NextOf(team) is not var (task, skill, start))
                return new(StandingOrder.None);
            return jobOf.GetValueOrDefault(task) is { } job
                ? new(job.Index, Array.FindIndex(job.Needs, need => need.Skill == skill), start)
                : new(StandingOrder.Void);
        }
        return [.. Enumerable.Range(0, situation.Teams.Count).Select(Of)];
    }

    private Job[] FindJobs()
    {
        int[][] tasksAfter = Precedence.Reverse(tasksBefore);
        int[] open = Array.FindAll(Precedence.Order(tasksAfter.Length, task => tasksAfter[task], task => task),
            task => settledAt[task] is null);
        var staffing = new Staffing(situation.Teams.Count);
        if (rosters.IsSplit)
            new Roamers(situation, rosters, open, tasksBefore, task => staffing.Any(JobFor(task))).Settle();

        List<Job> jobs = [];
        var jobOfTask = new int?[tasksBefore.Length];
        foreach (int task in open)
        {
            int[] waitsFor = Array.FindAll(tasksBefore[task], before => settledAt[before] is null);
            var job = WithPinnedCrew(JobFor(task));
            var crew = job.IsPinned ? job.KnownCrew : staffing.Any(job);
            if (crew is null && InSeveralVisits(job) is { } slower && (crew = staffing.Any(slower)) is not null)
                job = slower;
            if (crew is null)
            {
                Unserved.Add(UnservedReason.NoCrew(situation, job, staffing));
            }
            else if (Array.FindAll(waitsFor, before => jobOfTask[before] is null) is [var blocker, ..])
            {
                Unserved.Add(UnservedReason.After(situation.Tasks[task], situation.Tasks[blocker]));
            }
            else
            {
                (job.KnownCrew, job.Predecessors) =
                    (crew, Array.ConvertAll(waitsFor, before => jobOfTask[before]!.Value));
                jobOfTask[task] = job.Index = jobs.Count;
                jobs.Add(job);
            }
        }
        int[][] successors = Precedence.Reverse([.. jobs.Select(job => job.Predecessors)]);
        for (int job = 0; job < jobs.Count; job++)
            jobs[job].Successors = successors[job];
        return [.. jobs];
    }

    public Job JobFor(int index)
    {
        var task = situation.Tasks[index];
        Need[] needs = [.. situation.WorkLeft(index).Select(left =>
            new Need(left.Skill, left.Work, ledger.PastQuality(index, left.Skill), rosters.For(index, left.Skill)))];
        int release = Math.Max(situation.OpensAt(index), situation.PinnedStart(index) ?? 0);
        foreach (int before in tasksBefore[index])
            release = Math.Max(release, settledAt[before] ?? 0);
        var last = situation.PartsOf(index) is [.., var part] ? part : null;
        int? resumesAt = situation.ResumesAt(index);
        bool maySplit = situation.MaySplit(index) && needs.Length > 0;
        return new Job
        {
            Task = index,
            Site = fleet.SiteOf(situation.PlaceOf(task.Place)),
            Release = Math.Max(release, last?.Finish ?? 0),
            Open = fleet.OpenHoursOf(index),
            MaySplit = maySplit,
            LongestVisit = maySplit ? task.MaxDuration ?? Minutes.Never : Minutes.Never,
            ResumesAt = resumesAt ?? Minutes.Never,
            PausedCrew = resumesAt is null ? [] : SeatsOf(last!.Crew, needs),
            PastLoss = ledger.PastLoss(index, needs),
            Prep = task.Prep,
            Horizon = ledger.HorizonOf(index),
            MaxTeams = Math.Min(Math.Min(task.MaxTeams ?? int.MaxValue, situation.Teams.Count),
                needs.Sum(need => need.Roster.Teams.Length)),
            Needs = needs,
            Due = task.Due ?? Minutes.Never,
            Priority = task.Priority,
            PinnedStart = situation.PinnedStart(index) ?? Minutes.Never,
            FollowedCrews = countsChanges ? [.. Orders.VisitsOf(index).Select(old => SeatsOf(old.Crew, needs))] : [],
        };
    }

    /// <summary>For a job that no crew can do within its limit at one go, if it may pause and has a cause to.</summary>
    private Job? InSeveralVisits(Job job) =>
        job.MaySplit && job.LongestVisit > job.Prep && job.LongestVisit != Minutes.Never && situation.HasHours
            ? job with { Yardstick = job.Horizon, Horizon = (int)Limits.Duration.Max }
            : null;

    /// <summary>The job as it is, if it has no pinned crew or that crew cannot do it.</summary>
    private Job WithPinnedCrew(Job job)
    {
        if (situation.Tasks[job.Task].Pin?.Crew is not { } crew || unpinned.Contains(job.Task))
            return job;
        var seats = SeatsOf(crew, job.Needs);
        var pinned = job with
        {
            IsPinned = true,
            KnownCrew = seats,
            MaxTeams = seats.Length,
            Needs = [.. job.Needs.Select(need =>
                need with { Roster = rosters.Of(crew.GetValueOrDefault(need.Skill) ?? [], job.Task, need.Skill) })],
        };
        return pinned.Needs.Sum(need => need.Roster.Teams.Length) == seats.Length && pinned.EffortOf(seats) is not null
            ? pinned
            : job;
    }

    private Seat[] SeatsOf(IReadOnlyDictionary<string, IReadOnlyList<string>> crew, Need[] needs) =>
    [
        .. needs.SelectMany((need, position) =>
            (crew.GetValueOrDefault(need.Skill) ?? []).Select(id => new Seat(situation.TeamIndex[id], position))),
    ];
}
