namespace Regroup;

/// <summary>What a disruption does to the roads, and to the teams that are on them.</summary>
internal sealed class Traffic
{
    private readonly Situation situation;
    private readonly Roads before;
    private readonly IReadOnlyList<Turn> turns;
    private readonly HashSet<(string? Mode, int From, int To)> closedRoads = [];

    /// <summary>Changes the situation's roads at once. <see cref="Redirect"/> then sees to the teams.</summary>
    public Traffic(Situation situation, IEnumerable<RoadChanged> roads, Rerouting? rerouting)
    {
        foreach (var legs in rerouting?.Legs ?? [])
            situation.Roads = situation.Roads.With(situation.Mission, legs.Mode, Changes(legs, situation));
        // The network knows where each team is, so its new legs do not stretch the drives that are under way.
        (this.situation, before, turns) = (situation, situation.Roads, rerouting?.Turns ?? []);
        foreach (var mode in roads.GroupBy(road => road.Mode))
        {
            Dictionary<(int From, int To), int> legs = [];
            foreach (var road in mode)
            {
                var (from, to) = (situation.PlaceIndex[road.From], situation.PlaceIndex[road.To]);
                legs[(from, to)] = Minutes.OfLeg(road.Minutes);
                if (!road.OneWay)
                    legs[(to, from)] = legs[(from, to)];
            }
            situation.Roads = situation.Roads.With(situation.Mission, mode.Key, legs);
            foreach (var ((from, to), _) in legs.Where(leg => leg.Value == Minutes.Never))
                closedRoads.Add((mode.Key, from, to));
        }
    }

    /// <param name="unsafeTasks">Those that have just got a hazard.</param>
    /// <param name="downOrBack">The teams that have just gone down or come back.</param>
    /// <param name="newShifts">The teams that have just got other shifts.</param>
    public void Redirect(HashSet<int> unsafeTasks, HashSet<int> downOrBack, HashSet<int> newShifts)
    {
        for (int team = 0; team < situation.Teams.Count; team++)
        {
            if (situation.Teams[team] is not { Drive: { } drive } state)
                continue;
            if (!drive.HasTurnedBack)
                Divert(team, drive, drive.Task is { } task && unsafeTasks.Contains(situation.TaskIndex[task]));
            bool isStanding = state.FreeAt - drive.Left > situation.Now;
            if (downOrBack.Contains(team) || (isStanding && newShifts.Contains(team)))
                Halt(team, Math.Max(situation.Now, situation.DownUntil[team]));
        }
    }

    private static IEnumerable<KeyValuePair<(int From, int To), int>> Changes(NewLegs legs, Situation situation)
    {
        int[] places = [.. legs.Places.Select(id => situation.PlaceIndex[id])];
        return legs.Minutes.Select((minutes, i) => KeyValuePair.Create(
            (places[legs.From[i]], places[legs.To[i]]), Minutes.OfLeg(minutes)));
    }

    private void Divert(int team, Drive drive, bool isUnsafe)
    {
        var (mode, destination) = (situation.Mission.Teams[team].Mode, situation.Teams[team].Place);
        var (id, place) = (situation.Mission.Teams[team].Id, situation.PlaceAt(destination)?.Id);
        var turn = turns.FirstOrDefault(turn => turn.Team == id && turn.Place == place);
        int takes = situation.Roads[mode].Between(drive.Origin, destination);
        bool isLonger = takes > before[mode].Between(drive.Origin, destination);
        if (isUnsafe || (isLonger && takes == Minutes.Never) || turn is { Minutes: null }
            || closedRoads.Contains((mode, drive.Origin, destination)))
        {
            TurnBack(team, drive);
        }
        else if (turn is { Minutes: { } ahead })
        {
            var round = drive with { Length = drive.Length - drive.Left + ahead, Left = ahead };
            Reroute(team, destination, round with { Turned = (new(turn.Lon, turn.Lat), situation.Now, ahead) });
        }
        else if (isLonger)
        {
            double shareLeft = (double)drive.Left / drive.Length;
            int length = situation.Leg(team, drive.Origin, destination);
            int left = Math.Max(drive.Left, Minutes.RoundUp(shareLeft * length));
            Reroute(team, destination, drive with { Length = drive.Length - drive.Left + left, Left = left });
        }
    }

    private void TurnBack(int team, Drive drive)
    {
        int driven = drive.Length - drive.Left;
        Reroute(team, drive.Origin, new Drive(situation.Teams[team].Place, null, driven, driven));
    }

    /// <summary>A drive that is under way goes on at once, on duty or not.</summary>
    private void Reroute(int team, int destination, Drive drive)
    {
        var state = situation.Teams[team];
        int arrival = state.IsLost ? Minutes.Never : state.FreeAt - state.Drive!.Left + drive.Left;
        situation.Teams[team] = new(destination, arrival, drive);
    }

    /// <summary>
    /// The team stands until the given minute, and drives on when its hours have room. One that sleeps at its base does
    /// not wait by the road for another shift: it gives its task up, and drives off duty.
    /// </summary>
    private void Halt(int team, int until)
    {
        if (until == Minutes.Never)
        {
            situation.Teams[team] = situation.Teams[team] with { FreeAt = until };
            return;
        }
        var (hours, drive) = (situation.HoursOf(team), situation.Teams[team].Drive!);
        bool returns = situation.HomeOf(team) != TravelTimes.Nowhere;
        int latest = returns ? hours.ShiftAt(situation.Now)?.Until ?? 0 : Minutes.Never;
        int? goesOn = hours.FirstRoom(drive.Left, until, latest);
        if (goesOn is null && returns && drive is { Task: not null, Left: > 0 })
            TurnBack(team, drive);
        var state = situation.Teams[team];
        situation.Teams[team] = state with { FreeAt = (goesOn ?? until) + state.Drive!.Left };
    }
}
