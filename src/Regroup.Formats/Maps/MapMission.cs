namespace Regroup.Formats;

/// <summary>Makes a mission of a map: a place for each thing on it, and a task for each that is work.</summary>
internal sealed class MapMission(Drawing drawing, MapOptions options, Setting setting, Remarks remarks)
{
    private static readonly string[] BaseNames =
        ["base", "base camp", "depot", "hq", "headquarters", "command post", "icp", "staging", "staging area"];

    private readonly Naming naming = new();
    private readonly Dictionary<Site, Place> places = [];

    /// <returns>A mission that is yet to be validated.</returns>
    public Mission Build()
    {
        string areaNames = NamesOf([.. drawing.Features.Where(feature => feature.IsArea)]) ?? "name";
        var layout = new Layout(drawing, line => Naming.NameOf(line, areaNames) is not null, remarks);
        Feature[] features = [.. layout.Sites.Select(site => site.Feature)];
        RefuseUnknown("--name-property", options.NameProperty, features);
        RefuseUnknown("--skill-property", options.SkillProperty, features);

        // Polygons have the first claim to a name, and then the points beside them.
        var drawn = layout.Sites.GroupBy(site => (site.Feature.IsArea, site.Figure)).ToLookup(all => all.Key.IsArea);
        foreach (var alike in (IEnumerable<Site>[])[.. drawn[true], layout.Spots, .. drawn[false]])
            Name([.. alike], isWork: alike != layout.Spots);
        if (naming.Numbered.Count > 0)
            Note($"Repeated names got a number: {Remarks.Some(naming.Numbered)}.");

        bool IsNamedAsBase(Site site) => site is { Figure: Figure.Point, Feature.IsTask: null }
            && BaseNames.Contains(places[site].Id, StringComparer.OrdinalIgnoreCase);
        Site[] spots = [.. layout.Spots, .. layout.Sites.Where(IsNamedAsBase)];
        var mission = MapTeams.AddTo(setting.Frame(new Mission
        {
            Name = drawing.Title is [_, ..] ? drawing.Title : Path.GetFileNameWithoutExtension(drawing.File),
            Places = [.. layout.Spots.Concat(layout.Sites).Select(site => places[site])],
            WorkUnit = options.Unit ?? MapOptions.Units[0].Name,
            Travel = MapTeams.UsualTravel,
            Teams = [],
            Tasks = [],
        }), options.Teams, setting, Array.ConvertAll(spots, spot => places[spot]), remarks);

        var bases = new NameIndex(mission.Teams.Select(team => team.Base).Append(setting.Base?.Id).OfType<string>());
        var isBase = layout.Sites.ToLookup(site => IsNamedAsBase(site)
            || (site is { Figure: Figure.Point, Feature.IsTask: null } && bases.Has(places[site].Id)));
        if (isBase[true].Select(site => $"'{places[site].Id}'").ToList() is [_, ..] idle)
            Note($"A base is no task: {Remarks.Some(idle)}. To plan one, set its property 'task' to yes.");
        if (!isBase.Contains(false))
            throw FileError.At(drawing.File, null, "The map has only bases, and no areas, lines or points to work on.");
        mission = WithTasks(mission, [.. isBase[false]]);
        MapTeams.NoteTravel(setting, remarks);
        return mission;
    }

    private string? NamesOf(Feature[] features) => features.Any(feature => feature[options.NameProperty] is not null)
        ? options.NameProperty
        : Naming.Guess(features, except: options.SkillProperty);

    private void Name(Site[] alike, bool isWork)
    {
        Feature[] features = [.. alike.Select(site => site.Feature)];
        string? property = NamesOf(features), labels = isWork ? null : Naming.Guess(features);
        string? example = null;
        List<string> unnamed = [];
        foreach (var (index, site) in alike.Index())
        {
            string? name = Naming.NameOf(site.Feature, property) ?? Naming.NameOf(site.Feature, labels);
            string id = naming.Claim(name ?? $"{site.Figure} {index + 1}");
            places[site] = new(id) { Lat = site.At.Lat, Lon = site.At.Lon, Shape = site.Shape };
            example ??= name is null ? null : FileError.Excerpt(name);
            if (name is null)
                unnamed.Add($"'{id}'");
        }
        if (isWork && example is not null && remarks.IsNew($"names from {property}"))
            Note($"Names come from the property '{property}', such as '{example}' (--name-property).");
        if (isWork && unnamed.Count > 0)
            Note($"{alike[0].Figure}s without a name are numbered: {Remarks.Some(unnamed)}.");
    }

    private Mission WithTasks(Mission mission, Site[] sites)
    {
        // A line beside polygons may be a landmark. It has no say in their skills, and is no reason to refuse them.
        Site[] guessed = sites.Any(site => site.Feature.IsArea)
            ? Array.FindAll(sites, site => site.Feature is { IsArea: false, IsTask: null })
            : [];
        Feature[] sure = [.. sites.Except(guessed).Select(site => site.Feature)];
        var skills = new AreaSkills(drawing.File, sure, mission.Teams, options);
        var isWork = guessed.ToLookup(line => skills.Suits(line.Feature));
        string Lines(bool areWork) => Layout.Labels(isWork[areWork].Select(line => line.Feature));
        if (isWork.Contains(true))
        {
            remarks.Warn(drawing.File, $"These lines are planned as well as the areas: {Lines(true)}. "
                + "If one is only a landmark, remove it, or set its property 'task' to no.");
        }
        if (isWork.Contains(false))
            Note($"Skipped the lines {Lines(false)}. To plan one, give it a property 'skill'.");
        sites = [.. sites.Except(isWork[false])];

        var work = new Workload(sites, options.Unit);
        work.Explain(skills.Of, remarks);
        Note(skills.Account);
        UnreadProperties.Warn(drawing.File, sites, options, remarks);
        MissionTask TaskAt(Site site) => new(places[site].Id)
        {
            Place = places[site].Id,
            Work = skills.Of(site.Feature).ToDictionary(skill => skill, _ => work.Of(site)),
        };
        return mission with
        {
            WorkUnit = work.Unit,
            Places = [.. mission.Places.Except(isWork[false].Select(line => places[line]))],
            Tasks = [.. sites.Select(TaskAt)],
        };
    }

    public static void RefuseUnknown(string flag, string? property, IReadOnlyList<Feature> areas, string what = "task")
    {
        if (property is null || areas.Any(area => area[property] is not null))
            return;
        string[] known = [.. areas.SelectMany(area => area.Properties.Keys).Distinct().Take(30)];
        throw new InputException(flag, $"No {what} has a property '{property}'.{Spelling.Suggest(property, known)}"
            + (known is [] ? "" : $" They have: {string.Join(", ", known)}."));
    }

    private void Note(string message) => remarks.Note(null, message);
}
