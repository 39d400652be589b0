using Regroup.Search;

namespace Regroup.Advice;

/// <summary>One visit as the decoder takes it.</summary>
/// <param name="Crew">The planned one, and on each skill that it lacks, the teams that were to finish it.</param>
/// <param name="Driving">By member: its minutes on the road since its visit before.</param>
/// <param name="LastDrive">The longest drive that ends just as the visit starts.</param>
internal sealed record Cue(Job Job, Seat[] Crew, int[] Driving, int LastDrive)
{
    /// <summary>The planned minutes of work that are still to come, without those of preparing.</summary>
    public int Working { get; init; }
}

/// <summary>Puts a course into the decoder's terms, whoever planned it.</summary>
internal sealed class Script
{
    private readonly Course course;
    private readonly Situation situation;
    private readonly ProblemBuilder builder;
    private readonly Dictionary<int, Job> jobOfTask;
    private readonly Cue[] cues;

    public Script(Course course)
    {
        (this.course, situation, builder) = (course, course.Situation, new ProblemBuilder(course.Situation));
        jobOfTask = builder.Problem.Jobs.ToDictionary(job => job.Task);
        cues = new Cue[course.Visits.Count];
        foreach (var visit in course.Visits)
        {
            var (start, finish) = (visit.Work.Start, visit.Work.Finish);
            int begins = Math.Clamp(Math.Max(situation.Now, start + course.StepOf(visit.Work).Prep), start, finish);
            cues[visit.Index] = (visit.IsRunning ? Overrun(visit) : Planned(visit)) with { Working = finish - begins };
        }
        Problem = builder.Problem with { Jobs = [.. cues.Select(cue => cue.Job)] };
    }

    /// <summary>It has a job for each visit.</summary>
    public Problem Problem { get; }

    private Roster Alike => field ??= new([.. situation.Teams.Select(_ => new Ability(1))]);

    public Cue this[Visit visit] => cues[visit.Index];

    private Cue Planned(Visit visit)
    {
        var earlier = visit.Previous is { IsRunning: false } previous ? this[previous] : null;
        var job = earlier?.Job ?? JobOf(visit.Task);
        var seats = SeatsOf(visit, job);
        bool IsSpare(Seat old) => !seats.Any(seat => seat.Need == old.Need || seat.Team == old.Team);

        var drives = Array.ConvertAll(visit.Crew, member => course.DrivesTo(visit, member).ToList());
        int[] driving = Array.ConvertAll(drives, own => own.Sum(drive => drive.To - drive.From));
        int lastDrive = drives.SelectMany(own => own).Where(drive => drive.To == visit.Work.Start)
            .Select(drive => drive.To - drive.From).Append(0).Max();
        return new(job, [.. seats, .. earlier?.Crew.Where(IsSpare) ?? []], driving, lastDrive);
    }

    /// <summary>A job of one minute for the crew where it is, which the factor on its work stretches.</summary>
    private Cue Overrun(Visit visit)
    {
        bool isAtSite = situation.Tasks[visit.Task].Place is not null && visit.Crew.Length > 0;
        var job = builder.JobFor(visit.Task) with
        {
            Site = isAtSite ? builder.Problem.TeamSite[visit.Crew[0].Team] : Legs.Nowhere,
            Prep = 0,
            Needs = [new("", visit.Crew.Length, 0, Alike)],
            PausedCrew = [],
        };
        return new(job, [.. visit.Crew.Select(member => new Seat(member.Team, 0))], [], 0);
    }

    /// <summary>Where the roads are split, a plan made elsewhere may send a team where the search would not.</summary>
    private Job JobOf(int task)
    {
        var job = jobOfTask.GetValueOrDefault(task) ?? builder.JobFor(task);
        var seats = course.VisitsOf(task).Where(visit => !visit.IsRunning).SelectMany(visit => SeatsOf(visit, job));
        if (seats.All(seat => job.Needs[seat.Need].Roster.Rate[seat.Team] > 0))
            return job;
        Roster Everyone(string skill) =>
            new([.. situation.Teams.Select((_, team) => situation.AbilityOf(team, skill, task))]);
        return job with { Needs = Array.ConvertAll(job.Needs, need => need with { Roster = Everyone(need.Skill) }) };
    }

    private Seat[] SeatsOf(Visit visit, Job job) =>
    [
        .. from need in job.Needs.Index()
           from team in visit.Work.Crew.GetValueOrDefault(need.Item.Skill) ?? []
           select new Seat(situation.TeamIndex[team], need.Index),
    ];
}
