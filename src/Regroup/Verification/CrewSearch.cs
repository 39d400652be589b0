namespace Regroup;

/// <summary>
/// Looks for any legal crew of teams without hours, fastest first. The question is NP-hard, so it gives up after a
/// while: a crew proves that the task can be done, but none proves nothing.
/// </summary>
internal sealed class CrewSearch
{
    private const int Steps = 10_000;

    private readonly Demand[] demands;
    private readonly (int Team, double Rate)[][] offers;
    private readonly int[] seatsAfter;
    private readonly HashSet<int> crew = [];
    private readonly double window;
    private readonly int seats;
    private int stepsLeft = Steps;

    private CrewSearch(TaskFacts task, Func<int, bool> isAble)
    {
        demands = task.Demands;
        window = task.Task.MaxDuration - task.Task.Prep ?? double.PositiveInfinity;
        offers = Array.ConvertAll(demands, demand => demand.Abilities.Teams.Where(isAble)
            .Select(team => (team, demand.Abilities[team]!.Rate)).OrderByDescending(offer => offer.Rate).ToArray());
        int able = offers.SelectMany(onSkill => onSkill).DistinctBy(offer => offer.Team).Count();
        seats = Math.Min(able, task.Task.MaxTeams ?? able);

        seatsAfter = new int[demands.Length];
        for (int skill = demands.Length - 1; skill > 0; skill--)
            seatsAfter[skill - 1] = seatsAfter[skill] + FewestTeams(skill);
    }

    /// <returns>The ids of the crew, or null.</returns>
    public static List<string>? Find(Situation situation, TaskFacts task, Func<int, int> placeOfTeam)
    {
        var without = task.Task.Pin?.Without ?? [];
        var search = new CrewSearch(task, team => !situation.Teams[team].IsLost
            && !without.Contains(situation.Mission.Teams[team].Id)
            && Hours.AreBoundless(situation.HoursOf(team))
            && situation.TravelOf(team).Connects(placeOfTeam(team), task.Site));
        return search.window >= 0 && search.Fill(skill: 0, firstOffer: 0, rate: 0)
            ? [.. search.crew.Order().Select(team => situation.Mission.Teams[team].Id)]
            : null;
    }

    private bool Suffices(int skill, double rate) =>
        rate > 0 && demands[skill].Work / rate - Minutes.Tolerance <= window;

    /// <returns>More than there are seats, if even all the teams are too slow.</returns>
    private int FewestTeams(int skill)
    {
        double rate = 0;
        for (int count = 1; count <= offers[skill].Length; count++)
        {
            if (Suffices(skill, rate += offers[skill][count - 1].Rate))
                return count;
        }
        return seats + 1;
    }

    /// <summary>Completes the crew, which so far has the given rate on this skill and enough on those before.</summary>
    private bool Fill(int skill, int firstOffer, double rate)
    {
        if (skill == demands.Length)
            return true;
        if (Suffices(skill, rate))
            return Fill(skill + 1, 0, 0);

        int spare = seats - crew.Count - seatsAfter[skill];
        for (int next = firstOffer; spare > 0 && next < offers[skill].Length && stepsLeft > 0; next++)
        {
            var offer = offers[skill][next];
            if (!Suffices(skill, rate + Math.Min(spare, offers[skill].Length - next) * offer.Rate))
                break;
            if (!crew.Add(offer.Team))
                continue;
            stepsLeft--;
            if (Fill(skill, next + 1, rate + offer.Rate))
                return true;
            crew.Remove(offer.Team);
        }
        return false;
    }
}
