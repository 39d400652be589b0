using Regroup.Atlas;
using Regroup.Formats;
using static System.FormattableString;

namespace Regroup.Server;

/// <summary>Decides whether a mission that comes in gets its travel from roads, and from which.</summary>
/// <param name="Slowdown">For missions that name none.</param>
internal sealed record RoadTravel(RoadShelf Shelf, double Slowdown)
{
    /// <summary>The mission that this one is an edit of.</summary>
    public Mission? Earlier { get; init; }

    /// <summary>An extract that the user has chosen for it.</summary>
    public Extract? Chosen { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>False where no mission could get roads.</summary>
    public bool MayApply => Shelf.Extracts.All.Count > 0 || Earlier?.Roads is not null;

    /// <summary>A mission that was begun in the editor is as good as new when it gets its first positions.</summary>
    private bool IsNew => Earlier is null || Imports.PositionsOf(Earlier) is [];

    /// <param name="namesTravel">It has said how it travels, which takes it off the roads unless it names them.</param>
    /// <returns>Null if it keeps the travel that it has. Else a mission that is yet to be validated.</returns>
    /// <exception cref="InputException">It is meant to be on roads, and cannot be.</exception>
    public Mission? Applied(Mission mission, bool namesTravel, Remarks remarks)
    {
        if (Chosen is not null)
            return From(Chosen, mission, remarks);
        if (IsNew)
            return mission.Travel is TravelMatrix ? null : Tried(mission, remarks);
        if ((mission.Roads ?? (namesTravel ? null : Earlier!.Roads)) is not { } source)
            return null;
        mission = mission with { Roads = source };
        return Shelf.RegionOf(mission) is { } region ? Filled(region, mission, remarks) : Unmoved(mission);
    }

    private Mission From(Extract extract, Mission mission, Remarks remarks) =>
        Filled(Shelf.Open(extract, mission, Cancellation), mission, remarks);

    /// <summary>Nobody has asked for roads, so their failure is no error.</summary>
    private Mission? Tried(Mission mission, Remarks remarks)
    {
        if ((Shelf.ExtractOf(mission) ?? Shelf.Covering(mission)) is not { } extract)
        {
            if (Imports.PositionsOf(mission).Length > 1)
                remarks.Note(null, "The mission lies outside "
                    + $"{Remarks.Some([.. Shelf.Extracts.All.Select(it => it.Name)])}, so it is not on real roads.");
            return null;
        }
        try
        {
            return From(extract, mission, remarks);
        }
        catch (InputException unfit)
        {
            remarks.Warn(extract.Name, $"Its roads are not used. {unfit.Errors[0].Message}");
            return null;
        }
    }

    private Mission Filled(Region region, Mission mission, Remarks remarks)
    {
        double slowdown = (mission.Roads ?? Earlier?.Roads)?.Slowdown ?? Slowdown;
        var filled = region.Fill(mission, slowdown, remarks);
        remarks.Note(region.File, "The travel times come from its roads"
            + (slowdown == 1 ? "." : Invariant($", and are {slowdown} times as long as usual.")));
        return filled;
    }

    /// <summary>Without the extract, the old times hold as long as nothing changes that they rest on.</summary>
    private Mission Unmoved(Mission mission)
    {
        static IEnumerable<(double?, double?)> Spots(Mission it) => it.Places.Select(place => (place.Lat, place.Lon));
        return mission.Roads == Earlier!.Roads && Spots(mission).SequenceEqual(Spots(Earlier))
            && mission.Teams.All(team => team.Mode is null || Earlier.Travel?.Modes.ContainsKey(team.Mode) is true)
                ? mission with { Travel = Earlier.Travel }
                : throw new InputException("roads", $"This edit needs the roads of {mission.Roads!.File}, which are "
                    + "not here. Upload that extract, or take the mission off the roads and give it a speed.");
    }
}
