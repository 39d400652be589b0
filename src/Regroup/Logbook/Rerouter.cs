namespace Regroup;

/// <summary>Has the roads say what an entry does to the legs, and to the teams that are on them.</summary>
internal static class Rerouter
{
    /// <param name="cause">The report that is being entered or withdrawn, which may be the entry's own.</param>
    /// <exception cref="InputException">The entry is not valid, or needs roads that are not at hand.</exception>
    public static (LogEntry Routed, Situation After) Apply(
        LogEntry entry, Situation before, Disruption cause, Func<IRoadNetwork?>? roads)
    {
        // Whether it needs the network of roads: it blocks or reopens one, or adds a place to find the ways to.
        bool Concerns(Disruption disruption) => disruption.Events?.Any(happening =>
            happening is RoadBlocked or RoadReopened
            || (happening is PlaceAdded { Place.Lat: not null } && before.Mission.Roads is not null)) is true;

        if (!Concerns(entry.Disruption))
            return (entry, Replay.After(before, entry));
        if (roads?.Invoke() is not { } network)
        {
            // Earlier legs still hold if the change is not about roads. A new place may bring its own.
            bool bringsLegs = entry.Rerouting is null && entry.Disruption.Events.Any(it => it is RoadChanged)
                && !entry.Disruption.Events.Any(it => it is RoadBlocked or RoadReopened);
            if (!Concerns(cause) || bringsLegs)
                return (entry, Replay.After(before, entry));
            string which = before.Mission.Roads is { } source ? $" of {source.File}" : "";
            throw new InputException(
                "events", $"This needs the roads{which}. Name an OpenStreetMap extract with --roads, or upload one.");
        }
        var after = Replay.After(before, entry with { Rerouting = null });
        var then = before.Copy();
        Passage.Advance(then, entry.Following, entry.Disruption.At);
        entry = entry with { Rerouting = network.Reroute(then, after, entry.Disruption.Events) };
        // The new legs have yet to be checked, alone and in the mission's total.
        return (entry, Replay.AfterVerified(before, entry));
    }
}
