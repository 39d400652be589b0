namespace Regroup;

/// <summary>Checks road blocks, and the new legs that a log gives for them.</summary>
internal static class RoadBlockValidator
{
    public static readonly string[] Modes = ["car", "truck", "foot"];

    public static void Check(Field field, RoadBlocked block, HashSet<string> named)
    {
        if (field["name"].IsShort(block.Name) && !named.Add(block.Name))
            field["name"].Refuse($"Two blocks are named '{block.Name}', and one would replace the other. Rename it.");
        if (block.Shape is null == block is { Lat: null, Lon: null })
            field.Refuse("Say where the road is blocked: by 'lat' and 'lon', or by a 'shape'.");
        else
            PlaceValidator.Check(field, new(block.Name) { Lat = block.Lat, Lon = block.Lon, Shape = block.Shape });
        foreach (string mode in block.Modes.Except(Modes))
            field["modes"].Refuse($"A block cannot stop '{mode}'. Choose from: {string.Join(", ", Modes)}.");
    }

    public static void Check(Field field, RoadReopened road, Situation situation)
    {
        if (!situation.Blocks.ContainsKey(road.Name))
            field["name"].Refuse(situation.Blocks.Count == 0
                ? "No road is blocked at that time."
                : $"There is no block '{road.Name}'. Choose one of: {string.Join(", ", situation.Blocks.Keys)}.");
    }

    public static void Check(Field field, Rerouting rerouting, Situation situation)
    {
        if (situation.Mission.Travel is null)
            field.Refuse("The mission has no travel, and so no roads. Plan it anew, on the roads.");
        field["legs"].ForEach(rerouting.Legs, (item, legs) =>
        {
            TravelValidator.CheckMode(item["mode"], legs.Mode, situation.Mission.Travel);
            item["places"].ForEach(legs.Places, (place, id) => place.Resolve(id, situation.PlaceIndex, "place"));
            if (legs.From.Count != legs.Minutes.Count || legs.To.Count != legs.Minutes.Count
                || legs.From.Concat(legs.To).Any(place => place < 0 || place >= legs.Places.Count)
                || legs.Minutes.Any(minutes => minutes is { } length && !Limits.Leg.Contains(length)))
                item.Refuse("Each leg needs a 'from' and a 'to' among the 'places', and its 'minutes'.");
        });
        field["turns"].ForEach(rerouting.Turns, (item, turn) => item["minutes"].IsWithin(Limits.Leg, turn.Minutes));
    }
}
