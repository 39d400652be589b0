using Regroup.Search;

namespace Regroup;

/// <summary>Turns the search's solutions into users' plans, and old plans into something to repair.</summary>
internal sealed class Translator
{
    private const int SignificantDigits = 10;

    private readonly Situation situation;
    private readonly Remainder remainder;
    private readonly Job[] jobs;
    private readonly Dictionary<string, int> jobOfTask = [];
    private readonly Assignment[] past;

    public Translator(Situation situation, Remainder remainder)
    {
        (this.situation, this.remainder, jobs) = (situation, remainder, remainder.Problem.Jobs);
        foreach (var job in jobs)
            jobOfTask[situation.Tasks[job.Task].Id] = jobOfTask.Count;
        past = [.. situation.Fixed.OrderBy(part => part.Start)];
    }

    /// <summary>The score as plans state it, free of floating-point noise.</summary>
    public static Score Rounded(Score score) => score with { Cost = Rounded(score.Cost), Loss = Rounded(score.Loss) };

    public Sketch SketchOf(Plan old)
    {
        var sketch = new Sketch(new int[jobs.Length], new Seat[jobs.Length][]);
        Array.Fill(sketch.Starts, Minutes.Never);
        Array.Fill(sketch.Crews, []);
        List<Seat> crew = [];
        foreach (var assignment in old.Assignments)
        {
            // Of a task's parts, the last one counts.
            if (!jobOfTask.TryGetValue(assignment.Task, out int job)
                || (sketch.Starts[job] != Minutes.Never && sketch.Starts[job] > assignment.Start))
                continue;
            crew.Clear();
            for (int need = 0; need < jobs[job].Needs.Length; need++)
                AddAbleMembers(crew, assignment, jobs[job].Needs[need], need);
            (sketch.Starts[job], sketch.Crews[job]) = (assignment.Start, [.. crew]);
        }
        return sketch;
    }

    /// <summary>
    /// The followed plan, with the changes that the events force, and its starts as far as they can be held.
    /// </summary>
    public (Solution Solution, Plan Plan) LeastChange(Repair repair, Plan following)
    {
        var sketch = SketchOf(following);
        int[] held = [.. sketch.Starts.Select((start, job) =>
            start == Minutes.Never || jobs[job].PinnedStart != Minutes.Never ? 0 : start)];
        var kept = repair.From(sketch, held);
        return (kept, PlanOf(kept, held));
    }

    /// <summary>The plan, as yet without a number or labels.</summary>
    /// <param name="notBefore">The starts that the solution was made to hold, if any.</param>
    public Plan PlanOf(Solution solution, int[]? notBefore = null)
    {
        var timetable = new Timetable(remainder.Problem);
        timetable.Evaluate(solution.Order, solution.Crews, notBefore);
        var byStart = new long[jobs.Length];
        for (int position = 0; position < jobs.Length; position++)
            byStart[position] = ((long)timetable.Start[solution.Order[position]] << 32) | (uint)position;
        Array.Sort(byStart);

        var assignments = new Assignment[past.Length + jobs.Length];
        past.CopyTo(assignments, 0);
        for (int i = 0; i < jobs.Length; i++)
        {
            int job = solution.Order[(int)byStart[i]];
            assignments[past.Length + i] = new Assignment(
                situation.Tasks[jobs[job].Task].Id, timetable.Start[job], timetable.Finish[job],
                Named(job, solution.Crews[job]));
        }
        var score = Rounded(solution.Score);
        return new Plan
        {
            Id = 0,
            Makespan = score.Makespan,
            Cost = score.Cost,
            QualityLoss = score.Loss,
            Lateness = Rounded(score.Breach.Lateness),
            Assignments = assignments,
            Unserved = remainder.Unserved,
        };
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
            teams[..count].Sort();
            var names = new string[count];
            for (int i = 0; i < count; i++)
                names[i] = situation.Mission.Teams[teams[i]].Id;
            named[needs[need].Skill] = names;
        }
        return named;
    }

    private static double Rounded(double value)
    {
        int decimals = value > 0 ? SignificantDigits - 1 - (int)Math.Floor(Math.Log10(value)) : 0;
        return decimals > 15 ? value : Math.Round(value, Math.Max(0, decimals));
    }
}
