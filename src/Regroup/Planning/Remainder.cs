using Regroup.Search;

namespace Regroup;

/// <summary>What a situation leaves to plan: the search's problem, and the tasks that no crew can do.</summary>
internal sealed class Remainder
{
    private readonly Situation situation;
    private readonly Rosters rosters;
    private readonly List<int> sitePlaces = [TravelTimes.Nowhere];
    private readonly int[] siteOfPlace;
    private readonly int?[] settledAt;
    private readonly int[][] tasksBefore;
    private readonly Ledger ledger;
    private readonly bool countsChanges;

    public Remainder(Situation situation, PlanLimits? limits = null, int? maxChanges = null)
    {
        (this.situation, countsChanges) = (situation, maxChanges is not null && situation.Followed is not null);
        var tasks = situation.Tasks;
        (rosters, ledger) = (new Rosters(situation), new Ledger(situation));
        siteOfPlace = new int[situation.Mission.Places.Count];
        settledAt = new int?[tasks.Count];
        tasksBefore = new int[tasks.Count][];
        for (int task = 0; task < tasks.Count; task++)
        {
            settledAt[task] = situation.SettledAt(task);
            tasksBefore[task] = [.. tasks[task].After.Distinct().Select(id => situation.TaskIndex[id])];
        }

        var jobs = FindJobs();
        int[] teamSites = [.. situation.Teams.Select(team => SiteOf(team.Place))];
        double[] speeds = [.. situation.Mission.Teams.Select(team => team.SpeedFactor)];
        Rest[][] rests = [.. situation.Teams.Select((state, team) =>
            Array.FindAll(situation.RestsOf(team), rest => rest.Until > state.FreeAt))];
        Problem = new Problem
        {
            Jobs = jobs,
            TeamFreeAt = [.. situation.Teams.Select(team => team.IsLost ? 0 : team.FreeAt)],
            TeamSite = teamSites,
            Legs = new Legs(situation.Travel, [.. sitePlaces]),
            SpeedFactors = Array.Exists(speeds, factor => factor != 1) ? speeds : null,
            Rests = Array.Exists(rests, ofTeam => ofTeam.Length > 0) ? rests : null,
            Past = ledger.ScorePast(jobs, settledAt),
            Limits = limits,
            MaxChanges = countsChanges && maxChanges < jobs.Length ? maxChanges : null,
        };
    }

    public Problem Problem { get; }

    public List<UnservedTask> Unserved { get; } = [];

    public StandingOrders Orders => field ??= new StandingOrders(situation);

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
            if ((job.IsPinned ? job.KnownCrew : staffing.Any(job)) is not { } crew)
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
                jobOfTask[task] = jobs.Count;
                jobs.Add(job);
            }
        }
        int[][] successors = Precedence.Reverse([.. jobs.Select(job => job.Predecessors)]);
        for (int job = 0; job < jobs.Count; job++)
            jobs[job].Successors = successors[job];
        return [.. jobs];
    }

    private Job JobFor(int index)
    {
        var task = situation.Tasks[index];
        Need[] needs = [.. situation.WorkLeft(index).Select(left =>
            new Need(left.Skill, left.Work, ledger.PastQuality(index, left.Skill), rosters.For(index, left.Skill)))];
        int release = Math.Max(situation.OpensAt(index), situation.PinnedStart(index) ?? 0);
        foreach (int before in tasksBefore[index])
            release = Math.Max(release, settledAt[before] ?? 0);
        return new Job
        {
            Task = index,
            Site = SiteOf(situation.PlaceOf(task.Place)),
            Release = release,
            Prep = task.Prep,
            Horizon = ledger.HorizonOf(index),
            MaxTeams = Math.Min(Math.Min(task.MaxTeams ?? int.MaxValue, situation.Teams.Count),
                needs.Sum(need => need.Roster.Teams.Length)),
            Needs = needs,
            Due = task.Due ?? Minutes.Never,
            Priority = task.Priority,
            PinnedStart = situation.PinnedStart(index) ?? Minutes.Never,
            FollowedCrew = countsChanges && Orders.On(index) is { } old ? SeatsOf(old.Crew, needs) : null,
        };
    }

    /// <summary>The job as it is, if it has no pinned crew or that crew cannot do it.</summary>
    private Job WithPinnedCrew(Job job)
    {
        if (situation.Tasks[job.Task].Pin?.Crew is not { } crew)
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

    private int SiteOf(int place)
    {
        if (place == TravelTimes.Nowhere || situation.Mission.Travel is null)
            return Legs.Nowhere;
        if (siteOfPlace[place] == Legs.Nowhere)
        {
            siteOfPlace[place] = sitePlaces.Count;
            sitePlaces.Add(place);
        }
        return siteOfPlace[place];
    }
}
