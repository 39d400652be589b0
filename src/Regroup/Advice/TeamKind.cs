namespace Regroup.Advice;

/// <summary>Teams that are alike in their abilities, their way of travel, their hours and their base.</summary>
internal sealed record TeamKind(string Name, IReadOnlyList<Team> Teams)
{
    /// <summary>Any shorter, as in T1 and T2, and what the names share is no word.</summary>
    private const int ShortestStem = 3;

    /// <summary>The one that came first, and that a new team takes after.</summary>
    public Team Model => Teams.MinBy(team => team.AvailableFrom)!;

    /// <summary>Without teams whose time in the mission is over.</summary>
    public static List<TeamKind> In(Situation situation)
    {
        var teams = situation.Mission.Teams;
        var stems = teams.CountBy(StemOf).ToDictionary();
        string NameOf(Team[] alike) => StemOf(alike[0]) is { Length: >= ShortestStem } stem
            && alike.Length > 1 && stems[stem] == alike.Length && alike.All(team => StemOf(team) == stem)
                ? stem
                : alike[0].Id;
        return
        [
            .. teams.Where(team => !(team.AvailableUntil <= situation.Now))
                .GroupBy(team => (AbilitiesOf(team), team.Base, team.Mode, team.SpeedFactor, team.TravelCost,
                    team.ReturnToBase, situation.HoursOf(situation.TeamIndex[team.Id])))
                .Select(alike => new TeamKind(NameOf([.. alike]), [.. alike])),
        ];
    }

    /// <summary>Equal for teams with equal abilities.</summary>
    public static string AbilitiesOf(Team team) =>
        string.Join('\n', team.Skills.OrderBy(skill => skill.Key, StringComparer.Ordinal));

    /// <summary>The situation with one more such team, which is the last, at its base from now on.</summary>
    public Situation AddedTo(Situation present)
    {
        var (situation, model) = (present.Copy(), Model);
        string id = model.Id;
        while (situation.TeamIndex.ContainsKey(id))
            id += "+";
        situation.Add(model with { Id = id });
        // What slows its model down on a task, or keeps it away, holds for it too.
        foreach (var (index, task) in present.Tasks.Index())
        {
            var own = task.Overrides.Where(change => change.Team == model.Id);
            situation.Tasks[index] = task with
            {
                Overrides = [.. task.Overrides, .. own.Select(change => change with { Team = id })],
                Pin = task.Pin is { } pin && Teams.All(team => pin.Without.Contains(team.Id))
                    ? pin with { Without = [.. pin.Without, id] }
                    : task.Pin,
            };
        }
        return situation;
    }

    /// <summary>"Drone" for "Drone 2" and for "Drone B".</summary>
    private static string StemOf(Team team) =>
        (team.Id is [.. var rest, ' ' or '-', >= 'A' and <= 'Z'] ? rest : team.Id).TrimEnd([.. "0123456789 -_#."]);
}
