using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Gives a survey's mission its teams. They may start from any village of the extract, by its name.</summary>
internal sealed class Roster(Scene scene, SurveyOptions options, Remarks remarks, CancellationToken cancel)
{
    private const int MostVillages = 5_000;

    private Place[] villages = [];

    public Mission AddTo(Mission mission)
    {
        var (skill, setting) = (options.Map.Skill ?? Pace.UsualSkill, options.Setting);
        Mission Read(IReadOnlyList<Place> offered, Remarks heard)
        {
            var framed = setting.Frame(mission with { Places = [.. scene.Spots, .. offered] });
            return options.Teams is { } given
                ? framed with { Teams = given }
                : MapTeams.AddTo(framed, options.Map.Teams, setting, scene.Spots, heard, skill);
        }
        IEnumerable<Label> Bases(Mission read) => read.Teams.Select(team => team.Base).Append(setting.Base?.Id)
            .OfType<string>().Select(name => new Label(name, IsExact: false));

        // A table's own positions come first, so villages are looked up only if it does not do without them.
        bool NeedsVillages()
        {
            try
            {
                var trial = Read([], Remarks.Unheard);
                var placed = new NameIndex(trial.Places.Where(place => place.Lat is not null).Select(at => at.Id));
                return Bases(trial).Any(name => placed.Find(name) is null);
            }
            catch (InputException)
            {
                return true;
            }
        }
        villages = scene.Extract is { } extract && NeedsVillages() ? Villages(extract) : [];
        mission = Read(villages, remarks);
        var names = new NameIndex(mission.Places.Select(place => place.Id));
        var used = Bases(mission).Select(name => names.FindLoosely(name)).ToHashSet();
        foreach (var village in villages.Where(village => used.Contains(village.Id)))
            remarks.Note(null, $"The base '{village.Id}' is the map's, at {Numerals.Of(village.Point!.Value)}.");
        return mission with { Places = [.. mission.Places.Except(villages.Where(each => !used.Contains(each.Id)))] };
    }

    /// <summary>A base may be a sector too, but for a misspelt one only villages and sites are suggested.</summary>
    /// <exception cref="InputException">The setting's base is no place of the finished mission.</exception>
    public void CheckBase(Mission mission)
    {
        if (options.Setting.Base is { Lat: null } named)
            Setting.FindBase(named.Id, mission, villages.Concat(mission.Places.Where(place => place.Shape is null)));
    }

    /// <summary>Of several with one name, the nearest.</summary>
    private Place[] Villages(Extract extract)
    {
        var taken = new NameIndex(scene.Spots.Append(options.Setting.Base).OfType<Place>()
            .Where(place => place.Lat is not null).Select(place => place.Id));
        return
        [
            .. LocalityImport.Places(extract, cancel)
                .OrderBy(place => Globe.Kilometres(place.At, scene.Items[scene.Items.Count / 2].At))
                .Select(place => new Place(Gazetteer.Short(place.Name, 60)) { Lat = place.At.Lat, Lon = place.At.Lon })
                .Where(place => place.Id != "" && !taken.Has(place.Id))
                .DistinctBy(place => place.Id, StringComparer.OrdinalIgnoreCase).Take(MostVillages),
        ];
    }
}
