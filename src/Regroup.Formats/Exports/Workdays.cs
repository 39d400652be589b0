namespace Regroup.Formats;

/// <summary>Sorts steps into days, from 1. A night shift belongs, whole, to the day on which it begins.</summary>
internal sealed class Workdays
{
    private readonly Clock clock;

    /// <summary>Each team's shifts, and the minute from which they held. Teams that never had any are absent.</summary>
    private readonly ILookup<string, (int Since, Calendar Shifts)> rotas;

    public Workdays(PlanSet set, Clock clock)
    {
        this.clock = clock;
        var given = Roll.Teams(set).Where(team => team.Shifts.Count > 0)
            .Select(team => (Team: team.Id, Since: 0, team.Shifts));
        var changed = set.Log.SelectMany(entry => entry.Disruption.Events.OfType<ShiftChanged>()
            .Select(change => (change.Team, Since: entry.Disruption.At, change.Shifts)));
        rotas = given.Concat(changed)
            .ToLookup(rota => rota.Team, rota => (rota.Since, new Calendar(rota.Shifts, set.Mission)));
    }

    /// <summary>What begins as a shift ends, such as the time off, closes that shift's day.</summary>
    public int Of(Step step)
    {
        if (!rotas.Contains(step.Team))
            return clock.DayOf(step.From);
        var shift = ShiftAt(step.Team, step.From) ?? ShiftAt(step.Team, step.From - 1);
        // A tour of several days has no one day. A shift of 24 hours lasts 25 when the clocks go back.
        bool isOneDay = shift is var (from, until) && (long)until - from <= Calendar.Day + 60;
        return clock.DayOf(isOneDay ? Math.Max(0, shift!.Value.From) : step.From);
    }

    private Period? ShiftAt(string team, int minute) =>
        rotas[team].LastOrDefault(rota => rota.Since <= minute).Shifts?.At(minute);
}
