using System.Text.RegularExpressions;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Makes a draft of what was sent: a valid mission, on roads where they apply, with its remarks.</summary>
internal static partial class Drafting
{
    public static Draft FromJson(byte[] json, RoadTravel? roads = null) =>
        PlanSetIn(null, json) ?? Read(roads, text => text, (remarks, onRoads) =>
        {
            if (onRoads is null)
                return LookedAt(JsonSource.Read(null, json, DocumentKind.Mission,
                    root => MissionJson.Read(root, remarks)), remarks);
            var (mission, namesTravel) = BeforeItsTravel(json, remarks, isEdit: roads!.Earlier is not null);
            return Checked(onRoads(mission, namesTravel), remarks);
        });

    /// <param name="input">Says how the files in the folder make a mission.</param>
    public static Draft FromFiles(
        TemporaryFolder folder, Func<Remarks, Setting?, MissionInput> input, RoadTravel roads) =>
        Read(roads, text => WithoutFlags(folder.Hidden(text)), (remarks, onRoads) =>
        {
            // A map or a table gets a speed without asking, so only a matrix counts as travel of its own.
            var setting = onRoads is null
                ? null
                : new Setting { Roads = (mission, _) => onRoads(mission, mission.Travel is TravelMatrix) };
            try
            {
                var mission = input(remarks, setting).Read();
                if (mission.Teams.Count == 0)
                    remarks.Warn(null, "The mission has no teams. Add some, or open the map with a table of teams.");
                return mission;
            }
            catch (InputException bad)
            {
                throw folder.Hidden(bad);
            }
        });

    public static Draft OnRoads(Mission mission, RoadTravel roads) =>
        Read(roads, text => text, (remarks, onRoads) => Checked(onRoads!(mission, true), remarks));

    public static string WithoutFlags(string text) => FlagsNamed().Replace(text, "");

    /// <returns>Null if the JSON is something else.</returns>
    public static Draft? PlanSetIn(string? file, byte[] json)
    {
        var set = JsonSource.Read(file, json.ToArray(), root =>
            DocumentKind.Plans.Is(root) && DocumentKind.Plans.Admits(root) ? PlanSetJson.Read(root) : null);
        return set is null ? null : Read(null, text => text, (remarks, _) => LookedAt(set.Mission, remarks)) with
        {
            Plans = new(set, Faults.Refuse(set, file, _ => "The plan set has faults, so it cannot be opened.")),
        };
    }

    /// <summary>
    /// A reader that expects roads is lenient about travel, and only the mission tells whether they apply. So
    /// where they do not, it is read again without them.
    /// </summary>
    private static Draft Read(
        RoadTravel? roads, Func<string, string> tidy, Func<Remarks, Func<Mission, bool, Mission>?, Mission> read)
    {
        List<string> said = [], ofRoads = [];
        Remarks Into(List<string> list) => new(remark => list.Add(tidy(remark)));
        Mission Fill(Mission mission, bool namesTravel) =>
            roads!.Applied(mission, namesTravel, Into(ofRoads)) ?? throw new OffRoads();
        try
        {
            try
            {
                if (roads is { MayApply: true })
                    return new(read(Into(said), Fill), [.. ofRoads, .. said]);
            }
            catch (OffRoads)
            {
                said.Clear();
            }
            return new(read(Into(said), null), [.. ofRoads, .. said]);
        }
        catch (InputException bad)
        {
            throw new UploadException(bad, [.. ofRoads, .. said]);
        }
    }

    private static (Mission Mission, bool NamesTravel) BeforeItsTravel(byte[] json, Remarks remarks, bool isEdit)
    {
        (Mission Mission, bool) read = default;
        try
        {
            return JsonSource.Read(null, json.ToArray(), DocumentKind.Mission, root =>
                read = (MissionJson.Read(root, remarks, travelFollows: true), root.Find("travel") is not null));
        }
        catch (InputException bad) when (isEdit && read.Mission?.Roads is not null
            && bad.Errors.All(error => error.Path.StartsWith("travel", StringComparison.Ordinal)))
        {
            // The matrix of a mission on roads need not keep up with an edit of its places.
            return read;
        }
    }

    private static Mission Checked(Mission mission, Remarks remarks) =>
        MissionValidator.Validate(mission) is { Count: > 0 } errors
            ? throw new InputException(errors)
            : LookedAt(mission, remarks);

    private static Mission LookedAt(Mission mission, Remarks remarks)
    {
        LastLook.At(mission, remarks);
        return mission;
    }

    /// <summary>Such as " (--speed, --detour)", which only the command line has.</summary>
    [GeneratedRegex(@" \(--[a-z-]+(, --[a-z-]+)*\)")]
    private static partial Regex FlagsNamed();

    private sealed class OffRoads : Exception;
}
