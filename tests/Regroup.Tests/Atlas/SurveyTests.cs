using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Tests.Atlas;

public sealed class SurveyTests : SurveyScratch
{
    [Fact]
    public void A_building_counts_once_however_it_is_mapped()
    {
        var map = new TinyExtract();
        map.Area("building=house", 5.000, 43, 5.0002, 43.0002);
        map.Node(5.0001, 43.0001, "building=yes");
        map.Node(5.001, 43, "building=hut");
        map.Area("building=no", 5.002, 43, 5.0022, 43.0002);
        map.Area("building:part=yes", 5.003, 43, 5.0032, 43.0002);
        map.Relation("type=multipolygon|building=yes",
            new(OsmKinds.Ways, map.Area("building=yes", 5.004, 43, 5.0046, 43.0006), "outer"),
            new(OsmKinds.Ways, map.Area("", 5.0042, 43.0002, 5.0044, 43.0004), "inner"));
        map.Relation("type=multipolygon|building=yes",
            new(OsmKinds.Ways, map.Way("", (5.005, 43), (5.0052, 43), (5.0052, 43.0002)), "outer"),
            new(OsmKinds.Ways, map.Way("", (5.005, 43), (5.005, 43.0002), (5.0052, 43.0002)), "outer"));
        map.Area("building=yes", 5.5, 43, 5.5002, 43.0002);
        string file = map.Write(PathTo("map.osm.pbf"));
        var area = new Shape([[Array.ConvertAll(Ring(4.9, 42.9, 5.1, 43.1), at => new Position(at.Lon, at.Lat))]]);

        var survey = Run(file, new() { Within = area });

        Assert.Equal([5.0001, 5.001, 5.0043, 5.0051],
            Buildings.In(Extract.Open(file), area).Select(at => Math.Round(at.Lon, 6)).Order());
        Assert.Equal((4, 1), (survey.Buildings, survey.LeftOut));
        Assert.Equal(4, survey.Mission.Tasks.Sum(task => task.Work["survey"]));
    }

    [Fact]
    public void Sectors_take_the_name_of_their_village_or_street_and_are_numbered_from_the_west()
    {
        var map = new TinyExtract();
        map.Node(5.002, 43.001, "place=village|name=Oberdorf / Villehaute");
        map.Way("highway=residential|name=Quarry Lane", (5.1, 43.0002), (5.101, 43.0002));
        var houses = Street(40, 5, 43).Concat(Street(10, 5.1, 43));

        var mission = Run(Map("houses.json", houses), new() { Size = 10, Roads = map.Write(PathTo("a.pbf")) }).Mission;

        string[] names = [.. mission.Places.OrderBy(place => place.Lon).Select(place => place.Id)];
        Assert.InRange(names.Length, 4, 9);
        Assert.Equal([.. names[..^1].Select((_, index) => $"Oberdorf {index + 1}"), "Quarry Lane 1"], names);
    }

    [Theory]
    [InlineData("", "saint etienne")]
    [InlineData("SAINT ÉTIENNE", null)]
    [InlineData("Saint-Etienne", null)]
    public void A_base_is_found_whatever_its_case_hyphens_and_accents(string cell, string? option)
    {
        var map = new TinyExtract();
        map.Node(5.002, 43.001, "place=village|name=Saint-Étienne");

        var mission = Run(Map("houses.json", Street(3, 5, 43)), new()
        {
            Roads = map.Write(PathTo("a.pbf")),
            Map = new() { Teams = Save("teams.csv", $"Team,Base,Rate\nA,{cell},0.1") },
            Setting = new() { Base = option is null ? null : new Place(option) },
        }).Mission;

        Assert.Equal("Saint-Étienne", Assert.Single(mission.Teams).Base);
        Assert.Equal(43.001, mission.Places.Single(place => place.Id == "Saint-Étienne").Lat!.Value, 1e-6);
    }

    [Fact]
    public void For_a_misspelt_base_the_village_is_suggested_and_not_its_sector()
    {
        var map = new TinyExtract();
        map.Node(5.002, 43.001, "place=village|name=Oberdorf");
        string houses = Map("houses.json", Street(3, 5, 43));
        var options = new SurveyOptions
        {
            Roads = map.Write(PathTo("a.pbf")),
            Setting = new() { Base = new Place("Oberdorff") },
        };

        Assert.Contains("Did you mean 'Oberdorf'?", OnlyError(() => Run(houses, options)).Message);
    }

    [Theory]
    [InlineData("Sant Pere de Ribes de la Muntanya", "Sant Pere de Ribes")]
    [InlineData("Neustadt (Wied)", "Neustadt")]
    [InlineData("Bad Aue-Oberbach", "Bad Aue-Oberbach")]
    public void Names_are_short(string name, string expected) => Assert.Equal(expected, Gazetteer.Short(name));

    [Fact]
    public void A_campus_and_the_lanes_of_a_bridge_are_one_site_each()
    {
        var map = new TinyExtract();
        map.Node(5, 43, "place=village|name=Ford");
        map.Area("amenity=hospital|name=General", 5, 43, 5.004, 43.004);
        map.Area("building=hospital|name=Ward B", 5.001, 43.001, 5.0012, 43.0012);
        map.Area("building=hospital", 5.003, 43.003, 5.0032, 43.0032);
        map.Node(5.006, 43, "amenity=school");
        map.Way("highway=primary|bridge=yes|ref=N 7", (5.01, 43), (5.01, 43.0005));
        map.Way("highway=primary|bridge=yes", (5.01, 43.0005), (5.01, 43.001));
        map.Way("highway=primary|bridge=yes", (5.0102, 43.001), (5.0102, 43));
        map.Way("highway=residential|bridge=yes", (5.012, 43), (5.012, 43.00003));
        map.Way("highway=footway|bridge=yes", (5.014, 43), (5.014, 43.001));
        map.Way("waterway=stream|tunnel=culvert", (5.016, 43), (5.016, 43.001));

        var survey = Run(map.Write(PathTo("a.pbf")), new() { Sites = Enum.GetValues<SiteKind>(), Size = 8 });

        Assert.Equal(
            [("Ford 1", 2, 2), ("Ford bridge", 2, 10), ("Ford school", 2, 10), ("General", 2.0, 20.0)],
            survey.Mission.Tasks.Select(task => (task.Id, task.Work["survey"], task.Priority)));
        Assert.Equal("Bridge on N 7.", survey.Mission.Tasks[1].Instructions);
    }

    [Theory]
    [InlineData("damage_gra", "'Destroyed'", "'Damaged'", "'Possibly damaged'", "'No visible damage'")]
    [InlineData("Main_Damag", "'Destroyed'", "'Moderate Damage'", "'Possible Damage'", "'No Visible Damage'")]
    [InlineData("Main_Damage_Site_Class", "1", "3", "4", "0")]
    [InlineData("subtype", "'destroyed'", "'minor-damage'", "'un-classified'", "'no-damage'")]
    [InlineData("ems98", "5", "2", "1", "0")]
    [InlineData("damage", "'D5'", "'Grade 2'", "'DG1'", "'D0'")]
    public void Priority_sums_the_grades_of_any_agency(string key, string eight, string two, string one, string none)
    {
        var houses = new[] { eight, eight, two, one, none }
            .Select((value, house) => Point(5 + house * 0.0001, 43, $"'{key}': {value}, 'dmg_src_id': 4"));

        var survey = Run(Map("graded.json", houses));

        var task = Assert.Single(survey.Mission.Tasks);
        Assert.Equal((19, 4, 1), (task.Priority, task.Work["survey"], survey.LeftOut));
        Assert.StartsWith("4 buildings: 2 destroyed, 1 damaged, 1 ", task.Instructions);
    }

    [Fact]
    public void Grades_that_nobody_knows_are_explained_by_an_option()
    {
        string houses = Map("houses.json", Point(5, 43, "'state': 'X'"), Point(5.0001, 43, "'state': 'Y'"));
        var options = new SurveyOptions { DamageProperty = "state", Urgency = 3 };

        Assert.Contains("--grades", OnlyError(() => Run(houses, options)).Message);
        Assert.Contains("'state'", OnlyError(() => Run(houses, new() { DamageProperty = "stat" })).Message);
        var grades = new Dictionary<string, Grade> { ["x"] = Grade.Severe, ["Y"] = Grade.None };
        Assert.Equal(9, Assert.Single(Run(houses, options with { Grades = grades }).Mission.Tasks).Priority);
    }

    [Fact]
    public void Priority_doubles_with_each_degree_and_what_shook_little_is_left_out()
    {
        string zones = Map("zones.json", Polygon("'mmi': 5", Ring(4, 42, 6, 44)),
            Polygon("'mmi': 6", Ring(4.9, 42, 5.00025, 44)), Polygon("'mmi': 8", Ring(4.9, 42, 5.00005, 44)));

        var survey = Run(Map("houses.json", Street(5, 5, 43)), new() { Footprint = zones });

        var task = Assert.Single(survey.Mission.Tasks);
        Assert.Equal((4 + 1 + 1, 2), (task.Priority, survey.LeftOut));
        Assert.Equal("3 buildings. Shaking of intensity 6 to 8.", task.Instructions);
        Assert.Equal(("buildings", Objective.Wait), (survey.Mission.WorkUnit, survey.Mission.Objectives![0]));
    }

    [Theory]
    [InlineData("Team,Rate (buildings/h),Shift\nA,2,07:00-17:00\nB,6,07:00-17:00\nC,70,07:00-09:00", null, 30)]
    [InlineData("Team,Skill,Rate (per hour)\nA,assess,5\nB,assess,5\nC,pump,90", null, 20)]
    [InlineData("Team,People,Buildings per hour\nA,4,10", null, 40)]
    [InlineData("Team,Rate\nA,0.1", "20:00-08:00", 36)]
    public void A_sector_is_half_a_shift_of_the_median_team(string table, string? shift, int size)
    {
        var survey = Run(Map("houses.json", Street(3, 5, 43)), new()
        {
            Map = new() { Teams = Save("teams.csv", table) },
            Setting = new() { Start = new DateTimeOffset(2030, 1, 1, 7, 0, 0, default), Shift = shift },
        });

        Assert.Equal(size, survey.Aim);
        Assert.Contains(survey.Assumptions, each => each.Option == "--size" && each.Value == $"{size} buildings");
        Assert.DoesNotContain(Said, remark => remark.StartsWith("warning", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Rate", "720 buildings an hour")]
    [InlineData("Rate (ha/h)", "in ha and the work in buildings")]
    public void A_rate_in_another_unit_is_doubted(string header, string doubt)
    {
        Run(Map("a.json", Point(5, 43)), new() { Map = new() { Teams = Save("t.csv", $"Team,{header}\nA,12") } });

        Assert.Contains(Said, remark => remark.Contains(doubt, StringComparison.Ordinal));
    }

    [Fact]
    public void A_rate_in_buildings_is_doubted_for_ground()
    {
        Run(Map("field.json", Polygon("", Ring(0, 0, 0.01, 0.01))),
            new() { Map = new() { Teams = Save("t.csv", "Team,Rate (buildings/h)\nA,4") } });

        Assert.Contains(Said, remark => remark.Contains("in buildings and the work in km2", StringComparison.Ordinal));
    }

    [Fact]
    public void Sectors_grow_where_there_would_be_too_many()
    {
        var survey = Run(Map("houses.json", Street(200, 5, 43)), new() { Size = 2, MostTasks = 10 });

        Assert.InRange(survey.Sizes.Count, 4, 10);
        Assert.Equal(200, survey.Sizes.Sum());
        Assert.Contains(Said, remark => remark.Contains("more than the 10 tasks", StringComparison.Ordinal));
    }

    [Fact]
    public void Ground_outside_the_footprint_does_not_make_sectors_grow()
    {
        // Eight squares of 123 ha lie in a row, and the flood reaches into the second.
        string field = Map("field.json", Polygon("", Ring(0, 0, 0.08, 0.01)));
        string flood = Map("flood.json", Polygon("", Ring(-0.01, -0.01, 0.015, 0.02)));

        var survey = Run(field, new() { Footprint = flood, Area = 123, MostTasks = 4, Map = new() { Unit = "ha" } });

        Assert.Equal((123.0, 2), (survey.Aim, survey.Sizes.Count));
    }

    [Fact]
    public void A_large_polygon_is_cut_by_its_ground_unless_it_is_said_to_be_a_building()
    {
        // At the equator, a hundredth of a degree is 1,113.2 by 1,105.7 m.
        string field = Map("field.json", Polygon("'name': 'Marsh'", Ring(0, 0, 0.02, 0.01)));

        var mission = Run(field, new() { Area = 61, Map = new() { Unit = "ha" } }).Mission;

        Assert.Equal(["Marsh 1", "Marsh 2", "Marsh 3", "Marsh 4"], mission.Tasks.Select(task => task.Id));
        Assert.Equal(246.18, mission.Tasks.Sum(task => task.Work["survey"]), 0.1);
        Assert.Equal(1, Run(field, new() { Polygons = PolygonKind.Buildings }).Buildings);
        Assert.Equal(1, Run(Map("house.json", Polygon("", Ring(0, 0, 0.0002, 0.0001)))).Buildings);
    }
}
