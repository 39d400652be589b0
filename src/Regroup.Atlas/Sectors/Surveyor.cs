using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Makes a mission of sectors: reads the scene and the teams, cuts, names, and applies the setting.</summary>
internal sealed class Surveyor(string source, SurveyOptions options, Remarks remarks, CancellationToken cancel)
{
    public const string Buildings = Advice.Coverage.Buildings;

    /// <summary>Roads hold so many places with any modes of travel, and a workbook holds their legs.</summary>
    private const int UsualPlacesOnRoads = 1_000;

    /// <summary>Lone farms make more sectors than the work alone would, so a size that grows gets a margin.</summary>
    private const double Spare = 1.1;

    private readonly Ledger ledger = new();

    public Survey Run()
    {
        var scene = new Scene(source, options, ledger, remarks, cancel);
        var unit = UnitOf(scene);
        var roster = new Roster(scene, options, remarks, cancel);
        var mission = roster.AddTo(new Mission
        {
            Name = $"Sectors of {Path.GetFileName(source).Split('.')[0]}",
            WorkUnit = unit?.Name ?? Buildings,
            Travel = MapTeams.UsualTravel,
            Teams = [],
            Tasks = [],
        });
        var pace = new Pace(mission, unit?.Value, options, ledger, remarks);
        var gazetteer = new Gazetteer(scene.Locality.Names);
        var division = new Division(scene, gazetteer, unit, cancel);
        var sites = new SiteTasks(scene, options, ledger, remarks);
        var (sectors, size) = Cut(division, pace, mission, sites.Count);
        if (scene.Extract is null && sectors.TrueForAll(sector => sector.Name is null))
            ledger.Add("Names", "Numbers alone", "--roads", "An extract gives names, and rivers to cut along.");
        mission = WithTasks(mission, sectors, [.. sites.Jobs(pace, division.PriorityPerWork, gazetteer)], pace.Skills);
        mission = mission with { Objectives = ObjectivesOf(mission.Teams, pace.Skills) };

        roster.CheckBase(mission);
        MapTeams.NoteTravel(options.Setting, remarks);
        mission = options.Setting.ApplyTo(mission, remarks);
        if (MissionValidator.Validate(mission) is { Count: > 0 } errors)
            throw ItemErrors.Of(source, errors, mission);
        LastLook.At(mission, remarks, source, options.Setting.Routes);
        return new(mission, ledger.Assumptions, scene.IsGround ? 0 : scene.Items.Count, scene.LeftOut)
        {
            Sizes = [.. mission.Tasks.Take(sectors.Count).Select(task => task.Work.Values.First())],
            Aim = size,
        };
    }

    /// <returns>Null where the work is buildings.</returns>
    private (string Name, double Value)? UnitOf(Scene scene)
    {
        if (scene.IsGround && options.Size is not null)
        {
            throw new InputException("--size", "The source is ground, with no buildings to count. Give --area, or name "
                + "an extract as the source and this file as its --footprint.");
        }
        if (!scene.IsGround && options.Area is not null)
            throw new InputException("--area", "The source has buildings, so give the number in a sector with --size.");
        if (!scene.IsGround)
            return null;
        var unit = MapOptions.Units.FirstOrDefault(unit => unit.Name == options.Map.Unit, MapOptions.Units[0]);
        ledger.Add("Unit of work", unit.Name, "--unit", "The teams' rates are in this unit too.");
        return unit;
    }

    /// <summary>Quality is gathered by the minute, so among equal teams it would only reward the slowest.</summary>
    private Objective[] ObjectivesOf(IReadOnlyList<Team> teams, string[] skills)
    {
        bool differ = teams.SelectMany(team => team.Skills).Where(skill => skills.Contains(skill.Key))
            .DistinctBy(skill => skill.Value.Quality).Count() > 1;
        ledger.Add("Plans trade off", differ ? "wait, cost, quality" : "wait, cost", "solve --objectives",
            "The fastest plan has the least wait for what is urgent. The others spare teams that cost more.");
        return differ ? [Objective.Wait, Objective.Cost, Objective.Quality] : [Objective.Wait, Objective.Cost];
    }

    /// <summary>Sectors grow until the mission can hold them all.</summary>
    private (List<Job> Sectors, double Size) Cut(Division division, Pace pace, Mission mission, int sites)
    {
        bool isOnRoads = options.Setting.Roads is not null;
        int limit = isOnRoads ? TravelFiller.MostPlaces(mission) - mission.Places.Count : Limits.Tasks;
        int usual = isOnRoads && !pace.IsGiven ? UsualPlacesOnRoads - mission.Places.Count : limit;
        int most = Math.Min(limit, options.MostTasks ?? usual), room = most - sites;
        string holder = most == options.MostTasks ? "--max-tasks" : isOnRoads ? "a mission on roads" : "a mission";
        double Rounded(double size) => mission.WorkUnit == Buildings ? Math.Ceiling(size) : size;
        // Only the parts within a footprint count. All must be cut to find them, so their number has a limit too.
        int mostParts = division.MayLeaveOut ? Limits.Tasks : room;
        for (double size = pace.Size, count; room > 0; size = Rounded(size * Spare * count / room))
        {
            if ((count = Math.Round(division.Work / size) * room / mostParts) > room)
                continue;
            var sectors = division.Into(size);
            if ((count = sectors.Count) > room && size < division.Work)
                continue;
            if (count > room)
                break;
            if (size > pace.Size)
            {
                remarks.Warn(null, $"Sectors of {pace.Amount(pace.Size)} would be more than the "
                    + $"{Numerals.Count(most, "task")} of {holder}, so they have about {pace.Amount(size)}. "
                    + "For smaller ones, plan the worst first, with a narrower --footprint or a higher threshold.");
            }
            ledger.Add("Size", pace.Amount(size), size > pace.Size ? "--max-tasks" : pace.SizeOption,
                size > pace.Size ? $"Raised from {pace.Amount(pace.Size)}, to stay within {most} tasks." : pace.Why);
            return (sectors, size);
        }
        throw FileError.At(source, null, $"However large the sectors, with {Numerals.Count(sites, "site")} they are "
            + $"more than the {Numerals.Count(most, "task")} of {holder}. Narrow the --footprint or the --sites.");
    }

    private static Mission WithTasks(Mission mission, List<Job> sectors, List<Job> sites, string[] skills)
    {
        var taken = mission.Places.Select(place => place.Id).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var isUnique = sites.CountBy(site => site.Name!, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(name => name.Key, name => name.Value == 1 && taken.Add(name.Key), taken.Comparer);
        IEnumerable<Job> Numbered(List<Job> jobs) => SectorNames.Of(jobs.ConvertAll(job => (job.Name, job.At)), taken)
            .Select(named => jobs[named.Index] with { Name = named.Name });
        Job[] all =
        [
            .. Numbered(sectors),
            .. sites.Where(site => isUnique[site.Name!]),
            .. Numbered(sites.FindAll(site => !isUnique[site.Name!])),
        ];
        double scale = Math.Min(1, Limits.Priority.Max / all.Max(job => job.Priority));
        double Tidy(double priority) => Math.Max(Limits.Priority.Min, Math.Round(priority, priority < 10 ? 3 : 0));
        return mission with
        {
            Places = [.. mission.Places, .. all.Select(job => new Place(job.Name!)
            {
                Lat = Math.Round(job.At.Lat, 7),
                Lon = Math.Round(job.At.Lon, 7),
                Shape = job.Shape,
            })],
            Tasks = [.. all.Select(job => new MissionTask(job.Name!)
            {
                Place = job.Name,
                Work = skills.ToDictionary(skill => skill, _ => job.Work),
                Priority = Tidy(job.Priority * scale),
                Instructions = job.Instructions,
            })],
        };
    }
}
