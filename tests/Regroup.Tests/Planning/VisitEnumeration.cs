namespace Regroup.Tests.Planning;

/// <summary>
/// Tries every order of visits with every crew per visit, each at the first minute that suits, by counting minutes.
/// It knows only first plans with one skill, a matrix, and windows that all repeat, and shares no code with the rest.
/// </summary>
internal sealed class VisitEnumeration
{
    private const string Skill = "urban";
    private const int Horizon = 300;

    private readonly Mission mission;
    private readonly List<Assignment> visits = [];
    private readonly double[] left;

    public VisitEnumeration(Mission mission)
    {
        this.mission = mission;
        left = [.. mission.Tasks.Select(task => task.Work[Skill])];
        Extend();
    }

    /// <summary>Null if no plan serves all tasks within the horizon.</summary>
    public Assignment[]? Shortest { get; private set; }

    public Assignment[]? Promptest { get; private set; }

    public int Makespan { get; private set; } = Horizon;

    public double Wait { get; private set; } = Horizon;

    private void Extend()
    {
        int now = visits.LastOrDefault()?.Start ?? 0;
        int[] ends = [.. mission.Tasks.Select((task, index) => left[index] > 0 ? now + 1 : LastOn(task)!.Finish)];
        double wait = mission.Tasks.Zip(ends, (task, end) => task.Priority * end).Sum()
            / mission.Tasks.Sum(task => task.Priority);
        if (left.All(work => work <= 0))
        {
            (Makespan, Shortest) = ends.Max() < Makespan ? (ends.Max(), [.. visits]) : (Makespan, Shortest);
            (Wait, Promptest) = wait < Wait ? (wait, [.. visits]) : (Wait, Promptest);
        }
        if (ends.Max() >= Makespan && wait >= Wait)
            return;

        // Each plan is met once if its visits come by rising start.
        var steps = Enumerable.Range(0, left.Length).Where(IsReady).SelectMany(_ => Crews(), FirstVisit)
            .Where(step => step.Visit?.Start >= now).OrderBy(step => step.Visit!.Finish).ToList();
        foreach (var (task, visit, done) in steps)
        {
            visits.Add(visit!);
            left[task] -= done;
            Extend();
            left[task] += done;
            visits.RemoveAt(visits.Count - 1);
        }
    }

    private bool IsReady(int task) => left[task] > 0
        && mission.Tasks[task].After.All(id => LastOn(mission.Tasks.Single(each => each.Id == id)) is { Cut: null });

    private IEnumerable<Team[]> Crews() => Enumerable.Range(1, (1 << mission.Teams.Count) - 1)
        .Select(set => mission.Teams.Where((_, bit) => (set >> bit & 1) == 1).ToArray());

    private (int Task, Assignment? Visit, double Done) FirstVisit(int index, Team[] crew)
    {
        var task = mission.Tasks[index];
        double rate = crew.Sum(team => team.Skills[Skill].Rate);
        int ready = visits.Where(visit => visit.Task == task.Id || task.After.Contains(visit.Task))
            .Select(visit => visit.Finish).Append(0).Max();
        for (int start = ready; start < Horizon && !(crew.Length > task.MaxTeams); start++)
        {
            if (!crew.All(team => CanArrive(team, task, start)))
                continue;
            int prep = GoesOn(task, crew, start) ? 0 : task.Prep;
            int needed = start + prep + (int)Math.Ceiling(left[index] / rate), finish = start;
            while (finish < needed && CanWork(task, crew, start, finish))
                finish++;
            if (finish < needed && (task.Split is false || finish <= start + prep))
                continue;
            var teams = Samples.Map<IReadOnlyList<string>>((Skill, [.. crew.Select(team => team.Id)]));
            var visit = new Assignment(task.Id, start, finish, teams) { Cut = finish < needed ? Cut.Planned : null };
            return (index, visit, (finish - start - prep) * rate);
        }
        return (index, null, 0);
    }

    private bool CanArrive(Team team, MissionTask task, int start)
    {
        var last = LastOf(team);
        string place = last is null ? team.Base! : mission.Tasks.Single(each => each.Id == last.Task).Place!;
        int free = last?.Finish ?? 0;
        int? shift = Turn(team.Shifts, start);
        if (team.ReturnToBase && (last is null || Turn(team.Shifts, last.Start) != shift))
            (place, free) = (team.Base!, Math.Max(free, shift ?? 0));
        return shift is not null && CanDrive(team, Leg(place, task.Place!), free, start);
    }

    /// <summary>Whether a visit since the start can also take the given minute.</summary>
    private bool CanWork(MissionTask task, Team[] crew, int start, int minute)
    {
        bool CanGetHome(Team team)
        {
            int shiftEnd = Turn(team.Shifts, start)!.Value + team.Shifts[0].Until - team.Shifts[0].From;
            return !team.ReturnToBase || CanDrive(team, Leg(task.Place!, team.Base!), minute + 1, shiftEnd);
        }

        return Turn(task.Open, start) is { } window && Turn(task.Open, minute) == window
            && crew.All(team => IsOnDuty(team, start, minute) && CanGetHome(team));
    }

    private bool GoesOn(MissionTask task, Team[] crew, int start)
    {
        bool AnyRests(int minute) => crew.Any(team => Rests(team, minute));
        return LastOn(task) is { } last && start > last.Finish && last.Crew[Skill].Count == crew.Length
            && crew.All(team => LastOf(team) == last && Turn(team.Shifts, last.Start) == Turn(team.Shifts, start))
            && Turn(task.Open, last.Start) == Turn(task.Open, start)
            && Enumerable.Range(last.Finish, start - last.Finish).All(AnyRests) && !AnyRests(start);
    }

    private static bool CanDrive(Team team, int leg, int from, int until)
    {
        for (int leaves = until - leg; leaves >= from; leaves--)
        {
            if (Enumerable.Range(leaves, leg).All(minute => IsOnDuty(team, leaves, minute)))
                return true;
        }
        return false;
    }

    private static bool IsOnDuty(Team team, int since, int minute) =>
        Turn(team.Shifts, minute) is { } shift && shift == Turn(team.Shifts, since) && !Rests(team, minute);

    private static bool Rests(Team team, int minute) =>
        team.Rests is [var rest] && minute >= rest.From && (minute - rest.From) % rest.Every < rest.Until - rest.From;

    /// <summary>The start of the repeat that holds the minute.</summary>
    private static int? Turn(IReadOnlyList<Window> windows, int minute)
    {
        if (windows is not [var window])
            return 0;
        int into = (minute - window.From) % window.Every!.Value;
        return minute >= window.From && into < window.Until - window.From ? minute - into : null;
    }

    private int Leg(string from, string to)
    {
        int Position(string id) => mission.Places.Index().Single(place => place.Item.Id == id).Index;
        return from == to ? 0 : (int)((TravelMatrix)mission.Travel!).Minutes[Position(from)][Position(to)]!;
    }

    private Assignment? LastOn(MissionTask task) => visits.FindLast(visit => visit.Task == task.Id);

    private Assignment? LastOf(Team team) => visits.FindLast(visit => visit.Crew[Skill].Contains(team.Id));
}
