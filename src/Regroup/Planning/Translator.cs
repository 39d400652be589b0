using Regroup.Search;

namespace Regroup;

/// <summary>Turns the search's solutions into users' plans, and old plans into something to repair.</summary>
internal sealed class Translator
{
    private const int SignificantDigits = 10;

    private readonly Situation situation;
    private readonly ProblemBuilder builder;
    private readonly Job[] jobs;
    private readonly Dictionary<string, int> jobOfTask = [];
    private readonly Assignment[] past;
    private readonly UnservedTask?[] outOfTime;

    public Translator(Situation situation, ProblemBuilder builder)
    {
        (this.situation, this.builder, jobs) = (situation, builder, builder.Problem.Jobs);
        foreach (var job in jobs)
            jobOfTask[situation.Tasks[job.Task].Id] = jobOfTask.Count;
        outOfTime = new UnservedTask[jobs.Length];
        past = [.. situation.Fixed.OrderBy(part => part.Start)];
    }

    /// <summary>The score as plans state it, free of floating-point noise.</summary>
    public static Score Rounded(Score score) => score with
    {
        Cost = Rounded(score.Cost),
        Loss = Rounded(score.Loss),
        Wait = Rounded(score.Wait),
    };

    /// <summary>An old plan, as far as it concerns the jobs that are left, for <see cref="Repair.From"/>.</summary>
    public Booking[] SketchOf(IReadOnlyList<Assignment> old)
    {
        var (latest, earlier) = (new Assignment?[jobs.Length], new List<Assignment>?[jobs.Length]);
        foreach (var assignment in old)
        {
            if (!jobOfTask.TryGetValue(assignment.Task, out int job))
                continue;
            var other = assignment;
            if (!(latest[job]?.Start > assignment.Start))
                (latest[job], other) = (assignment, latest[job]);
            if (other is { Cut: Cut.Planned } && jobs[job].MaySplit && !IsDoneWith(job, other))
                (earlier[job] ??= []).Add(other);
        }

        var bookings = new List<Booking>(jobs.Length);
        List<Seat> crew = [];
        void Book(int job, Assignment visit, Opening opening)
        {
            crew.Clear();
            for (int need = 0; need < jobs[job].Needs.Length; need++)
                AddAbleMembers(crew, visit, jobs[job].Needs[need], need);
            bookings.Add(new(job, [.. crew], opening, visit.Start));
        }
        for (int job = 0; job < jobs.Length; job++)
        {
            foreach (var visit in earlier[job]?.OrderBy(visit => visit.Start) ?? Enumerable.Empty<Assignment>())
                Book(job, visit, Opening.AtOnce);
            if (latest[job] is { } last)
                Book(job, last, jobs[job].MaySplit ? Opening.Whole : Opening.Usual);
            else
                bookings.Add(new(job, [], NotBefore: Minutes.Never));
        }
        return [.. bookings];
    }

    /// <summary>
    /// The followed plan, with the changes that the events force, and its starts as far as they can be held.
    /// </summary>
    public Solution LeastChange(Repair repair, IReadOnlyList<Assignment> following) =>
        situation.HasNews
            ? repair.From(SketchOf(following), holdsStarts: true)
            : repair.AsPlanned(SketchOf(following));

    /// <summary>The plan, as yet without a number or labels. Safe across threads.</summary>
    public Plan PlanOf(Solution solution)
    {
        var decoder = new Decoder(builder.Problem);
        var visits = decoder.VisitsOf(solution);
        // Each key holds a start above a position, so that visits which start together keep their order.
        var byStart = new long[visits.Count];
        for (int position = 0; position < byStart.Length; position++)
            byStart[position] = ((long)visits[position].Start << 32) | (uint)position;
        Array.Sort(byStart);

        var assignments = new Assignment[past.Length + byStart.Length];
        past.CopyTo(assignments, 0);
        for (int i = 0; i < byStart.Length; i++)
        {
            var (job, start, finish, crew, pauses) = visits[(int)byStart[i]];
            assignments[past.Length + i] = new(situation.Tasks[jobs[job].Task].Id, start, finish, Named(job, crew))
            {
                Cut = pauses ? Cut.Planned : null,
            };
        }
        var score = Rounded(solution.Score);
        return new Plan
        {
            Id = 0,
            Makespan = score.Makespan,
            Wait = score.Wait,
            Cost = score.Cost,
            QualityLoss = score.Loss,
            Lateness = Rounded(score.Violation.Lateness),
            Assignments = assignments,
            Unserved = score.Violation.Undone == 0 ? builder.Unserved : [.. builder.Unserved, .. Undone(decoder)],
        };
    }

    /// <summary>
    /// Whether the visit is part of the fixed past as it was planned, or another took its turn there.
    /// </summary>
    private bool IsDoneWith(int job, Assignment visit) => visit.Start < situation.Now
        && (visit.Finish <= situation.Now || situation.PartsOf(jobs[job].Task) is [.., { Cut: Cut.Planned }]);

    private IEnumerable<UnservedTask> Undone(Decoder decoder)
    {
        bool IsUndone(int job) => decoder.Finish[job] == Minutes.Never;
        MissionTask TaskOf(int job) => situation.Tasks[jobs[job].Task];
        return Enumerable.Range(0, jobs.Length).Where(IsUndone).Select(job =>
            Array.FindAll(jobs[job].Predecessors, IsUndone) is [var blocker, ..]
                ? UnservedReason.After(TaskOf(job), TaskOf(blocker))
                : outOfTime[job] ??= UnservedReason.OutOfTime(situation, jobs[job]));
    }

    /// <summary>
    /// Old plans other than the followed one are only hints, so whatever is wrong in them is passed over.
    /// </summary>
    private void AddAbleMembers(List<Seat> crew, Assignment assignment, Need need, int position)
    {
        var members = assignment.Crew.GetValueOrDefault(need.Skill) ?? [];
        for (int i = 0; i < members.Count; i++)
        {
            if (!situation.TeamIndex.TryGetValue(members[i], out int team) || need.Roster.Rate[team] == 0)
                continue;
            bool isSeated = false;
            foreach (var seat in crew)
                isSeated |= seat.Team == team;
            if (!isSeated)
                crew.Add(new Seat(team, position));
        }
    }

    private Dictionary<string, IReadOnlyList<string>> Named(int job, Seat[] crew)
    {
        var needs = jobs[job].Needs;
        Dictionary<string, IReadOnlyList<string>> named = new(needs.Length);
        Span<int> teams = stackalloc int[crew.Length];
        for (int need = 0; need < needs.Length; need++)
        {
            int count = 0;
            foreach (var seat in crew)
            {
                if (seat.Need == need)
                    teams[count++] = seat.Team;
            }
            if (count == 0)
                continue;
            teams[..count].Sort();
            var names = new string[count];
            for (int i = 0; i < count; i++)
                names[i] = situation.Mission.Teams[teams[i]].Id;
            named[needs[need].Skill] = names;
        }
        return named;
    }

    /// <summary>To ten significant digits.</summary>
    public static double Rounded(double value)
    {
        int decimals = value > 0 ? SignificantDigits - 1 - (int)Math.Floor(Math.Log10(value)) : 0;
        return decimals > 15 ? value : Math.Round(value, Math.Max(0, decimals));
    }
}
