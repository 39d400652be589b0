namespace Regroup;

/// <summary>
/// Checks what a plan says it changes, by a reading of its own: the planner counts with <see cref="StandingOrders"/>.
/// Safe across threads.
/// </summary>
internal sealed class StabilityCheck
{
    private readonly Situation situation;

    /// <summary>By task, the issued visits whose crews are no change.</summary>
    private readonly Dictionary<string, Assignment[]> crewed;

    private readonly HashSet<string> interrupted = [];

    /// <summary>By team, the task of its last visit, if that has a planned pause.</summary>
    private readonly string?[] pausing;

    private readonly Agenda[] issuedAgendas;

    public StabilityCheck(Situation situation)
    {
        this.situation = situation;
        var issued = situation.Issued ?? [];
        crewed = issued.OrderBy(visit => (visit.Start, visit.Finish)).GroupBy(visit => visit.Task).ToDictionary(
            visits => visits.Key,
            visits => visits.Where(visit => visit.Finish > situation.Now).Append(visits.Last()).ToArray());
        pausing = new string?[situation.Teams.Count];
        foreach (var begun in issued.Where(visit => visit.Start < situation.Now).OrderBy(visit => visit.Start))
        {
            if (begun.Finish > situation.Now && IsInterrupted(begun))
                interrupted.UnionWith(begun.Teams);
            foreach (string team in begun.Teams)
                pausing[situation.TeamIndex[team]] = begun.Cut == Cut.Planned ? begun.Task : null;
        }
        issuedAgendas = AgendasOf(Ahead(issued));
    }

    /// <param name="assignments">Those of a valid plan.</param>
    public void Check(IReadOnlyList<Assignment> assignments, Stability stated, FaultList faults)
    {
        var ahead = Ahead(assignments);
        int recrewed = ahead.Where(IsRecrewed).DistinctBy(visit => visit.Task).Count();
        var agendas = AgendasOf(ahead);
        string[] told = [.. situation.Mission.Teams.Select(team => team.Id).Where((id, team) =>
            !situation.Teams[team].IsLost && (interrupted.Contains(id) || agendas[team] != issuedAgendas[team]))];
        if (recrewed != stated.Recrewed)
            faults.Add(Rules.Stability, $"It re-crews {recrewed} tasks, not {stated.Recrewed}.");
        else if (told.Length != stated.NewOrders.Count || told.Except(stated.NewOrders).Any())
            faults.Add(Rules.Stability, $"The teams that need new orders are [{string.Join(", ", told)}].");
    }

    /// <summary>Whether a visit that was under way has been cut, or is to pause at another time.</summary>
    private bool IsInterrupted(Assignment visit) => situation.PartsOf(situation.TaskIndex[visit.Task]) switch
    {
        [.., { Cut: null }] => false,
        [.., { Cut: Cut.Planned } part] => part.Finish != visit.Finish,
        _ => true,
    };

    private bool IsRecrewed(Assignment visit) =>
        crewed.TryGetValue(visit.Task, out var issued) && !Array.Exists(issued, old => visit.KeepsCrew(old.Crew));

    private Assignment[] Ahead(IReadOnlyList<Assignment> assignments) =>
        [.. assignments.Where(visit => visit.Start >= situation.Now).OrderBy(visit => visit.Start)];

    private Agenda[] AgendasOf(Assignment[] ahead)
    {
        var agendas = new Agenda[situation.Teams.Count];
        foreach (var visit in ahead)
        {
            foreach (var (skill, teams) in visit.Crew)
            {
                for (int seat = 0; seat < teams.Count; seat++)
                {
                    int team = situation.TeamIndex[teams[seat]];
                    agendas[team].Next ??= new(visit.Task, skill, visit.Start);
                    if (pausing[team] is { } paused && paused != visit.Task)
                        agendas[team].AfterPausedTask ??= visit.Task;
                }
            }
        }
        return agendas;
    }

    /// <summary>As much of a team's future as it must be told of.</summary>
    private record struct Agenda(Order? Next, string? AfterPausedTask);

    private sealed record Order(string Task, string Skill, int Start);
}
