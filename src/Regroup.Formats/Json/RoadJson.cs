using static Regroup.Formats.Forms;

namespace Regroup.Formats;

/// <summary>The fields that tie a mission and its log to a network of roads.</summary>
internal static class RoadJson
{
    private static readonly ListForm<int> Positions = new(Whole);

    public static readonly Record<RoadSource> Source = new Record<RoadSource>(new("", ""))
    {
        Definition = new("mission", "roads", "The OpenStreetMap extract that the travel times come from.",
            OrNull: true),
    }
        .Required("file", Text, it => it.File, (it, file) => it with { File = file })
        .Required("fingerprint", Text, it => it.Fingerprint, (it, print) => it with { Fingerprint = print })
        .Optional("slowdown", new NumberForm(Limits.Slowdown), it => it.Slowdown,
            (it, factor) => it with { Slowdown = factor }, "Multiplies the time on every road.");

    private static readonly Record<NewLegs> Legs = new Record<NewLegs>(new(null, [], [], [], []))
        .Optional("mode", Text, it => it.Mode, (it, mode) => it with { Mode = mode })
        .Required("places", Texts, it => it.Places, (it, places) => it with { Places = places })
        .Required("from", Positions, it => it.From, (it, from) => it with { From = from })
        .Required("to", Positions, it => it.To, (it, to) => it with { To = to })
        .Required("minutes", new LegsForm(), it => it.Minutes, (it, minutes) => it with { Minutes = minutes });

    private static readonly Record<Turn> Turn = new Record<Turn>(new("", "", null, 0, 0))
        .Required("team", Text, it => it.Team, (it, team) => it with { Team = team })
        .Required("place", Text, it => it.Place, (it, place) => it with { Place = place })
        .Required("lat", Number, it => it.Lat, (it, lat) => it with { Lat = lat })
        .Required("lon", Number, it => it.Lon, (it, lon) => it with { Lon = lon })
        .Optional("minutes", Whole, it => it.Minutes, (it, minutes) => it with { Minutes = minutes });

    public static readonly Record<Rerouting> Rerouting = new Record<Rerouting>(new([], [])) { OnLines = true }
        .Optional("legs", new ListForm<NewLegs>(Legs) { OnLines = true },
            it => it.Legs, (it, legs) => it with { Legs = legs })
        .Optional("turns", new ListForm<Turn>(Turn), it => it.Turns, (it, turns) => it with { Turns = turns });
}
