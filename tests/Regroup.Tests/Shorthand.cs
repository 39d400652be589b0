using static Regroup.Tests.Samples;

namespace Regroup.Tests;

/// <summary>Brief ways to write missions, plans and log entries by hand.</summary>
internal static class Shorthand
{
    /// <summary>The plan of the worked example, for <see cref="Samples.Valley"/>.</summary>
    public static Plan ValleyPlan { get; } = new()
    {
        Id = 1,
        Makespan = 70,
        Cost = 160,
        QualityLoss = 0.95,
        Assignments = [Assign("A", 10, 30, "urban:T1,T2"), Assign("B", 50, 70, "urban:T1 terrain:T2")],
    };

    /// <param name="crew">Such as "urban:T1,T2 terrain:T3".</param>
    public static Assignment Assign(string task, int start, int finish, string crew = "", Cut? cut = null)
    {
        var skills = crew.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(skill => skill.Split(':'));
        var teams = skills.ToDictionary(skill => skill[0], IReadOnlyList<string> (skill) => skill[1].Split(','));
        return new Assignment(task, start, finish, teams) { Cut = cut };
    }

    /// <summary>A team whose only skill is "urban".</summary>
    public static Team Urban(string id, double rate = 1, double cost = 0, string? from = null) =>
        new(id) { Base = from, Skills = Map(("urban", new Ability(rate, cost))) };

    /// <summary>A task that needs only "urban".</summary>
    public static MissionTask Survey(string id, double work, string? at = null) =>
        new(id) { Place = at, Work = Map(("urban", work)) };

    public static Place[] Places(params string[] ids) => Array.ConvertAll(ids, id => new Place(id));

    public static Mission WithTask(this Mission mission, int index, Func<MissionTask, MissionTask> change) =>
        mission with { Tasks = [.. mission.Tasks.Select((task, i) => i == index ? change(task) : task)] };

    public static Mission WithTeam(this Mission mission, int index, Func<Team, Team> change) =>
        mission with { Teams = [.. mission.Teams.Select((team, i) => i == index ? change(team) : team)] };

    /// <summary>A disruption of <see cref="ValleyPlan"/>, in resume mode.</summary>
    public static LogEntry At(int minute, params MissionEvent[] events) =>
        new(new Disruption(minute, events), RecoveryMode.Resume, ValleyPlan.Assignments);

    public static LogEntry After(this LogEntry entry, params Assignment[] following) =>
        entry with { Following = following };

    public static WorkChanged Revise(string task, string skill, double work) => new(task, Map((skill, work)));

    /// <summary>Records compare their collections by reference; this text compares by value.</summary>
    public static string Brief(this Assignment assignment)
    {
        var crew = assignment.Crew.Select(on => $"{on.Key}:{string.Join(',', on.Value.Order(StringComparer.Ordinal))}");
        string teams = string.Join(' ', crew.Order(StringComparer.Ordinal));
        return $"{assignment.Task} {assignment.Start}-{assignment.Finish} {teams} {assignment.Cut}".TrimEnd();
    }

    public static string Listing(Plan plan) =>
        string.Join("; ", plan.Assignments.Select(assignment => assignment.Brief()).Order(StringComparer.Ordinal));

    /// <summary>Runs the test's code as if on a system with this language.</summary>
    public static T InCulture<T>(string name, Func<T> run)
    {
        var original = Thread.CurrentThread.CurrentCulture;
        Thread.CurrentThread.CurrentCulture = new System.Globalization.CultureInfo(name);
        try
        {
            return run();
        }
        finally
        {
            Thread.CurrentThread.CurrentCulture = original;
        }
    }
}
