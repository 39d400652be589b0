namespace Regroup;

/// <summary>What a disruption does to the roads, and to the teams that are on them.</summary>
internal sealed class Traffic
{
    private readonly Situation situation;
    private readonly TravelTimes before;
    private readonly Dictionary<(int From, int To), int> changed = [];

    public Traffic(Situation situation, IEnumerable<RoadChanged> roads)
    {
        (this.situation, before) = (situation, situation.Travel);
        foreach (var road in roads)
        {
            var (from, to) = (situation.PlaceIndex[road.From], situation.PlaceIndex[road.To]);
            changed[(from, to)] = road.Minutes is { } minutes ? Minutes.RoundUp(minutes) : Minutes.Never;
            if (!road.OneWay)
                changed[(to, from)] = changed[(from, to)];
        }
    }

    /// <param name="closed">The tasks that have just got a hazard.</param>
    /// <param name="outUntil">The teams that have just gone down or come back.</param>
    public void Redirect(HashSet<int> closed, Dictionary<int, int> outUntil)
    {
        if (changed.Count > 0)
            situation.Travel = new TravelTimes(situation.Mission, [.. before.Changes, .. changed]);
        for (int team = 0; team < situation.Teams.Count; team++)
        {
            if (situation.Teams[team].Drive is { Task: { } target } drive)
                Divert(team, drive, closed.Contains(situation.TaskIndex[target]));
            if (outUntil.TryGetValue(team, out int until) && situation.Teams[team].Drive is { Rest: var left })
                Halt(team, until, left);
        }
    }

    private void Divert(int team, Drive drive, bool isUnsafe)
    {
        var state = situation.Teams[team];
        var (place, next) = (state.Place, drive);
        int takes = situation.Travel.Between(drive.Origin, place);
        if (isUnsafe || takes == Minutes.Never || changed.GetValueOrDefault((drive.Origin, place)) == Minutes.Never)
        {
            int driven = drive.Length - drive.Rest;
            (place, next) = (drive.Origin, new Drive(drive.Origin, null, driven, driven));
        }
        else if (takes > before.Between(drive.Origin, place))
        {
            int length = situation.Leg(team, drive.Origin, place);
            int left = Math.Max(drive.Rest, Minutes.RoundUp((double)drive.Rest / drive.Length * length));
            next = drive with { Length = drive.Length - drive.Rest + left, Rest = left };
        }
        situation.Teams[team] = new(place, state.IsLost ? Minutes.Never : state.FreeAt - drive.Rest + next.Rest, next);
    }

    private void Halt(int team, int until, int left) => situation.Teams[team] = situation.Teams[team] with
    {
        FreeAt = until == Minutes.Never ? until : Rest.FirstGap(situation.RestsOf(team), until, left) + left,
    };
}
