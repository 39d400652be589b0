using Regroup.Formats;

namespace Regroup.Tests.Maps;

public sealed class LineAndPointTests : MapScratch
{
    /// <summary>A tenth of a degree of the equator, which is 40,075.017 km long.</summary>
    private const string Dyke = "[[0, 0], [0.02, 0], [0.1, 0]]";

    private const double DykeKm = 11.1319;

    private static string Spot(string name, string more = "") =>
        Drawn("Point", "[0.2, 0.1]", $"\"name\": \"{name}\", {more}");

    private static IEnumerable<string> Tasks(Mission mission) => mission.Tasks.Select(task => task.Id);

    [Fact]
    public void Points_alone_are_tasks_of_one_or_of_their_stated_work()
    {
        var mission = ReadMap(Spot("Weir"), Spot("Mill", "\"work\": 2.5"),
            Drawn("MultiPoint", "[[0, 0], [0, 0.1]]", "\"name\": \"Well\""));

        Assert.Equal(["Weir", "Mill", "Well", "Well (2)"], Tasks(mission));
        Assert.Equal([1, 2.5, 1, 1], mission.Tasks.Select(task => task.Work["survey"]));
        Assert.Contains("'work' of 'Mill' is 'much'",
            OnlyError(() => ReadMap(Spot("Mill", "\"work\": \"much\""))).Message);
    }

    [Fact]
    public void A_base_is_no_task()
    {
        Save("teams.csv", "Team,Base,Skill,Rate\nRed,yard,survey,1\nBlue,,survey,1");

        var mission = ReadMap(Spot("Weir"), Spot("Yard"), Spot("HQ"));

        Assert.Equal(["Weir"], Tasks(mission));
        Assert.Equal(["Yard", "HQ"], mission.Teams.Select(team => team.Base));
        Assert.Equal(["Yard"], Tasks(Read(Save("two.geojson", Collection(Spot("Weir"), Spot("Yard"))),
            new() { Teams = Save("crew.csv", "Team,Skill,Rate\nRed,survey,1") }, new() { Base = new("weir") })));
    }

    [Fact]
    public void A_point_beside_areas_is_a_task_only_if_it_says_so()
    {
        var mission = ReadMap(Spot("Gate"), Spot("Weir", "\"task\": true"), Plot("\"name\": \"Wood\""));

        Assert.Equal(["Weir", "Wood"], Tasks(mission));
        AssertHeard("only places: 'Gate'");
    }

    [Fact]
    public void A_line_is_as_much_work_as_it_is_long_and_is_met_halfway()
    {
        var mission = ReadMap(Drawn("LineString", Dyke));
        var place = mission.Places.Single();

        Assert.Equal((DykeKm, "km", 0.05, 0), (WorkOf(mission), mission.WorkUnit, place.Lon, place.Lat));
        Assert.Equal(place.Shape!.Lines, MissionFile.Parse(AsJson(mission)).Places[0].Shape!.Lines);
        Assert.Equal(place.Shape.Lines, ShapeText.Parse(ShapeText.Write(place.Shape))!.Lines);
    }

    [Fact]
    public void The_parts_of_a_line_add_up_across_the_date_line()
    {
        var mission = ReadMap(Drawn("MultiLineString", "[[[179.9, 0], [-179.7, 0]], [[179, 0], [179.1, 0]]]"));

        Assert.Equal((55.6597, -179.9), (WorkOf(mission), mission.Places[0].Lon));
    }

    /// <summary>From GeographicLib's GeodSolve.</summary>
    [Theory]
    [InlineData(0, 0, 0, 1, 110_574.389)]
    [InlineData(24, 60, 25, 61, 124233.131)]
    public void Lengths_are_on_the_ellipsoid(double lon, double lat, double toLon, double toLat, double metres) =>
        Assert.Equal(metres, Globe.Metres(new(lon, lat), new(toLon, toLat)), metres / 1e6);

    [Fact]
    public void A_closed_line_is_an_area() => Assert.Equal(4, WorkOf(ReadMap(Drawn("LineString", Square(side: 2)))));

    [Fact]
    public void A_named_line_beside_an_area_is_a_task_with_a_warning()
    {
        var mission = ReadMap(Drawn("LineString", Dyke, "\"name\": \"Wood\""), Plot("\"name\": \"Wood\""));

        Assert.Equal([("Wood (2)", DykeKm), ("Wood", 1)], mission.Tasks.Select(task => (task.Id, task.Work["survey"])));
        Assert.Null(mission.WorkUnit);
        AssertHeard("planned as well as the areas: 'Wood'");
        AssertHeard("Work on 'survey' is in km and in km2");
    }

    /// <summary>Properties, with ' for ".</summary>
    [Theory]
    [InlineData("'name': 'A'", "")]
    [InlineData("'name': 'A'", "'name': 'Untitled Path'")]
    [InlineData("'name': 'A'", "'name': 'Road', 'task': 'No'")]
    [InlineData("'title': 'A'", "'title': 'Road', 'class': 'Shape'")]
    [InlineData("'name': 'A', 'skill': 'survey'", "'name': 'Road'")]
    [InlineData("'name': 'A', 'ground': 'rock'", "'name': 'Road', 'ground': 'tarmac'")]
    public void A_landmark_leaves_the_mission_as_it_is(string area, string line)
    {
        Save("teams.csv", "Team,Skill,Rate\nRed,survey,1\nBlue,rock,1");
        string plot = Plot(area.Replace('\'', '"'));

        Assert.Equal(AsJson(ReadMap(plot)), AsJson(ReadMap(plot, Drawn("LineString", Dyke, line.Replace('\'', '"')))));
        AssertHeard("Skipped");
    }

    [Theory]
    [InlineData("<LineString><coordinates>0,0,5 0.1,0,9</coordinates></LineString>")]
    [InlineData("<gx:MultiTrack><gx:Track><gx:coord>0 0 5</gx:coord><gx:coord/><gx:coord>0.05 0 5</gx:coord>"
        + "<gx:coord>0.02 0 5</gx:coord><gx:coord>0 0 5</gx:coord></gx:Track></gx:MultiTrack>")]
    public void Kml_has_lines_and_tracks(string line) =>
        Assert.Equal(DykeKm, WorkOf(Read(Save("map.kml", $"<kml><Placemark>{line}</Placemark></kml>"))));

    [Theory]
    [InlineData("'cellId': {0}, 'column': 1{0}, 'cellStatus': 'S{0}'", "12|5|8")]
    [InlineData("'name': 'Cell', 'OBJECTID': {0}", "12|5|8")]
    [InlineData("'name': 'Unknown', 'source_id': 2", "Area 1|Area 2|Area 3")]
    public void Names_are_what_tells_things_apart(string properties, string names)
    {
        string[] numbers = ["12", "5", "8"];

        var mission = ReadMap([.. numbers.Select(id => Plot(properties.Replace("{0}", id).Replace('\'', '"')))]);

        Assert.Equal(names.Split('|'), Tasks(mission));
    }
}
